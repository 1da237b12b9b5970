package org.rosterbook.site;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.rosterbook.odds.Drift;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.site.data.CycleOdds;
import org.rosterbook.site.data.Dataset;
import org.rosterbook.site.render.Cell;
import org.rosterbook.site.render.Figure;
import org.rosterbook.site.render.Figure.Panel;
import org.rosterbook.site.render.Grid;
import org.rosterbook.site.render.Mark;

/** Under department-lottery: the odds of each of the university's totals, and where it fell. */
final class OddsPage {
  private static final int WIDTH = 320;
  private static final int MARGIN = 16;
  private static final int BASELINE = 108;
  private static final int TALLEST = 84;

  private OddsPage() {}

  static Content of(View view, List<CycleOdds> all) {
    Body body =
        new Body().text(view.say("odds.text")).text(view.say("odds.bound"), view.link(Page.LIMITS));
    for (String cadre : all.stream().map(CycleOdds::cadre).distinct().toList()) {
      body.heading(view.cadre(cadre));
      for (int index = all.size() - 1; index >= 0; index--) {
        CycleOdds odds = all.get(index);
        if (odds.cadre().equals(cadre)) {
          body.subheading(view.say("cycle.title", odds.cycle().id()))
              .figure(chart(view, odds))
              .grid(table(view, odds));
        }
      }
    }
    return view.content(body);
  }

  private static Figure chart(View view, CycleOdds odds) {
    int likely =
        (int)
            odds.drifts().stream()
                .filter(
                    drift ->
                        drift.actual().posts() >= drift.odds().likelyLeast()
                            && drift.actual().posts() <= drift.odds().likelyMost())
                .count();
    return view.figure(
        "odds",
        view.say("chart.odds", likely, odds.drifts().size()),
        odds.drifts().stream().map(drift -> panel(view, drift)).toList(),
        Dataset.ODDS);
  }

  private static Panel panel(View view, Drift drift) {
    int[] totals = CycleOdds.listed(drift);
    List<Fraction> chances =
        Arrays.stream(totals)
            .mapToObj(
                posts ->
                    new Fraction(
                        drift.odds().exactly(posts).rounded(6).unscaledValue(), BigInteger.ONE))
            .toList();
    Scale height = Scale.fitting(chances.stream(), TALLEST);
    Scale across = new Scale(Fraction.of(totals.length), WIDTH - 2 * MARGIN);
    IntFunction<Fraction> middle = index -> Fraction.of(2L * index + 1, 2);
    int bar = Math.max(1, Math.min(40, across.pixels() / totals.length - 2));
    int labelEvery = 1 + totals.length * 30 / across.pixels();
    int real = drift.actual().posts();
    List<Mark> marks = new ArrayList<>();
    for (int index = 0; index < totals.length; index++) {
      int x = MARGIN + across.of(middle.apply(index));
      int tall = Math.max(1, height.of(chances.get(index)));
      marks.add(
          Mark.box(
              totals[index] == real ? "solid" : "bar", x - bar / 2, BASELINE - tall, bar, tall));
      if ((totals[index] - real) % labelEvery == 0) {
        marks.add(
            Mark.label(
                totals[index] == real ? "mid strong" : "mid",
                x,
                BASELINE + 14,
                Numbers.whole(totals[index])));
      }
      if (totals[index] == real) {
        marks.add(Mark.line("axis", x, 17, x, BASELINE - tall));
        marks.add(
            Mark.label(
                "mid strong",
                inside(x),
                12,
                view.say("chart.odds.real", drift.odds().exactly(real).percent())));
      }
    }
    Fraction entitlement = drift.actual().entitlement();
    int due = MARGIN + across.of(entitlement.minus(Fraction.of(totals[0])).plus(middle.apply(0)));
    marks.add(Mark.line("axis", 0, BASELINE, WIDTH, BASELINE));
    marks.add(Mark.line("due", due - 4, BASELINE + 24, due, BASELINE + 19, due + 4, BASELINE + 24));
    marks.add(
        Mark.label(
            "mid",
            inside(due),
            BASELINE + 38,
            view.say("chart.over-time.due", Numbers.exact(entitlement))));
    String words =
        view.say("chart.odds.alt", drift.odds().likelyLeast(), drift.odds().likelyMost(), real);
    return new Panel(view.category(drift.category()), words, WIDTH, BASELINE + 44, marks);
  }

  /** Keeps a centred label within the panel. */
  private static int inside(int x) {
    return Math.max(64, Math.min(WIDTH - 64, x));
  }

  private static Grid.Builder table(View view, CycleOdds odds) {
    Grid.Builder grid =
        view.grid("drift", Dataset.DRIFT, view.cadre(odds.cadre()), odds.cycle().id())
            .texts(view.say("column.category"))
            .numbers(Tables.tallyHeadings(view))
            .numbers(view.say("column.tail"), view.say("column.bound"));
    for (Drift drift : odds.drifts()) {
      String bound = drift.bound().movePointRight(2).stripTrailingZeros().toPlainString() + "%";
      grid.row(
          Cells.row(
              view.categoryCell(drift.category()),
              Tables.tallyCells(view, drift.actual()),
              Cell.number(drift.tail().percent()),
              Cell.number(bound)));
    }
    return grid;
  }
}
