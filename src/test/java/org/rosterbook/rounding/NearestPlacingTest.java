package org.rosterbook.rounding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rosterbook.testing.Histories;

class NearestPlacingTest {
  /** Tries every way, earliest departments first, and keeps the first with the least sum. */
  private static final class FullSearch {
    final Shares shares;
    final int[][] posts;
    final int[] left;
    final List<Integer> list;
    final int[] way;
    int[] best;
    long least = Long.MAX_VALUE;

    FullSearch(Shares shares, int[][] before, int[] vacancies, List<Integer> list) {
      this.shares = shares;
      this.list = list;
      posts = Arrays.stream(before).map(int[]::clone).toArray(int[][]::new);
      left = vacancies.clone();
      way = new int[list.size()];
      tryFrom(0);
    }

    void tryFrom(int place) {
      if (place == way.length) {
        long sum = squaredGaps(shares, posts);
        if (sum < least) {
          least = sum;
          best = way.clone();
        }
        return;
      }
      for (int department = 0; department < left.length; department++) {
        if (left[department] > 0) {
          way[place] = department;
          left[department]--;
          posts[department][list.get(place)]++;
          tryFrom(place + 1);
          posts[department][list.get(place)]--;
          left[department]++;
        }
      }
    }
  }

  private static long squaredGaps(Shares shares, int[][] posts) {
    long sum = 0;
    for (int[] row : posts) {
      long vacancies = Arrays.stream(row).sum();
      for (int category = 0; category < row.length; category++) {
        long gap =
            (long) row[category] * shares.denominator() - vacancies * shares.weight(category);
        sum += gap * gap;
      }
    }
    return sum;
  }

  @Test
  void agreesWithAFullSearchOnSmallCycles() {
    Random random = new Random(20);
    for (int trial = 0; trial < 3000; trial++) {
      Shares shares = trial % 4 == 0 ? Shares.CENTRAL : Histories.randomShares(random);
      if (trial % 4 == 1) {
        shares = shares.inProportionTo(random.ints(shares.size(), 0, 3).toArray());
      }
      int width = shares.size();
      int[] vacancies = random.ints(1 + random.nextInt(5), 0, 4).toArray();
      if (Arrays.stream(vacancies).sum() > 9) {
        continue;
      }
      int most = 1 + random.nextInt(4);
      int[][] before = new int[vacancies.length][];
      Arrays.setAll(before, department -> random.ints(width, 0, most).toArray());
      List<Integer> list = random.ints(Arrays.stream(vacancies).sum(), 0, width).boxed().toList();

      assertThat(NearestPlacing.of(shares, before, vacancies, list))
          .as("trial %d", trial)
          .isEqualTo(new FullSearch(shares, before, vacancies, list).best);
    }
  }

  @Test
  void movesNothingWhereTheOrderIsAlreadyNearest() {
    Shares halves = Shares.parse("A=50%,B=50%");
    assertThat(NearestPlacing.of(halves, new int[3][2], new int[] {1, 2, 1}, List.of(1, 0, 1, 0)))
        .containsExactly(0, 1, 1, 2);
  }

  @Test
  void inALargeCycleEachDepartmentGetsItsVacanciesAndNoSwapHelps() {
    Random random = new Random(21);
    Shares shares = Histories.REAL_SHARES.get(2);
    int[] vacancies = random.ints(60, 1, 9).toArray();
    int[][] posts = new int[vacancies.length][];
    Arrays.setAll(posts, department -> random.ints(shares.size(), 0, 3).toArray());
    List<Integer> list =
        random.ints(Arrays.stream(vacancies).sum(), 0, shares.size()).boxed().toList();

    int[] takers = NearestPlacing.of(shares, posts, vacancies, list);

    IntStream.range(0, takers.length).forEach(place -> posts[takers[place]][list.get(place)]++);
    IntStream.of(takers).forEach(department -> vacancies[department]--);
    assertThat(vacancies).containsOnly(0);
    long leastChange = 0;
    for (int one = 0; one < takers.length; one++) {
      for (int other = 0; other < one; other++) {
        int[][] pair = {posts[takers[one]].clone(), posts[takers[other]].clone()};
        long before = squaredGaps(shares, pair);
        pair[0][list.get(one)]--;
        pair[0][list.get(other)]++;
        pair[1][list.get(other)]--;
        pair[1][list.get(one)]++;
        leastChange = Math.min(leastChange, squaredGaps(shares, pair) - before);
      }
    }
    assertThat(leastChange).isZero();
  }
}
