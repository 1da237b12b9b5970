package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.audit.Allocation;
import org.rosterbook.method.Award;
import org.rosterbook.method.Rules;

/** A roster's point, and the department whose new post took it. */
record TakenPoint(int point, String category, String department) {
  /** In the order in which they were taken. There are none under a method with no roster. */
  static List<TakenPoint> in(Allocation allocation) {
    Rules rules = allocation.rules();
    int length =
        rules.roster() == null ? rules.shares().denominator() : rules.roster().points().size();
    List<TakenPoint> taken = new ArrayList<>();
    for (Award award : allocation.outcome().awards()) {
      for (int post = 0; award.firstPoint() > 0 && post < award.categories().size(); post++) {
        taken.add(
            new TakenPoint(
                (award.firstPoint() - 1 + post) % length + 1,
                rules.shares().categories().get(award.categories().get(post)),
                award.department()));
      }
    }
    return taken;
  }
}
