package org.rosterbook.site.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Allocation;
import org.rosterbook.method.Award;
import org.rosterbook.method.Placing;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Table;
import org.rosterbook.site.chart.PointStrip;
import org.rosterbook.site.context.Balance;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.context.PageContext;

/**
 * How one cadre's new posts in a cycle were worked out, and where they leave each department.
 *
 * @param drawnEarlier whether a lottery gave them with no draw in this cycle
 * @param points empty unless each department took a run of roster points
 * @param placed null unless posts were placed nearest
 * @param measure what "share" means here, where it is not the rules' share
 */
record RunningAccount(
    String cadre,
    String period,
    String method,
    @Nullable RosterLink roster,
    boolean noVacancies,
    boolean drawnEarlier,
    List<Points> points,
    @Nullable Placed placed,
    @Nullable String measure,
    List<String> categories,
    List<RunningRow<Link>> departments,
    RunningRow<String> university) {

  /** The points that a department's new posts took. Only a book's rosters have numbers. */
  record Points(Link department, @Nullable Integer roster, Started firstPoint, String categories) {}

  /**
   * The cycle's list, by point or else by place. Each row has the category, the department, and the
   * department that the post moved from, if it moved.
   */
  record Placed(boolean onRoster, int moved, List<Row<Integer, String>> posts) {}

  static RunningAccount of(PageContext context, Allocation allocation) {
    Rules rules = allocation.rules();
    Table table = allocation.cumulative();
    IntFunction<List<Balance>> balances = context.site.balances.rows(table);
    List<RunningRow<Link>> departments = new ArrayList<>();
    for (String id : context.byName(table.departments())) {
      int row = table.rowOf(id);
      departments.add(
          new RunningRow<>(context.department(id), balances.apply(row), table.vacancies(row)));
    }
    return new RunningAccount(
        context.cadre(allocation.cadre()),
        context.period(allocation.cadre(), allocation.period()),
        rules.method().id(),
        RosterLink.of(context, rules),
        allocation.vacancies().isEmpty(),
        !allocation.vacancies().isEmpty() && rules.method().isLottery() && !allocation.drawn(),
        points(context, allocation),
        placed(context, allocation),
        rules.method().statesTotals()
            ? context.messages.say("measure.stated", context.cadre(allocation.cadre()))
            : null,
        table.shares().categories(),
        departments,
        RunningRow.ofTotals(context.site.balances, context.institution(), allocation));
  }

  private static @Nullable Placed placed(PageContext context, Allocation allocation) {
    Placing placing = allocation.outcome().placing();
    if (placing == null || placing.posts().isEmpty()) {
      return null;
    }
    List<String> ids = allocation.rules().shares().categories();
    List<Row<Integer, String>> rows = new ArrayList<>();
    for (Placing.Post post : placing.posts()) {
      String department = context.department(post.department()).text();
      String from = post.moved() ? context.department(post.inTurn()).text() : "–";
      rows.add(new Row<>(post.point(), List.of(ids.get(post.category()), department, from)));
    }
    return new Placed(allocation.rules().method().usesFixedRoster(), placing.moved(), rows);
  }

  /** Departments that share a roster are listed in the order in which they took its points. */
  private static List<Points> points(PageContext context, Allocation allocation) {
    Rules rules = allocation.rules();
    Map<String, Integer> starts =
        allocation.vacancies().stream()
            .collect(Collectors.toMap(Vacancy::department, Vacancy::start));
    List<Award> awards =
        allocation.outcome().awards().stream().filter(award -> award.firstPoint() > 0).toList();
    List<Points> points = new ArrayList<>();
    for (Award award :
        rules.method().poolsDepartments() ? awards : context.byName(awards, Award::department)) {
      points.add(
          new Points(
              context.department(award.department()),
              rules.method().usesBook() ? award.roster() : null,
              new Started(award.firstPoint(), requireNonNull(starts.get(award.department()))),
              PointStrip.inWords(award.categories(), rules.shares())));
    }
    return points;
  }
}
