package org.rosterbook.rounding;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** An exact rational number, in lowest terms with a positive denominator. */
public record Fraction(BigInteger numerator, BigInteger denominator)
    implements Comparable<Fraction> {
  public static final Fraction ZERO = of(0);
  public static final Fraction ONE = of(1);

  private static final BigInteger FIVE = BigInteger.valueOf(5);

  public Fraction {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger common = gcd(numerator, denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    if (!common.equals(BigInteger.ONE)) {
      numerator = numerator.divide(common);
      denominator = denominator.divide(common);
    }
  }

  /** Nearly every fraction is small, and BigInteger's own way is slow for those. */
  private static BigInteger gcd(BigInteger one, BigInteger other) {
    if (one.bitLength() >= Integer.SIZE - 1 || other.bitLength() >= Integer.SIZE - 1) {
      return one.gcd(other);
    }
    int divisor = Math.abs(one.intValue());
    for (int rest = Math.abs(other.intValue()); rest != 0; ) {
      int next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    return BigInteger.valueOf(divisor);
  }

  public static Fraction of(long whole) {
    return of(whole, 1);
  }

  public static Fraction of(long numerator, long denominator) {
    return new Fraction(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public Fraction plus(Fraction other) {
    return new Fraction(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Fraction minus(Fraction other) {
    return plus(new Fraction(other.numerator.negate(), other.denominator));
  }

  public Fraction times(Fraction other) {
    return new Fraction(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Fraction over(Fraction other) {
    return new Fraction(
        numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  public Fraction abs() {
    return new Fraction(numerator.abs(), denominator);
  }

  public int signum() {
    return numerator.signum();
  }

  public BigDecimal rounded(int places, RoundingMode mode) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), places, mode);
  }

  /** The square root, rounded half up. */
  public BigDecimal root(int places) {
    BigInteger scale = BigInteger.TEN.pow(2 * places).shiftLeft(2);
    BigInteger doubled = numerator.multiply(scale).divide(denominator).sqrt();
    return new BigDecimal(doubled.add(BigInteger.ONE).shiftRight(1), places);
  }

  /** Whether the decimal expansion ends. */
  public boolean isDecimal() {
    BigInteger rest = denominator.shiftRight(denominator.getLowestSetBit());
    while (rest.mod(FIVE).signum() == 0) {
      rest = rest.divide(FIVE);
    }
    return rest.equals(BigInteger.ONE);
  }

  // Written out because a record's own are slow without the optimising compiler.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fraction that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.intValue() + denominator.intValue();
  }

  @Override
  public int compareTo(Fraction other) {
    if (denominator.equals(other.denominator)) {
      return numerator.compareTo(other.numerator);
    }
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  /** The exact value: {@code 1.65} where the decimal ends, else {@code 4/3}. */
  @Override
  public String toString() {
    return isDecimal()
        ? new BigDecimal(numerator).divide(new BigDecimal(denominator)).toPlainString()
        : numerator + "/" + denominator;
  }
}
