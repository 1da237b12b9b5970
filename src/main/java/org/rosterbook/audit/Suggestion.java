package org.rosterbook.audit;

import org.jspecify.annotations.Nullable;

/**
 * What Rosterbook can suggest for a cadre's totals in a notice: a worksheet, or why it has none.
 */
public sealed interface Suggestion permits Worksheet, Suggestion.None {
  String cadre();

  /**
   * No worksheet can be made.
   *
   * @param statement the cadre's last statement before the notice; null if there is none
   */
  record None(String cadre, Obstacle obstacle, @Nullable Statement statement)
      implements Suggestion {}

  /** The first of these that holds. */
  enum Obstacle {
    /** No statement of the cadre is dated on or before the notice. */
    NO_STATEMENT,
    /** The statement does not give the cadre's strength. */
    NO_STRENGTH,
    /** The cadre is so small that its categories take turns. */
    SMALL_CADRE,
    /** A notice for the cadre came after the statement, so its posts would be counted twice. */
    STALE,
    /** The statement does not say how many posts each reserved category holds. */
    NO_HOLDERS
  }
}
