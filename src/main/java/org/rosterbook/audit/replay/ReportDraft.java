package org.rosterbook.audit.replay;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.CancelledCycle;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Period;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Standing;
import org.rosterbook.history.History;
import org.rosterbook.history.Sources;
import org.rosterbook.witness.Witnesses;

/**
 * Adds to a replay's findings what depends on where the history now stands, and makes the report.
 */
final class ReportDraft {
  private final LedgerState state;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Period> periods = new ArrayList<>();
  private final List<Standing> standings = new ArrayList<>();
  private final List<Standing> netStandings = new ArrayList<>();

  ReportDraft(LedgerState state) {
    this.state = state;
  }

  Report complete(History history, List<CancelledCycle> cancelled, Endings endings) {
    EndableFindings endable = new EndableFindings(state);
    endable.all().forEach(findings::add);
    List<CycleLog> cycles = endable.cycles;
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
    findings.sort(Finding.GRAVEST_FIRST);
    return new Report(
        history,
        state.directory.listings(),
        snapshots,
        cancelled,
        List.copyOf(periods),
        List.copyOf(standings),
        List.copyOf(netStandings),
        endable.statements,
        endable.backlog().lines(),
        List.copyOf(endable.needs().needs),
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
