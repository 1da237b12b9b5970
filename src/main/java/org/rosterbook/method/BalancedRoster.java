package org.rosterbook.method;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rosterbook.rounding.Roster;
import org.rosterbook.rounding.Shares;
import org.rosterbook.seed.Seed;

/** The university roster's next points, and so its totals, with each post placed nearest. */
final class BalancedRoster implements Allocator {
  private final Shares shares;
  private final Roster roster;
  private final Placer placer = new Placer();
  private int position;

  BalancedRoster(Rules rules) {
    shares = rules.shares();
    roster = Roster.of(shares, rules.fixedRoster().points());
    position = rules.fixedRoster().start() - 1;
  }

  @Override
  public Outcome allocate(
      List<Vacancy> vacancies, Map<String, Integer> totals, Supplier<Seed> seed) {
    int first = position;
    List<Integer> list = roster.stretch(first, vacancies.stream().mapToInt(Vacancy::posts).sum());
    position += list.size();
    return placer.place(shares, vacancies, list, place -> (first + place) % roster.length() + 1);
  }
}
