package org.rosterbook.site;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.method.Method;
import org.rosterbook.method.Property;
import org.rosterbook.odds.Comparison;
import org.rosterbook.odds.Performance;
import org.rosterbook.odds.Spread;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.site.data.Dataset;
import org.rosterbook.site.render.Cell;
import org.rosterbook.site.render.Figure;
import org.rosterbook.site.render.Figure.Panel;
import org.rosterbook.site.render.Grid;
import org.rosterbook.site.render.Mark;

/** The same vacancies under every method. */
final class ComparisonPage {
  private static final int WIDTH = 320;
  private static final int ROW = 34;
  private static final int LEFT_OUT_SHOWN = 5;

  private final View view;
  private final Comparison comparison;
  private final String name;
  private final List<Row> rows = new ArrayList<>();

  /** The record, or a method, with what its figures rest on. */
  private record Row(Performance of, boolean recorded, Cell header) {}

  private ComparisonPage(View view, Comparison comparison) {
    this.view = view;
    this.comparison = comparison;
    name = view.period(comparison.cadre(), comparison.period());
    Performance recorded = comparison.recorded();
    if (recorded != null) {
      Cell header =
          Cell.text(view.say("comparison.recorded")).noted(view.method(recorded.method()).text());
      rows.add(new Row(recorded, true, header.styled("marked")));
    }
    for (Performance each : comparison.methods()) {
      Link method = view.method(each.method());
      String basis =
          each.method().usesFixedRoster() && comparison.roster().model()
              ? "comparison.model"
              : "basis." + each.basis().id();
      rows.add(
          new Row(each, false, Cell.link(method.text(), method.href()).noted(view.say(basis))));
    }
  }

  static Content of(View view, List<Comparison> comparisons) {
    Body body = new Body().text(view.say("comparison.supposes"), view.link(Page.LIMITS));
    body.note("callout", view.say("caveat.lottery") + " " + view.say("caveat.balanced"), null);
    comparisons.forEach(comparison -> new ComparisonPage(view, comparison).addTo(body));
    return view.content(comparisons.isEmpty() ? body.text(view.say("nothing-yet")) : body);
  }

  private void addTo(Body body) {
    body.heading(name)
        .text(
            view.say(
                    "comparison.size",
                    view.words.count("new-posts", comparison.vacancies()),
                    view.words.count("departments", comparison.departments()),
                    view.words.count("cycles", comparison.cycles()))
                + (comparison.roster().model() ? " " + view.say("caveat.model") : ""))
        .figure(chart())
        .grid(gaps())
        .grid(posts())
        .grid(properties())
        .grid(leftOut());
  }

  private Figure chart() {
    List<Panel> panels =
        List.of(
            panel("comparison.departments", Performance::departments, false),
            panel("comparison.university", Performance::university, true));
    List<BigDecimal> departments = typicalGaps(Performance::departments);
    List<BigDecimal> university = typicalGaps(Performance::university);
    String title =
        view.say(
            "chart.methods",
            Collections.min(departments),
            Collections.max(departments),
            Collections.min(university),
            Collections.max(university));
    return view.figure("methods", title, panels, Dataset.COMPARISON);
  }

  private List<BigDecimal> typicalGaps(Function<Performance, Spread> level) {
    return comparison.methods().stream().map(each -> level.apply(each).rms(2)).toList();
  }

  /** Only the university's figures are ever simulated. */
  private Panel panel(String heading, Function<Performance, Spread> level, boolean ofUniversity) {
    Scale scale =
        Scale.fitting(rows.stream().map(row -> hundredths(level.apply(row.of()))), WIDTH - 48);
    List<Mark> marks = new ArrayList<>();
    List<String> words = new ArrayList<>();
    int y = 0;
    for (Row row : rows) {
      Spread spread = level.apply(row.of());
      boolean simulated = row.of().basis() == Performance.Basis.SIMULATED && ofUniversity;
      String label =
          simulated ? view.say("comparison.simulated", row.header().text()) : row.header().text();
      String figure = spread.rms(2).toPlainString();
      int length = scale.of(hundredths(spread));
      marks.add(Mark.label(row.recorded() ? "strong" : "", 0, y + 13, label));
      marks.add(Mark.box(row.recorded() ? "solid" : "bar", 0, y + 18, length, 11));
      marks.add(Mark.label("strong", length + 5, y + 28, figure));
      words.add(label + ": " + figure);
      y += ROW;
    }
    return new Panel(view.say(heading), String.join("; ", words), WIDTH, y, marks);
  }

  private static Fraction hundredths(Spread spread) {
    return new Fraction(spread.rms(2).unscaledValue(), BigInteger.ONE);
  }

  private Grid.Builder gaps() {
    Grid.Builder grid =
        byMethod("gaps", Dataset.COMPARISON)
            .note(view.say("table.gaps.note", comparison.floor().rms(2).toPlainString()))
            .numbers(
                Stream.of(
                        "column.department-rms",
                        "column.department-worst",
                        "column.university-rms",
                        "column.university-worst",
                        "column.left-out")
                    .map(view::say)
                    .toList());
    for (Row row : rows) {
      Performance of = row.of();
      grid.row(
          Cells.row(
              row.header(),
              Stream.of(
                      of.departments().rms(2).toPlainString(),
                      Numbers.exact(of.departments().worst()),
                      of.university().rms(2).toPlainString(),
                      Numbers.exact(of.university().worst()),
                      Numbers.average(of.expectedLeftOut()))
                  .map(Cell::number)
                  .toList()));
    }
    return grid;
  }

  private Grid.Builder posts() {
    List<String> categories = comparison.shares().categories();
    Grid.Builder grid =
        byMethod("method-posts", Dataset.COMPARISON_POSTS)
            .note(view.say("table.method-posts.note"))
            .numbers(categories);
    for (Row row : rows) {
      grid.row(
          Cells.row(
              row.header(),
              row.of().posts().stream()
                  .map(
                      odds ->
                          Cell.number(span(odds.likelyLeast(), odds.likelyMost()))
                              .noted(
                                  odds.least() == odds.likelyLeast()
                                          && odds.most() == odds.likelyMost()
                                      ? null
                                      : span(odds.least(), odds.most())))
                  .toList()));
    }
    return grid.total(
        Cells.row(
            Cell.text(view.say("column.entitlement")),
            IntStream.range(0, categories.size())
                .mapToObj(comparison::entitlement)
                .map(Numbers::exact)
                .map(Cell::number)
                .toList()));
  }

  private static String span(int least, int most) {
    return least == most ? Numbers.whole(least) : Numbers.whole(least) + "–" + Numbers.whole(most);
  }

  private Grid.Builder properties() {
    Grid.Builder grid =
        byMethod("properties", Dataset.COMPARISON)
            .note(view.say("table.properties.note"))
            .texts(
                view.say("check.department-quota"),
                view.say("check.university-quota"),
                view.say("column.unbiased"));
    for (Row row : rows) {
      Method method = row.of().method();
      grid.row(
          row.header(),
          property(row, Property.DEPARTMENT_QUOTA, row.of().departments()),
          property(row, Property.UNIVERSITY_QUOTA, row.of().university()),
          Cell.text(view.say(method.isLottery() ? "property.promised" : "property.not-promised")));
    }
    return grid;
  }

  private Cell property(Row row, Property property, Spread spread) {
    if (row.of().method().promises(property)) {
      return Cell.text(view.say("property.promised"));
    }
    if (spread.isWithinQuota()) {
      return Cell.text(
              view.say(
                  row.of().basis().coversEveryOutcome()
                      ? "property.held"
                      : "property.held-on-tickets"))
          .noted(view.say("property.not-promised"));
    }
    return Cell.text(
            view.say(
                row.of().basis() == Performance.Basis.CERTAIN
                    ? "property.broken"
                    : "property.can-break"))
        .styled("flagged");
  }

  private Grid.Builder leftOut() {
    Grid.Builder grid =
        byMethod("left-out", Dataset.LEFT_OUT)
            .note(view.say("table.left-out.note", LEFT_OUT_SHOWN))
            .texts(view.say("column.department"), view.say("column.category"))
            .numbers(view.say("column.entitlement"), view.say("column.chance-of-none"));
    for (Row row : rows) {
      row.of().leftOut().stream()
          .sorted(Comparator.comparing(Performance.LeftOut::entitlement).reversed())
          .limit(LEFT_OUT_SHOWN)
          .forEachOrdered(
              left ->
                  grid.row(
                      Cell.text(row.header().text()),
                      view.departmentCell(left.department()),
                      view.categoryCell(left.category()),
                      Cell.number(Numbers.exact(left.entitlement())),
                      Cell.number(left.chance().percent())));
    }
    return grid;
  }

  private Grid.Builder byMethod(String table, Dataset data) {
    return view.grid(table, data, name).texts(view.say("column.method"));
  }
}
