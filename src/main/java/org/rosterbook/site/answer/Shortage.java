package org.rosterbook.site.answer;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Standing;
import org.rosterbook.audit.Tally;
import org.rosterbook.site.context.Balances;
import org.rosterbook.site.context.SiteContext;

/**
 * A category that is a whole post or more below its share of a cadre's new posts.
 *
 * @param department null for the university as a whole
 * @param newPosts the new posts of all categories there
 */
record Shortage(
    String cadre, @Nullable String department, String category, Tally tally, int newPosts) {

  /**
   * The wanted categories' shortages in one row of a standing: the university's, or a department's.
   */
  static List<Shortage> in(
      SiteContext site, Standing standing, @Nullable String department, Predicate<String> wanted) {
    List<Tally> row =
        department == null
            ? standing.university()
            : standing.departments().getOrDefault(department, List.of());
    List<Shortage> shortages = new ArrayList<>();
    for (int index = 0; index < row.size(); index++) {
      String category = standing.categories().get(index);
      if (wanted.test(category) && "under".equals(site.balances.of(row.get(index)).side())) {
        shortages.add(
            new Shortage(
                standing.cadre(), department, category, row.get(index), Balances.posts(row)));
      }
    }
    return shortages;
  }

  /** The whole posts that are missing: 3 posts against a share of 4.125 are 1 short. */
  int posts() {
    return tally.entitlement().rounded(0, RoundingMode.FLOOR).intValueExact() - tally.posts();
  }
}
