package org.rosterbook.odds;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.rosterbook.method.Books;
import org.rosterbook.method.Method;
import org.rosterbook.method.Outcome;
import org.rosterbook.method.Tickets;
import org.rosterbook.odds.Performance.Basis;
import org.rosterbook.rounding.Roster;
import org.rosterbook.rounding.Shares;

/** Works out each method's performance on a schedule, exactly wherever that can be done. */
final class Performances {
  private final Schedule schedule;
  private final Shares shares;
  private final int width;
  private final Spread.Sum departments;
  private final Spread.Sum university;

  Performances(Schedule schedule) {
    this.schedule = schedule;
    this.shares = schedule.shares;
    this.width = shares.size();
    this.departments = new Spread.Sum(shares);
    this.university = new Spread.Sum(shares);
  }

  Performance ofOutcome(Method method, List<Outcome> outcomes) {
    return ofWalks(method, Basis.CERTAIN, 1, (index, walk) -> walk.follow(outcomes));
  }

  /** Every roster of the book in turn. */
  Performance ofUniversityLottery() {
    List<Roster> rosters = Books.of(shares).rosters();
    return ofWalks(
        Method.UNIVERSITY_LOTTERY,
        Basis.EXACT,
        rosters.size(),
        (index, walk) -> walk.follow(rosters.get(index)));
  }

  /** Departments round their cumulative entitlements independently (the paper's Lemma 1). */
  Performance ofDepartmentLottery() {
    List<RoundedSum> totals = List.of();
    int[] vacancies = new int[schedule.totals.length];
    for (int cycle = 0; cycle < schedule.rows.length; cycle++) {
      totals = addRoundedDepartments(cycle, vacancies);
      totals.forEach(total -> university.add(total.worst(), total.variance(), 1));
    }
    return performance(
        Method.DEPARTMENT_LOTTERY,
        Basis.EXACT,
        totals.stream().map(RoundedSum::odds).toList(),
        List.of());
  }

  /**
   * A department fares exactly as under department-lottery; the university fares as its tickets.
   */
  Performance ofBalancedLottery(Basis basis, List<Outcome> outcomes) {
    int[] vacancies = new int[schedule.totals.length];
    for (int cycle = 0; cycle < schedule.rows.length; cycle++) {
      addRoundedDepartments(cycle, vacancies);
      university.addTickets(
          requireNonNull(outcomes.get(cycle).tickets()), shares, Arrays.stream(vacancies).sum());
    }
    Tickets last = requireNonNull(outcomes.get(outcomes.size() - 1).tickets());
    List<Odds> posts =
        IntStream.range(0, width).mapToObj(category -> Odds.ofTickets(last, category)).toList();
    return performance(Method.BALANCED_LOTTERY, basis, posts, List.of());
  }

  /**
   * Each cycle rounds every cell and every column without bias, and independently of the others.
   */
  Performance ofControlledRounding() {
    int unit = shares.denominator();
    List<RoundedSum> totals = newTotals();
    int cells = schedule.totals.length * width;
    long[] falls = new long[cells];
    long[] rises = new long[cells];
    Probability[] none = new Probability[cells];
    Arrays.fill(none, Probability.of(1, 1));
    boolean[] begun = new boolean[schedule.totals.length];
    long cellsBegun = 0;
    long variance = 0;
    long worst = 0;
    for (int cycle = 0; cycle < schedule.rows.length; cycle++) {
      long cycleVacancies = 0;
      for (int index = 0; index < schedule.rows[cycle].length; index++) {
        int row = schedule.rows[cycle][index];
        long posts = schedule.posts[cycle][index];
        cycleVacancies += posts;
        cellsBegun += begun[row] ? 0 : width;
        begun[row] = true;
        for (int category = 0; category < width; category++) {
          int cell = row * width + category;
          long entitlement = posts * shares.weight(category);
          long remainder = entitlement % unit;
          falls[cell] += remainder;
          rises[cell] += (unit - remainder) % unit;
          worst = Math.max(worst, Math.max(falls[cell], rises[cell]));
          variance += remainder * (unit - remainder);
          none[cell] = none[cell].and(Math.max(0, unit - entitlement), unit);
        }
      }
      departments.add(worst, variance, cellsBegun);
      for (int category = 0; category < width; category++) {
        RoundedSum total = totals.get(category);
        total.add(cycleVacancies * shares.weight(category));
        university.add(total.worst(), total.variance(), 1);
      }
    }
    return performance(
        Method.CONTROLLED_ROUNDING,
        Basis.EXACT,
        totals.stream().map(RoundedSum::odds).toList(),
        schedule.leftOut((row, category) -> none[row * width + category]));
  }

  private Performance ofWalks(
      Method method, Basis basis, int count, BiFunction<Integer, Walk, Walk> follow) {
    int[][] totals = new int[width][count];
    int[] empty = new int[schedule.totals.length * width];
    for (int index = 0; index < count; index++) {
      Walk walk = follow.apply(index, new Walk(schedule, departments, university));
      for (int category = 0; category < width; category++) {
        totals[category][index] = walk.totals[category];
      }
      for (int cell = 0; cell < empty.length; cell++) {
        empty[cell] += walk.counts[cell] == 0 ? 1 : 0;
      }
    }
    return performance(
        method,
        basis,
        Arrays.stream(totals).map(Odds::ofOutcomes).toList(),
        schedule.leftOut((row, category) -> Probability.of(empty[row * width + category], count)));
  }

  /**
   * Moves the departments on a cycle, adds their spread, and gives each category's sum over them.
   */
  private List<RoundedSum> addRoundedDepartments(int cycle, int[] vacancies) {
    for (int index = 0; index < schedule.rows[cycle].length; index++) {
      vacancies[schedule.rows[cycle][index]] += schedule.posts[cycle][index];
    }
    List<RoundedSum> totals = newTotals();
    for (long posts : vacancies) {
      for (int category = 0; category < width && posts > 0; category++) {
        departments.addRounding(posts * shares.weight(category));
        totals.get(category).add(posts * shares.weight(category));
      }
    }
    return totals;
  }

  private List<RoundedSum> newTotals() {
    return IntStream.range(0, width)
        .mapToObj(category -> new RoundedSum(shares.denominator()))
        .toList();
  }

  private Performance performance(
      Method method, Basis basis, List<Odds> posts, List<Performance.LeftOut> leftOut) {
    return new Performance(
        method,
        /* recorded= */ false,
        basis,
        posts,
        departments.spread(),
        university.spread(),
        leftOut);
  }
}
