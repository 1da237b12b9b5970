package org.rosterbook.site;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.method.Award;
import org.rosterbook.odds.Adversary;
import org.rosterbook.rounding.Table;
import org.rosterbook.site.data.Dataset;
import org.rosterbook.site.data.Game;
import org.rosterbook.site.render.Cell;
import org.rosterbook.site.render.Grid;

/** Why no method can promise everything: the paper's Theorem 1, played out. */
final class LimitsPage {
  private LimitsPage() {}

  static Content of(View view, List<Game> games) {
    Body body =
        new Body()
            .text(view.say("limits.wishes"))
            .steps(
                Stream.of("limits.wish.final", "limits.wish.department", "limits.wish.university")
                    .map(view::say)
                    .toList())
            .text(
                view.say("limits.theorem"),
                new Link("arXiv 2111.11963", "https://arxiv.org/abs/2111.11963"))
            .heading("three", view.say("limits.three"))
            .text(view.say("limits.three.text"))
            .text(view.say("limits.three.result"));
    games.stream()
        .filter(game -> game.example() == Game.THREE_DEPARTMENTS)
        .forEach(game -> body.grid(three(view, game)));
    body.heading("hundred", view.say("limits.hundred")).text(view.say("limits.hundred.text"));
    games.stream()
        .filter(game -> game.example() == Game.HUNDRED_DEPARTMENTS)
        .forEach(game -> body.grid(hundred(view, game)));
    return view.content(
        body.heading("meaning", view.say("limits.meaning"))
            .text(view.say("limits.meaning.text"), view.link(Page.COMPARISON)));
  }

  /** Category A's posts in each department after each cycle. */
  private static Grid.Builder three(View view, Game game) {
    Grid.Builder grid =
        view.grid("three", Dataset.ADVERSARY, view.method(game.method()).text())
            .note(view.say("table.tallies.note"))
            .texts(view.say("column.cycle"))
            .numbers(game.moves().get(0).cumulative().departments())
            .numbers(view.say("whole"));
    int cycle = 0;
    for (Adversary.Move move : game.moves()) {
      Award award = move.awards().get(0);
      Table table = move.cumulative();
      IntFunction<List<Cell>> rows = view.site.tallies.rows(table);
      grid.row(
          Cells.row(
              Cell.text(Numbers.whole(++cycle))
                  .noted(
                      view.say(
                          "limits.move",
                          award.department(),
                          PointStrip.inWords(award, Adversary.HALVES))),
              IntStream.range(0, table.rows()).mapToObj(row -> rows.apply(row).get(0)).toList(),
              view.site.tallies.of(Tallies.totals(table).get(0)).cell()));
    }
    return grid;
  }

  private static Grid.Builder hundred(View view, Game game) {
    Grid.Builder grid =
        view.grid("hundred", Dataset.ADVERSARY, view.method(game.method()).text())
            .note(view.say("table.tallies.note"))
            .texts(view.say("column.cycle"))
            .numbers(Adversary.HALVES.categories())
            .numbers(view.say("column.total"));
    int cycle = 0;
    for (Adversary.Move move : game.moves()) {
      grid.row(
          Cells.row(
              Cell.text(Numbers.whole(++cycle)),
              view.site.tallies.cells(Tallies.totals(move.cumulative())),
              Cells.count(move.cumulative().totalVacancies())));
    }
    return grid;
  }
}
