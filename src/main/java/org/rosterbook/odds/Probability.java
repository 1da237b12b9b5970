package org.rosterbook.odds;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** An exact chance. It is not reduced, because its terms can run to thousands of digits. */
public record Probability(BigInteger favourable, BigInteger possible) {
  static Probability of(long favourable, long possible) {
    return new Probability(BigInteger.valueOf(favourable), BigInteger.valueOf(possible));
  }

  /** The chance of this and of an independent event together. */
  Probability and(long favouring, long outOf) {
    return isImpossible()
        ? this
        : new Probability(
            favourable.multiply(BigInteger.valueOf(favouring)),
            possible.multiply(BigInteger.valueOf(outOf)));
  }

  public boolean isCertain() {
    return favourable.equals(possible);
  }

  public boolean isImpossible() {
    return favourable.signum() == 0;
  }

  /** From 0 to 1, rounded half up. */
  public BigDecimal rounded(int places) {
    return new BigDecimal(favourable)
        .divide(new BigDecimal(possible), places, RoundingMode.HALF_UP);
  }

  /** As {@code 42.5%}. Rounding never turns a near thing into 0% or 100%. */
  public String percent() {
    if (isImpossible() || isCertain()) {
      return isCertain() ? "100%" : "0%";
    }
    BigDecimal share = rounded(3);
    if (share.signum() == 0 || share.compareTo(BigDecimal.ONE) == 0) {
      return share.signum() == 0 ? "<0.1%" : ">99.9%";
    }
    return share.movePointRight(2).toPlainString() + "%";
  }
}
