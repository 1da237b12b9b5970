package org.rosterbook.rounding;

/** A source of random choices. */
public interface Chance {
  /** A uniform integer from 0 to {@code bound - 1}. */
  int below(int bound);

  /** True with probability {@code favourable / possible}. */
  default boolean happens(int favourable, int possible) {
    return below(possible) < favourable;
  }
}
