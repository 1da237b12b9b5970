package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.words.Role;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.io.Limits;

/** Separates tables that stand side by side, as a long list does to save paper. */
final class Panels {
  private Panels() {}

  /** The rows of each table, from the left. Cells keep their addresses. */
  static List<List<GridRow>> of(List<GridRow> lines, List<HeaderRows> headers) {
    List<Integer> starts = starts(headers.get(0));
    if (starts.size() < 2) {
      return List.of(lines);
    }
    List<List<GridRow>> panels = new ArrayList<>();
    for (int at = 0; at < starts.size(); at++) {
      int from = at == 0 ? 0 : starts.get(at);
      int to = at + 1 < starts.size() ? starts.get(at + 1) : Limits.TABLE_COLUMNS;
      panels.add(
          lines.stream()
              .map(row -> spansAll(row) ? row : within(row, from, to))
              .filter(row -> !row.filled().isEmpty())
              .toList());
    }
    return panels;
  }

  /** The columns at which the first heading comes again, if each starts a table of its own. */
  private static List<Integer> starts(HeaderRows header) {
    for (GridRow row : header.rows()) {
      List<Integer> filled = row.filled();
      List<Integer> departments =
          filled.stream().filter(at -> Role.of(row.own(at)).namesDepartment()).toList();
      List<Integer> starts =
          filled.stream()
              .filter(at -> Tokens.key(row.own(at)).equals(Tokens.key(row.own(filled.get(0)))))
              .toList();
      if (starts.size() > 1
          && departments.size() >= starts.size()
          && starts.get(1) - starts.get(0) > 1) {
        return starts;
      }
    }
    return List.of();
  }

  /** A title or a heading, alone at the start of its row, belongs to every table. */
  private static boolean spansAll(GridRow row) {
    return row.filled().equals(List.of(0));
  }

  private static GridRow within(GridRow row, int from, int to) {
    GridRow.Cell blank = new GridRow.Cell("", GridRow.Origin.OWN);
    return new GridRow(
        row.source(),
        row.number(),
        IntStream.range(0, Math.min(row.width(), to))
            .mapToObj(column -> column < from ? blank : row.cell(column))
            .toList(),
        row.mayContinue());
  }
}
