package org.rosterbook.audit.replay;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.CancelledCycle;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Period;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Standing;
import org.rosterbook.audit.Statement;
import org.rosterbook.history.History;
import org.rosterbook.history.Sources;
import org.rosterbook.witness.Witnesses;

/**
 * Adds to a replay's findings what depends on where the history now stands, and makes the report.
 */
final class ReportDraft {
  static final Comparator<Finding> GRAVEST_FIRST =
      Comparator.comparing(Finding::kind)
          .thenComparing(Finding::entry, Comparator.reverseOrder())
          .thenComparing(Finding::gap, Comparator.reverseOrder());

  private final LedgerState state;
  private final List<CycleLog> cycles;
  private final List<Statement> statements;
  private final NeedChecks needs;
  private final Backlog backlog;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Period> periods = new ArrayList<>();
  private final List<Standing> standings = new ArrayList<>();
  private final List<Standing> netStandings = new ArrayList<>();

  /** Works out the findings that are quick to find and that a later entry can end. */
  ReportDraft(LedgerState state) {
    this.state = state;
    cycles = List.copyOf(state.cycles.all());
    statements = state.staffing.statements();
    List<Statement> standing = statements.stream().filter(Statement::stands).toList();
    needs = new NeedChecks(cycles, standing);
    backlog = Backlog.follow(cycles, standing);
    findings.addAll(StaffingChecks.findings(cycles, standing, state.carried.balances()));
    findings.addAll(needs.findings);
    findings.addAll(backlog.findings());
    findings.addAll(HiddenGaps.findings(cycles, statements, state.rules));
    findings.addAll(StatementChecks.findings(standing));
    cycles.forEach(cycle -> findings.addAll(DroppedOutcomes.findings(cycle)));
    cycles.forEach(cycle -> findings.addAll(AdvertisementChecks.leftOut(cycle)));
  }

  /** Those findings. With {@code ofEntries}, also what each entry gave as it was replayed. */
  List<Finding> quickFindings(boolean ofEntries) {
    return ofEntries
        ? Stream.concat(state.findings.stream(), findings.stream()).toList()
        : findings;
  }

  Report complete(History history, List<CancelledCycle> cancelled, Endings endings) {
    List<Cycle> snapshots = cycles.stream().map(CycleLog::snapshot).toList();
    findings.addAll(state.findings);
    findings.addAll(
        NameChecks.findings(
            history, cancelled.stream().map(each -> each.cycle().id()).collect(toSet())));
    findings.addAll(RuleChecks.atNotices(cycles));
    findings.addAll(WithdrawalChecks.findings(cycles, state.accounts, state.rules));
    snapshots.forEach(this::checkLastMove);
    findings.addAll(state.carried.withdrawalFindings());
    int lastEntry = history.last().number();
    for (CadreAccount account : state.accounts.all()) {
      addCadre(lastEntry, account.periods(), state.carried.lost(account.cadre()));
    }
    findings.sort(GRAVEST_FIRST);
    return new Report(
        history,
        state.directory.listings(),
        snapshots,
        cancelled,
        List.copyOf(periods),
        List.copyOf(standings),
        List.copyOf(netStandings),
        statements,
        backlog.lines(),
        List.copyOf(needs.needs),
        List.copyOf(findings),
        endings.apartFrom(findings),
        Witnesses.NONE);
  }

  /** A public event beside a drand round lets a person choose a value once the round is known. */
  private void checkLastMove(Cycle cycle) {
    Sources sources = cycle.sources();
    if (sources != null && sources.event() != null && sources.drandRound() != null) {
      findings.add(Findings.eventBesideBeacon(cycle.sourcesEntry().number(), cycle.id()));
    }
  }

  private void addCadre(int lastEntry, List<Period> own, List<Standing.Lost> lost) {
    if (own.isEmpty()) {
      return;
    }
    periods.addAll(own);
    List<Allocation> ends = own.stream().map(Period::last).toList();
    Standing standing = Standing.of(ends, List.of());
    standings.add(standing);
    if (own.size() > 1) {
      findings.addAll(Findings.outsideQuotaOverAllPeriods(lastEntry, standing));
    }
    if (!lost.isEmpty()) {
      Standing net = Standing.of(ends, lost);
      netStandings.add(net);
      findings.addAll(Findings.outsideQuotaNetOfWithdrawals(lastEntry, net));
    }
  }
}
