package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Statement;
import org.rosterbook.history.StaffRow;
import org.rosterbook.site.answer.Staff;
import org.rosterbook.site.answer.StaffingDay;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.context.PageContext;

/**
 * Rows of staffing figures.
 *
 * @param total null unless there are rows to add up, and all their figures are known
 * @param detailed whether any row gives its posts filled by reservation, or its backlog
 * @param incomplete whether any row lacks its sanctioned, filled or vacant posts
 */
record StaffTable(List<Line> lines, @Nullable Staff total, boolean detailed, boolean incomplete) {
  /** Its {@code detail} goes under the heading, in small type. */
  record Line(Link heading, @Nullable String detail, Staff staff) {}

  /** A row for each category, with the cadres added up. A stated total comes first. */
  static StaffTable byCategory(PageContext context, List<Statement> statements) {
    Map<List<?>, List<Statement.Line>> groups = new LinkedHashMap<>();
    for (Statement statement : statements) {
      for (Statement.Line line : statement.categoryLines()) {
        groups
            .computeIfAbsent(
                List.of(line.row().label(), line.row().addsToTotal()), absent -> new ArrayList<>())
            .add(line);
      }
    }
    List<Line> lines = new ArrayList<>();
    for (List<Statement.Line> group : groups.values()) {
      StaffRow row = group.get(0).row();
      lines.add(
          new Line(
              new Link(row.label(), context.category(row.label()).href()),
              row.addsToTotal() ? null : context.messages.say("staffing.inside"),
              Staff.sum(group)));
    }
    List<StaffRow> rows = statements.stream().flatMap(each -> each.rows().stream()).toList();
    if (rows.stream().anyMatch(StaffRow::wholeCadre)) {
      Link whole = new Link(context.messages.say("staffing.whole"), null);
      lines.add(0, new Line(whole, null, Staff.total(statements)));
      return of(lines, null);
    }
    // A template writes no cell for a null, so a partial total would stand under the wrong heading.
    Staff total = Staff.total(statements);
    boolean addsUp =
        rows.stream().filter(StaffRow::addsToTotal).count() > 1
            && total.sanctioned() != null
            && total.filled() != null;
    return of(lines, addsUp ? total : null);
  }

  /** One category's row in each statement that stands, newest first. */
  static StaffTable ofCategory(PageContext context, String id) {
    List<Line> lines = new ArrayList<>();
    for (Statement statement : StaffingDay.newestFirst(context.report.standingStatements())) {
      Link cadre = new Link(context.cadre(statement.cadre()), null);
      String date = context.messages.spell(statement.date());
      statement.line(id).ifPresent(line -> lines.add(new Line(cadre, date, Staff.of(line))));
    }
    return of(lines, null);
  }

  private static StaffTable of(List<Line> lines, @Nullable Staff total) {
    boolean detailed =
        lines.stream()
            .map(Line::staff)
            .anyMatch(staff -> staff.byReservation() != null || staff.backlog() != null);
    boolean incomplete =
        lines.stream()
            .map(Line::staff)
            .anyMatch(staff -> staff.sanctioned() == null || staff.filled() == null);
    return new StaffTable(lines, total, detailed, incomplete);
  }
}
