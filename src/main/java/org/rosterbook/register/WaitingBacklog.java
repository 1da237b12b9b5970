package org.rosterbook.register;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.PostCounts;
import org.rosterbook.audit.PostCounts.Cell;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Selection;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.OutcomeRow;

/**
 * The backlog that waits for the next notice. The report follows it through statements and
 * outcomes. This adds what a set-up declared, until a statement gives a figure of its own.
 */
final class WaitingBacklog {
  /** The reason of a set-up's opening balance, which tells it from a balance of posts held. */
  static final String REASON = "Backlog that was waiting when this record began.";

  private final Report report;

  /** What the set-up declared, less what notices have listed. */
  private final PostCounts declared = new PostCounts();

  /** The same, with the posts that outcomes left unfilled in a named department. */
  private final PostCounts placed = new PostCounts();

  private LocalDate declaredOn = LocalDate.MIN;

  WaitingBacklog(Report report) {
    this.report = report;
    for (ChainedEntry<?> chained : report.history().entries()) {
      if (chained.entry() instanceof Entry.OpeningBalance balance
          && balance.reason().equals(REASON)) {
        declared.add(balance.posts());
        placed.add(balance.posts());
        declaredOn = balance.date();
      }
    }
    for (Cycle cycle : report.cycles()) {
      for (Posts listed : cycle.notice().entry().backlog()) {
        takeAway(listed, declared);
        takeAway(listed, placed);
      }
      for (Selection selection : cycle.selections()) {
        OutcomeRow row = selection.row();
        if (row.department() != null && row.category() != null) {
          placed.add(new Cell(row.cadre(), row.department(), row.category()), row.unfilled());
        }
      }
    }
  }

  boolean wasDeclared() {
    return !declared.cells().isEmpty();
  }

  /** A cadre's backlog by category. */
  Map<String, Integer> of(String cadre) {
    Map<String, Integer> waiting = new LinkedHashMap<>();
    report.backlog().stream()
        .filter(line -> line.cycle() == null && line.cadre().equals(cadre))
        .forEach(line -> waiting.put(line.category(), line.waiting()));
    declaredOnly(cadre)
        .keySet()
        .forEach(category -> waiting.merge(category, sum(placed(cadre, category)), Math::max));
    return waiting;
  }

  /**
   * What a set-up declared for the cadre, that no notice has listed and no statement has counted.
   */
  Map<String, Integer> declaredOnly(String cadre) {
    Map<String, Integer> waiting = new LinkedHashMap<>();
    declared.rows().stream()
        .filter(
            row -> row.count() > 0 && row.cadre().equals(cadre) && !isStated(cadre, row.category()))
        .forEach(row -> waiting.merge(row.category(), row.count(), Integer::sum));
    return waiting;
  }

  /** Where the departments have more than waits, the record cannot say whose posts are left. */
  List<Posts> byDepartment() {
    List<Posts> posts = new ArrayList<>();
    for (String cadre : placed.cells().stream().map(Cell::cadre).distinct().toList()) {
      of(cadre)
          .forEach(
              (category, waiting) -> {
                if (sum(placed(cadre, category)) <= waiting) {
                  posts.addAll(placed(cadre, category));
                }
              });
    }
    return posts;
  }

  private boolean isStated(String cadre, String category) {
    return report.standingStatements().stream()
        .filter(
            statement -> statement.cadre().equals(cadre) && !statement.date().isBefore(declaredOn))
        .flatMap(statement -> statement.line(category).stream())
        .anyMatch(line -> line.row().backlog() != null);
  }

  private List<Posts> placed(String cadre, String category) {
    return placed.rows().stream()
        .filter(
            row -> row.count() > 0 && row.cadre().equals(cadre) && row.category().equals(category))
        .toList();
  }

  private static void takeAway(Posts listed, PostCounts from) {
    from.add(Cell.of(listed), -Math.min(listed.count(), from.get(Cell.of(listed))));
  }

  private static int sum(List<Posts> posts) {
    return posts.stream().mapToInt(Posts::count).sum();
  }
}
