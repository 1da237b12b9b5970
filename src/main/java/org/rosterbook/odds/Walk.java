package org.rosterbook.odds;

import java.util.List;
import org.rosterbook.method.Award;
import org.rosterbook.method.Outcome;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Roster;

/** One outcome of a method, followed post by post while its deviations are added up. */
final class Walk {
  private final Schedule schedule;
  private final int width;
  private final Spread.Sum departmentSum;
  private final Spread.Sum universitySum;

  /** At {@code row * width + category}. */
  final int[] counts;

  final int[] totals;
  int cyclesWithinQuota;

  private final int[] vacancies;
  private final long[] rowSquares;
  private long squares;
  private long worst;
  private int rowsBegun;
  private int allVacancies;

  Walk(Schedule schedule, Spread.Sum departmentSum, Spread.Sum universitySum) {
    this.schedule = schedule;
    this.width = schedule.shares.size();
    this.departmentSum = departmentSum;
    this.universitySum = universitySum;
    this.counts = new int[schedule.departments.size() * width];
    this.totals = new int[width];
    this.vacancies = new int[schedule.departments.size()];
    this.rowSquares = new long[vacancies.length];
  }

  Walk follow(List<Outcome> outcomes) {
    for (Outcome outcome : outcomes) {
      for (Award award : outcome.awards()) {
        int row = schedule.rowOf(award.department());
        award.categories().forEach(category -> give(row, category));
        endRow(row, award.categories().size());
      }
      endCycle();
    }
    return this;
  }

  /** Follows one roster that all departments share. */
  Walk follow(Roster roster) {
    int position = 0;
    for (int cycle = 0; cycle < schedule.rows.length; cycle++) {
      int[] rows = schedule.rows[cycle];
      List<Vacancy> inOrder = schedule.cycles.get(cycle);
      for (int index = 0; index < rows.length; index++) {
        int posts = inOrder.get(index).posts();
        for (int post = 0; post < posts; post++) {
          give(rows[index], roster.categoryAt(position++));
        }
        endRow(rows[index], posts);
      }
      endCycle();
    }
    return this;
  }

  private void give(int row, int category) {
    counts[row * width + category]++;
    totals[category]++;
  }

  private void endRow(int row, int posts) {
    rowsBegun += vacancies[row] == 0 ? 1 : 0;
    vacancies[row] += posts;
    allVacancies += posts;
    long sum = 0;
    for (int category = 0; category < width; category++) {
      long deviation = scaledDeviation(counts[row * width + category], vacancies[row], category);
      sum += deviation * deviation;
      worst = Math.max(worst, Math.abs(deviation));
    }
    squares += sum - rowSquares[row];
    rowSquares[row] = sum;
  }

  private void endCycle() {
    departmentSum.add(worst, squares, (long) rowsBegun * width);
    for (int category = 0; category < width; category++) {
      universitySum.add(scaledDeviation(totals[category], allVacancies, category));
    }
    cyclesWithinQuota += schedule.shares.isWithinQuota(totals, 0, allVacancies) ? 1 : 0;
  }

  private long scaledDeviation(long posts, long of, int category) {
    return posts * schedule.shares.denominator() - of * schedule.shares.weight(category);
  }
}
