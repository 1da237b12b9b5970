package org.rosterbook.odds;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rosterbook.audit.Tally;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Shares;
import org.rosterbook.rounding.Table;

/**
 * Under department-lottery, the odds of the university's cumulative total in a category before any
 * roster was drawn, taking the vacancies as given, and where the real draw fell.
 *
 * @param departments the paper's m: those that have had a vacancy in the period
 */
public record Drift(String category, int departments, Tally actual, Odds odds) {
  private static final int BOUND_PLACES = 4;
  private static final MathContext DOWNWARD = new MathContext(30, RoundingMode.FLOOR);

  /** One for each category of a cumulative table. */
  public static List<Drift> of(Table cumulative) {
    Shares shares = cumulative.shares();
    int[] rows =
        IntStream.range(0, cumulative.rows())
            .filter(row -> cumulative.vacancies(row) > 0)
            .toArray();
    List<Drift> drifts = new ArrayList<>();
    for (int category = 0; category < shares.size(); category++) {
      RoundedSum total = new RoundedSum(shares.denominator());
      for (int row : rows) {
        total.add(cumulative.scaledEntitlement(row, category));
      }
      Tally actual = Tally.total(cumulative, category);
      drifts.add(new Drift(shares.categories().get(category), rows.length, actual, total.odds()));
    }
    return List.copyOf(drifts);
  }

  /** The chance of a total at least as far off as the real one, on the same side. */
  public Probability tail() {
    return tail(actual.posts());
  }

  /** As {@link #tail()}, for any total; certain for one that equals the entitlement. */
  public Probability tail(int posts) {
    int side = deviation(posts).signum();
    return side < 0 ? odds.atMost(posts) : odds.atLeast(side == 0 ? odds.least() : posts);
  }

  /** Theorem 3's bound on {@link #tail()}. */
  public BigDecimal bound() {
    return bound(actual.posts());
  }

  /**
   * Theorem 3's bound on {@link #tail(int)}: exp(-b²/3m) above the entitlement and exp(-b²/2m)
   * below it, rounded up so that it stays a bound. The paper's sharper form with γ in place of m is
   * not used, since it fails for b > γ.
   */
  public BigDecimal bound(int posts) {
    Fraction b = deviation(posts);
    if (b.signum() == 0) {
      return BigDecimal.ONE.setScale(BOUND_PLACES);
    }
    Fraction exponent = b.times(b).over(Fraction.of((b.signum() > 0 ? 3L : 2L) * departments));
    BigDecimal x = exponent.rounded(DOWNWARD.getPrecision(), RoundingMode.FLOOR);
    // A partial sum of the series is below exp(x), so its reciprocal is above exp(-x).
    BigDecimal term = BigDecimal.ONE;
    BigDecimal sum = BigDecimal.ONE;
    for (int n = 1; n <= 60; n++) {
      term = term.multiply(x).divide(BigDecimal.valueOf(n), DOWNWARD);
      sum = sum.add(term, DOWNWARD);
    }
    return BigDecimal.ONE.divide(sum, BOUND_PLACES, RoundingMode.CEILING);
  }

  private Fraction deviation(int posts) {
    return Fraction.of(posts).minus(actual.entitlement());
  }
}
