package org.rosterbook.intake.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.rosterbook.intake.file.Grid.UncertainCell;
import org.rosterbook.intake.file.GridRow.Cell;
import org.rosterbook.intake.file.GridRow.Origin;
import org.rosterbook.intake.file.found.FoundCell;
import org.rosterbook.io.Limits;

/** Spreads cells over a grid, within the limits. Rows and columns count from zero. */
final class GridBuilder {
  private final String source;
  private final Map<Integer, List<Cell>> rows = new TreeMap<>();
  private final Map<CellAddress, UncertainCell> doubts = new TreeMap<>();
  private int width;
  private long cells;

  GridBuilder(String source) {
    this.source = source;
  }

  /** The number of cells that have been set, the blank ones before them included. */
  long cells() {
    return cells;
  }

  void put(FoundCell found) {
    String text = found.text().text();
    String doubt = found.text().doubt();
    if (doubt != null) {
      doubt(found, doubt);
    }
    if (text.isEmpty()) {
      keepWidth(found.top(), found.left());
      return;
    }
    Cell own = new Cell(text, Origin.OWN);
    Cell across = found.repeated() ? own : new Cell(text, Origin.LEFT);
    Cell down = found.repeated() ? own : new Cell(text, Origin.ABOVE);
    // A title may be merged across a whole worksheet, which is wider than the limit.
    int right =
        found.repeated() ? found.right() : Math.min(found.right(), Limits.TABLE_COLUMNS - 1);
    requireWithinSheet(found.bottom(), right);
    long covered = (found.bottom() - found.top() + 1L) * (right - found.left() + 1);
    Limits.require(covered, Limits.TABLE_CELLS, "cells", source);
    set(found.top(), found.left(), own);
    for (int row = found.top(); row <= found.bottom(); row++) {
      for (int column = found.left(); column <= right; column++) {
        if (row > found.top() || column > found.left()) {
          set(row, column, column > found.left() ? across : down);
        }
      }
    }
  }

  /** Gives every row the same width, as a worksheet does not store its blank cells. */
  void square() {
    rows.keySet().forEach(row -> keepWidth(row, width - 1));
  }

  Grid build(String name, List<String> headings, Set<Integer> continuingRows) {
    List<GridRow> lines = new ArrayList<>();
    rows.forEach(
        (row, found) ->
            lines.add(new GridRow(source, row + 1, found, continuingRows.contains(row))));
    return new Grid(source, name, headings, lines, List.copyOf(doubts.values()), List.of());
  }

  private void keepWidth(int row, int column) {
    List<Cell> line = rows.get(row);
    if (line != null && column >= line.size() && column < Limits.TABLE_COLUMNS) {
      set(row, column, Cell.BLANK);
    }
  }

  private void doubt(FoundCell found, String reason) {
    int bottom = found.repeated() ? found.bottom() : found.top();
    int right = found.repeated() ? found.right() : found.left();
    for (int row = found.top(); row <= bottom; row++) {
      for (int column = found.left(); column <= right; column++) {
        // A doubt takes the memory of many cells.
        count(row, column, 10);
        CellAddress cell = new CellAddress(row + 1, column);
        doubts.putIfAbsent(cell, new UncertainCell(cell, reason));
      }
    }
  }

  private void set(int row, int column, Cell cell) {
    count(row, column, Math.max(1, column + 1L - rows.getOrDefault(row, List.of()).size()));
    List<Cell> line = rows.computeIfAbsent(row, unused -> new ArrayList<>());
    while (line.size() <= column) {
      line.add(Cell.BLANK);
    }
    line.set(column, cell);
    width = Math.max(width, line.size());
  }

  private void count(int row, int column, long more) {
    requireWithinSheet(row, column);
    cells += more;
    Limits.require(cells, Limits.TABLE_CELLS, "cells", source);
  }

  private void requireWithinSheet(int row, int column) {
    Limits.require(row + 1L, Limits.TABLE_ROWS, "rows", source);
    Limits.require(column + 1L, Limits.TABLE_COLUMNS, "columns", source);
  }
}
