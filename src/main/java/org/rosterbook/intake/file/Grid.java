package org.rosterbook.intake.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.rosterbook.intake.file.GridRow.Cell;
import org.rosterbook.intake.file.GridRow.Origin;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Problem;
import org.rosterbook.io.Text;

/**
 * The tidied cells of a text file, a worksheet, or a table in a web page or a document.
 *
 * @param name what a person calls it to choose it
 * @param headings the last few paragraphs above the table in its page or document, in their order
 * @param lines the rows that are not blank
 * @param doubts the cells that a person must settle before they are relied on, in reading order
 * @param faults what forbids reading this sheet, though not another of the same file
 */
public record Grid(
    String source,
    String name,
    List<String> headings,
    List<GridRow> lines,
    List<UncertainCell> doubts,
    List<Problem> faults) {
  /** A cell whose text may not be what a reader sees or its author meant, as when it is hidden. */
  public record UncertainCell(CellAddress cell, String reason) {}

  public Grid {
    headings = List.copyOf(headings);
    lines = List.copyOf(lines);
    doubts = List.copyOf(doubts);
    faults = List.copyOf(faults);
  }

  /** The number of columns in the widest row. */
  public int width() {
    return lines.stream().mapToInt(GridRow::width).max().orElse(0);
  }

  public String place(CellAddress cell) {
    return source + ", cell " + cell;
  }

  /** This grid, unless it has a doubtful cell. */
  public Grid requireCertain() {
    return requireCertain(cell -> true);
  }

  /** This grid, unless a cell that matters is doubtful. The first such cell is the one refused. */
  public Grid requireCertain(Predicate<CellAddress> matters) {
    for (UncertainCell doubt : doubts) {
      if (matters.test(doubt.cell())) {
        throw new BadInputException(place(doubt.cell()), doubt.reason());
      }
    }
    return this;
  }

  /**
   * This grid with other text in one cell, which is then beyond doubt. The first cell of a merged
   * range gives its text to the whole range. Any other cell leaves its range.
   */
  public Grid with(CellAddress address, String typed) {
    Map<Integer, GridRow> rows = new TreeMap<>();
    lines.forEach(line -> rows.put(line.number(), line));
    GridRow first =
        rows.computeIfAbsent(address.row(), number -> new GridRow(source, number, List.of()));
    int left = address.column();
    int right = left;
    int bottom = address.row();
    if (first.cell(left).origin() == Origin.OWN) {
      while (covers(first.cell(left), first.cell(right + 1), Origin.LEFT)) {
        right++;
      }
      GridRow blank = new GridRow(source, 0, List.of());
      while (covers(
          first.cell(left), rows.getOrDefault(bottom + 1, blank).cell(left), Origin.ABOVE)) {
        bottom++;
      }
    }
    String text = Text.tidy(typed);
    int last = right;
    for (int number = address.row(); number <= bottom; number++) {
      Origin origin = number == address.row() ? Origin.OWN : Origin.ABOVE;
      rows.computeIfPresent(number, (unused, row) -> replace(row, left, last, text, origin));
    }
    return new Grid(
        source,
        name,
        headings,
        rows.values().stream().filter(Grid::hasText).toList(),
        doubts.stream().filter(doubt -> !doubt.cell().equals(address)).toList(),
        faults);
  }

  private static boolean covers(Cell first, Cell other, Origin origin) {
    return other.origin() == origin && other.text().equals(first.text());
  }

  private static boolean hasText(GridRow row) {
    return row.cells().stream().anyMatch(cell -> !cell.text().isEmpty());
  }

  private static GridRow replace(GridRow row, int left, int right, String text, Origin origin) {
    List<Cell> cells = new ArrayList<>(row.cells());
    while (cells.size() <= right) {
      cells.add(Cell.BLANK);
    }
    for (int column = left; column <= right; column++) {
      cells.set(
          column,
          text.isEmpty() ? Cell.BLANK : new Cell(text, column > left ? Origin.LEFT : origin));
    }
    return new GridRow(row.source(), row.number(), cells, row.mayContinue());
  }
}
