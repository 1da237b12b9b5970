package org.rosterbook.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Offer;
import org.rosterbook.audit.Standing;
import org.rosterbook.audit.Tally;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.method.Rules;
import org.rosterbook.site.data.Dataset;
import org.rosterbook.site.data.Reckoning;
import org.rosterbook.site.render.Cell;
import org.rosterbook.site.render.Grid;

/** A category: which posts it has in the newest cycle, and whether it has had its share. */
final class CategoryPage {
  private static final int FINDINGS_SHOWN = 5;

  private final View view;
  private final String id;
  private final Body body = new Body();

  private CategoryPage(View view, String id) {
    this.view = view;
    this.id = id;
  }

  static Content list(View view) {
    List<Standing> standings = view.report.standings();
    Grid.Builder grid =
        view.grid("categories", Dataset.STANDINGS)
            .note(view.say("table.tallies.note"))
            .texts(view.say("column.category"))
            .numbers(standings.stream().map(standing -> view.cadre(standing.cadre())).toList());
    for (String id : view.site.pages.categories()) {
      grid.row(
          Cells.row(
              view.categoryCell(id).noted(view.words.find("category." + id).orElse(null)),
              standings.stream()
                  .map(standing -> cell(view, standing, standing.university(), id))
                  .toList()));
    }
    return view.content(new Body().grid(grid));
  }

  static Content of(View view, String id) {
    CategoryPage page = new CategoryPage(view, id);
    Optional<Cycle> newest = view.site.newestCompleted();
    CycleNotes.pendingNote(view, page.body);
    newest.ifPresent(page::offered);
    Findings.section(
        view,
        page.body,
        view.report.findings().stream()
            .filter(each -> id.equals(each.subject().category()))
            .toList(),
        FINDINGS_SHOWN);
    page.share();
    page.earlier();
    String summary =
        newest
            .map(
                cycle ->
                    view.say(
                        "category-page.summary",
                        cycle.id(),
                        id,
                        view.words.count(
                            "posts",
                            cycle.offers().stream()
                                .mapToInt(offer -> page.posts(offer, offer.total()))
                                .sum())))
            .orElse(view.say("nothing-yet"));
    return page.body.content(view.category(id), summary, view.link(Page.CATEGORIES));
  }

  private void offered(Cycle cycle) {
    body.heading("newest", view.say("category-page.newest", cycle.id()));
    CycleNotes.laterChanges(view, body, cycle);
    List<Offer> offers = cycle.offers();
    Map<String, List<Integer>> rows = new TreeMap<>();
    for (int column = 0; column < offers.size(); column++) {
      for (Offer.Line line : offers.get(column).lines()) {
        int posts = posts(offers.get(column), line);
        if (posts > 0) {
          rows.computeIfAbsent(
                  line.department(),
                  absent -> new ArrayList<>(Collections.nCopies(offers.size(), 0)))
              .set(column, posts);
        }
      }
    }
    Grid.Builder grid =
        view.grid("open-posts", Dataset.OFFERS, id, cycle.id())
            .searchable()
            .texts(view.say("column.department"))
            .numbers(offers.stream().map(offer -> view.cadre(offer.cadre())).toList());
    view.byName(rows.entrySet(), Map.Entry::getKey)
        .forEach(
            row ->
                grid.row(
                    Cells.row(
                        view.departmentCell(row.getKey()),
                        withWithdrawals(cycle, row.getKey(), row.getValue()))));
    grid.total(
        Cells.row(
            Cell.text(view.say("all-departments")),
            Cells.counts(offers.stream().map(offer -> posts(offer, offer.total())).toList())));
    if (rows.isEmpty()) {
      body.text(view.say("category-page.none"));
    } else {
      body.finder().grid(grid);
    }
    List<String> open = cycle.rules().values().stream().map(Rules::unreserved).distinct().toList();
    for (String unreserved : open) {
      if (!unreserved.equals(id)) {
        body.text(
            view.say("category-page.unreserved"),
            new Link(
                view.category(unreserved),
                view.href(view.site.pages.category(unreserved).orElseThrow())));
      }
    }
    body.note("soft", view.say("category-page.apply"), null);
  }

  /** A department's posts in each cadre, saying how many of them were later withdrawn. */
  private List<Cell> withWithdrawals(Cycle cycle, String department, List<Integer> posts) {
    List<Cell> cells = Cells.counts(posts);
    for (int column = 0; column < cells.size() && !cycle.withdrawals().isEmpty(); column++) {
      String cadre = cycle.offers().get(column).cadre();
      int withdrawn =
          cycle.withdrawals().stream()
              .flatMap(placed -> placed.entry().posts().stream())
              .filter(
                  row ->
                      row.cadre().equals(cadre)
                          && row.department().equals(department)
                          && row.category().equals(id))
              .mapToInt(Posts::count)
              .sum();
      if (withdrawn > 0) {
        cells.set(
            column,
            cells
                .get(column)
                .noted(view.say("category-page.withdrawn", withdrawn))
                .styled("flagged"));
      }
    }
    return cells;
  }

  private void share() {
    List<Standing> standings =
        view.report.standings().stream().filter(each -> each.categories().contains(id)).toList();
    if (standings.isEmpty()) {
      return;
    }
    List<String> sentences = new ArrayList<>();
    for (List<Reckoning> ways : view.site.reckonings.values()) {
      for (Reckoning way : ways) {
        int category = way.standing().categories().indexOf(id);
        if (category >= 0) {
          Tally tally = way.standing().university().get(category);
          sentences.add(
              view.say(
                  "tally",
                  view.reckoning(way),
                  view.words.count("posts", tally.posts()),
                  Numbers.exact(tally.entitlement())));
        }
      }
    }
    Grid.Builder grid =
        view.grid("category-departments", Dataset.STANDINGS, id)
            .searchable()
            .note(view.say("table.tallies.note"))
            .texts(view.say("column.department"))
            .numbers(standings.stream().map(each -> view.cadre(each.cadre())).toList());
    for (String department : view.byName(view.report.departments().keySet(), each -> each)) {
      if (standings.stream().anyMatch(each -> each.departments().containsKey(department))) {
        grid.row(
            Cells.row(
                view.departmentCell(department),
                standings.stream()
                    .map(each -> cell(view, each, each.departments().get(department), id))
                    .toList()));
      }
    }
    body.heading("share", view.say("category-page.share"))
        .bullets(sentences)
        .figure(TotalsCharts.ofCategory(view, id))
        .grid(grid);
  }

  private void earlier() {
    List<Cycle> cycles =
        view.report.cycles().stream().filter(cycle -> cycle.result() != null).toList();
    if (cycles.size() < 2) {
      return;
    }
    List<String> cadres =
        cycles.stream()
            .flatMap(cycle -> cycle.offers().stream())
            .map(Offer::cadre)
            .distinct()
            .toList();
    Grid.Builder grid =
        view.grid("category-cycles", Dataset.OFFERS, id)
            .texts(view.say("column.cycle"))
            .numbers(cadres.stream().map(view::cadre).toList());
    for (int index = cycles.size() - 1; index >= 0; index--) {
      List<Integer> posts = new ArrayList<>(Collections.nCopies(cadres.size(), 0));
      cycles
          .get(index)
          .offers()
          .forEach(offer -> posts.set(cadres.indexOf(offer.cadre()), posts(offer, offer.total())));
      grid.row(Cells.row(view.cycleCell(cycles.get(index)), Cells.counts(posts)));
    }
    body.heading("cycles", view.say("category-page.cycles")).grid(grid);
  }

  private int posts(Offer offer, Offer.Line line) {
    int category = offer.categories().indexOf(id);
    return category < 0 ? 0 : line.posts().get(category);
  }

  private static Cell cell(View view, Standing standing, @Nullable List<Tally> tallies, String id) {
    int category = standing.categories().indexOf(id);
    return tallies == null || category < 0
        ? Cells.NONE
        : view.site.tallies.of(tallies.get(category)).cell();
  }
}
