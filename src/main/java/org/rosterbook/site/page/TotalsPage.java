package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Period;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.site.answer.Headline;
import org.rosterbook.site.chart.OverTimeChart;
import org.rosterbook.site.context.CycleLink;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.download.Reckoning;
import org.rosterbook.site.theme.Numbers;

/** The university's totals over time, period by period. */
public record TotalsPage(Headline headline, List<Cadre> cadres) {
  /** Its periods are newest first. It has {@code standings} only if they say more than those do. */
  record Cadre(String name, List<PeriodTotals> periods, List<StandingTable> standings) {}

  /**
   * Its {@code shortfalls}, as "SC 0.8", are what reserved categories were owed after its last
   * cycle.
   */
  record PeriodTotals(
      String name,
      boolean totalsStated,
      List<String> shortfalls,
      OverTimeChart chart,
      List<String> categories,
      List<RunningRow<CycleLink>> cycles) {}

  public static TotalsPage of(PageContext context) {
    List<Cadre> cadres = new ArrayList<>();
    context.site.reckonings.forEach(
        (cadre, ways) -> {
          List<PeriodTotals> periods = new ArrayList<>();
          context.report.periods(cadre).forEach(period -> periods.add(0, totals(context, period)));
          List<StandingTable> standings =
              ways.stream()
                  .filter(
                      way -> ways.size() > 1 && way.counted() != Reckoning.Counted.CURRENT_PERIOD)
                  .map(
                      way ->
                          StandingTable.of(context, way, context.site.university(way.standing())))
                  .toList();
          cadres.add(new Cadre(context.cadre(cadre), periods, standings));
        });
    return new TotalsPage(Headline.ofNewPosts(context), cadres);
  }

  private static PeriodTotals totals(PageContext context, Period period) {
    List<String> categories = period.rules().shares().categories();
    List<String> shortfalls = new ArrayList<>();
    for (String id : categories) {
      Fraction deviation = period.last().cumulative().totalDeviation(categories.indexOf(id));
      if (period.rules().isReserved(id) && deviation.signum() < 0) {
        shortfalls.add(id + " " + Numbers.exact(deviation.abs()));
      }
    }
    List<RunningRow<CycleLink>> cycles = new ArrayList<>();
    for (Allocation each : period.allocations()) {
      cycles.add(
          RunningRow.ofTotals(
              context.site.balances, context.cycle(context.report.cycleOf(each)), each));
    }
    return new PeriodTotals(
        context.period(period),
        period.rules().method().statesTotals(),
        shortfalls,
        OverTimeChart.ofPeriod(context, period),
        categories,
        cycles);
  }
}
