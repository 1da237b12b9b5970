package org.rosterbook.site.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Offer;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Standing;
import org.rosterbook.audit.Tally;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.method.Rules;
import org.rosterbook.site.context.CycleLink;
import org.rosterbook.site.context.PageContext;

/**
 * Which of a department's posts are reserved, and for whom.
 *
 * @param cycle the newest that gave the department posts
 * @param posts its posts of every kind in that cycle, of which some are {@code reserved}
 * @param cadres those with a reserved post in that cycle
 * @param soFar its reserved new posts in all cycles, by category; null if it has had none
 */
record ReservedPosts(
    CycleLink cycle, int reserved, int posts, List<Cadre> cadres, @Nullable String soFar) {
  /** Its {@code categories} read as "1 for SC and 2 for OBC". */
  record Cadre(String name, String categories) {}

  /** Null if no cycle has given the department a post. */
  static @Nullable ReservedPosts of(PageContext context, DepartmentIndex index, String id) {
    List<DepartmentIndex.Offered> newest = index.newestOffers(id);
    if (newest.isEmpty()) {
      return null;
    }
    int reserved = 0;
    int posts = 0;
    List<Cadre> cadres = new ArrayList<>();
    for (DepartmentIndex.Offered offered : newest) {
      Map<String, Integer> counts = reservedIn(offered);
      reserved += counts.values().stream().mapToInt(Integer::intValue).sum();
      posts += offered.line().total();
      if (!counts.isEmpty()) {
        cadres.add(new Cadre(context.cadre(offered.offer().cadre()), inWords(context, counts)));
      }
    }
    Map<String, Integer> soFar = reservedSoFar(context.report, id);
    return new ReservedPosts(
        context.cycle(newest.get(0).cycle()),
        reserved,
        posts,
        cadres,
        soFar.isEmpty() ? null : inWords(context, soFar));
  }

  /** With the PwBD posts that are extra to the categories, as the cycle's page counts them. */
  private static Map<String, Integer> reservedIn(DepartmentIndex.Offered offered) {
    Offer offer = offered.offer();
    Rules rules = requireNonNull(offered.cycle().rules().get(offer.cadre()));
    Map<String, Integer> counts = new LinkedHashMap<>();
    offer.categories().stream()
        .filter(rules::isReserved)
        .forEach(id -> counts.put(id, OpenPosts.count(offer, offered.line(), id)));
    counts.merge(PwbdPlace.LABEL, offered.line().pwbdExtra(), Integer::sum);
    counts.values().removeIf(count -> count == 0);
    return counts;
  }

  private static Map<String, Integer> reservedSoFar(Report report, String department) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Standing standing : report.standings()) {
      List<Tally> tallies = standing.departments().getOrDefault(department, List.of());
      for (int index = 0; index < tallies.size(); index++) {
        String category = standing.categories().get(index);
        if (tallies.get(index).posts() > 0 && report.isReserved(standing.cadre(), category)) {
          counts.merge(category, tallies.get(index).posts(), Integer::sum);
        }
      }
    }
    return counts;
  }

  private static String inWords(PageContext context, Map<String, Integer> counts) {
    return context.list(
        counts.entrySet().stream()
            .map(each -> context.messages.say("department.for", each.getValue(), each.getKey()))
            .toList());
  }
}
