package org.rosterbook.site.answer;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Statement;

/**
 * The latest statements of the cadres that share a date. Only these may be added up, because a
 * later statement may have divided or renamed a cadre.
 */
public record StaffingDay(LocalDate date, List<Statement> statements) {
  /** Newest first. */
  public static List<StaffingDay> latest(Report report) {
    Map<LocalDate, List<Statement>> byDate = new TreeMap<>(Comparator.reverseOrder());
    for (Statement statement : report.latestStatements()) {
      byDate.computeIfAbsent(statement.date(), absent -> new ArrayList<>()).add(statement);
    }
    return byDate.entrySet().stream()
        .map(day -> new StaffingDay(day.getKey(), day.getValue()))
        .toList();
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
