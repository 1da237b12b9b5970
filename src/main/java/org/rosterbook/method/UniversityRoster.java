package org.rosterbook.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rosterbook.rounding.Roster;
import org.rosterbook.seed.Seed;

/** The Government's solution: one fixed roster, which the departments take in order. */
final class UniversityRoster implements Allocator {
  private final Roster roster;
  private int position;

  UniversityRoster(Rules rules) {
    roster = Roster.of(rules.shares(), rules.fixedRoster().points());
    position = rules.fixedRoster().start() - 1;
  }

  @Override
  public Outcome allocate(
      List<Vacancy> vacancies, Map<String, Integer> totals, Supplier<Seed> seed) {
    List<Award> awards = new ArrayList<>();
    for (Vacancy vacancy : vacancies) {
      awards.add(Award.onFixedRoster(roster, position, vacancy));
      position += vacancy.posts();
    }
    return new Outcome(awards);
  }
}
