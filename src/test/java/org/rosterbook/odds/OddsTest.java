package org.rosterbook.odds;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Shares;
import org.rosterbook.rounding.Table;

class OddsTest {
  @Test
  void thePoissonBinomialEqualsPlainConvolution() {
    Random random = new Random(5);
    for (int trial = 0; trial < 40; trial++) {
      int unit = 2 + random.nextInt(199);
      RoundedSum sum = new RoundedSum(unit);
      Map<Integer, Fraction> expected = Map.of(0, Fraction.ONE);
      for (int entitlement :
          random.ints(random.nextInt(25), 0, trial % 2 == 0 ? 3 * unit : 4).toArray()) {
        sum.add(entitlement);
        Map<Integer, Fraction> next = new HashMap<>();
        Fraction up = Fraction.of(entitlement % unit, unit);
        expected.forEach(
            (posts, chance) -> {
              next.merge(
                  posts + entitlement / unit, chance.times(Fraction.ONE.minus(up)), Fraction::plus);
              next.merge(posts + entitlement / unit + 1, chance.times(up), Fraction::plus);
            });
        expected = next;
      }
      Odds odds = sum.odds();
      expected.forEach(
          (posts, chance) -> assertThat(fraction(odds.exactly(posts))).isEqualTo(chance));
    }
  }

  @Test
  void theLikelyRangeLeavesUnderFivePercentOnEachSide() {
    int[] outcomes = IntStream.range(0, 100).toArray();
    assertThat(
            List.of(
                Odds.ofOutcomes(outcomes).likelyLeast(), Odds.ofOutcomes(outcomes).likelyMost()))
        .containsExactly(4, 95);
  }

  @Test
  void theLikelyRangeOfALongSumIsThatOfItsExactChances() {
    Random random = new Random(6);
    for (int trial = 0; trial < 60; trial++) {
      int unit = 2 + random.nextInt(trial % 2 == 0 ? 999 : 20);
      RoundedSum sum = new RoundedSum(unit);
      int[] entitlements = random.ints(6, 0, 3 * unit).toArray();
      random.ints(random.nextInt(300), 0, 6).forEach(index -> sum.add(entitlements[index]));
      Odds odds = sum.odds();
      assertThat(isUnderFivePercent(odds.atMost(odds.likelyLeast() - 1))).isTrue();
      assertThat(isUnderFivePercent(odds.atMost(odds.likelyLeast()))).isFalse();
      assertThat(isUnderFivePercent(odds.atLeast(odds.likelyMost()))).isFalse();
      assertThat(isUnderFivePercent(odds.atLeast(odds.likelyMost() + 1))).isTrue();
    }
  }

  @Test
  void aChanceOfExactlyFivePercentIsLeftToTheExactWeights() {
    int[] oneTerm = new int[20];
    oneTerm[1] = 1;
    assertThat(ChanceBounds.of(oneTerm).isUnderOneIn(20, 1, 1)).isEmpty();
    RoundedSum sum = new RoundedSum(20);
    sum.add(1);
    assertThat(sum.odds().likelyMost()).isEqualTo(1);
  }

  static Fraction fraction(Probability chance) {
    return new Fraction(chance.favourable(), chance.possible());
  }

  private static boolean isUnderFivePercent(Probability chance) {
    return chance.favourable().multiply(BigInteger.valueOf(20)).compareTo(chance.possible()) < 0;
  }

  @Test
  void aNearThingIsNeverShownAsCertain() {
    assertThat(
            LongStream.of(0, 1, 4250, 9999, 10_000)
                .mapToObj(weight -> Probability.of(weight, 10_000).percent()))
        .containsExactly("0%", "<0.1%", "42.5%", ">99.9%", "100%");
  }

  private static Drift hundredDepartments(String shares) {
    SortedMap<String, int[]> rows = new TreeMap<>();
    IntStream.range(0, 100).forEach(number -> rows.put("d" + number, new int[] {0, 1}));
    return Drift.of(new Table(Shares.parse(shares), rows)).get(0);
  }

  @Test
  void theorem3sBoundsHoldWhereTheBoundWithGammaDoesNot() {
    Drift drift = hundredDepartments("a=0.5%,b=99.5%");
    // The form with gamma = 0.5 would bound this tail, at b = 4.4, by 2.5e-6.
    assertThat(drift.odds().atLeast(5).rounded(5)).hasToString("0.00016");
    for (Drift each : List.of(drift, hundredDepartments("a=50%,b=50%"))) {
      assertThat(IntStream.rangeClosed(0, 100))
          .allMatch(posts -> each.tail(posts).rounded(40).compareTo(each.bound(posts)) <= 0);
    }
  }

  @Test
  void theBoundsAreExpOfMinusBSquaredOver3mAnd2mRoundedUp() {
    Drift drift = hundredDepartments("a=50%,b=50%");
    assertThat(drift.bound(60)).hasToString("0.7166");
    assertThat(drift.bound(40)).hasToString("0.6066");
    assertThat(drift.bound()).hasToString("0.0001");
    assertThat(fraction(drift.tail()))
        .isEqualTo(new Fraction(BigInteger.ONE, BigInteger.TWO.pow(100)));
  }
}
