package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Subject;
import org.rosterbook.audit.Tally;
import org.rosterbook.audit.replay.CadreAccount.Replay;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.seed.Seed;

/**
 * Every cadre's account, in order of first vacancy, moved on a cycle at a time (specification,
 * section 3, "Periods").
 */
final class Accounts {
  private final Map<String, CadreAccount> accounts = new LinkedHashMap<>();

  Collection<CadreAccount> all() {
    return accounts.values();
  }

  Optional<CadreAccount> of(String cadre) {
    return Optional.ofNullable(accounts.get(cadre));
  }

  /** The account, if its period will run on through the next notice. */
  Optional<CadreAccount> continuing(String cadre, RulesInForce rules) {
    return of(cadre)
        .filter(account -> account.hasBegun() && account.rules().sameAs(rules.of(cadre)));
  }

  /**
   * Whether the next notice, with these vacancies, needs a seed (section 3, rule 9 of a notice).
   */
  boolean draws(List<Vacancy> vacancies, RulesInForce rules) {
    return byCadre(vacancies).entrySet().stream()
        .anyMatch(own -> draws(own.getKey(), own.getValue(), rules));
  }

  private boolean draws(String cadre, List<Vacancy> own, RulesInForce rules) {
    return continuing(cadre, rules)
        .map(account -> account.draws(own))
        .orElse(rules.of(cadre).method().isLottery());
  }

  boolean orderIsFixed(RulesInForce rules) {
    return all().stream()
        .filter(account -> account.rules().method().poolsDepartments())
        .anyMatch(account -> continuing(account.cadre(), rules).isPresent());
  }

  /** Takes a rules entry. Only a correction changes a running period. */
  List<Finding> changeRules(
      ChainedEntry<NewRules> chained, RulesInForce rules, Objections objections) {
    NewRules change = chained.entry();
    Rules next = change.rules();
    List<CadreAccount> covered =
        all().stream().filter(account -> change.covers(account.cadre())).toList();
    List<CadreAccount> running =
        covered.stream().filter(account -> account.rules().sameAs(next)).toList();
    rules.change(change, running.stream().map(CadreAccount::rules).toList(), objections);
    List<Finding> findings = new ArrayList<>();
    for (CadreAccount account : covered) {
      if (RuleChecks.movesUnreserved(account.rules(), next)) {
        Subject category = Subject.of(account.cadre(), next.unreserved());
        findings.add(Findings.unreservedChanged(chained.number(), category, change.reason()));
      }
    }
    if (change.correction()) {
      running.forEach(account -> account.correctUnreserved(next.unreserved()));
    }
    return findings;
  }

  /** Ends each period whose rules have changed, and opens an account for each new cadre. */
  List<Finding> open(Notice notice, int entry, RulesInForce rules) {
    List<Finding> findings = new ArrayList<>();
    for (CadreAccount account : all()) {
      String cadre = account.cadre();
      if (!account.rules().sameAs(rules.of(cadre))) {
        findings.add(Findings.periodEnded(entry, notice.cycle(), cadre, rules.reason(cadre)));
        Map<Subject, Tally> dropped = account.shortfalls(null);
        account.recorded().departments().forEach(id -> dropped.putAll(account.shortfalls(id)));
        findings.addAll(Findings.entitlementDropped(entry, notice.cycle(), dropped));
        account.openPeriod(rules.of(cadre));
      }
    }
    for (String cadre : byCadre(notice.vacancies()).keySet()) {
      CadreAccount account =
          accounts.computeIfAbsent(cadre, unused -> new CadreAccount(cadre, rules.of(cadre)));
      if (!account.hasBegun()) {
        findings.addAll(
            RuleChecks.atFirstVacancy(
                entry, notice.cycle(), cadre, account.rules(), rules.replacedBy(null)));
      }
    }
    for (Vacancy vacancy : notice.vacancies()) {
      CadreAccount account = requireNonNull(accounts.get(vacancy.cadre()));
      if (vacancy.start() == 0) {
        continue;
      }
      if (account.hasBegun()) {
        findings.add(Findings.lateStart(entry, notice.cycle(), vacancy));
      } else if (vacancy.start() != account.rules().fixedRoster().start()) {
        findings.add(
            Findings.chosenStart(entry, notice.cycle(), Subject.of(vacancy), vacancy.start()));
      }
    }
    return findings;
  }

  List<Finding> shortfallsAtClosing(String department, int entry) {
    Map<Subject, Tally> behind = new LinkedHashMap<>();
    all().forEach(account -> behind.putAll(account.shortfalls(department)));
    return Findings.closedWithShortfall(entry, behind);
  }

  /** Runs each cadre's method. Cadres share nothing, so they run side by side. */
  List<Replay> replay(CycleLog cycle, @Nullable Seed seed) {
    List<Vacancy> vacancies = new ArrayList<>(cycle.notice.entry().vacancies());
    vacancies.sort(Vacancy.inOrder(cycle.order));
    Map<String, List<Vacancy>> byCadre = byCadre(vacancies);
    return List.copyOf(all()).parallelStream()
        .map(
            account ->
                account.replay(
                    byCadre.getOrDefault(account.cadre(), List.of()),
                    cycle.notice.entry().totalsOf(account.cadre()),
                    () -> requireNonNull(seed)))
        .toList();
  }

  private static Map<String, List<Vacancy>> byCadre(List<Vacancy> vacancies) {
    return vacancies.stream()
        .collect(
            Collectors.groupingBy(
                Vacancy::cadre, LinkedHashMap::new, Collectors.toUnmodifiableList()));
  }
}
