package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Offer;
import org.rosterbook.audit.Standing;
import org.rosterbook.site.answer.Headline;
import org.rosterbook.site.chart.OverTimeChart;
import org.rosterbook.site.context.Balance;
import org.rosterbook.site.context.CategoryLink;
import org.rosterbook.site.context.CycleLink;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.download.Reckoning;

/**
 * A category: whether it is short, who holds its posts, and which it has in the newest cycle.
 *
 * @param newest null until a cycle has its result
 * @param shares its balance in each cadre, in each way of counting
 * @param departments each department's balance, in the cadres that have this category
 * @param cycles its posts in each cycle that has a result, newest first
 */
public record CategoryPage(
    CategoryLink category,
    Headline headline,
    boolean staffingKnown,
    StaffTable staffing,
    @Nullable CycleLink pending,
    @Nullable OpenPosts newest,
    FindingList findings,
    List<Share> shares,
    OverTimeChart chart,
    ByCadre<Link, Balance> departments,
    ByCadre<CycleLink, Integer> cycles) {
  private static final int FINDINGS_SHOWN = 5;

  record Share(String name, Balance balance) {}

  public static CategoryPage of(PageContext context, String id) {
    List<Cycle> completed = context.site.completedCycles();
    return new CategoryPage(
        context.category(id),
        Headline.ofCategory(context, id),
        !context.report.statements().isEmpty(),
        StaffTable.ofCategory(context, id),
        context.pendingCycle(),
        completed.isEmpty() ? null : OpenPosts.of(context, completed.get(0), id),
        FindingList.matching(context, each -> id.equals(each.subject().category()), FINDINGS_SHOWN),
        shares(context, id),
        OverTimeChart.ofCategory(context, id),
        departments(context, id),
        cycles(context, completed, id));
  }

  private static List<Share> shares(PageContext context, String id) {
    List<Share> shares = new ArrayList<>();
    for (Reckoning way : context.site.reckonings.values().stream().flatMap(List::stream).toList()) {
      Balance balance = context.site.balance(way.standing(), null, id);
      if (balance != null) {
        shares.add(new Share(context.reckoning(way), balance));
      }
    }
    return shares;
  }

  private static ByCadre<Link, Balance> departments(PageContext context, String id) {
    List<Standing> standings =
        context.report.standings().stream().filter(each -> each.categories().contains(id)).toList();
    List<Row<Link, Balance>> rows = new ArrayList<>();
    for (String department : context.byName(context.report.departments().keySet())) {
      List<Balance> cells =
          standings.stream().map(each -> context.site.balance(each, department, id)).toList();
      if (cells.stream().anyMatch(Objects::nonNull)) {
        rows.add(new Row<>(context.department(department), cells));
      }
    }
    return new ByCadre<>(context.cadres(standings, Standing::cadre), rows);
  }

  private static ByCadre<CycleLink, Integer> cycles(
      PageContext context, List<Cycle> completed, String id) {
    List<String> cadres =
        context.report.cycles().stream()
            .flatMap(cycle -> cycle.offers().stream())
            .map(Offer::cadre)
            .distinct()
            .toList();
    List<Row<CycleLink, Integer>> rows = new ArrayList<>();
    for (Cycle cycle : completed) {
      List<Integer> posts = new ArrayList<>(Collections.nCopies(cadres.size(), 0));
      for (Offer offer : cycle.offers()) {
        posts.set(cadres.indexOf(offer.cadre()), OpenPosts.count(offer, offer.total(), id));
      }
      rows.add(new Row<>(context.cycle(cycle), posts));
    }
    return new ByCadre<>(cadres.stream().map(context::cadre).toList(), rows);
  }
}
