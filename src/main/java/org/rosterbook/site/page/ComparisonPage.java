package org.rosterbook.site.page;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.method.Method;
import org.rosterbook.method.Property;
import org.rosterbook.odds.Comparison;
import org.rosterbook.odds.Odds;
import org.rosterbook.odds.Performance;
import org.rosterbook.odds.Spread;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.site.chart.MethodPostsChart;
import org.rosterbook.site.chart.MethodsChart;
import org.rosterbook.site.context.CategoryLink;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.theme.Numbers;

/** The same vacancies under every method. */
public record ComparisonPage(List<Section> periods, int leftOutShown) {
  private static final int LEFT_OUT_SHOWN = 5;

  /**
   * One period of one cadre.
   *
   * @param floor the typical gap in the university's totals that rounding alone costs
   * @param contenders the record first, if there is one, and then each method
   */
  record Section(
      String name,
      int vacancies,
      int departments,
      int cycles,
      boolean modelRoster,
      @Nullable String builtInRoster,
      boolean totalsStated,
      BigDecimal floor,
      MethodPostsChart posts,
      MethodsChart chart,
      List<String> categories,
      List<Fraction> entitlements,
      List<Contender> contenders,
      boolean anyLeftOut) {}

  /**
   * The record, or a method.
   *
   * @param basis what its figures rest on: the id of a {@link Performance.Basis}
   * @param expectedLeftOut how many cases like those in {@code leftOut} there are on average
   */
  record Contender(
      String method,
      boolean recorded,
      boolean onModelRoster,
      String basis,
      boolean coversEveryOutcome,
      boolean unbiased,
      Level departments,
      Level university,
      List<Range> posts,
      String expectedLeftOut,
      List<LeftOut> leftOut) {}

  /** The gaps at one level, and whether that level's quota is promised and held. */
  record Level(BigDecimal typical, String worst, boolean promised, boolean held) {}

  /** A category's total: the likely range, and the whole range if that is wider. */
  record Range(String likely, @Nullable String whole) {}

  /** A department that can end with no post for a category that is owed one. */
  record LeftOut(Link department, CategoryLink category, String entitlement, String chance) {}

  public static ComparisonPage of(PageContext context, List<Comparison> comparisons) {
    return new ComparisonPage(
        comparisons.stream().map(each -> section(context, each)).toList(), LEFT_OUT_SHOWN);
  }

  private static Section section(PageContext context, Comparison comparison) {
    boolean model = comparison.roster().model();
    List<Contender> contenders =
        comparison.contenders().stream().map(each -> contender(context, each, model)).toList();
    return new Section(
        context.period(comparison.cadre(), comparison.period()),
        comparison.vacancies(),
        comparison.departments(),
        comparison.cycles(),
        model,
        RosterLink.builtInName(comparison.roster()),
        comparison.recorded() != null && comparison.recorded().method().statesTotals(),
        comparison.floor().rms(2),
        MethodPostsChart.of(context, comparison),
        MethodsChart.of(context.messages, comparison),
        comparison.shares().categories(),
        comparison.entitlements(),
        contenders,
        contenders.stream().anyMatch(each -> !each.leftOut().isEmpty()));
  }

  private static Contender contender(PageContext context, Performance of, boolean modelRoster) {
    Method method = of.method();
    List<LeftOut> leftOut =
        of.leftOut().stream()
            .sorted(Comparator.comparing(Performance.LeftOut::entitlement).reversed())
            .limit(LEFT_OUT_SHOWN)
            .map(
                left ->
                    new LeftOut(
                        context.department(left.department()),
                        context.category(left.category()),
                        context.site.balances.aligned(left.entitlement()),
                        left.chance().percent()))
            .toList();
    return new Contender(
        method.id(),
        of.recorded(),
        modelRoster && method.usesFixedRoster(),
        of.basis().id(),
        of.basis().coversEveryOutcome(),
        method.isLottery(),
        level(context, of.departments(), method.promises(Property.DEPARTMENT_QUOTA)),
        level(context, of.university(), method.promises(Property.UNIVERSITY_QUOTA)),
        of.posts().stream().map(ComparisonPage::range).toList(),
        Numbers.average(of.expectedLeftOut()),
        leftOut);
  }

  private static Level level(PageContext context, Spread spread, boolean promised) {
    return new Level(
        spread.rms(2),
        context.site.balances.aligned(spread.worst()),
        promised,
        spread.isWithinQuota());
  }

  private static Range range(Odds odds) {
    String likely = Numbers.range(odds.likelyLeast(), odds.likelyMost());
    String whole = Numbers.range(odds.least(), odds.most());
    return new Range(likely, whole.equals(likely) ? null : whole);
  }
}
