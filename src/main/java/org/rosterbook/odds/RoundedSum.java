package org.rosterbook.odds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.rounding.Fraction;

/**
 * A sum of entitlements, each rounded up or down independently and without bias: a Poisson-binomial
 * variable. Figures are scaled by the unit, which is the shares' denominator.
 */
final class RoundedSum {
  private final int unit;
  private final int[] termsByRemainder;
  private int floor;
  private long fall;
  private long rise;
  private long variance;

  RoundedSum(int unit) {
    this.unit = unit;
    this.termsByRemainder = new int[unit];
  }

  void add(long scaledEntitlement) {
    int remainder = (int) (scaledEntitlement % unit);
    floor += (int) (scaledEntitlement / unit);
    if (remainder != 0) {
      termsByRemainder[remainder]++;
      fall += remainder;
      rise += unit - remainder;
      variance += (long) remainder * (unit - remainder);
    }
  }

  /** The largest deviation that can occur, times the unit. */
  long worst() {
    return Math.max(fall, rise);
  }

  /** The mean squared deviation, times the unit squared. */
  long variance() {
    return variance;
  }

  /**
   * The weights are the coefficients of P, the product over each distinct chance of (down + up x)
   * to the number of its terms. With Q the product of the distinct factors alone, Q P' = R P for a
   * short polynomial R, which gives each coefficient from the few before it and not from them all.
   */
  Odds odds() {
    BigInteger[] q = {BigInteger.ONE};
    BigInteger[] r = {BigInteger.ZERO};
    BigInteger constant = BigInteger.ONE;
    BigInteger total = BigInteger.ONE;
    int terms = 0;
    for (int remainder = 1; remainder < unit; remainder++) {
      int count = termsByRemainder[remainder];
      if (count > 0) {
        Fraction chance = Fraction.of(remainder, unit);
        BigInteger up = chance.numerator();
        BigInteger down = chance.denominator().subtract(up);
        r = timesFactor(r, down, up);
        for (int power = 0; power < q.length; power++) {
          r[power] = r[power].add(q[power].multiply(up).multiply(BigInteger.valueOf(count)));
        }
        q = timesFactor(q, down, up);
        constant = constant.multiply(down.pow(count));
        total = total.multiply(chance.denominator().pow(count));
        terms += count;
      }
    }
    return new Odds(
        floor,
        floor + terms,
        total,
        coefficients(constant, q, r),
        ChanceBounds.of(termsByRemainder));
  }

  private static Iterator<BigInteger> coefficients(
      BigInteger constant, BigInteger[] q, BigInteger[] r) {
    List<BigInteger> p = new ArrayList<>(List.of(constant));
    return Stream.iterate(
            constant,
            previous -> {
              int n = p.size() - 1;
              BigInteger sum = BigInteger.ZERO;
              for (int j = 0; j <= n && j + 1 < q.length; j++) {
                sum =
                    sum.add(
                        r[j].subtract(q[j + 1].multiply(BigInteger.valueOf(n - j)))
                            .multiply(p.get(n - j)));
              }
              p.add(sum.divide(q[0].multiply(BigInteger.valueOf(n + 1L))));
              return p.get(n + 1);
            })
        .iterator();
  }

  private static BigInteger[] timesFactor(BigInteger[] polynomial, BigInteger down, BigInteger up) {
    BigInteger[] product = new BigInteger[polynomial.length + 1];
    product[0] = BigInteger.ZERO;
    for (int power = 0; power < polynomial.length; power++) {
      product[power] = product[power].add(polynomial[power].multiply(down));
      product[power + 1] = polynomial[power].multiply(up);
    }
    return product;
  }
}
