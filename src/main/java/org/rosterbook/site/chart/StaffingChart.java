package org.rosterbook.site.chart;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Statement;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.site.answer.Staff;
import org.rosterbook.site.answer.StaffingDay;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.theme.Messages;

/** Each cadre's latest statement: a bar of filled and vacant posts, with a tick at the due. */
public record StaffingChart(List<Panel> panels) {
  private static final int LONGEST_BAR = 318;

  /** A cadre. Its {@code words} say what the bars show. */
  record Panel(String cadre, LocalDate date, String words, List<Bar> bars) {}

  /**
   * A row of the statement. Its lengths are in pixels from the left, and 0 where they are unknown.
   *
   * @param words the figures that the bar shows
   */
  record Bar(
      String label, Staff staff, String words, int filled, int sanctioned, @Nullable Integer due) {}

  public static StaffingChart of(PageContext context) {
    return new StaffingChart(
        StaffingDay.newestFirst(context.report.latestStatements()).stream()
            .map(statement -> panel(context, statement))
            .toList());
  }

  private static Panel panel(PageContext context, Statement statement) {
    List<Statement.Line> lines = statement.lines();
    Scale scale =
        Scale.fitting(
            lines.stream()
                .map(Staff::of)
                .flatMap(each -> Stream.of(filled(each), posts(each), orZero(each.due())))
                .map(Fraction::of),
            LONGEST_BAR);
    List<Bar> bars = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (Statement.Line line : lines) {
      Staff staff = Staff.of(line);
      String label =
          line.row().wholeCadre() ? context.messages.say("staffing.whole") : line.row().label();
      Integer due = line.reserved() ? line.due() : null;
      String figures = figures(context.messages, staff);
      bars.add(
          new Bar(
              Scale.clip(label, 12),
              staff,
              figures,
              scale.of(filled(staff)),
              scale.of(posts(staff)),
              due == null ? null : scale.of(due)));
      words.add(label + ": " + figures);
    }
    return new Panel(
        context.cadre(statement.cadre()), statement.date(), String.join("; ", words), bars);
  }

  private static String figures(Messages messages, Staff staff) {
    if (staff.vacant() != null) {
      return staff.sanctioned() == null
          ? messages.say("chart.staffing.vacant", staff.vacant())
          : messages.say("chart.staffing.label", staff.vacant(), staff.sanctioned());
    }
    if (staff.filled() != null) {
      return staff.belowDue() == null
          ? messages.say("staffing.in-post", staff.filled())
          : messages.say("chart.staffing.filled", staff.filled(), staff.due());
    }
    return staff.sanctioned() == null
        ? messages.say("staffing.not-given")
        : messages.say("chart.staffing.sanctioned", staff.sanctioned());
  }

  private static int filled(Staff staff) {
    return orZero(staff.filled());
  }

  /** Where the bar of vacant posts ends. */
  private static int posts(Staff staff) {
    return staff.sanctioned() == null ? orZero(staff.vacant()) : staff.sanctioned();
  }

  private static int orZero(@Nullable Integer figure) {
    return requireNonNullElse(figure, 0);
  }
}
