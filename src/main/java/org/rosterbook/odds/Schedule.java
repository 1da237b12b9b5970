package org.rosterbook.odds;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.rosterbook.method.Allocator;
import org.rosterbook.method.Outcome;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.seed.Seed;

/** A cadre's vacancies, cycle by cycle, with the departments numbered for the hot loops. */
final class Schedule {
  final String cadre;
  final Shares shares;

  /** Each cycle's vacancies, in the order of departments, from the first cycle that has any. */
  final List<List<Vacancy>> cycles;

  /** The departments' ids, in order. */
  final List<String> departments;

  /** For each cycle, the number of each vacancy's department. */
  final int[][] rows;

  /** For each cycle, each vacancy's posts. */
  final int[][] posts;

  /** Each department's vacancies over all the cycles. */
  final int[] totals;

  private final Map<String, Integer> rowsById = new HashMap<>();

  Schedule(String cadre, Shares shares, List<List<Vacancy>> vacancies) {
    this.cadre = cadre;
    this.shares = shares;
    this.cycles = vacancies.stream().dropWhile(List::isEmpty).toList();
    this.departments =
        cycles.stream().flatMap(List::stream).map(Vacancy::department).distinct().sorted().toList();
    departments.forEach(id -> rowsById.put(id, rowsById.size()));
    this.rows = new int[cycles.size()][];
    this.posts = new int[cycles.size()][];
    this.totals = new int[departments.size()];
    for (int cycle = 0; cycle < rows.length; cycle++) {
      rows[cycle] =
          cycles.get(cycle).stream().mapToInt(vacancy -> rowOf(vacancy.department())).toArray();
      posts[cycle] = cycles.get(cycle).stream().mapToInt(Vacancy::posts).toArray();
      for (int index = 0; index < rows[cycle].length; index++) {
        totals[rows[cycle][index]] += posts[cycle][index];
      }
    }
  }

  int rowOf(String department) {
    return requireNonNull(rowsById.get(department));
  }

  /** Runs a method through the cycles, on seeds that follow from a label. */
  List<Outcome> run(Rules rules, String label) {
    Allocator allocator = Allocator.open(cadre, rules);
    List<Outcome> outcomes = new ArrayList<>();
    for (List<Vacancy> cycle : cycles) {
      Seed seed = Seed.fixed(label + " " + (outcomes.size() + 1));
      outcomes.add(allocator.allocate(cycle, Map.of(), () -> seed));
    }
    return outcomes;
  }

  /** The least spread that any unbiased rounding of the university's totals can have. */
  void addFloor(Spread.Sum floor) {
    long vacancies = 0;
    for (List<Vacancy> cycle : cycles) {
      vacancies += cycle.stream().mapToInt(Vacancy::posts).sum();
      for (int category = 0; category < shares.size(); category++) {
        floor.addRounding(vacancies * shares.weight(category));
      }
    }
  }

  /** Each department and category that is owed a post and has some chance of getting none. */
  List<Performance.LeftOut> leftOut(BiFunction<Integer, Integer, Probability> chanceOfNone) {
    List<Performance.LeftOut> leftOut = new ArrayList<>();
    for (int row = 0; row < totals.length; row++) {
      for (int category = 0; category < shares.size(); category++) {
        if ((long) totals[row] * shares.weight(category) >= shares.denominator()) {
          Probability chance = chanceOfNone.apply(row, category);
          if (!chance.isImpossible()) {
            leftOut.add(
                new Performance.LeftOut(
                    departments.get(row),
                    shares.categories().get(category),
                    shares.entitlement(category, totals[row]),
                    chance));
          }
        }
      }
    }
    return List.copyOf(leftOut);
  }
}
