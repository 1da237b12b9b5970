package org.rosterbook.audit.replay;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
  private final History history;
  private final List<Finding> findings;
  private final List<Statement> statements;
  private final List<Period> periods = new ArrayList<>();
  private final List<Standing> standings = new ArrayList<>();
  private final List<Standing> netStandings = new ArrayList<>();

  ReportDraft(History history, List<Finding> findings, List<Statement> statements) {
    this.statements = statements;
    this.history = history;
    this.findings = new ArrayList<>(findings);
  }

  Report complete(
      Departments directory,
      List<CycleLog> cycles,
      List<CancelledCycle> cancelled,
      Accounts accounts,
      CarriedPosts carried,
      RulesInForce rules) {
    List<Cycle> snapshots = cycles.stream().map(CycleLog::snapshot).toList();
    findings.addAll(
        NameChecks.findings(
            history, cancelled.stream().map(each -> each.cycle().id()).collect(toSet())));
    findings.addAll(WithdrawalChecks.findings(cycles, accounts, rules));
    snapshots.forEach(this::checkLastMove);
    findings.addAll(carried.withdrawalFindings());
    cycles.forEach(cycle -> findings.addAll(AdvertisementChecks.leftOut(cycle)));
    accounts.all().forEach(account -> addCadre(account.periods(), carried.lost(account.cadre())));
    List<Statement> standing =
        statements.stream().filter(each -> each.status() != Statement.Status.CORRECTED).toList();
    findings.addAll(StaffingChecks.findings(cycles, standing, carried.balances()));
    findings.addAll(NeedChecks.findings(cycles, standing));
    Backlog backlog = Backlog.follow(cycles, standing);
    findings.addAll(backlog.findings());
    findings.addAll(HiddenGaps.findings(cycles, statements, rules));
    findings.addAll(StatementChecks.findings(standing));
    findings.addAll(RuleChecks.atNotices(cycles));
    cycles.forEach(cycle -> findings.addAll(DroppedOutcomes.findings(cycle)));
    findings.sort(
        Comparator.comparing(Finding::kind)
            .thenComparing(Finding::entry, Comparator.reverseOrder())
            .thenComparing(Finding::gap, Comparator.reverseOrder()));
    return new Report(
        history,
        directory.listings(),
        snapshots,
        cancelled,
        List.copyOf(periods),
        List.copyOf(standings),
        List.copyOf(netStandings),
        statements,
        backlog.lines(),
        List.copyOf(findings),
        Witnesses.NONE);
  }

  /** A public event beside a drand round lets a person choose a value once the round is known. */
  private void checkLastMove(Cycle cycle) {
    Sources sources = cycle.sources();
    if (sources != null && sources.event() != null && sources.drandRound() != null) {
      findings.add(Findings.eventBesideBeacon(cycle.sourcesEntry().number(), cycle.id()));
    }
  }

  private void addCadre(List<Period> own, List<Standing.Lost> lost) {
    if (own.isEmpty()) {
      return;
    }
    int lastEntry = history.last().number();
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
