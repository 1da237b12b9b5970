package org.rosterbook.rounding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a list of posts to departments, so that each gets its vacancies and the sum of squared gaps
 * is least (specification, section 11). This step is Rosterbook's own.
 *
 * <p>It is a convex transportation problem, solved by successive shortest paths. Each department
 * first takes what is nearest for itself. The cheapest chains of exchanges then bring the totals to
 * the list's. Last, cycles of exchanges that cost nothing settle the ties.
 */
public final class NearestPlacing {
  private static final int NONE = -1;

  private final Exchanges exchanges;
  private final int departments;
  private final int categories;
  private final Exchanges.@Nullable Chains[] lastChains;

  private NearestPlacing(Shares shares, int[][] before, int[] vacancies) {
    exchanges = new Exchanges(shares, before, vacancies);
    departments = vacancies.length;
    categories = shares.size();
    lastChains = new Exchanges.Chains[categories];
  }

  /**
   * For each post of the list, the index of the department that gets it.
   *
   * @param before each department's posts in the period by category, in the order of departments
   * @param list a category for each post; as long as the vacancies' sum
   */
  public static int[] of(Shares shares, int[][] before, int[] vacancies, List<Integer> list) {
    NearestPlacing placing = new NearestPlacing(shares, before, vacancies);
    placing.reachTotalsOf(list);
    return placing.dealInOrder(list);
  }

  private void reachTotalsOf(List<Integer> list) {
    int[] surplus = new int[categories];
    for (int department = 0; department < departments; department++) {
      for (int category = 0; category < categories; category++) {
        surplus[category] += exchanges.onTrial(department, category);
      }
    }
    list.forEach(category -> surplus[category]--);
    for (int from = 0; from < categories; from++) {
      for (int to = 0; to < categories; to++) {
        for (; surplus[from] > 0 && surplus[to] < 0; surplus[from]--, surplus[to]++) {
          exchanges.chainsFrom(from).makeTo(to);
        }
      }
    }
  }

  /**
   * Fixing a post only narrows the choice, so a department that refuses a category is not asked
   * again.
   */
  private int[] dealInOrder(List<Integer> list) {
    int[] lastTaker = new int[categories];
    int[] takers = new int[list.size()];
    for (int place = 0; place < takers.length; place++) {
      int category = list.get(place);
      takers[place] = giveToEarliest(category, lastTaker[category]);
      lastTaker[category] = takers[place];
    }
    return takers;
  }

  /** Fixes a post in the earliest department, from this one on, that can take it at no cost. */
  private int giveToEarliest(int category, int first) {
    int department = first;
    while (exchanges.onTrial(department, category) == 0 && !obtains(department, category)) {
      department++;
    }
    exchanges.fix(department, category);
    return department;
  }

  /**
   * Brings the department a post of the category, if some cycle of exchanges does so for nothing.
   * No chain gets cheaper while ties are settled, so the last chains found rule out most
   * departments.
   */
  private boolean obtains(int department, int category) {
    Exchanges.Chains chains = lastChains[category];
    if (chains != null && spareCategory(department, category, chains) == NONE) {
      return false;
    }
    chains = exchanges.chainsFrom(category);
    lastChains[category] = chains;
    int spare = spareCategory(department, category, chains);
    if (spare != NONE) {
      chains.makeTo(spare);
      exchanges.make(department, spare, category);
    }
    return spare != NONE;
  }

  /** A category that the department can give up for this one, in a cycle that costs nothing. */
  private int spareCategory(int department, int category, Exchanges.Chains fromCategory) {
    for (int spare = 0; spare < categories; spare++) {
      if (exchanges.onTrial(department, spare) > 0
          && fromCategory.costTo(spare) + exchanges.cost(department, spare, category) <= 0) {
        return spare;
      }
    }
    return NONE;
  }
}
