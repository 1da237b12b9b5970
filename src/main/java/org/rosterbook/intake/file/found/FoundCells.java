package org.rosterbook.intake.file.found;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.rosterbook.io.Limits;

/**
 * A table's cells in the order in which they were found. A cell past a limit is refused as it is
 * added, and no range is spread out here, so the memory used is in proportion to the file.
 */
public final class FoundCells {
  /** A doubt takes the memory of this many cells. */
  private static final int DOUBT_WEIGHT = 10;

  private final String place;

  /** Each a {@link FoundCell} or, for the usual single cell with no doubt, only its text. */
  private final List<Object> cells = new ArrayList<>();

  /** For each text in {@link #cells}, its row times the most columns, plus its column. */
  private int[] addresses = new int[4];

  private long covered;
  private int rows;

  /**
   * @param place what messages call the table
   */
  public FoundCells(String place) {
    this.place = place;
  }

  public static FoundCells of(String place, List<FoundCell> found) {
    FoundCells cells = new FoundCells(place);
    found.forEach(cells::add);
    return cells;
  }

  public String place() {
    return place;
  }

  public void add(FoundCell cell) {
    Limits.require(
        cell.text().text().length(), Limits.CELL_CHARACTERS, "characters in a cell", place);
    boolean doubted = cell.text().doubt() != null;
    if (doubted) {
      cover(
          cell.repeated() ? cell : FoundCell.single(cell.top(), cell.left(), cell.text()),
          DOUBT_WEIGHT);
    }
    if (!cell.text().isEmpty()) {
      FoundCell kept = withinColumns(cell);
      cover(kept, 1);
      keep(kept);
    } else if (doubted) {
      keep(cell);
    } else if (cell.top() < rows && cell.left() < Limits.TABLE_COLUMNS) {
      // A blank cell matters only in that it widens a row that has text.
      keep(FoundCell.single(cell.top(), cell.left(), cell.text()));
    }
  }

  public void forEach(Consumer<FoundCell> visit) {
    for (int at = 0; at < cells.size(); at++) {
      visit.accept(
          cells.get(at) instanceof String text
              ? FoundCell.single(
                  addresses[at] / Limits.TABLE_COLUMNS,
                  addresses[at] % Limits.TABLE_COLUMNS,
                  CellText.ofTidy(text))
              : (FoundCell) cells.get(at));
    }
  }

  /**
   * The number of cells in the table's grid, with the blanks in its rows. Too many are refused.
   *
   * @param squared whether every row will be as wide as the widest
   */
  public long size(boolean squared) {
    int[] widths = new int[rows];
    forEach(
        cell -> {
          if (!cell.text().isEmpty()) {
            for (int row = cell.top(); row <= cell.bottom(); row++) {
              widths[row] = Math.max(widths[row], cell.right() + 1);
            }
          } else if (cell.top() < rows && widths[cell.top()] > 0) {
            widths[cell.top()] = Math.max(widths[cell.top()], cell.left() + 1);
          }
        });
    int widest = Arrays.stream(widths).max().orElse(0);
    long size =
        Arrays.stream(widths).mapToLong(width -> squared && width > 0 ? widest : width).sum();
    Limits.require(size, Limits.TABLE_CELLS, "cells", place);
    return Math.max(size, covered);
  }

  /** A title may be merged across a whole worksheet, which is wider than the limit. */
  private static FoundCell withinColumns(FoundCell cell) {
    int right = Math.max(cell.left(), Limits.TABLE_COLUMNS - 1);
    return cell.repeated() || cell.right() <= right
        ? cell
        : FoundCell.merged(cell.top(), cell.left(), cell.bottom(), right, cell.text());
  }

  private void cover(FoundCell range, int weight) {
    Limits.require(range.bottom() + 1L, Limits.TABLE_ROWS, "rows", place);
    Limits.require(range.right() + 1L, Limits.TABLE_COLUMNS, "columns", place);
    covered += weight * (range.bottom() - range.top() + 1L) * (range.right() - range.left() + 1);
    Limits.require(covered, Limits.TABLE_CELLS, "cells", place);
    rows = Math.max(rows, range.bottom() + 1);
  }

  private void keep(FoundCell cell) {
    Limits.require(cells.size() + 1L, Limits.TABLE_CELLS, "cells", place);
    if (cells.size() == addresses.length) {
      addresses = Arrays.copyOf(addresses, 2 * addresses.length);
    }
    addresses[cells.size()] = cell.top() * Limits.TABLE_COLUMNS + cell.left();
    boolean single = cell.top() == cell.bottom() && cell.left() == cell.right();
    cells.add(single && cell.text().doubt() == null ? cell.text().text() : cell);
  }
}
