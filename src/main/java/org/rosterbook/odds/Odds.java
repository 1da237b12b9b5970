package org.rosterbook.odds;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.rosterbook.method.Tickets;
import org.rosterbook.rounding.Fraction;

/** The exact distribution of a number of posts. */
public final class Odds {
  private static final BigInteger TWENTY = BigInteger.valueOf(20);

  private final int least;

  /** At i: the weight of the outcomes with fewer than {@code least + i} posts. */
  private final BigInteger[] below;

  /** From the weight of each number of posts from {@code least} on; the ends are not zero. */
  Odds(int least, BigInteger[] weights) {
    this.least = least;
    this.below = new BigInteger[weights.length + 1];
    below[0] = BigInteger.ZERO;
    for (int index = 0; index < weights.length; index++) {
      below[index + 1] = below[index].add(weights[index]);
    }
  }

  /** From outcomes that are equally likely. */
  static Odds ofOutcomes(int[] outcomes) {
    int least = Arrays.stream(outcomes).min().orElseThrow();
    long[] counts = new long[Arrays.stream(outcomes).max().orElseThrow() - least + 1];
    for (int outcome : outcomes) {
      counts[outcome - least]++;
    }
    return new Odds(
        least, Arrays.stream(counts).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new));
  }

  /** The university's total in a category over all the balanced lottery's tickets. */
  public static Odds ofTickets(Tickets tickets, int category) {
    return ofOutcomes(
        IntStream.rangeClosed(1, tickets.count())
            .map(ticket -> tickets.total(ticket, category))
            .toArray());
  }

  public int least() {
    return least;
  }

  public int most() {
    return least + below.length - 2;
  }

  /** The lower end of the likely range: under 5% of the weight lies below it. */
  public int likelyLeast() {
    int posts = least;
    while (isUnderFivePercent(atMost(posts))) {
      posts++;
    }
    return posts;
  }

  /** The upper end of the likely range: under 5% of the weight lies above it. */
  public int likelyMost() {
    int posts = most();
    while (isUnderFivePercent(atLeast(posts))) {
      posts--;
    }
    return posts;
  }

  public Probability exactly(int posts) {
    return between(posts, posts);
  }

  public Probability atMost(int posts) {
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
    return new Probability(weight, below[below.length - 1]);
  }

  private BigInteger weightBelow(int posts) {
    return below[Math.max(0, Math.min(below.length - 1, posts - least))];
  }

  private static boolean isUnderFivePercent(Probability chance) {
    return chance.favourable().multiply(TWENTY).compareTo(chance.possible()) < 0;
  }
}
