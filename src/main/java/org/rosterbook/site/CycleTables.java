package org.rosterbook.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Offer;
import org.rosterbook.method.Award;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Table;
import org.rosterbook.site.data.Dataset;
import org.rosterbook.site.data.OtherPosts;
import org.rosterbook.site.render.Cell;
import org.rosterbook.site.render.Grid;

/** The tables of a cycle's page. */
final class CycleTables {
  private final View view;
  private final Cycle cycle;

  CycleTables(View view, Cycle cycle) {
    this.view = view;
    this.cycle = cycle;
  }

  /** Posts by department and category, as an advertisement prints them. */
  Grid.Builder offer(Offer offer) {
    Grid.Builder grid =
        byDepartment("offer", Dataset.OFFERS, view.cadre(offer.cadre()), cycle.id())
            .numbers(offer.categories());
    boolean extra = offer.total().pwbdExtra() > 0;
    boolean inside = offer.total().pwbdInside() > 0;
    if (extra) {
      grid.numbers(view.say("kind.pwbd-extra"));
    }
    grid.numbers(view.say("column.total"));
    if (inside) {
      grid.numbers(view.say("kind.pwbd-inside"));
    }
    Function<Offer.Line, List<Cell>> figures =
        line -> {
          List<Cell> cells = Cells.counts(line.posts());
          if (extra) {
            cells.add(Cells.count(line.pwbdExtra()));
          }
          cells.add(new Cell(Numbers.whole(line.total()), null, null, "sum"));
          if (inside) {
            cells.add(Cells.count(line.pwbdInside()));
          }
          return cells;
        };
    for (Offer.Line line : view.byName(offer.lines(), Offer.Line::department)) {
      grid.row(Cells.row(view.departmentCell(line.department()), figures.apply(line)));
    }
    return grid.total(
        Cells.row(Cell.text(view.say("all-departments")), figures.apply(offer.total())));
  }

  /** A pending cycle's new vacancies, which have no category yet. */
  Grid.Builder vacancies() {
    List<Vacancy> vacancies = cycle.notice().entry().vacancies();
    List<String> cadres = vacancies.stream().map(Vacancy::cadre).distinct().toList();
    Map<String, List<Cell>> rows = new TreeMap<>();
    for (Vacancy vacancy : vacancies) {
      rows.computeIfAbsent(
              vacancy.department(),
              id -> new ArrayList<>(Collections.nCopies(cadres.size(), Cells.count(0))))
          .set(cadres.indexOf(vacancy.cadre()), Cells.count(vacancy.posts()).noted(start(vacancy)));
    }
    Grid.Builder grid =
        byDepartment("vacancies", Dataset.VACANCIES, cycle.id())
            .numbers(cadres.stream().map(view::cadre).toList());
    view.byName(rows.entrySet(), Map.Entry::getKey)
        .forEach(row -> grid.row(Cells.row(view.departmentCell(row.getKey()), row.getValue())));
    return grid;
  }

  Grid.Builder carried() {
    return Tables.otherPosts(
            view,
            view.say("column.department"),
            row -> view.departmentCell(row.department()),
            view.byName(OtherPosts.inNotice(cycle), OtherPosts::department))
        .searchable();
  }

  /** Which roster points each department's new posts took, where the method has points. */
  Grid.Builder points(Allocation allocation) {
    Rules rules = allocation.rules();
    boolean book = rules.method().usesBook();
    Grid.Builder grid = byDepartment("points", Dataset.POINTS, view.cadre(allocation.cadre()));
    if (book) {
      grid.numbers(view.say("column.roster"));
    }
    grid.numbers(view.say("column.first-point")).texts(view.say("column.in-order"));
    Map<String, Vacancy> vacancies = new HashMap<>();
    allocation.vacancies().forEach(vacancy -> vacancies.put(vacancy.department(), vacancy));
    List<Award> awards =
        allocation.outcome().awards().stream().filter(award -> award.firstPoint() > 0).toList();
    for (Award award :
        rules.method().poolsDepartments() ? awards : view.byName(awards, Award::department)) {
      List<Cell> row = new ArrayList<>(List.of(view.departmentCell(award.department())));
      if (book) {
        row.add(Cells.count(award.roster()));
      }
      row.add(
          Cells.count(award.firstPoint())
              .noted(start(requireNonNull(vacancies.get(award.department())))));
      row.add(Cell.text(PointStrip.inWords(award, rules.shares())));
      grid.row(row);
    }
    return grid;
  }

  Grid.Builder cumulative(Allocation allocation) {
    Table table = allocation.cumulative();
    Grid.Builder grid =
        byDepartment(
                "cumulative",
                Dataset.ALLOCATIONS,
                view.period(allocation.cadre(), allocation.period()),
                cycle.id())
            .note(view.say("table.tallies.note"))
            .numbers(table.shares().categories())
            .numbers(view.say("column.total"));
    IntFunction<List<Cell>> cells = view.site.tallies.rows(table);
    for (int row :
        view.byName(IntStream.range(0, table.rows()).boxed().toList(), table.departments()::get)) {
      grid.row(
          Cells.row(
              view.departmentCell(table.departments().get(row)),
              cells.apply(row),
              Cells.count(table.vacancies(row))));
    }
    return grid.total(
        Cells.row(
            Cell.text(view.say("all-departments")),
            view.site.tallies.cells(Tallies.totals(table)),
            Cells.count(table.totalVacancies())));
  }

  /** The order in force, with those that are new to it or have moved marked. */
  Grid.Builder order() {
    List<String> before =
        cycle.number() == 1 ? List.of() : view.report.cycles().get(cycle.number() - 2).order();
    Set<String> earlier = new HashSet<>(before);
    Grid.Builder grid =
        byDepartment("order", Dataset.ORDER, cycle.id()).numbers(view.say("column.place"));
    int place = 0;
    int veterans = 0;
    for (String id : cycle.order()) {
      Cell cell = Cells.count(++place);
      if (!earlier.contains(id)) {
        cell = before.isEmpty() ? cell : cell.noted(view.say("cycle.newcomer")).styled("marked");
      } else if (!before.get(veterans++).equals(id)) {
        cell = cell.noted(view.say("cycle.moved")).styled("marked");
      }
      grid.row(view.departmentCell(id), cell);
    }
    return grid;
  }

  private @Nullable String start(Vacancy vacancy) {
    return vacancy.start() == 0 ? null : view.say("cycle.start", vacancy.start());
  }

  private Grid.Builder byDepartment(String name, Dataset data, Object... arguments) {
    return view.grid(name, data, arguments).searchable().texts(view.say("column.department"));
  }
}
