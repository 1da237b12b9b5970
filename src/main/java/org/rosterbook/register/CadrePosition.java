package org.rosterbook.register;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
    return ledger.cadres().stream().map(cadre -> of(cadre, ledger.rules(cadre), report)).toList();
  }

  private static CadrePosition of(String cadre, Rules rules, Report report) {
    Map<String, Integer> backlog = new LinkedHashMap<>();
    report.backlog().stream()
        .filter(line -> line.cycle() == null && line.cadre().equals(cadre))
        .forEach(line -> backlog.put(line.category(), line.waiting()));
    Rules.FixedRoster roster = rules.roster();
    if (roster == null || rules.method().allowsOwnStarts()) {
      return new CadrePosition(
          cadre, rules, /* nextPoint= */ null, /* nextCategory= */ null, backlog);
    }
    int taken =
        RuleCautions.running(report).stream()
            .filter(period -> period.cadre().equals(cadre) && period.rules().sameAs(rules))
            .flatMap(period -> period.allocations().stream())
            .flatMap(allocation -> allocation.vacancies().stream())
            .mapToInt(Vacancy::posts)
            .sum();
    int index = (roster.start() - 1 + taken) % roster.points().size();
    return new CadrePosition(cadre, rules, index + 1, roster.points().get(index), backlog);
  }
}
