package org.rosterbook.odds;

import java.util.List;
import java.util.stream.IntStream;
import org.rosterbook.method.Award;
import org.rosterbook.method.Outcome;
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

  private final long unit;
  private final int[] weights;
  private final int[] vacancies;
  private final long[] rowSquares;
  private long squares;
  private long worst;
  private int rowsBegun;
  private int allVacancies;

  Walk(Schedule schedule, Spread.Sum departmentSum, Spread.Sum universitySum) {
    this.schedule = schedule;
    this.width = schedule.shares.size();
    this.unit = schedule.shares.denominator();
    this.weights = IntStream.range(0, width).map(schedule.shares::weight).toArray();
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

      for (int index = 0; index < rows.length; index++) {
        int posts = schedule.posts[cycle][index];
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
    int first = row * width;
    int of = vacancies[row];
    for (int category = 0; category < weights.length; category++) {
      long deviation = scaledDeviation(counts[first + category], of, category);
      sum += deviation * deviation;
    }
    // No deviation is larger than the root of this sum, so most rows need no second look.
    for (int category = 0; sum > worst * worst && category < width; category++) {
      worst = Math.max(worst, Math.abs(scaledDeviation(counts[first + category], of, category)));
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
    return posts * unit - of * weights[category];
  }
}
