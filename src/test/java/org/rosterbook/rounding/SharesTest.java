package org.rosterbook.rounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharesTest {
  @Test
  void theCentralSharesHaveADenominatorOf200() {
    Shares shares = Shares.CENTRAL;
    assertThat(shares.denominator()).isEqualTo(200);
    assertThat(IntStream.range(0, 5).map(shares::weight)).containsExactly(81, 30, 15, 54, 20);
  }

  @Test
  void eachShareHasOneStoredSpelling() {
    assertThat(Shares.parse(" a = 2/6, b=50.0 %,c=1/6")).hasToString("a=1/3,b=50%,c=1/6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a=50%,b=49%        | expected shares that add up to 100%, found 99%
          a=100%             | expected 2 to 24 categories, found 1
          a=100%,b=0%        | expected a share above 0 (leave it out), found b=0
          a=50%,A=50%        | expected each category once, found A twice
          a=0.5,b=0.5        | expected a share such as 7.5% or 1/6, found "0.5"
          a=1/0,b=1/2        | expected a share such as 7.5% or 1/6, found "1/0"
          a=50%,b=50%,       | expected CATEGORY=SHARE, as in SC=15%, found ""
          a=1/1001,b=1000/1001 | expected a lowest common denominator of at most 1000, found 1001
          """)
  void refuses(String typed, String message) {
    assertThatThrownBy(() -> Shares.parse(typed)).hasMessage(message);
  }

  @Test
  void fractionsPrintExactlyAndRootsRoundHalfUp() {
    assertThat(Fraction.of(330, 200)).hasToString("1.65");
    assertThat(Fraction.of(8, -6)).hasToString("-4/3");
    assertThat(Fraction.of(100)).hasToString("100");
    assertThat(Fraction.of(2).root(3)).hasToString("1.414");
    assertThat(Fraction.of(1, 64).root(2)).hasToString("0.13");
  }
}
