package org.rosterbook.site;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Period;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Table;
import org.rosterbook.site.data.Dataset;
import org.rosterbook.site.data.Reckoning;
import org.rosterbook.site.render.Grid;

/** The university's totals over time, period by period. */
final class TotalsPage {
  private TotalsPage() {}

  static Content of(View view) {
    Body body = new Body();
    view.site.reckonings.forEach(
        (cadre, ways) -> {
          List<Period> periods = view.report.periods(cadre);
          body.heading(view.cadre(cadre));
          for (int index = periods.size() - 1; index >= 0; index--) {
            Period period = periods.get(index);
            if (periods.size() > 1) {
              body.subheading(view.period(cadre, period.number()));
            }
            if (index < periods.size() - 1) {
              dropped(view, body, period);
            }
            body.figure(TotalsCharts.ofPeriod(view, period)).grid(table(view, period));
          }
          for (Reckoning way : ways) {
            if (ways.size() > 1 && way.counted() != Reckoning.Counted.CURRENT_PERIOD) {
              body.grid(Tables.standing(view, way, way.standing().university()));
            }
          }
        });
    return view.content(
        view.report.periods().isEmpty() ? body.text(view.say("nothing-yet")) : body);
  }

  /** What reserved categories were still owed when new rules ended the period. */
  private static void dropped(View view, Body body, Period period) {
    Table table = period.last().cumulative();
    List<String> owed = new ArrayList<>();
    for (int category = 0; category < table.shares().size(); category++) {
      String id = table.shares().categories().get(category);
      Fraction deviation = table.totalDeviation(category);
      if (period.rules().isReserved(id) && deviation.signum() < 0) {
        owed.add(id + " " + Numbers.exact(deviation.abs()));
      }
    }
    body.note(
        "callout warn",
        view.say(owed.isEmpty() ? "totals.ended" : "totals.dropped", String.join("; ", owed)),
        new Link(view.say("findings"), view.href(Page.CHECKS) + "#findings"));
  }

  private static Grid.Builder table(View view, Period period) {
    Grid.Builder grid =
        view.grid("totals", Dataset.TOTALS, view.period(period.cadre(), period.number()))
            .note(view.say("table.tallies.note"))
            .texts(view.say("column.cycle"))
            .numbers(period.rules().shares().categories())
            .numbers(view.say("column.total"));
    for (Allocation allocation : period.allocations()) {
      Table table = allocation.cumulative();
      grid.row(
          Cells.row(
              view.cycleCell(view.cycleOf(allocation)),
              view.site.tallies.cells(Tallies.totals(table)),
              Cells.count(table.totalVacancies())));
    }
    return grid;
  }
}
