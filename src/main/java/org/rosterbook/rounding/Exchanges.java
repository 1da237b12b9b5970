package org.rosterbook.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * A trial placing of one cycle's posts, and the exchanges that can be made in it.
 *
 * <p>In an exchange, a department gives up a post of one category for a post of another. Its cost
 * is the change in the sum of squared gaps, times the shares' denominator, which makes it whole.
 * Exchanges are thus the arcs of a graph on the categories. A placing is the nearest one with its
 * totals exactly when no cycle of that graph has a cost below 0.
 */
final class Exchanges {
  private record Exchange(int department, int from, int to, long cost) {}

  private static final long UNREACHED = Long.MAX_VALUE;
  private static final Comparator<Exchange> CHEAPEST_FIRST =
      Comparator.comparingLong(Exchange::cost);

  private final Shares shares;
  private final int categories;

  /** By department and category: the posts in the period, with those on trial. */
  private final int[][] posts;

  /** Those of them that are on trial, and so may still be exchanged. */
  private final int[][] onTrial;

  /** Each department's vacancies in the period, with this cycle's. */
  private final long[] vacanciesInPeriod;

  /**
   * At {@code from * categories + to}. An exchange that is out of date goes when it comes first.
   */
  private final List<PriorityQueue<Exchange>> offers = new ArrayList<>();

  /** Starts with each department's own nearest posts, whatever totals they make. */
  Exchanges(Shares shares, int[][] before, int[] vacancies) {
    this.shares = shares;
    categories = shares.size();
    posts = Arrays.stream(before).map(int[]::clone).toArray(int[][]::new);
    onTrial = new int[before.length][categories];
    vacanciesInPeriod = new long[before.length];
    while (offers.size() < categories * categories) {
      offers.add(new PriorityQueue<>(CHEAPEST_FIRST));
    }
    for (int department = 0; department < before.length; department++) {
      vacanciesInPeriod[department] =
          Arrays.stream(before[department]).sum() + (long) vacancies[department];
      for (int post = 0; post < vacancies[department]; post++) {
        add(department, mostOwed(department), 1);
      }
      offerAll(department);
    }
  }

  int onTrial(int department, int category) {
    return onTrial[department][category];
  }

  /** Ends the trial of one post, which then stays where it is. */
  void fix(int department, int category) {
    onTrial[department][category]--;
  }

  long cost(int department, int from, int to) {
    return costOfPost(department, to, posts[department][to] + 1)
        - costOfPost(department, from, posts[department][from]);
  }

  void make(int department, int from, int to) {
    add(department, from, -1);
    add(department, to, 1);
    offerAll(department);
  }

  /** The cheapest chains that start from a category with a post on trial. */
  Chains chainsFrom(int category) {
    return new Chains(category);
  }

  /**
   * For each category, the cheapest run of exchanges that ends with one more post of it, and one
   * fewer of the first category. Making such a chain leaves no cycle with a cost below 0. The costs
   * hold only until the placing changes.
   */
  final class Chains {
    private final long[] costs = new long[categories];
    private final @Nullable Exchange[] lastSteps = new Exchange[categories];

    /** By Bellman and Ford's method, since an exchange may cost less than nothing. */
    private Chains(int first) {
      Arrays.fill(costs, UNREACHED);
      costs[first] = 0;
      List<Exchange> arcs = cheapestOffers();
      for (boolean improved = true; improved; ) {
        improved = false;
        for (Exchange step : arcs) {
          if (costs[step.from] != UNREACHED && costs[step.from] + step.cost < costs[step.to]) {
            costs[step.to] = costs[step.from] + step.cost;
            lastSteps[step.to] = step;
            improved = true;
          }
        }
      }
    }

    long costTo(int category) {
      return costs[category];
    }

    void makeTo(int category) {
      for (Exchange step = lastSteps[category]; step != null; step = lastSteps[step.from]) {
        make(step.department, step.from, step.to);
      }
    }
  }

  /** With an entitlement e, the n-th post adds (n - e)² - (n - 1 - e)², which is 2n - 1 - 2e. */
  private long costOfPost(int department, int category, int nth) {
    return (2L * nth - 1) * shares.denominator()
        - 2 * vacanciesInPeriod[department] * shares.weight(category);
  }

  private int mostOwed(int department) {
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int category = 0; category < categories; category++) {
      long cost = costOfPost(department, category, posts[department][category] + 1);
      if (cost < least) {
        best = category;
        least = cost;
      }
    }
    return best;
  }

  private void add(int department, int category, int count) {
    posts[department][category] += count;
    onTrial[department][category] += count;
  }

  private void offerAll(int department) {
    for (int from = 0; from < categories; from++) {
      for (int to = 0; to < categories && onTrial[department][from] > 0; to++) {
        if (to != from) {
          offers
              .get(from * categories + to)
              .add(new Exchange(department, from, to, cost(department, from, to)));
        }
      }
    }
  }

  /** The cheapest exchange from each category to each other, where there is one. */
  private List<Exchange> cheapestOffers() {
    List<Exchange> cheapest = new ArrayList<>(offers.size());
    for (PriorityQueue<Exchange> queue : offers) {
      while (!queue.isEmpty() && isOutOfDate(queue.element())) {
        queue.remove();
      }
      if (!queue.isEmpty()) {
        cheapest.add(queue.element());
      }
    }
    return cheapest;
  }

  private boolean isOutOfDate(Exchange offer) {
    return onTrial[offer.department][offer.from] == 0
        || cost(offer.department, offer.from, offer.to) != offer.cost;
  }
}
