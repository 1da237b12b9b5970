package org.rosterbook.register;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Period;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;

/**
 * Where a cadre stands before its next notice.
 *
 * @param nextPoint the point that its next new post takes; null unless departments share a fixed
 *     roster
 * @param nextCategory the category of that point
 * @param backlog the reserved posts that wait to be advertised again, by category
 */
public record CadrePosition(
    String cadre,
    Rules rules,
    @Nullable Integer nextPoint,
    @Nullable String nextCategory,
    Map<String, Integer> backlog) {

  /** One for each cadre that the history names. */
  public static List<CadrePosition> all(Ledger ledger) {
    Report report = ledger.report();
    WaitingBacklog waiting = new WaitingBacklog(report);
    return ledger.cadres().stream()
        .map(cadre -> of(cadre, ledger.rules(cadre), waiting.of(cadre), report))
        .toList();
  }

  private static CadrePosition of(
      String cadre, Rules rules, Map<String, Integer> backlog, Report report) {
    if (!sharesARoster(rules)) {
      return new CadrePosition(
          cadre, rules, /* nextPoint= */ null, /* nextCategory= */ null, backlog);
    }
    Rules.FixedRoster roster = rules.fixedRoster();
    int point =
        running(report).stream()
            .filter(period -> period.cadre().equals(cadre) && period.rules().sameAs(rules))
            .findAny()
            .map(CadrePosition::pointAfter)
            .orElse(roster.start());
    return new CadrePosition(cadre, rules, point, roster.points().get(point - 1), backlog);
  }

  /** Each cadre's newest period. */
  static List<Period> running(Report report) {
    return report.standings().stream()
        .map(standing -> report.periods(standing.cadre()))
        .map(periods -> periods.get(periods.size() - 1))
        .toList();
  }

  /** Whether the departments take their posts from one fixed roster. */
  static boolean sharesARoster(Rules rules) {
    return rules.method().usesFixedRoster() && rules.method().poolsDepartments();
  }

  static int pointAfter(Period period) {
    Rules.FixedRoster roster = period.rules().fixedRoster();
    int taken =
        period.allocations().stream()
            .flatMap(allocation -> allocation.vacancies().stream())
            .mapToInt(Vacancy::posts)
            .sum();
    return (roster.start() - 1 + taken) % roster.points().size() + 1;
  }
}
