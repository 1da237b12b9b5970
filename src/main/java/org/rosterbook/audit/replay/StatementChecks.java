package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.CadreOverlap;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Basis;
import org.rosterbook.audit.Finding.Subject;
import org.rosterbook.audit.Statement;
import org.rosterbook.history.StaffRow;

/** The findings about one statement by itself (specification, sections 10 and 13). */
final class StatementChecks {
  private StatementChecks() {}

  static List<Finding> findings(List<Statement> standing) {
    List<Statement> latest =
        standing.stream().filter(each -> each.status() == Statement.Status.LATEST).toList();
    List<Finding> findings = new ArrayList<>();
    for (Statement statement : standing) {
      int entry = statement.entry().number();
      List<Finding> own = new ArrayList<>();
      statement.rows().forEach(row -> crowded(statement, row).ifPresent(own::add));
      if (statement.status() == Statement.Status.LATEST) {
        own.addAll(belowShare(statement));
        if (RuleChecks.areInDoubt(statement.rules())) {
          own.add(Findings.rulesInDoubt(entry, /* cycle= */ null, statement.cadre()));
        }
        if (CadreOverlap.mayIncludeAnother(statement, latest)) {
          own.add(Findings.cadresMayOverlap(entry, statement.cadre()));
        }
      }
      own.forEach(each -> findings.add(each.restingOn(List.of(Basis.of(statement.entry())))));
    }
    return findings;
  }

  private static List<Finding> belowShare(Statement statement) {
    List<Finding> findings = new ArrayList<>();
    for (Statement.Line line : statement.lines()) {
      StaffRow row = line.row();
      Integer gap = Gap.SANCTIONED.in(row, line.due());
      if (line.reserved() && gap != null && gap > 0) {
        findings.add(
            Findings.sanctionedBelowShare(
                statement.entry().number(),
                Subject.of(row.cadre(), row.label()),
                requireNonNull(row.sanctioned()),
                requireNonNull(line.due())));
      }
    }
    return findings;
  }

  /** People appointed on merit can outnumber their category's posts, but hardly the cadre's. */
  private static Optional<Finding> crowded(Statement statement, StaffRow row) {
    if (row.category() == null || !statement.rules().isReserved(row.category())) {
      return Optional.empty();
    }
    int entry = statement.entry().number();
    Subject subject = Subject.of(row.cadre(), row.category());
    Integer own = row.sanctioned();
    Integer strength = statement.strength();
    return excess(entry, subject, row.byReservation(), own == null ? strength : own)
        .or(() -> excess(entry, subject, row.filled(), strength == null ? own : strength));
  }

  private static Optional<Finding> excess(
      int entry, Subject subject, @Nullable Integer people, @Nullable Integer posts) {
    return people != null && posts != null && people > posts
        ? Optional.of(Findings.morePeopleThanPosts(entry, subject, people, posts))
        : Optional.empty();
  }
}
