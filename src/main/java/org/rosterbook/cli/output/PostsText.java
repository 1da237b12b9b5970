package org.rosterbook.cli.output;

import java.util.List;
import java.util.Objects;
import org.rosterbook.intake.PostsTable;
import org.rosterbook.intake.PostsTable.Column;
import org.rosterbook.intake.PostsTable.Line;

/** A table of posts for a terminal. */
final class PostsText {
  private PostsText() {}

  /** A header, and a row for each of these lines of the table. */
  static TextTable of(PostsTable posts, List<Line> lines) {
    List<Column> columns = posts.columns();
    TextTable table = new TextTable(3);
    table.row("department", "cadre", "kind", columns.stream().map(Column::heading).toList());
    for (Line line : lines) {
      table.row(
          line.department() + (line.isNewDepartment() ? " (new)" : ""),
          line.cadre(),
          line.kind().word(),
          columns.stream().map(column -> Objects.toString(column.figure(line), "")).toList());
    }
    return table;
  }
}
