package org.rosterbook.audit;

import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Shares;

/**
 * A category's posts in a cadre of a given strength, after paragraphs 4.1 and 4.2 of the Department
 * of Personnel and Training's Brochure on Reservation.
 */
public final class Due {
  /** In a smaller cadre the categories take turns, and none is due a number of posts. */
  public static final int LEAST_STRENGTH = 14;

  private Due() {}

  public static boolean appliesTo(int strength) {
    return strength >= LEAST_STRENGTH;
  }

  /** Strength times share, with the fraction dropped; null in a small cadre or with no share. */
  public static @Nullable Integer of(Shares shares, String category, int strength) {
    int index = shares.categories().indexOf(category);
    if (index < 0 || !appliesTo(strength)) {
      return null;
    }
    return (int) ((long) strength * shares.weight(index) / shares.denominator());
  }

  /** Strength times share, with the fraction dropped. */
  public static int of(Fraction share, int strength) {
    return share.times(Fraction.of(strength)).rounded(0, RoundingMode.FLOOR).intValueExact();
  }
}
