package org.rosterbook.site.page;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Matter;
import org.rosterbook.audit.Offer;
import org.rosterbook.audit.Period;
import org.rosterbook.audit.Report;
import org.rosterbook.method.Rules;
import org.rosterbook.rounding.Shares;
import org.rosterbook.site.answer.Headline;
import org.rosterbook.site.chart.StaffingChart;
import org.rosterbook.site.chart.StandingsChart;
import org.rosterbook.site.context.CategoryLink;
import org.rosterbook.site.context.CycleLink;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.markdown.WrittenPage;

/**
 * The front page: the answer, then any findings, then the newest cycle.
 *
 * @param otherFindings those that are not among the gravest, counted by kind
 * @param note the institution's own, from the history
 * @param newest null until a cycle has its result
 * @param lastDraw the newest cycle that was drawn
 */
public record OverviewPage(
    String institution,
    Headline headline,
    StaffingChart staffing,
    List<String> unexamined,
    List<CadreShares> differingShares,
    FindingList findings,
    List<FindingList.Group> otherFindings,
    @Nullable String note,
    @Nullable Newest newest,
    @Nullable CycleLink pending,
    List<CategoryLink> categories,
    @Nullable CycleLink lastDraw,
    boolean hasNewPosts,
    StandingsChart standings,
    List<MethodUse> methods,
    Caveats caveats,
    @Nullable WrittenPage introduction) {
  private static final int GRAVEST_SHOWN = 3;

  /** A cycle's posts by category and cadre. {@code pwbdExtra} is empty if there are none. */
  record Newest(
      CycleLink cycle,
      List<String> cadres,
      List<Row<CategoryLink, Integer>> rows,
      List<Integer> pwbdExtra,
      List<Integer> totals,
      @Nullable PwbdShare pwbd) {}

  /** A cadre's reserved shares, as "SC 15%, ST 7.5%". */
  record CadreShares(String cadre, String reserved) {}

  /** A method, and the cadre or the period that uses it. Before any cycle there is neither. */
  record MethodUse(@Nullable String user, String method) {}

  public static OverviewPage of(PageContext context, @Nullable WrittenPage introduction) {
    Report report = context.report;
    List<Cycle> completed = context.site.completedCycles();
    FindingList gravest = FindingList.of(context, context.site.matters, GRAVEST_SHOWN);
    List<Matter> others = context.site.matters.subList(gravest.shown().size(), gravest.total());
    Map<MethodUse, Rules> methods = methods(context);
    return new OverviewPage(
        context.institution(),
        Headline.of(context),
        StaffingChart.of(context),
        context.unexamined(),
        differingShares(context),
        gravest,
        FindingList.byKind(context, others, 0),
        report.institution().note(),
        completed.isEmpty() ? null : newest(context, completed.get(0)),
        context.pendingCycle(),
        context.site.routes.categories().keySet().stream().map(context::category).toList(),
        completed.stream()
            .filter(cycle -> cycle.sources() != null)
            .findFirst()
            .map(context::cycle)
            .orElse(null),
        !report.standings().isEmpty(),
        StandingsChart.of(context),
        List.copyOf(methods.keySet()),
        Caveats.of(methods.values()),
        introduction);
  }

  /** Each cadre's in the newest cycle, or none if all have the same shares. */
  private static List<CadreShares> differingShares(PageContext context) {
    Map<String, Rules> rules = context.report.lastCycle().map(Cycle::rules).orElse(Map.of());
    List<Shares> all = rules.values().stream().map(Rules::shares).toList();
    if (all.stream().allMatch(each -> each.sameAs(all.get(0)))) {
      return List.of();
    }
    return rules.entrySet().stream()
        .map(each -> new CadreShares(context.cadre(each.getKey()), reserved(each.getValue())))
        .toList();
  }

  private static String reserved(Rules rules) {
    return rules.shares().categories().stream()
        .filter(rules::isReserved)
        .map(id -> id + " " + Shares.spell(rules.shareOf(id)))
        .collect(joining(", "));
  }

  private static Newest newest(PageContext context, Cycle cycle) {
    List<Offer> offers = cycle.offers();
    List<Row<CategoryLink, Integer>> rows = new ArrayList<>();
    for (String id :
        offers.stream().flatMap(offer -> offer.categories().stream()).distinct().toList()) {
      rows.add(Row.across(context.category(id), offers, offer -> posts(offer, id)));
    }
    List<Integer> extra = offers.stream().map(offer -> offer.total().pwbdExtra()).toList();
    return new Newest(
        context.cycle(cycle),
        context.cadres(offers, Offer::cadre),
        rows,
        extra.stream().anyMatch(count -> count > 0) ? extra : List.of(),
        offers.stream().map(offer -> offer.total().total()).toList(),
        PwbdShare.of(cycle));
  }

  private static @Nullable Integer posts(Offer offer, String id) {
    return offer.categories().contains(id) ? OpenPosts.count(offer, offer.total(), id) : null;
  }

  /**
   * Each period's rules, then any new rules of a pending cycle, or else the rules last stated. A
   * record of staffing alone uses no method.
   */
  private static Map<MethodUse, Rules> methods(PageContext context) {
    Map<MethodUse, Rules> methods = new LinkedHashMap<>();
    for (Period period : context.report.periods()) {
      String name = context.period(period);
      methods.put(new MethodUse(name, period.rules().method().id()), period.rules());
    }
    Cycle pending = context.report.pending().orElse(null);
    if (pending != null) {
      for (Map.Entry<String, Rules> stated : pending.rules().entrySet()) {
        Rules next = stated.getValue();
        List<Period> periods = context.report.periods(stated.getKey());
        if (periods.isEmpty() || !periods.get(periods.size() - 1).rules().sameAs(next)) {
          String name =
              context.messages.say("cycle.cadre", context.cadre(stated.getKey()), pending.id());
          methods.put(new MethodUse(name, next.method().id()), next);
        }
      }
    }
    if (methods.isEmpty() && context.report.statements().isEmpty()) {
      Rules stated = context.site.rules.get(context.site.rules.size() - 1).rules();
      methods.put(new MethodUse(null, stated.method().id()), stated);
    }
    return methods;
  }
}
