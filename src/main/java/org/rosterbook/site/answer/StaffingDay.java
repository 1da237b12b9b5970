package org.rosterbook.site.answer;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rosterbook.audit.CadreOverlap;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Statement;

/**
 * The latest statements of the cadres that share a date. Only these may be added up, because a
 * later statement may have divided or renamed a cadre.
 */
public record StaffingDay(LocalDate date, List<Statement> statements) {
  /** Newest first. A cadre that may include another stands alone, so that no post counts twice. */
  public static List<StaffingDay> latest(Report report) {
    List<Statement> latest = report.latestStatements();
    Map<LocalDate, List<Statement>> byDate = new LinkedHashMap<>();
    List<StaffingDay> days = new ArrayList<>();
    for (Statement statement : latest) {
      if (CadreOverlap.mayIncludeAnother(statement, latest)) {
        days.add(new StaffingDay(statement.date(), List.of(statement)));
      } else {
        byDate.computeIfAbsent(statement.date(), absent -> new ArrayList<>()).add(statement);
      }
    }
    byDate.forEach((date, statements) -> days.add(new StaffingDay(date, statements)));
    return days.stream().sorted(Comparator.comparing(StaffingDay::date).reversed()).toList();
  }

  /** Statements of one date keep their order. */
  public static List<Statement> newestFirst(List<Statement> statements) {
    return statements.stream().sorted(Comparator.comparing(Statement::date).reversed()).toList();
  }

  /** A category's sum would pass for the whole day's, if only some cadres gave their categories. */
  public boolean addsUpByCategory() {
    return statements.stream().noneMatch(each -> each.categoryLines().isEmpty());
  }
}
