package org.rosterbook.site.theme;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rosterbook.rounding.Fraction;

/** Figures as pages show them, in every language: ASCII digits, grouped in lakhs and crores. */
public final class Numbers {
  private static final int ROUNDED_PLACES = 2;

  private Numbers() {}

  /** A figure in the site's form. Null is empty, and any other value is its own text. */
  static String spell(@Nullable Object value) {
    if (value instanceof Integer whole) {
      return whole(whole);
    }
    return value instanceof Fraction fraction ? exact(fraction) : Objects.toString(value, "");
  }

  public static String whole(int number) {
    return (number < 0 ? "−" : "") + grouped(Integer.toString(Math.abs(number)));
  }

  /** As "4–7", or "4" where the two ends are the same. */
  public static String range(int least, int most) {
    return least == most ? whole(least) : whole(least) + "–" + whole(most);
  }

  /** A figure in a sentence, with no more places than it needs. */
  public static String exact(Fraction figure) {
    return exact(figure, 0);
  }

  /**
   * The exact decimal where it ends, with at least these places, so that a column lines up. Any
   * other is marked as rounded, and has as many places as keep it off a whole number, so that it
   * never seems to reach a quota's line.
   */
  public static String exact(Fraction figure, int places) {
    return (figure.isDecimal() ? "" : "≈")
        + (figure.signum() < 0 ? "−" : "")
        + size(figure, places);
  }

  /** A deviation, which shows its sign either way. */
  public static String signed(Fraction figure, int places) {
    return figure.signum() > 0
        ? (figure.isDecimal() ? "+" : "≈+") + size(figure, places)
        : exact(figure, places);
  }

  /** The places that the figure needs: all of them if its decimal ends, and otherwise two. */
  public static int placesOf(Fraction figure) {
    return figure.isDecimal() ? new BigDecimal(figure.toString()).scale() : ROUNDED_PLACES;
  }

  /** An average, which no quota applies to, to two places. */
  public static String average(Fraction figure) {
    BigDecimal rounded = figure.rounded(ROUNDED_PLACES, RoundingMode.HALF_UP);
    if (figure.denominator().equals(BigInteger.ONE)) {
      return exact(figure, ROUNDED_PLACES);
    }
    return rounded.signum() == 0 ? "<0.01" : "≈" + grouped(rounded.toPlainString());
  }

  private static String size(Fraction figure, int leastPlaces) {
    Fraction size = figure.abs();
    int places = Math.max(leastPlaces, placesOf(size));
    while (!size.isDecimal()
        && size.rounded(places, RoundingMode.HALF_UP).stripTrailingZeros().scale() <= 0) {
      places++;
    }
    return grouped(size.rounded(places, RoundingMode.HALF_UP).toPlainString());
  }

  private static String grouped(String digits) {
    int point = digits.indexOf('.');
    int end = point < 0 ? digits.length() : point;
    if (end <= 3) {
      return digits;
    }
    StringBuilder grouped = new StringBuilder(digits);
    for (int at = end - 3; at > 0; at -= 2) {
      grouped.insert(at, ',');
    }
    return grouped.toString();
  }
}
