package org.rosterbook.site.page;

import java.time.LocalDate;
import org.rosterbook.audit.CancelledCycle;
import org.rosterbook.history.Entry.Cancellation;
import org.rosterbook.site.context.CycleLink;
import org.rosterbook.site.context.PageContext;

/**
 * A cancelled cycle, or its draw. Each has a template of its own, so that a theme which knows
 * nothing of cancelling can never show its posts as on offer.
 *
 * @param was the record that the page had when the cycle was cancelled
 */
public record CancelledPage<P extends Record>(Cancelled cancelled, P was) {
  /** Its {@code date} is that of the cancellation. */
  record Cancelled(CycleLink cycle, LocalDate date, String reason, boolean awaitedDraw) {
    static Cancelled of(PageContext context, CancelledCycle cancelled) {
      Cancellation entry = cancelled.cancellation().entry();
      return new Cancelled(
          context.cycle(cancelled.cycle()), entry.date(), entry.reason(), cancelled.awaitedDraw());
    }
  }

  public static CancelledPage<CyclePage> ofCycle(PageContext context, CancelledCycle cancelled) {
    return new CancelledPage<>(
        Cancelled.of(context, cancelled), CyclePage.of(context, cancelled.cycle()));
  }

  public static CancelledPage<DrawPage> ofDraw(PageContext context, CancelledCycle cancelled) {
    return new CancelledPage<>(
        Cancelled.of(context, cancelled), DrawPage.of(context, cancelled.cycle()));
  }
}
