package org.rosterbook.audit.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Check;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Period;
import org.rosterbook.audit.Tally;
import org.rosterbook.method.Allocator;
import org.rosterbook.method.Award;
import org.rosterbook.method.Outcome;
import org.rosterbook.method.Property;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.rounding.Table;
import org.rosterbook.seed.Seed;

/**
 * One cadre's running account: its periods, and the method at work in the newest (specification,
 * sections 6 and 7).
 */
final class CadreAccount {
  private final String cadre;
  private final List<Allocation> allocations = new ArrayList<>();

  /** The period's vacancies by department, from the notices alone. */
  private final Map<String, Integer> announced = new HashMap<>();

  /** The period's posts as the method gives them; every department ever seen has a row. */
  private final SortedMap<String, int[]> replayed = new TreeMap<>();

  /** The rules of each period that has ended, as they stood after any correction. */
  private final List<Rules> endedRules = new ArrayList<>();

  private int period = 1;
  private Rules rules;
  private Allocator allocator;
  private Table recorded;

  CadreAccount(String cadre, Rules rules) {
    this.cadre = cadre;
    this.rules = rules;
    this.allocator = Allocator.open(cadre, rules);
    this.recorded = new Table(rules.shares(), replayed);
  }

  /** What the method gives for a cycle, before the recorded figures are looked at. */
  record Replay(
      String cadre, List<Vacancy> vacancies, boolean drawn, Outcome outcome, Table cumulative) {}

  String cadre() {
    return cadre;
  }

  Rules rules() {
    return rules;
  }

  /** The period's cumulative table as last recorded. */
  Table recorded() {
    return recorded;
  }

  boolean hasBegun() {
    return !announced.isEmpty();
  }

  boolean hasHadVacancy(String department) {
    return announced.containsKey(department);
  }

  void openPeriod(Rules newRules) {
    endedRules.add(rules);
    period++;
    rules = newRules;
    allocator = Allocator.open(cadre, rules);
    announced.clear();
    replayed.replaceAll((department, counts) -> new int[rules.shares().size()]);
    recorded = new Table(rules.shares(), replayed);
  }

  /** The allocator stays as it is, since no method asks which category is unreserved. */
  void correctUnreserved(String category) {
    rules = rules.withUnreserved(category);
  }

  boolean draws(List<Vacancy> vacancies) {
    boolean anyNewcomer = vacancies.stream().anyMatch(each -> !hasHadVacancy(each.department()));
    return !vacancies.isEmpty() && rules.method().draws(!hasBegun(), anyNewcomer);
  }

  Replay replay(List<Vacancy> vacancies, Map<String, Integer> totals, Supplier<Seed> seed) {
    boolean drawn = draws(vacancies);
    Outcome outcome = allocator.allocate(vacancies, totals, seed);
    vacancies.forEach(
        vacancy -> announced.merge(vacancy.department(), vacancy.posts(), Integer::sum));
    for (Award award : outcome.awards()) {
      int[] counts =
          replayed.computeIfAbsent(award.department(), id -> new int[rules.shares().size()]);
      award.categories().forEach(category -> counts[category]++);
    }
    return new Replay(cadre, vacancies, drawn, outcome, new Table(measure(), replayed));
  }

  /** The shares that give the entitlements. Stated totals stand in for those of the rules. */
  private Shares measure() {
    Shares shares = rules.shares();
    if (!rules.method().statesTotals()) {
      return shares;
    }
    int[] totals = new int[shares.size()];
    Arrays.setAll(totals, new Table(shares, replayed)::totalPosts);
    return shares.inProportionTo(totals);
  }

  /** The period's new posts so far, by category. */
  Map<String, Integer> postsInPeriod() {
    return rules.shares().categories().stream()
        .collect(Collectors.toMap(id -> id, recorded::totalPosts));
  }

  /** Runs every check on the recorded table, which has the same rows as the replayed one. */
  Allocation record(int cycle, Replay replay, Table cumulative) {
    SortedMap<String, int[]> added = new TreeMap<>();
    for (Vacancy vacancy : replay.vacancies()) {
      int[] counts = cumulative.row(cumulative.rowOf(vacancy.department()));
      int before = recorded.rowOf(vacancy.department());
      if (before >= 0) {
        Arrays.setAll(counts, category -> counts[category] - recorded.posts(before, category));
      }
      added.put(vacancy.department(), counts);
    }
    Table posts = new Table(rules.shares(), added);
    List<Check> checks = new ArrayList<>();
    checks.add(
        check(Property.ADDS_UP, Checks.addsUp(cumulative, id -> announced.getOrDefault(id, 0))));
    checks.add(check(Property.MONOTONIC, Checks.monotonic(recorded, cumulative)));
    checks.add(check(Property.DEPARTMENT_QUOTA, Checks.departmentQuota(cumulative)));
    // Against its own totals, the university could never be outside quota.
    if (!rules.method().statesTotals()) {
      checks.add(check(Property.UNIVERSITY_QUOTA, Checks.universityQuota(cumulative)));
    }
    if (rules.method().promises(Property.CYCLE_QUOTA)) {
      List<Check.Breach> breaches = new ArrayList<>(Checks.departmentQuota(posts));
      breaches.addAll(Checks.universityQuota(posts));
      checks.add(check(Property.CYCLE_QUOTA, breaches));
    }
    checks.add(check(Property.REPLAY, Checks.equal(replay.cumulative(), cumulative)));
    recorded = cumulative;
    Allocation allocation =
        new Allocation(
            cycle,
            cadre,
            period,
            rules,
            replay.vacancies(),
            replay.drawn(),
            posts,
            cumulative,
            replay.outcome(),
            List.copyOf(checks));
    allocations.add(allocation);
    return allocation;
  }

  List<Period> periods() {
    List<Period> periods = new ArrayList<>();
    for (int number : allocations.stream().map(Allocation::period).distinct().toList()) {
      List<Allocation> run = allocations.stream().filter(each -> each.period() == number).toList();
      periods.add(
          new Period(cadre, number, number == period ? rules : endedRules.get(number - 1), run));
    }
    return periods;
  }

  /** The posts that the cadre has ever given to a department in a category. */
  int given(String department, String category) {
    int given = 0;
    for (Allocation allocation : allocations) {
      int index = allocation.rules().shares().categories().indexOf(category);
      given += index < 0 ? 0 : allocation.posts().posts(department, index);
    }
    return given;
  }

  /** Each reserved category in which a department, or for null the university, is behind. */
  Map<Finding.Subject, Tally> shortfalls(@Nullable String department) {
    Map<Finding.Subject, Tally> behind = new LinkedHashMap<>();
    int row = department == null ? -1 : recorded.rowOf(department);
    if (department != null && row < 0) {
      return behind;
    }
    List<String> categories = rules.shares().categories();
    for (int category = 0; category < categories.size(); category++) {
      Tally tally =
          department == null
              ? Tally.total(recorded, category)
              : new Tally(recorded.posts(row, category), recorded.entitlement(row, category));
      if (rules.isReserved(categories.get(category)) && tally.deviation().signum() < 0) {
        behind.put(new Finding.Subject(cadre, department, categories.get(category)), tally);
      }
    }
    return behind;
  }

  private Check check(Property property, List<Check.Breach> breaches) {
    return new Check(property, rules.method().promises(property), breaches);
  }
}
