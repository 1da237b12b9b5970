package org.rosterbook.site.context;

import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Tally;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.site.theme.Numbers;

/**
 * Posts beside their entitlement, ready to be shown.
 *
 * @param entitlement as a sentence gives it; {@code alignedEntitlement} is for a column
 * @param side {@code under} or {@code over} if it is outside quota, and otherwise null
 * @param gap the deviation without its sign
 * @param measured false where there is no entitlement to set the posts beside
 */
public record Balance(
    int posts,
    String entitlement,
    String alignedEntitlement,
    String deviation,
    @Nullable String side,
    boolean below,
    Fraction gap,
    boolean measured) {

  static Balance of(Tally tally, int places) {
    Fraction deviation = tally.deviation();
    String side = deviation.signum() < 0 ? "under" : "over";
    return new Balance(
        tally.posts(),
        Numbers.exact(tally.entitlement()),
        Numbers.exact(tally.entitlement(), places),
        Numbers.signed(deviation, places),
        tally.isWithinQuota() ? null : side,
        deviation.signum() < 0,
        deviation.abs(),
        /* measured= */ true);
  }

  /**
   * The university's balance where its own totals stand in for the shares. It would always seem to
   * have met them, so only its posts are shown. A whole post's gap has another cause, such as a
   * withdrawal or an earlier period, and stays.
   */
  public Balance againstOwnTotals() {
    return side != null
        ? this
        : new Balance(
            posts, "–", "–", "–", null, /* below= */ false, Fraction.ZERO, /* measured= */ false);
  }

  /** The rest follows from these two, and every cell of every table asks for it. */
  @Override
  public int hashCode() {
    return 31 * entitlement.hashCode() + posts;
  }
}
