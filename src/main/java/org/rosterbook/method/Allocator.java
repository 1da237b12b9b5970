package org.rosterbook.method;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rosterbook.seed.Seed;

/** A method at work in one cadre, through the cycles of one period. */
public sealed interface Allocator
    permits UniversityRoster,
        DepartmentRoster,
        DepartmentLottery,
        UniversityLottery,
        ControlledRounding,
        BalancedLottery,
        AsPublished,
        BalancedRoster,
        PostBased {

  /**
   * Allocates the next cycle.
   *
   * @param vacancies the cadre's vacancies, perhaps none, in the institution's order of departments
   * @param totals the posts by category id where {@link Method#statesTotals}; else empty
   * @param seed asked for only where {@link Method#draws} says that the cycle needs one
   */
  Outcome allocate(List<Vacancy> vacancies, Map<String, Integer> totals, Supplier<Seed> seed);

  static Allocator open(String cadre, Rules rules) {
    return switch (rules.method()) {
      case UNIVERSITY_ROSTER -> new UniversityRoster(rules);
      case DEPARTMENT_ROSTER -> new DepartmentRoster(rules);
      case DEPARTMENT_LOTTERY -> new DepartmentLottery(cadre, Books.of(rules.shares()));
      case UNIVERSITY_LOTTERY -> new UniversityLottery(cadre, Books.of(rules.shares()));
      case CONTROLLED_ROUNDING -> new ControlledRounding(cadre, rules.shares());
      case BALANCED_LOTTERY -> new BalancedLottery(cadre, Books.of(rules.shares()));
      case AS_PUBLISHED -> new AsPublished(rules.shares());
      case BALANCED_ROSTER -> new BalancedRoster(rules);
      case POST_BASED -> new PostBased(rules.shares());
    };
  }
}
