package org.rosterbook.rounding;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FractionTest {
  @Test
  void aFractionOfAnySizeAndSignIsInLowestTermsAndKeepsItsValue() {
    Random random = new Random(7);
    for (int trial = 0; trial < 3000; trial++) {
      BigInteger factor = signed(random, 12).setBit(0);
      BigInteger numerator = signed(random, 40).multiply(factor);
      BigInteger denominator = signed(random, 40).setBit(0).multiply(factor);
      Fraction fraction = new Fraction(numerator, denominator);
      assertThat(fraction.denominator()).isPositive();
      assertThat(fraction.numerator().gcd(fraction.denominator())).isOne();
      assertThat(fraction.numerator().multiply(denominator))
          .isEqualTo(numerator.multiply(fraction.denominator()));
    }
  }

  @Test
  void theLeastIntegerHasNoPositiveTwinAndStillReduces() {
    assertThat(Fraction.of(Integer.MIN_VALUE, Integer.MIN_VALUE)).isEqualTo(Fraction.ONE);
    assertThat(Fraction.of(0, Integer.MIN_VALUE)).isEqualTo(Fraction.ZERO);
  }

  private static BigInteger signed(Random random, int mostBits) {
    BigInteger size = new BigInteger(random.nextInt(mostBits), random);
    return random.nextBoolean() ? size : size.negate();
  }
}
