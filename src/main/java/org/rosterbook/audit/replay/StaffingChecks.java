package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.rosterbook.audit.Due;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Basis;
import org.rosterbook.audit.Finding.Subject;
import org.rosterbook.audit.Statement;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Rules;

/**
 * The findings about a notice and who holds the posts (see findings.md). They go by dates, and are
 * made at the end of a replay, because a statement is often recorded long after the day that it
 * describes.
 */
final class StaffingChecks {
  private final List<CycleLog> cycles;
  private final List<Statement> statements;
  private final List<ChainedEntry<OpeningBalance>> balances;
  private final List<Finding> findings = new ArrayList<>();

  private StaffingChecks(
      List<CycleLog> cycles,
      List<Statement> statements,
      List<ChainedEntry<OpeningBalance>> balances) {
    this.cycles = cycles;
    this.statements = statements;
    this.balances = balances;
  }

  static List<Finding> findings(
      List<CycleLog> cycles,
      List<Statement> standing,
      List<ChainedEntry<OpeningBalance>> balances) {
    StaffingChecks checks = new StaffingChecks(cycles, standing, balances);
    cycles.forEach(checks::checkNotice);
    return checks.findings;
  }

  private void checkNotice(CycleLog cycle) {
    Notice notice = cycle.notice.entry();
    int entry = cycle.notice.number();
    notice.backlog().stream()
        .filter(row -> Backlog.lapses(row.category()))
        .forEach(row -> findings.add(Findings.ewsCarriedForward(entry, cycle.id(), row)));
    notice.pwbd().stream()
        .filter(row -> row.extra() > 0 && !rules(cycle, row.cadre()).method().keepsPublished())
        .forEach(row -> findings.add(Findings.pwbdOutsideRoster(entry, cycle.id(), row)));
    notice.replacements().stream()
        .filter(row -> !rules(cycle, row.cadre()).isReserved(row.category()))
        .map(Posts::cadre)
        .distinct()
        .forEach(
            cadre ->
                lastStatement(cadre, cycle)
                    .filter(Statement::givesDue)
                    .ifPresentOrElse(
                        statement -> checkReplacements(cycle, statement),
                        () -> checkReplacementsByBalance(cycle, cadre, category -> true)));
  }

  private Optional<Statement> lastStatement(String cadre, CycleLog cycle) {
    return statements.stream()
        .filter(statement -> statement.cadre().equals(cadre))
        .filter(statement -> Basis.of(statement.entry()).compareTo(Basis.of(cycle.notice)) < 0)
        .reduce((older, newer) -> newer);
  }

  private void checkReplacements(CycleLog cycle, Statement statement) {
    for (Statement.Line line : statement.lines()) {
      Integer held = line.row().held();
      if (line.reserved() && line.due() != null && held != null && held < line.due()) {
        addShort(
            cycle, subject(line.row()), held, line.due(), List.of(Basis.of(statement.entry())));
      }
    }
    checkReplacementsByBalance(
        cycle,
        statement.cadre(),
        category -> statement.rules().reserves(category) && statement.held(category) == null);
  }

  /** A category must be short by the balance, and still short with the posts given since. */
  private void checkReplacementsByBalance(
      CycleLog cycle, String cadre, Predicate<String> unstated) {
    Map<String, Integer> opening = new HashMap<>();
    List<Basis> restsOn = new ArrayList<>();
    for (ChainedEntry<OpeningBalance> balance : balances) {
      if (add(balance.entry().posts(), cadre, opening)) {
        restsOn.add(Basis.of(balance));
      }
    }
    if (opening.isEmpty()) {
      return;
    }
    Map<String, Integer> since = new HashMap<>(opening);
    for (CycleLog earlier : cycles.subList(0, cycles.indexOf(cycle))) {
      add(earlier.newPostsLeft().rows(), cadre, since);
    }
    Rules rules = rules(cycle, cadre);
    for (String category : rules.shares().categories()) {
      int held = opening.getOrDefault(category, 0);
      int due = due(rules, category, opening);
      if (rules.isReserved(category)
          && unstated.test(category)
          && held < due
          && since.getOrDefault(category, 0) < due(rules, category, since)) {
        addShort(cycle, Subject.of(cadre, category), held, due, restsOn);
      }
    }
  }

  /** Adds up the cadre's rows by category, and says whether there were any. */
  private static boolean add(List<Posts> rows, String cadre, Map<String, Integer> byCategory) {
    List<Posts> own = rows.stream().filter(row -> row.cadre().equals(cadre)).toList();
    own.forEach(row -> byCategory.merge(row.category(), row.count(), Integer::sum));
    return !own.isEmpty();
  }

  private static int due(Rules rules, String category, Map<String, Integer> byCategory) {
    int strength = byCategory.values().stream().mapToInt(Integer::intValue).sum();
    return requireNonNullElse(Due.of(rules.shares(), category, strength), 0);
  }

  private void addShort(CycleLog cycle, Subject category, int held, int due, List<Basis> restsOn) {
    findings.add(
        Findings.unreservedDespiteShortfall(cycle.notice.number(), cycle.id(), category, held, due)
            .restingOn(restsOn));
  }

  private static Rules rules(CycleLog cycle, String cadre) {
    return requireNonNull(cycle.rules.get(cadre));
  }

  private static Subject subject(StaffRow row) {
    return new Subject(row.cadre(), /* department= */ null, row.category());
  }
}
