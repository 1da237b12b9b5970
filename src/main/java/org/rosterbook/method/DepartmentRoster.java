package org.rosterbook.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rosterbook.rounding.Roster;
import org.rosterbook.seed.Seed;

/** The Court's solution: the fixed roster, run in each department by itself. */
final class DepartmentRoster implements Allocator {
  private final Roster roster;
  private final int commonStart;
  private final Map<String, Integer> positions = new HashMap<>();

  DepartmentRoster(Rules rules) {
    roster = Roster.of(rules.shares(), rules.fixedRoster().points());
    commonStart = rules.fixedRoster().start();
  }

  @Override
  public Outcome allocate(
      List<Vacancy> vacancies, Map<String, Integer> totals, Supplier<Seed> seed) {
    List<Award> awards = new ArrayList<>();
    for (Vacancy vacancy : vacancies) {
      int start = vacancy.start() == 0 ? commonStart : vacancy.start();
      int position = positions.getOrDefault(vacancy.department(), start - 1);
      awards.add(Award.onFixedRoster(roster, position, vacancy));
      positions.put(vacancy.department(), position + vacancy.posts());
    }
    return new Outcome(awards);
  }
}
