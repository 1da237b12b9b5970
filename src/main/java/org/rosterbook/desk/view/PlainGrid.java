package org.rosterbook.desk.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Report;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.StaffRow;
import org.rosterbook.intake.PostsTable;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.method.Rules;
import org.rosterbook.rounding.Shares;

/**
 * A table of results.
 *
 * @param names how many of the first columns hold words; the others hold figures
 * @param foot a last row of sums, or nothing
 */
record PlainGrid(
    String caption, int names, List<String> head, List<List<String>> rows, List<String> foot) {

  /** Posts, with a line for each department, cadre and kind. */
  static PlainGrid ofPosts(FormWords words, String caption, PostsTable table) {
    List<PostsTable.Column> columns = table.columns();
    List<List<String>> rows = new ArrayList<>();
    for (PostsTable.Line line : table.lines()) {
      rows.add(
          cells(
              words,
              line.isNewDepartment()
                  ? words.say("desk.new-department", line.department())
                  : line.department(),
              words.term(line.cadre()),
              words.term(line.kind().word()),
              columns.stream().map(column -> orBlank(column.figure(line))).toList()));
    }
    return new PlainGrid(
        caption,
        3,
        cells(
            words,
            words.say("column.department"),
            words.say("column.cadre"),
            words.say("column.kind"),
            columns.stream().map(column -> words.heading(column.heading())).toList()),
        rows,
        cells(
            words,
            words.say("column.total"),
            "",
            "",
            columns.stream().map(column -> orBlank(table.foot(column))).toList()));
  }

  private static Object orBlank(@Nullable Integer figure) {
    return figure == null ? "" : figure;
  }

  /** A table of staffing or of outcomes. */
  static PlainGrid ofFigures(FormWords words, FigureTable table) {
    List<List<String>> plain = table.plain();
    return new PlainGrid(
        words.say("desk.as-read"),
        plain.get(0).indexOf("category") + 1,
        plain.get(0).stream().map(words::term).toList(),
        plain.subList(1, plain.size()),
        List.of());
  }

  static PlainGrid ofPositions(FormWords words, List<Position> positions) {
    return new PlainGrid(
        words.say("desk.positions"),
        3,
        List.of(words.say("column.cadre"), words.say("desk.next-point"), words.term("backlog")),
        positions.stream()
            .map(each -> List.of(each.cadre(), each.nextPoint(), each.backlog()))
            .toList(),
        List.of());
  }

  static PlainGrid ofBacklog(FormWords words, Report report, List<Posts> posts) {
    return new PlainGrid(
        words.term("backlog"),
        3,
        Stream.of("department", "cadre", "category", "posts").map(words::term).toList(),
        posts.stream()
            .map(
                row ->
                    cells(
                        words,
                        report.department(row.department()).name(),
                        words.term(row.cadre()),
                        row.category(),
                        row.count()))
            .toList(),
        List.of());
  }

  static PlainGrid ofStaffing(FormWords words, List<StaffRow> rows) {
    return new PlainGrid(
        words.say("desk.label.staffing"),
        2,
        Stream.of("cadre", "category", "sanctioned", "filled", "vacant", "by reservation")
            .map(words::term)
            .toList(),
        rows.stream()
            .map(
                row ->
                    cells(
                        words,
                        words.term(row.cadre()),
                        row.label(),
                        orBlank(row.sanctioned()),
                        orBlank(row.filled()),
                        orBlank(row.empty()),
                        orBlank(row.byReservation())))
            .toList(),
        List.of());
  }

  /** The shares and, under a fixed roster, the points that it gives each category. */
  static PlainGrid ofShares(FormWords words, String caption, Rules rules) {
    Shares shares = rules.shares();
    Rules.FixedRoster roster = rules.roster();
    List<List<String>> rows = new ArrayList<>();
    for (int category = 0; category < shares.size(); category++) {
      String id = shares.categories().get(category);
      rows.add(
          cells(
              words,
              rules.isReserved(id) ? id : words.say("desk.unreserved", id),
              Shares.spell(shares.share(category)),
              roster == null
                  ? List.of()
                  : List.of(
                      shares.entitlement(category, roster.points().size()),
                      Collections.frequency(roster.points(), id))));
    }
    List<String> head =
        cells(
            words,
            words.say("column.category"),
            words.say("column.share"),
            roster == null
                ? List.of()
                : List.of(words.say("column.entitlement"), words.say("desk.roster-points")));
    return new PlainGrid(caption, 1, head, rows, List.of());
  }

  /** A row from values and collections of values. */
  static List<String> cells(FormWords words, Object... values) {
    return Stream.of(values)
        .flatMap(value -> value instanceof Collection<?> many ? many.stream() : Stream.of(value))
        .map(words.messages()::spell)
        .toList();
  }
}
