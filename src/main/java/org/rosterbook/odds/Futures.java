package org.rosterbook.odds;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.rosterbook.audit.Cycle;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Chance;

/** A way to make up a cadre's vacancies, cycle by cycle. */
public interface Futures {
  List<List<Vacancy>> next(Chance chance);

  /**
   * In each cycle, each department has 1 to {@code most} vacancies with a chance of {@code
   * percent}.
   */
  static Futures ofSize(String cadre, int departments, int cycles, int percent, int most) {
    List<String> ids =
        IntStream.range(0, departments)
            .mapToObj(index -> String.format(Locale.ROOT, "d%04d", index))
            .toList();
    return chance ->
        fill(cadre, ids, cycles, row -> chance.happens(percent, 100) ? 1 + chance.below(most) : 0);
  }

  /** In each cycle, each department repeats one of its own past cycles, picked at random. */
  static Futures like(String cadre, List<Cycle> past, int cycles) {
    Map<String, int[]> posts = new TreeMap<>();
    for (int cycle = 0; cycle < past.size(); cycle++) {
      for (Vacancy vacancy : past.get(cycle).notice().entry().vacancies()) {
        if (vacancy.cadre().equals(cadre)) {
          posts.computeIfAbsent(vacancy.department(), id -> new int[past.size()])[cycle] =
              vacancy.posts();
        }
      }
    }
    List<String> ids =
        past.get(past.size() - 1).order().stream().filter(posts::containsKey).toList();
    return chance ->
        fill(
            cadre,
            ids,
            cycles,
            row -> requireNonNull(posts.get(ids.get(row)))[chance.below(past.size())]);
  }

  private static List<List<Vacancy>> fill(
      String cadre, List<String> ids, int cycles, IntUnaryOperator posts) {
    List<List<Vacancy>> future = new ArrayList<>();
    while (future.size() < cycles) {
      List<Vacancy> cycle = new ArrayList<>();
      for (int row = 0; row < ids.size(); row++) {
        int count = posts.applyAsInt(row);
        if (count > 0) {
          cycle.add(new Vacancy(cadre, ids.get(row), count));
        }
      }
      future.add(cycle);
    }
    return future;
  }
}
