package org.rosterbook.odds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Period;
import org.rosterbook.audit.Report;
import org.rosterbook.method.Method;
import org.rosterbook.method.Outcome;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Rules.FixedRoster;
import org.rosterbook.method.Vacancy;
import org.rosterbook.odds.Performance.Basis;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Shares;

/**
 * The same vacancies under every method. It supposes that the vacancies would have been the same
 * whatever the method.
 *
 * @param period the period's number in its cadre
 * @param roster the one that the roster methods run
 * @param floor what unbiased rounding of the university's totals alone costs
 * @param recorded what the record shows, if there is a record
 * @param methods one for each computed method
 */
public record Comparison(
    String cadre,
    int period,
    Shares shares,
    FixedRoster roster,
    int cycles,
    int departments,
    int vacancies,
    Spread floor,
    @Nullable Performance recorded,
    List<Performance> methods) {

  /** One for each period that has had a vacancy, in the report's order. */
  public static List<Comparison> of(Report report) {
    return report.periods().parallelStream()
        .filter(period -> period.last().cumulative().totalVacancies() > 0)
        .map(Comparison::of)
        .toList();
  }

  /** For vacancies with no history. Figures by category, if every row has them, are the record. */
  public static Comparison of(String cadre, Rules rules, List<List<Vacancy>> cycles) {
    Schedule schedule = new Schedule(cadre, rules.shares(), cycles);
    if (cycles.stream().flatMap(List::stream).anyMatch(vacancy -> vacancy.published().isEmpty())) {
      return of(schedule, 1, rules, null, List.of());
    }
    List<Outcome> published = schedule.run(rulesFor(Method.AS_PUBLISHED, rules), "comparison");
    return of(schedule, 1, rules, Method.AS_PUBLISHED, published);
  }

  /** The record first, if there is one, and then each method. */
  public List<Performance> contenders() {
    return Stream.concat(Stream.ofNullable(recorded), methods.stream()).toList();
  }

  /** One for each category. */
  public List<Fraction> entitlements() {
    return IntStream.range(0, shares.size()).mapToObj(this::entitlement).toList();
  }

  public Fraction entitlement(int category) {
    return shares.entitlement(category, vacancies);
  }

  private static Comparison of(Period period) {
    List<Allocation> allocations =
        period.allocations().stream().dropWhile(each -> each.vacancies().isEmpty()).toList();
    Rules rules = period.rules();
    Schedule schedule =
        new Schedule(
            period.cadre(),
            rules.shares(),
            allocations.stream().map(Allocation::vacancies).toList());
    return of(
        schedule,
        period.number(),
        rules,
        rules.method(),
        allocations.stream().map(Allocation::outcome).toList());
  }

  private static Comparison of(
      Schedule schedule, int period, Rules rules, @Nullable Method ofRecord, List<Outcome> record) {
    Spread.Sum floor = new Spread.Sum(schedule.shares);
    schedule.addFloor(floor);
    List<Performance> methods =
        Method.computed().parallelStream()
            .map(
                method ->
                    perform(schedule, rulesFor(method, rules), method == ofRecord ? record : null))
            .toList();
    return new Comparison(
        schedule.cadre,
        period,
        schedule.shares,
        rulesFor(Method.UNIVERSITY_ROSTER, rules).fixedRoster(),
        schedule.cycles.size(),
        schedule.departments.size(),
        Arrays.stream(schedule.totals).sum(),
        floor.spread(),
        ofRecord == null
            ? null
            : new Performances(schedule).ofOutcome(ofRecord, record).asRecorded(),
        methods);
  }

  private static Performance perform(
      Schedule schedule, Rules rules, @Nullable List<Outcome> record) {
    Performances of = new Performances(schedule);
    return switch (rules.method()) {
      case UNIVERSITY_ROSTER, DEPARTMENT_ROSTER, BALANCED_ROSTER, AS_PUBLISHED, POST_BASED ->
          of.ofOutcome(rules.method(), record == null ? schedule.run(rules, "comparison") : record);
      case DEPARTMENT_LOTTERY -> of.ofDepartmentLottery();
      case UNIVERSITY_LOTTERY -> of.ofUniversityLottery();
      case CONTROLLED_ROUNDING -> of.ofControlledRounding();
      case BALANCED_LOTTERY ->
          record == null
              ? of.ofBalancedLottery(Basis.SIMULATED, schedule.run(rules, "comparison"))
              : of.ofBalancedLottery(Basis.REAL_TICKETS, record);
    };
  }

  static Rules rulesFor(Method method, Rules rules) {
    return Rules.of(method, rules.shares(), rules.unreserved(), rules.roster());
  }
}
