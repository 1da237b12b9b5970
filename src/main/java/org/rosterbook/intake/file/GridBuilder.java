package org.rosterbook.intake.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rosterbook.intake.file.Grid.UncertainCell;
import org.rosterbook.intake.file.GridRow.Cell;
import org.rosterbook.intake.file.GridRow.Origin;
import org.rosterbook.intake.file.found.FoundCell;
import org.rosterbook.intake.file.found.FoundTable;

/** Spreads a table's cells, whose size has been checked, over a grid. */
final class GridBuilder {
  private static final int MOST_SHARED = 10_000;

  /** By their index from zero. Only a row that has text is here. */
  private final Map<Integer, List<Cell>> rows = new TreeMap<>();

  private final Map<CellAddress, UncertainCell> doubts = new TreeMap<>();

  /** A large sheet is mostly the same few figures, so the first texts each share one cell. */
  private final Map<String, Cell> shared = new HashMap<>();

  private GridBuilder() {}

  /**
   * @param squared whether to give every row the width of the widest
   */
  static Grid build(FoundTable table, boolean squared) {
    GridBuilder builder = new GridBuilder();
    table.cells().forEach(builder::put);
    String place = table.cells().place();
    int width = squared ? builder.rows.values().stream().mapToInt(List::size).max().orElse(0) : 0;
    List<GridRow> lines = new ArrayList<>();
    builder.rows.forEach(
        (row, cells) -> {
          widen(cells, width);
          lines.add(new GridRow(place, row + 1, cells, table.continuingRows().contains(row)));
        });
    List<UncertainCell> doubts = List.copyOf(builder.doubts.values());
    return new Grid(place, table.name(), table.headings(), lines, doubts, List.of());
  }

  private void put(FoundCell found) {
    String text = found.text().text();
    String doubt = found.text().doubt();
    if (doubt != null) {
      doubt(found, doubt);
    }
    if (text.isEmpty()) {
      List<Cell> line = rows.get(found.top());
      if (line != null) {
        widen(line, found.left() + 1);
      }
      return;
    }
    Cell own = shared.getOrDefault(text, new Cell(text, Origin.OWN));
    if (shared.size() < MOST_SHARED) {
      shared.put(text, own);
    }
    Cell across = found.repeated() ? own : new Cell(text, Origin.LEFT);
    Cell down = found.repeated() ? own : new Cell(text, Origin.ABOVE);
    for (int row = found.top(); row <= found.bottom(); row++) {
      List<Cell> line = rows.computeIfAbsent(row, unused -> new ArrayList<>());
      widen(line, found.right() + 1);
      line.set(found.left(), row == found.top() ? own : down);
      for (int column = found.left() + 1; column <= found.right(); column++) {
        line.set(column, across);
      }
    }
  }

  private static void widen(List<Cell> line, int width) {
    while (line.size() < width) {
      line.add(Cell.BLANK);
    }
  }

  private void doubt(FoundCell found, String reason) {
    int bottom = found.repeated() ? found.bottom() : found.top();
    int right = found.repeated() ? found.right() : found.left();
    for (int row = found.top(); row <= bottom; row++) {
      for (int column = found.left(); column <= right; column++) {
        CellAddress cell = new CellAddress(row + 1, column);
        doubts.putIfAbsent(cell, new UncertainCell(cell, reason));
      }
    }
  }
}
