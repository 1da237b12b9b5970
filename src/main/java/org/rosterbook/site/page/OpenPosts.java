package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Offer;
import org.rosterbook.audit.PostCounts;
import org.rosterbook.method.Rules;
import org.rosterbook.site.context.CategoryLink;
import org.rosterbook.site.context.CycleLink;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.context.PageContext;

/**
 * A category's posts in one cycle, by department and cadre.
 *
 * @param unreserved the other categories whose posts are open to all
 */
record OpenPosts(
    CycleLink cycle,
    int posts,
    List<String> cadres,
    List<Row<Link, Offered>> departments,
    List<Integer> totals,
    List<CategoryLink> unreserved) {

  /** Posts, and how many of them were later withdrawn. */
  record Offered(int posts, int withdrawn) {}

  static OpenPosts of(PageContext context, Cycle cycle, String id) {
    List<Offer> offers = cycle.offers();
    PostCounts withdrawn = new PostCounts();
    cycle.withdrawals().forEach(each -> withdrawn.add(each.entry().posts()));
    Map<String, List<Offered>> cells = new HashMap<>();
    for (int column = 0; column < offers.size(); column++) {
      Offer offer = offers.get(column);
      for (Offer.Line line : offer.lines()) {
        int posts = count(offer, line, id);
        if (posts > 0) {
          int lost = withdrawn.get(new PostCounts.Cell(offer.cadre(), line.department(), id));
          cells
              .computeIfAbsent(
                  line.department(),
                  absent -> new ArrayList<>(Collections.nCopies(offers.size(), new Offered(0, 0))))
              .set(column, new Offered(posts, lost));
        }
      }
    }
    List<Integer> totals = offers.stream().map(offer -> count(offer, offer.total(), id)).toList();
    return new OpenPosts(
        context.cycle(cycle),
        totals.stream().mapToInt(Integer::intValue).sum(),
        context.cadres(offers, Offer::cadre),
        context.byName(cells.entrySet(), Map.Entry::getKey).stream()
            .map(row -> new Row<>(context.department(row.getKey()), row.getValue()))
            .toList(),
        totals,
        cycle.rules().values().stream()
            .map(Rules::unreserved)
            .distinct()
            .filter(other -> !other.equals(id))
            .map(context::category)
            .toList());
  }

  /** The category's posts in a line of the offer. */
  static int count(Offer offer, Offer.Line line, String id) {
    int category = offer.categories().indexOf(id);
    return category < 0 ? 0 : line.posts().get(category);
  }
}
