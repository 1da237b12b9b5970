package org.rosterbook.odds;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.rosterbook.method.Method;
import org.rosterbook.method.Outcome;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Tickets;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.seed.Seed;

/**
 * Every method on many made-up futures, from a fixed stream. A lottery is drawn once in each
 * future, except that the balanced lottery's university figures are over all its tickets.
 *
 * @param floor what unbiased rounding of the university's totals alone costs
 * @param rarest the category with the smallest share
 */
public record Simulation(
    String cadre, int futures, Spread floor, String rarest, List<Behaviour> methods) {
  /**
   * How one method fared.
   *
   * @param withinQuota the share of cycles that ended with every category within university quota
   * @param departmentsWithinQuota the share of departments, after each cycle, within quota in every
   *     category
   * @param smallDepartmentsPart how much of their entitlement in the rarest category went to the
   *     quarter of departments with the fewest vacancies
   */
  public record Behaviour(
      Method method,
      Spread departments,
      Spread university,
      Probability withinQuota,
      Probability departmentsWithinQuota,
      Fraction smallDepartmentsPart) {}

  /** Empty if no future had a vacancy. */
  public static Optional<Simulation> run(
      String cadre, Rules rules, Futures source, int futures, Runnable afterEach) {
    Spread.Sum floor = new Spread.Sum(rules.shares());
    List<Trial> trials =
        Method.computed().stream()
            .map(method -> new Trial(Comparison.rulesFor(method, rules)))
            .toList();
    for (int future = 1; future <= futures; future++) {
      String label = "simulation " + future;
      Schedule schedule =
          new Schedule(cadre, rules.shares(), source.next(Seed.fixed(label).stream()));
      schedule.addFloor(floor);
      trials.forEach(trial -> trial.run(schedule, label));
      afterEach.run();
    }
    return trials.get(0).cases == 0
        ? Optional.empty()
        : Optional.of(
            new Simulation(
                cadre,
                futures,
                floor.spread(),
                rules.shares().categories().get(DepartmentTally.rarestOf(rules.shares())),
                trials.stream().map(Trial::behaviour).toList()));
  }

  private static final class Trial {
    private final Rules rules;
    private final Spread.Sum departments;
    private final Spread.Sum university;
    private final DepartmentTally tally;
    private long within;
    private long cases;

    Trial(Rules rules) {
      this.rules = rules;
      this.tally = new DepartmentTally(rules.shares());
      this.departments = new Spread.Sum(rules.shares());
      this.university = new Spread.Sum(rules.shares());
    }

    void run(Schedule schedule, String label) {
      List<Outcome> outcomes = schedule.run(rules, label);
      tally.add(schedule, outcomes);
      if (rules.method().drawn() != Method.Drawn.TICKET) {
        within += new Walk(schedule, departments, university).follow(outcomes).cyclesWithinQuota;
        cases += outcomes.size();
        return;
      }
      new Walk(schedule, departments, new Spread.Sum(rules.shares())).follow(outcomes);
      long vacancies = 0;
      for (Outcome outcome : outcomes) {
        Tickets tickets = requireNonNull(outcome.tickets());
        vacancies += outcome.awards().stream().mapToInt(award -> award.categories().size()).sum();
        university.addTickets(tickets, rules.shares(), vacancies);
        within += tickets.countWithinQuota();
        cases += tickets.count();
      }
    }

    Behaviour behaviour() {
      return new Behaviour(
          rules.method(),
          departments.spread(),
          university.spread(),
          Probability.of(within, cases),
          tally.withinQuota(),
          tally.partOfRarestShare());
    }
  }
}
