package org.rosterbook.odds;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.rosterbook.method.Tickets;
import org.rosterbook.rounding.Fraction;

/** The exact distribution of a number of posts. */
public final class Odds {
  /** Outside the likely range, each side has a chance under one in this. */
  private static final int UNLIKELY = 20;

  private final int least;
  private final int most;
  private final BigInteger total;
  private final Iterator<BigInteger> weights;
  private final ChanceBounds bounds;

  /** At i: the weight of the outcomes with fewer than {@code least + i} posts, as far as needed. */
  private final List<BigInteger> below = new ArrayList<>(List.of(BigInteger.ZERO));

  /**
   * From the weight of each number of posts in turn. The far tail is costly and seldom asked for.
   */
  Odds(int least, int most, BigInteger total, Iterator<BigInteger> weights, ChanceBounds bounds) {
    this.least = least;
    this.most = most;
    this.total = total;
    this.weights = weights;
    this.bounds = bounds;
  }

  /** From outcomes that are equally likely. */
  static Odds ofOutcomes(int[] outcomes) {
    int least = Arrays.stream(outcomes).min().orElseThrow();
    long[] counts = new long[Arrays.stream(outcomes).max().orElseThrow() - least + 1];
    for (int outcome : outcomes) {
      counts[outcome - least]++;
    }
    return new Odds(
        least,
        least + counts.length - 1,
        BigInteger.valueOf(outcomes.length),
        Arrays.stream(counts).mapToObj(BigInteger::valueOf).iterator(),
        ChanceBounds.NONE);
  }

  /** The university's total in a category over all the balanced lottery's tickets. */
  static Odds ofTickets(Tickets tickets, int category) {
    return ofOutcomes(
        IntStream.rangeClosed(1, tickets.count())
            .map(ticket -> tickets.total(ticket, category))
            .toArray());
  }

  public int least() {
    return least;
  }

  public int most() {
    return most;
  }

  /** The lower end of the likely range: under 5% of the weight lies below it. */
  public int likelyLeast() {

    int posts = least;
    while (isUnlikely(least, posts)) {
      posts++;
    }
    return posts;
  }

  /** The upper end of the likely range: under 5% of the weight lies above it. */
  public int likelyMost() {
    int posts = likelyLeast();
    while (!isUnlikely(posts + 1, most)) {
      posts++;
    }
    return posts;
  }

  public Probability exactly(int posts) {
    return between(posts, posts);
  }

  Probability atMost(int posts) {
    return between(least, posts);
  }

  public Probability atLeast(int posts) {
    return between(posts, most());
  }

  /** The chance that the posts are the entitlement rounded up or down. */
  public Probability withinQuota(Fraction entitlement) {
    return between(
        entitlement.rounded(0, RoundingMode.FLOOR).intValueExact(),
        entitlement.rounded(0, RoundingMode.CEILING).intValueExact());
  }

  private Probability between(int from, int to) {
    BigInteger weight = weightBelow(to + 1).subtract(weightBelow(from)).max(BigInteger.ZERO);
    return new Probability(weight, total);
  }

  private synchronized BigInteger weightBelow(int posts) {
    if (posts > most) {
      return total;
    }
    while (below.size() <= posts - least) {
      below.add(below.get(below.size() - 1).add(weights.next()));
    }
    return below.get(Math.max(0, posts - least));
  }

  private boolean isUnlikely(int from, int to) {
    return bounds
        .isUnderOneIn(UNLIKELY, from - least, to - least)
        .orElseGet(
            () ->
                between(from, to)
                        .favourable()
                        .multiply(BigInteger.valueOf(UNLIKELY))
                        .compareTo(total)
                    < 0);
  }
}
