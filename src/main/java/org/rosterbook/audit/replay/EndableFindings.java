package org.rosterbook.audit.replay;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Statement;

/**
 * The findings that follow the figures, and so can end. They are in groups, so that the few that
 * one entry can touch are quick to work out again.
 */
final class EndableFindings {
  final List<CycleLog> cycles;
  final List<Statement> statements;
  private final List<Statement> standing;
  private final LedgerState state;
  private @Nullable Backlog backlog;
  private @Nullable NeedChecks needs;

  EndableFindings(LedgerState state) {
    this.state = state;
    cycles = List.copyOf(state.cycles.all());
    statements = state.staffing.statements();
    standing = statements.stream().filter(Statement::stands).toList();
  }

  Stream<Finding> all() {
    return Stream.of(ofStatements(), ofNotices(), ofBacklog(), ofOutcomes(), ofAdvertisements())
        .flatMap(group -> group);
  }

  Stream<Finding> ofStatements() {
    return Stream.concat(
        StatementChecks.findings(standing).stream(),
        HiddenGaps.findings(cycles, statements, state.rules).stream());
  }

  /** What follows for each notice from who held the posts before it. */
  Stream<Finding> ofNotices() {
    return Stream.of(
            StaffingChecks.findings(cycles, standing, state.carried.balances()),
            needs().findings,
            UncheckedNotices.findings(cycles, statements))
        .flatMap(List::stream);
  }

  Stream<Finding> ofBacklog() {
    return backlog().findings().stream();
  }

  Stream<Finding> ofOutcomes() {
    return Stream.concat(
        cycles.stream().flatMap(cycle -> DroppedOutcomes.findings(cycle).stream()),
        DroppedOutcomes.movedPastNotices(cycles).stream());
  }

  Stream<Finding> ofAdvertisements() {
    return cycles.stream().flatMap(cycle -> AdvertisementChecks.leftOut(cycle).stream());
  }

  Backlog backlog() {
    if (backlog == null) {
      backlog = Backlog.follow(cycles, standing);
    }
    return backlog;
  }

  NeedChecks needs() {
    if (needs == null) {
      needs = new NeedChecks(cycles, standing);
    }
    return needs;
  }
}
