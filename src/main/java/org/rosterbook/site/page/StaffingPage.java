package org.rosterbook.site.page;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.BacklogLine;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Statement;
import org.rosterbook.history.Entry;
import org.rosterbook.history.StaffRow;
import org.rosterbook.site.answer.Headline;
import org.rosterbook.site.answer.Staff;
import org.rosterbook.site.answer.StaffingDay;
import org.rosterbook.site.chart.StaffingChart;
import org.rosterbook.site.context.Addresses;
import org.rosterbook.site.context.CategoryLink;
import org.rosterbook.site.context.CycleLink;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.context.PageContext;

/**
 * Who holds the posts, and what became of those that were advertised. It prints as a yearly report.
 *
 * @param headline null with no statement on record
 * @param days the sums of the cadres that share a date, where more than one does
 * @param unstated the cadres that have had a cycle, and have no statement
 * @param corrected the entries that a later entry corrected, wholly or in part
 * @param outcomes newest first
 */
public record StaffingPage(
    @Nullable Headline headline,
    StaffingChart chart,
    FindingList findings,
    FindingList ended,
    List<Day> days,
    List<Cadre> cadres,
    List<String> unstated,
    List<Integer> corrected,
    List<OutcomeTable> outcomes,
    List<Waiting> backlog) {
  private static final int FINDINGS_SHOWN = 20;

  record Day(LocalDate date, String cadres, StaffTable table) {}

  /**
   * A cadre's latest statement, and its vacant posts over time.
   *
   * @param omitted the categories of the rules that the statement leaves out
   * @param small whether the cadre is known to be so small that the categories take turns
   * @param byCategory whether the statement gives any figure by category
   * @param overTime a row for each statement that stands, newest first, under {@code categories}
   */
  record Cadre(
      String name,
      LocalDate date,
      @Nullable Link source,
      @Nullable String note,
      List<String> omitted,
      boolean givesDue,
      boolean small,
      boolean byCategory,
      StaffTable table,
      List<String> categories,
      List<Row<LocalDate, Staff>> overTime) {}

  /** A backlog, and how much of it the next notice listed. With no such notice, no cycle. */
  record Waiting(
      CategoryLink category, String cadre, @Nullable CycleLink cycle, int waiting, int listed) {}

  public static StaffingPage of(PageContext context) {
    Report report = context.report;

    return new StaffingPage(
        Headline.ofStaffing(context),
        StaffingChart.of(context),
        FindingList.matching(context, finding -> !finding.restsOn().isEmpty(), FINDINGS_SHOWN),
        FindingList.ended(context, finding -> !finding.restsOn().isEmpty()),
        StaffingDay.latest(report).stream()
            .filter(day -> day.statements().size() > 1 && day.addsUpByCategory())
            .map(day -> day(context, day))
            .toList(),
        StaffingDay.newestFirst(report.latestStatements()).stream()
            .map(statement -> cadre(context, statement))
            .toList(),
        report.cadresWithoutStatement().stream().map(context::cadre).toList(),
        report.statements().stream()
            .filter(statement -> statement.status() == Statement.Status.CORRECTED)
            .map(statement -> statement.entry().number())
            .distinct()
            .toList(),
        context.site.completedCycles().stream()
            .map(cycle -> OutcomeTable.of(context, cycle, /* byDepartment= */ false))
            .filter(Objects::nonNull)
            .toList(),
        report.backlog().stream().map(line -> waiting(context, line)).toList());
  }

  private static Day day(PageContext context, StaffingDay day) {
    return new Day(
        day.date(),
        context.list(context.cadres(day.statements(), Statement::cadre)),
        StaffTable.byCategory(context, day.statements()));
  }

  private static Cadre cadre(PageContext context, Statement latest) {
    List<Statement> series =
        StaffingDay.newestFirst(context.report.standingStatements()).stream()
            .filter(statement -> statement.cadre().equals(latest.cadre()))
            .toList();
    List<String> categories =
        series.stream()
            .flatMap(statement -> statement.rows().stream())
            .map(row -> label(context, row))
            .distinct()
            .toList();
    List<Row<LocalDate, Staff>> overTime = new ArrayList<>();
    for (Statement statement : series) {
      Map<String, Staff> stated = new HashMap<>();
      statement.lines().forEach(line -> stated.put(label(context, line.row()), Staff.of(line)));
      overTime.add(Row.across(statement.date(), categories, stated::get));
    }
    Entry.Staffing entry = latest.entry().entry();
    return new Cadre(
        context.cadre(latest.cadre()),
        latest.date(),
        entry.source() == null ? null : Addresses.link(entry.source()),
        entry.note(),
        latest.omitted(),
        latest.givesDue(),
        latest.strength() != null && !latest.givesDue(),
        latest.byCategory(),
        StaffTable.byCategory(context, List.of(latest)),
        categories,
        overTime);
  }

  private static String label(PageContext context, StaffRow row) {
    return row.wholeCadre() ? context.messages.say("staffing.whole") : row.label();
  }

  private static Waiting waiting(PageContext context, BacklogLine line) {
    return new Waiting(
        context.category(line.category()),
        context.cadre(line.cadre()),
        line.cycle() == null ? null : context.cycle(context.site.cycle(line.cycle())),
        line.waiting(),
        line.listed());
  }
}
