package org.rosterbook.odds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rosterbook.method.Award;
import org.rosterbook.method.Outcome;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Shares;

/** How departments fare under one method, added up over many futures. */
final class DepartmentTally {
  private final Shares shares;
  private final int rarest;
  private long withinQuota;
  private long cases;
  private long smallVacancies;
  private long smallPosts;

  DepartmentTally(Shares shares) {
    this.shares = shares;
    this.rarest = rarestOf(shares);
  }

  /** The category with the smallest share; of several, the first in id order. */
  static int rarestOf(Shares shares) {
    return Arrays.stream(shares.inIdOrder())
        .boxed()
        .min(Comparator.comparingInt(shares::weight))
        .orElseThrow();
  }

  void add(Schedule schedule, List<Outcome> outcomes) {
    int[][] posts = new int[schedule.departments.size()][shares.size()];
    for (Outcome outcome : outcomes) {
      for (Award award : outcome.awards()) {
        int[] row = posts[schedule.rowOf(award.department())];
        award.categories().forEach(category -> row[category]++);
      }
      for (int[] row : posts) {
        int vacancies = Arrays.stream(row).sum();
        if (vacancies > 0) {
          cases++;
          withinQuota += shares.isWithinQuota(row, 0, vacancies) ? 1 : 0;
        }
      }
    }
    addSmallest(schedule.totals, posts);
  }

  /** Over every cycle, and every department that has had a vacancy by then. */
  Probability withinQuota() {
    return Probability.of(withinQuota, cases);
  }

  /** The smallest departments' posts in the rarest category, over their entitlement. */
  Fraction partOfRarestShare() {
    return Fraction.of(smallPosts).over(shares.entitlement(rarest, smallVacancies));
  }

  /**
   * The quarter with the fewest vacancies, and any that tie with it, so that no order picks them.
   */
  private void addSmallest(int[] vacancies, int[][] posts) {
    if (vacancies.length == 0) {
      return;
    }
    int most = IntStream.of(vacancies).sorted().toArray()[(vacancies.length - 1) / 4];
    for (int row = 0; row < vacancies.length; row++) {
      if (vacancies[row] <= most) {
        smallVacancies += vacancies[row];
        smallPosts += posts[row][rarest];
      }
    }
  }
}
