package org.rosterbook.site.chart;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.audit.Period;
import org.rosterbook.audit.Tally;
import org.rosterbook.site.context.Balance;
import org.rosterbook.site.context.Balances;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.context.SiteContext;

/**
 * The university's running totals as bars, with a line through their entitlements. A period whose
 * totals were stated has no panel, since its line would only trace its bars.
 */
public record OverTimeChart(int totalsOutsideQuota, int totals, List<Panel> panels) {
  private static final int PLOT_WIDTH = 220;
  private static final int BASELINE = 124;
  private static final int NARROWEST_LABELLED = 22;
  private static final int LONGEST_LABEL = 15;

  /**
   * One category in one period.
   *
   * @param line the points of the entitlement's line, as in an SVG path
   * @param end the balance after the last cycle, whose two labels are at {@code postsY} and {@code
   *     dueY}
   */
  record Panel(
      String heading,
      List<Bar> bars,
      int barWidth,
      boolean labelled,
      String line,
      String firstLabel,
      String lastLabel,
      String lastCycle,
      Balance end,
      int postsY,
      int dueY) {}

  record Bar(int x, int top, int due, int labelY, Balance balance) {}

  /** A panel for each category of the period. */
  public static OverTimeChart ofPeriod(PageContext context, Period period) {
    if (period.rules().method().statesTotals()) {
      return of(List.of());
    }
    List<Panel> panels = new ArrayList<>();
    for (String id : period.rules().shares().categories()) {
      panels.add(panel(context.site, context.category(id).title(), period, panels.size()));
    }
    return of(panels);
  }

  /** A panel for each period that has the category. */
  public static OverTimeChart ofCategory(PageContext context, String id) {
    List<Panel> panels = new ArrayList<>();
    for (Period period : context.report.periods()) {
      int category = period.rules().shares().categories().indexOf(id);
      if (category >= 0 && !period.rules().method().statesTotals()) {
        panels.add(panel(context.site, context.period(period), period, category));
      }
    }
    return of(panels);
  }

  private static OverTimeChart of(List<Panel> panels) {
    List<Balance> all =
        panels.stream().flatMap(each -> each.bars().stream()).map(Bar::balance).toList();
    return new OverTimeChart(Balances.outsideQuota(all), all.size(), panels);
  }

  private static Panel panel(SiteContext site, String heading, Period period, int category) {
    List<Tally> tallies =
        period.allocations().stream()
            .map(each -> Tally.total(each.cumulative(), category))
            .toList();
    Scale scale = Scale.fitting(tallies, BASELINE - 20);
    List<Bar> bars = new ArrayList<>();
    for (Tally tally : tallies) {
      int x = (2 * bars.size() + 1) * PLOT_WIDTH / (2 * tallies.size());
      int top = BASELINE - scale.of(tally.posts());
      int due = BASELINE - scale.of(tally.entitlement());
      bars.add(new Bar(x, top, due, Math.min(top, due) - 7, site.balances.of(tally)));
    }
    Bar end = bars.get(bars.size() - 1);
    // The two labels keep the order of their marks, and never overlap.
    int dueY = Math.min(BASELINE - 16, end.due() + 4);
    int postsY =
        tallies.get(tallies.size() - 1).deviation().signum() > 0
            ? Math.max(10, Math.min(end.top() + 4, dueY - 15))
            : Math.max(end.top() + 4, dueY + 15);
    int slot = PLOT_WIDTH / bars.size();
    String first = site.report.cycleOf(period.allocations().get(0)).id();
    String last = site.report.cycleOf(period.last()).id();
    return new Panel(
        heading,
        bars,
        Math.max(1, Math.min(36, slot * 2 / 3)),
        slot >= NARROWEST_LABELLED,
        bars.stream().map(bar -> bar.x() + " " + bar.due()).collect(joining(" ")),
        Scale.clip(first, LONGEST_LABEL),
        Scale.clip(last, LONGEST_LABEL),
        last,
        end.balance(),
        postsY,
        dueY);
  }
}
