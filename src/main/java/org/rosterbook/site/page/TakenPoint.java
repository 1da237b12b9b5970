package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.audit.Allocation;
import org.rosterbook.method.Award;
import org.rosterbook.method.Placing;
import org.rosterbook.method.Rules;
import org.rosterbook.site.chart.PointStrip;

/** A fixed roster's point, and the department whose new post took it. */
record TakenPoint(int point, String category, String department) {
  /** In the order in which they were taken. There are none unless the roster is a fixed one. */
  static List<TakenPoint> in(Allocation allocation) {
    Rules rules = allocation.rules();
    if (!rules.method().usesFixedRoster()) {
      return List.of();
    }
    List<String> ids = rules.shares().categories();
    Placing placing = allocation.outcome().placing();
    if (placing != null) {
      return placing.posts().stream()
          .map(post -> new TakenPoint(post.point(), ids.get(post.category()), post.department()))
          .toList();
    }
    List<TakenPoint> taken = new ArrayList<>();
    for (Award award : allocation.outcome().awards()) {
      List<Integer> points = PointStrip.run(award.firstPoint(), award.categories().size(), rules);
      for (int post = 0; post < points.size(); post++) {
        taken.add(
            new TakenPoint(
                points.get(post), ids.get(award.categories().get(post)), award.department()));
      }
    }
    return taken;
  }
}
