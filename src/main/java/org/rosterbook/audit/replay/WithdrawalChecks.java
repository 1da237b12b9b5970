package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Period;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.method.Allocator;
import org.rosterbook.method.Award;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Rules.FixedRoster;
import org.rosterbook.method.Vacancy;
import org.rosterbook.seed.Seed;

/** What withdrawing an unreserved post can do to the reserved ones (see findings.md). */
final class WithdrawalChecks {
  /** A department's posts in one cycle, by the cycle's number. */
  private record Turn(int cycle, String department) {}

  /** A department's posts of one category, by the category's index. */
  private record Holding(String department, int category) {}

  private WithdrawalChecks() {}

  static List<Finding> findings(List<CycleLog> cycles, Accounts accounts, RulesInForce rules) {
    List<Finding> findings = new ArrayList<>();
    cycles.forEach(cycle -> findings.addAll(nowReserved(cycle, rules)));
    Map<Integer, CycleLog> byNumber = new HashMap<>();
    cycles.forEach(cycle -> byNumber.put(cycle.number, cycle));
    for (CadreAccount account : accounts.all()) {
      account.periods().stream()
          .filter(period -> period.rules().method().poolsDepartments())
          .filter(period -> !period.rules().method().statesTotals())
          .forEach(period -> findings.addAll(moved(period, byNumber)));
    }
    return findings;
  }

  /** Posts that were unreserved by their cycle's rules, and are reserved by today's. */
  private static List<Finding> nowReserved(CycleLog cycle, RulesInForce rules) {
    List<Finding> findings = new ArrayList<>();
    for (ChainedEntry<Withdrawal> withdrawal : cycle.withdrawals) {
      for (Posts row : withdrawal.entry().posts()) {
        Rules then = requireNonNull(cycle.rules.get(row.cadre()));
        if (!then.isReserved(row.category()) && rules.of(row.cadre()).reserves(row.category())) {
          findings.add(
              Findings.doubtfulPostWithdrawn(withdrawal.number(), withdrawal.entry(), row));
        }
      }
    }
    return findings;
  }

  /** One finding for the period, at its last withdrawal, if the withdrawn vacancies moved posts. */
  private static List<Finding> moved(Period period, Map<Integer, CycleLog> cycles) {
    Map<Turn, Integer> withdrawn = new HashMap<>();
    List<ChainedEntry<Withdrawal>> entries = new ArrayList<>();
    for (Allocation allocation : period.allocations()) {
      for (ChainedEntry<Withdrawal> withdrawal :
          requireNonNull(cycles.get(allocation.cycle())).withdrawals) {
        for (Posts row : withdrawal.entry().posts()) {
          if (row.cadre().equals(period.cadre())) {
            withdrawn.merge(
                new Turn(allocation.cycle(), row.department()), row.count(), Integer::sum);
            entries.add(withdrawal);
          }
        }
      }
    }
    int moved = withdrawn.isEmpty() ? 0 : reservedPostsMoved(period, withdrawn);
    if (moved == 0) {
      return List.of();
    }
    ChainedEntry<Withdrawal> last =
        entries.stream().max(Comparator.comparingInt(ChainedEntry::number)).orElseThrow();
    return List.of(
        Findings.withdrawalMovedPosts(last.number(), last.entry(), period.cadre(), moved));
  }

  /**
   * Deals the period's roster points again, without the withdrawn vacancies, and counts the
   * reserved posts that departments would then have had and did not get.
   */
  private static int reservedPostsMoved(Period period, Map<Turn, Integer> withdrawn) {
    Function<List<Vacancy>, List<Award>> dealAgain = dealer(period);
    Map<Holding, Integer> gained = new HashMap<>();
    for (Allocation allocation : period.allocations()) {
      List<Vacancy> kept = new ArrayList<>();
      for (Vacancy vacancy : allocation.vacancies()) {
        int less = withdrawn.getOrDefault(new Turn(allocation.cycle(), vacancy.department()), 0);
        kept.add(new Vacancy(vacancy.cadre(), vacancy.department(), vacancy.posts() - less));
      }
      count(allocation.outcome().awards(), -1, gained);
      count(dealAgain.apply(kept), 1, gained);
    }
    Rules rules = period.rules();
    return gained.entrySet().stream()
        .filter(each -> rules.isReserved(rules.shares().categories().get(each.getKey().category)))
        .mapToInt(each -> Math.max(0, each.getValue()))
        .sum();
  }

  /** Runs the period's method again. A drawn roster is followed as it was drawn. */
  private static Function<List<Vacancy>, List<Award>> dealer(Period period) {
    Rules rules = period.rules();
    if (rules.method().isLottery()) {
      List<String> ids = rules.shares().categories();
      List<String> drawn =
          period.allocations().stream()
              .flatMap(allocation -> allocation.outcome().awards().stream())
              .flatMap(award -> award.categories().stream().map(ids::get))
              .toList();
      rules =
          Rules.of(
              Method.UNIVERSITY_ROSTER,
              rules.shares(),
              rules.unreserved(),
              new FixedRoster(drawn, 1, /* model= */ false));
    }
    Allocator allocator = Allocator.open(period.cadre(), rules);
    return vacancies ->
        allocator.allocate(vacancies, Map.of(), () -> Seed.fixed("unused")).awards();
  }

  private static void count(List<Award> awards, int sign, Map<Holding, Integer> gained) {
    for (Award award : awards) {
      award
          .categories()
          .forEach(
              category ->
                  gained.merge(new Holding(award.department(), category), sign, Integer::sum));
    }
  }
}
