package org.rosterbook.audit;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Institution;
import org.rosterbook.history.Entry.Result;
import org.rosterbook.history.History;
import org.rosterbook.history.Sources;
import org.rosterbook.method.Rules;
import org.rosterbook.seed.Quicknet;
import org.rosterbook.witness.Witnesses;

/**
 * All that a history that verifies implies.
 *
 * @param departments by id
 * @param cycles oldest first, without the cancelled; only the last can be awaiting its draw
 * @param cancelled in the order in which they were cancelled
 * @param periods by cadre, in order of first vacancy, and then oldest first
 * @param standings one for each cadre that has a period
 * @param netStandings net of withdrawn posts and their vacancies; only for cadres that have any
 * @param statements one for each cadre of each staffing entry, corrected or not, oldest date first
 * @param backlog before each notice, oldest first, and then what waits today
 * @param needs for each cycle and cadre with new posts, where a fresh statement gives them
 * @param findings by kind, gravest first, and then the newest and the widest
 * @param ended the findings that the newest entries ended, newest first
 * @param witnesses those that the record lists; none after a replay of the history alone
 */
public record Report(
    History history,
    SortedMap<String, Listing> departments,
    List<Cycle> cycles,
    List<CancelledCycle> cancelled,
    List<Period> periods,
    List<Standing> standings,
    List<Standing> netStandings,
    List<Statement> statements,
    List<BacklogLine> backlog,
    List<CycleNeeds> needs,
    List<Finding> findings,
    List<EndedFinding> ended,
    Witnesses witnesses) {

  /** The same, with cosignatures that have been found to be on this history. */
  public Report with(Witnesses listed) {
    return new Report(
        history,
        departments,
        cycles,
        cancelled,
        periods,
        standings,
        netStandings,
        statements,
        backlog,
        needs,
        findings,
        ended,
        listed);
  }

  /** What each reserved category of a cadre lacked at a cycle's notice; empty if not known. */
  public List<Worksheet.Need> needs(String cycle, String cadre) {
    return needs.stream()
        .filter(each -> each.cycle().equals(cycle) && each.cadre().equals(cadre))
        .flatMap(each -> each.needs().stream())
        .toList();
  }

  /** The cycles in which something is drawn, or is still to be. */
  public List<Cycle> draws() {
    return cycles.stream().filter(cycle -> cycle.sources() != null).toList();
  }

  public Institution institution() {
    return history.institution();
  }

  public Listing department(String id) {
    return requireNonNull(departments.get(id), id);
  }

  public Optional<Cycle> cycle(String id) {
    return cycles.stream().filter(cycle -> cycle.id().equals(id)).findAny();
  }

  /** Every cycle's allocations, oldest cycle first. */
  public List<Allocation> allocations() {
    return cycles.stream().flatMap(cycle -> cycle.allocations().stream()).toList();
  }

  public Cycle cycleOf(Allocation allocation) {
    // A cycle's place in the list falls short of its number by the cancelled cycles before it.
    for (int index = Math.min(allocation.cycle(), cycles.size()) - 1; index >= 0; index--) {
      if (cycles.get(index).number() == allocation.cycle()) {
        return cycles.get(index);
      }
    }
    return cancelled.stream()
        .map(CancelledCycle::cycle)
        .filter(cycle -> cycle.number() == allocation.cycle())
        .findFirst()
        .orElseThrow();
  }

  /** A cadre's periods, oldest first. */
  public List<Period> periods(String cadre) {
    return periods.stream().filter(period -> period.cadre().equals(cadre)).toList();
  }

  /** The statements that no entry has corrected: one for a cadre and date, oldest date first. */
  public List<Statement> standingStatements() {
    return statements.stream().filter(Statement::stands).toList();
  }

  /**
   * Each cadre's latest statement. Their dates may differ, and then they should not be added up: a
   * later statement may have divided or renamed a cadre.
   */
  public List<Statement> latestStatements() {
    return statements.stream().filter(each -> each.status() == Statement.Status.LATEST).toList();
  }

  /** The cadres that have had a cycle, and have no staffing statement. */
  public List<String> cadresWithoutStatement() {
    List<String> stated = latestStatements().stream().map(Statement::cadre).toList();
    return cycles.stream()
        .flatMap(cycle -> cycle.rules().keySet().stream())
        .distinct()
        .filter(cadre -> !stated.contains(cadre))
        .toList();
  }

  /** By the cadre's newest period that has the category, or else by the first rules. */
  public boolean isReserved(String cadre, String category) {
    Rules newest = institution().rules();
    for (Period period : periods) {
      if (period.cadre().equals(cadre) && period.rules().shares().categories().contains(category)) {
        newest = period.rules();
      }
    }
    return newest.isReserved(category);
  }

  public Optional<Cycle> lastCycle() {
    return cycles.stream().reduce((older, newer) -> newer);
  }

  /** The cycle that awaits its draw. */
  public Optional<Cycle> pending() {
    return cycles.stream().filter(cycle -> cycle.result() == null).findAny();
  }

  /**
   * The date of an entry, by its number. A result has none of its own: it takes the day of its
   * drand round in UTC, or else the date of the entry before. The first entry has none.
   */
  public Optional<LocalDate> dateOf(int number) {
    Entry entry = history.entries().get(number - 1).entry();
    if (entry instanceof Result result) {
      return cycle(result.cycle())
          .map(Cycle::sources)
          .map(Sources::drandRound)
          .map(round -> LocalDate.ofInstant(Quicknet.timeOf(round), ZoneOffset.UTC))
          .or(() -> dateOf(number - 1));
    }
    return entry instanceof Entry.Dated dated ? Optional.of(dated.date()) : Optional.empty();
  }
}
