package org.rosterbook.audit;

import java.math.RoundingMode;
import org.rosterbook.rounding.Fraction;

/**
 * How many of a notice's new posts in one cadre may be reserved, leaving EWS aside (the Department
 * of Personnel and Training's memorandum of 15 July 2008).
 *
 * @param ceiling a half, or the reserved shares without EWS if those are more
 * @param postsInYear the cadre's new posts in the notice's calendar year, with the notice's own
 * @param reservedEarlier those of them that earlier notices reserved
 */
public record Room(int year, Fraction ceiling, int postsInYear, int reservedEarlier) {
  /** The most that the year's notices so far may reserve together. */
  public int limit() {
    return ceiling.times(Fraction.of(postsInYear)).rounded(0, RoundingMode.FLOOR).intValueExact();
  }

  /** The most that this notice may reserve. */
  public int left() {
    return Math.max(0, limit() - reservedEarlier);
  }
}
