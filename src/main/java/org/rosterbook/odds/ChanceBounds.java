package org.rosterbook.odds;

import java.util.Arrays;
import java.util.Optional;

/**
 * Bounds on the chances of a {@link RoundedSum}, whose exact weights run to thousands of digits.
 * Each chance is kept as a whole number of parts, rounded down, so it is never too high. The parts
 * lost in all that rounding are the most by which any sum of them is too low. So what the bounds
 * settle is exactly true, and they leave the rest to the exact weights.
 */
final class ChanceBounds {
  /** They settle nothing. */
  static final ChanceBounds NONE = new ChanceBounds(new long[0]);

  /** The parts of a certainty. Times any denominator of shares, it fits in a long. */
  private static final long PARTS = 1L << 40;

  /** At i: the parts of the outcomes in which fewer than i terms are rounded up. */
  private final long[] below;

  private ChanceBounds(long[] parts) {
    below = new long[parts.length + 1];
    for (int roundedUp = 0; roundedUp < parts.length; roundedUp++) {
      below[roundedUp + 1] = below[roundedUp] + parts[roundedUp];
    }
  }

  /** At r: the number of terms that are rounded up with the chance r over the array's length. */
  static ChanceBounds of(int[] termsByRemainder) {
    int unit = termsByRemainder.length;
    long[] parts = new long[Arrays.stream(termsByRemainder).sum() + 1];
    parts[0] = PARTS;
    // Outside these two, every chance has been rounded down to nothing.
    int first = 0;
    int last = 0;
    for (int up = 1; up < unit; up++) {
      int down = unit - up;
      for (int term = 0; term < termsByRemainder[up]; term++) {
        for (int at = last + 1; at > first; at--) {
          parts[at] = (parts[at] * down + parts[at - 1] * up) / unit;
        }
        parts[first] = parts[first] * down / unit;
        first += parts[first] == 0 ? 1 : 0;
        last += parts[last + 1] == 0 ? 0 : 1;
      }
    }
    return new ChanceBounds(parts);
  }

  /** Whether the chance that from {@code least} to {@code most} terms go up is under 1 in n. */
  Optional<Boolean> isUnderOneIn(int n, int least, int most) {
    int end = below.length - 1;
    long atLeast = below[Math.min(most + 1, end)] - below[Math.min(least, end)];
    long atMost = atLeast + PARTS - below[end];
    boolean settled = atMost * n < PARTS || atLeast * n >= PARTS;
    return settled ? Optional.of(atMost * n < PARTS) : Optional.empty();
  }
}
