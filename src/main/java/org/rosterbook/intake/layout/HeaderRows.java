package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.intake.file.GridRow;

/**
 * The one or more rows that head a table.
 *
 * @param start the index of the first among the sheet's lines
 */
record HeaderRows(int start, List<GridRow> rows) {
  /** For a table that starts with its posts. */
  static final HeaderRows NONE = new HeaderRows(0, List.of());

  int end() {
    return start + rows.size();
  }

  boolean repeats(HeaderRows other) {
    return rows.get(0).joinedFrom(0).equals(other.rows.get(0).joinedFrom(0));
  }

  /** The columns of a table that has these rows below its header. */
  int widthWith(List<GridRow> body) {
    return Stream.concat(rows.stream(), body.stream()).mapToInt(GridRow::width).max().orElse(0);
  }

  /** A doubt in the cell that holds a column's lowest heading. */
  Doubt doubt(GridRow fallback, int column, Object cause) {
    GridRow lowest = rows.isEmpty() ? fallback : rows.get(0);
    for (GridRow row : rows) {
      lowest = row.own(column).isEmpty() ? lowest : row;
    }
    return Doubt.inCell(lowest, column, cause);
  }

  /** Whether a column has no heading but one that is merged into it from the left. */
  boolean sharesHeadingWithLeft(int column) {
    return rows.stream().anyMatch(row -> row.cell(column).origin() == GridRow.Origin.LEFT)
        && headings(column).equals(headings(column - 1));
  }

  /**
   * A column's headings from the top down. CSV keeps a merged heading only in its first column, so
   * a heading with others below it reaches right until the next one starts.
   */
  List<String> headings(int column) {
    List<String> headings = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      int from = column;
      while (from > 0 && isOpenAbove(row, from) && hasBelow(row, from) && hasBelow(row, from - 1)) {
        from--;
      }
      String heading = rows.get(row).cell(from).text();
      if (!heading.isEmpty() && !headings.contains(heading)) {
        headings.add(heading);
      }
    }
    return headings;
  }

  private boolean isOpenAbove(int row, int column) {
    for (int above = 0; above < row; above++) {
      if (!rows.get(above).own(column).isEmpty()) {
        return false;
      }
    }
    return rows.get(row).cell(column).text().isEmpty();
  }

  private boolean hasBelow(int row, int column) {
    return rows.subList(row + 1, rows.size()).stream()
        .anyMatch(below -> !below.own(column).isEmpty());
  }
}
