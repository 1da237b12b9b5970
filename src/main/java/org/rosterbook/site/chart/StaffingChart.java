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

/** Each cadre's latest statement: a bar of filled and vacant posts, with a tick at the due. */
public record StaffingChart(List<Panel> panels) {
  private static final int LONGEST_BAR = 318;

  /** A cadre. Its {@code words} say what the bars show. */
  record Panel(String cadre, LocalDate date, String words, List<Bar> bars) {}

  /** The last three are in pixels from the left. */
  record Bar(String label, Staff staff, int filled, int sanctioned, @Nullable Integer due) {}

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
                .flatMap(
                    each ->
                        Stream.of(
                            each.sanctioned(), each.filled(), requireNonNullElse(each.due(), 0)))
                .map(Fraction::of),
            LONGEST_BAR);
    List<Bar> bars = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (Statement.Line line : lines) {
      Staff staff = Staff.of(line);
      String label = line.row().label();
      Integer due = line.reserved() ? line.due() : null;
      bars.add(
          new Bar(
              Scale.clip(label, 12),
              staff,
              scale.of(staff.filled()),
              scale.of(staff.sanctioned()),
              due == null ? null : scale.of(due)));
      words.add(
          label
              + ": "
              + context.messages.say("chart.staffing.label", staff.vacant(), staff.sanctioned()));
    }
    return new Panel(
        context.cadre(statement.cadre()), statement.date(), String.join("; ", words), bars);
  }
}
