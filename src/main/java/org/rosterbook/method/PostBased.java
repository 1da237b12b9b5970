package org.rosterbook.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rosterbook.rounding.Shares;
import org.rosterbook.seed.Seed;

/** The totals that a notice states, spread evenly in a list, with each post placed nearest. */
final class PostBased implements Allocator {
  /** A category's r-th post of n stands at (2r - 1) / 2n. */
  private record Post(int category, long rank, long of) {
    int comparePlace(Post other) {
      return Long.compare((2 * rank - 1) * other.of, (2 * other.rank - 1) * of);
    }
  }

  private final Shares shares;
  private final int[] periodTotals;
  private final Placer placer = new Placer();

  PostBased(Shares shares) {
    this.shares = shares;
    periodTotals = new int[shares.size()];
  }

  @Override
  public Outcome allocate(
      List<Vacancy> vacancies, Map<String, Integer> totals, Supplier<Seed> seed) {
    List<Post> posts = new ArrayList<>();
    for (int category : shares.inIdOrder()) {
      int total = totals.getOrDefault(shares.categories().get(category), 0);
      periodTotals[category] += total;
      for (int rank = 1; rank <= total; rank++) {
        posts.add(new Post(category, rank, total));
      }
    }
    // The sort is stable, so ties stay in id order.
    List<Integer> list = posts.stream().sorted(Post::comparePlace).map(Post::category).toList();
    return placer.place(shares.inProportionTo(periodTotals), vacancies, list, place -> place + 1);
  }
}
