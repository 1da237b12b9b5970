package org.rosterbook.site;

import java.util.List;
import java.util.function.Function;
import org.rosterbook.audit.Tally;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.site.data.Dataset;
import org.rosterbook.site.data.OtherPosts;
import org.rosterbook.site.data.Reckoning;
import org.rosterbook.site.render.Cell;
import org.rosterbook.site.render.Grid;

/** Tables that several kinds of page show. */
final class Tables {
  private Tables() {}

  /** A row for each category: its posts, what its share comes to, and the difference. */
  static Grid.Builder standing(View view, Reckoning way, List<Tally> tallies) {
    Grid.Builder grid =
        view.grid("standing", Dataset.STANDINGS, view.reckoning(way))
            .texts(view.say("column.category"))
            .numbers(tallyHeadings(view));
    for (int category = 0; category < tallies.size(); category++) {
      grid.row(
          Cells.row(
              view.categoryCell(way.standing().categories().get(category)),
              tallyCells(view, tallies.get(category))));
    }
    return grid;
  }

  static List<String> tallyHeadings(View view) {
    return List.of(
        view.say("column.posts"), view.say("column.entitlement"), view.say("column.deviation"));
  }

  static List<Cell> tallyCells(View view, Tally tally) {
    Tallies.Shown shown = view.site.tallies.of(tally);
    String verdict = shown.side().isEmpty() ? null : view.say("quota.outside");
    return List.of(
        Cell.number(shown.posts()),
        Cell.number(shown.entitlement()),
        new Cell(shown.deviation(), null, verdict, shown.side()));
  }

  /** A list of posts, each with its cadre, department and category. */
  static Grid.Builder posts(View view, String caption, List<Posts> posts) {
    Grid.Builder grid =
        new Grid.Builder("posts", caption, view.file(Dataset.OTHER_POSTS.path()))
            .searchable()
            .texts(
                view.say("column.department"),
                view.say("column.cadre"),
                view.say("column.category"))
            .numbers(view.say("column.posts"));
    for (Posts row : view.byName(posts, Posts::department)) {
      grid.row(
          view.departmentCell(row.department()),
          Cell.text(view.cadre(row.cadre())),
          view.categoryCell(row.category()),
          Cells.count(row.count()));
    }
    return grid;
  }

  /** Posts outside the roster, each row headed by its department or by its cycle. */
  static Grid.Builder otherPosts(
      View view, String heading, Function<OtherPosts, Cell> header, List<OtherPosts> rows) {
    Grid.Builder grid =
        view.grid("other-posts", Dataset.OTHER_POSTS)
            .note(view.say("table.other-posts.note"))
            .texts(
                heading,
                view.say("column.cadre"),
                view.say("column.kind"),
                view.say("column.category"))
            .numbers(view.say("column.posts"));
    for (OtherPosts row : rows) {
      grid.row(
          header.apply(row),
          Cell.text(view.cadre(row.cadre())),
          Cell.text(view.say("kind." + row.kind().id())),
          row.category() == null ? Cell.text(Cells.NONE.text()) : view.categoryCell(row.category()),
          Cells.count(row.count()));
    }
    return grid;
  }
}
