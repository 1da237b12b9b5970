package org.rosterbook.site;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.method.Award;
import org.rosterbook.method.Books;
import org.rosterbook.method.Rules;
import org.rosterbook.rounding.RosterBook;
import org.rosterbook.rounding.Shares;
import org.rosterbook.site.data.Dataset;
import org.rosterbook.site.data.Downloads;
import org.rosterbook.site.data.StatedRules;
import org.rosterbook.site.render.Cell;
import org.rosterbook.site.render.Figure;
import org.rosterbook.site.render.Figure.Panel;
import org.rosterbook.site.render.Grid;

/** The rules that the history has stated, and a page for each book and fixed roster. */
final class RulesPage {
  private static final int SAMPLE_ROSTERS = 3;
  private static final int SAMPLE_POINTS = 16;

  private RulesPage() {}

  static Content of(View view) {
    Body body = new Body();
    for (StatedRules stated : view.site.rules) {
      Rules rules = stated.rules();
      NewRules change = stated.change();
      String heading =
          change == null
              ? view.say("rules.first")
              : view.say("rules.changed", view.words.date(change.date()));
      List<Fact> facts = new ArrayList<>();
      facts.add(
          Fact.of(
              view.say("column.cadre"),
              stated.cadre() == null ? view.say("rules.every-cadre") : view.cadre(stated.cadre())));
      facts.add(Fact.of(view.say("column.method"), view.method(rules.method())));
      facts.addAll(rosterFacts(view, rules));
      body.heading(heading);
      if (change != null) {
        body.text(view.say("rules.changed.text")).text(view.say("reason", change.reason()));
      }
      Grid.Builder grid =
          view.grid("shares", Dataset.RULES)
              .texts(view.say("column.category"))
              .numbers(view.say("column.share"));
      for (int category = 0; category < rules.shares().size(); category++) {
        String id = rules.shares().categories().get(category);
        grid.row(
            view.categoryCell(id).noted(rules.isReserved(id) ? null : view.say("rules.unreserved")),
            Cell.number(Shares.spell(rules.shares().share(category))));
      }
      Caveats.add(view, body.facts(facts).grid(grid), List.of(rules));
    }
    return view.content(body);
  }

  /** The rules' book or fixed roster, and the point at which that starts. */
  static List<Fact> rosterFacts(View view, Rules rules) {
    List<Fact> facts = new ArrayList<>();
    view.site
        .pages
        .roster(rules)
        .ifPresent(
            page ->
                facts.add(
                    Fact.of(
                        view.say("rules.roster"),
                        new Link(rosterName(view, rules), view.href(page)))));
    if (rules.roster() != null) {
      facts.add(Fact.of(view.say("rules.start"), Numbers.whole(rules.roster().start())));
    }
    return facts;
  }

  static Content roster(View view, Rules rules) {
    Body body = new Body();
    Caveats.add(view, body, List.of(rules));
    String summary;
    if (rules.book() == null) {
      fixed(view, body, rules.fixedRoster());
      summary =
          view.say(rules.fixedRoster().model() ? "roster.model.summary" : "roster.own.summary");
    } else {
      book(view, body, rules, rules.book());
      summary = view.say("roster.book.summary", rules.shares().denominator());
    }
    return body.content(rosterName(view, rules), summary, view.link(Page.RULES));
  }

  private static String rosterName(View view, Rules rules) {
    Rules.FixedRoster fixed = rules.roster();
    return fixed == null
        ? view.say("roster.book", rules.shares().denominator())
        : view.say(fixed.model() ? "roster.model" : "roster.own", fixed.points().size());
  }

  private static void fixed(View view, Body body, Rules.FixedRoster roster) {
    Grid.Builder grid =
        view.grid("roster", Dataset.FIXED_ROSTERS)
            .texts(view.say("column.point"), view.say("column.category"));
    for (int point = 1; point <= roster.points().size(); point++) {
      grid.row(
          Cell.text(Numbers.whole(point))
              .noted(point == roster.start() ? view.say("rules.start") : null),
          Cell.text(view.category(roster.points().get(point - 1))));
    }
    body.grid(grid);
  }

  private static void book(View view, Body body, Rules rules, String digest) {
    Shares shares = rules.shares();
    RosterBook book = Books.of(shares);
    List<Panel> samples = new ArrayList<>();
    for (int number = 1; number <= Math.min(SAMPLE_ROSTERS, book.size()); number++) {
      Award opening =
          new Award(
              "",
              book.roster(number).stretch(0, Math.min(SAMPLE_POINTS, book.size())),
              number,
              1,
              false);
      samples.add(PointStrip.of(view.say("roster.number", number), opening, rules));
    }
    Grid.Builder grid =
        view.grid("book-columns", Dataset.BOOK_COLUMNS)
            .texts(view.say("column.point"))
            .numbers(shares.categories());
    for (int position = 0; position < book.size(); position++) {
      grid.row(
          Cells.row(Cell.text(Numbers.whole(position + 1)), Cells.counts(book.column(position))));
    }
    grid.total(
        Cells.row(
            Cell.text(view.say("roster.expected", book.size())),
            Cells.counts(IntStream.range(0, shares.size()).mapToObj(shares::weight).toList())));
    String file = view.file(Downloads.bookPath(digest));
    body.bullets(List.of(view.say("roster.book.quota"), view.say("roster.book.columns")))
        .facts(
            List.of(
                Fact.of(view.say("roster.file"), new Link(view.say("roster.file.text"), file)),
                Fact.code(view.say("roster.digest"), digest)))
        .figure(
            new Figure(
                "points", view.say("chart.book"), view.say("chart.book.note"), samples, file))
        .heading("columns", view.say("roster.count"))
        .grid(grid);
  }
}
