package org.rosterbook.site.download;

import java.util.List;
import org.rosterbook.method.Method;
import org.rosterbook.odds.Adversary;

/** One of the paper's examples, by its number, played against a method. */
public record Game(int example, Method method, List<Adversary.Move> moves) {
  public static final int THREE_DEPARTMENTS = 2;
  public static final int HUNDRED_DEPARTMENTS = 3;

  private static final int ROUNDS = 6;

  /** No history changes them, so they are played once. */
  public static final List<Game> ALL =
      List.of(
          ofThree(Method.UNIVERSITY_LOTTERY),
          ofThree(Method.DEPARTMENT_LOTTERY),
          ofHundred(Method.DEPARTMENT_LOTTERY),
          ofHundred(Method.BALANCED_LOTTERY));

  private static Game ofThree(Method method) {
    return new Game(THREE_DEPARTMENTS, method, Adversary.threeDepartments(method, ROUNDS));
  }

  private static Game ofHundred(Method method) {
    return new Game(HUNDRED_DEPARTMENTS, method, Adversary.hundredDepartments(method));
  }
}
