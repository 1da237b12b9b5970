package org.rosterbook.intake.file;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A row of a sheet that is not blank.
 *
 * @param number the row's number as a spreadsheet shows it
 * @param mayContinue whether this is the first row on a page of a PDF, apart from a repeated
 *     header, and the file does not tell whether it is a new row or the rest of the last one
 */
public record GridRow(String source, int number, List<Cell> cells, boolean mayContinue) {
  public GridRow {
    cells = List.copyOf(cells);
  }

  public GridRow(String source, int number, List<Cell> cells) {
    this(source, number, cells, false);
  }

  /** Where a cell's text comes from: the cell itself, or a merged cell that covers it. */
  public enum Origin {
    OWN,
    LEFT,
    ABOVE
  }

  public record Cell(String text, Origin origin) {
    static final Cell BLANK = new Cell("", Origin.OWN);
  }

  public int width() {
    return cells.size();
  }

  /** The cell; blank for a column that the row does not have. */
  public Cell cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : Cell.BLANK;
  }

  /** The text of a cell, or of a merged cell that comes down into it. */
  public String text(int column) {
    return cell(column).origin() == Origin.LEFT ? "" : cell(column).text();
  }

  /** The text that was typed in this very cell. */
  public String own(int column) {
    return cell(column).origin() == Origin.OWN ? cell(column).text() : "";
  }

  /** The columns in which something was typed. */
  public List<Integer> filled() {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < width(); column++) {
      if (!own(column).isEmpty()) {
        columns.add(column);
      }
    }
    return columns;
  }

  /** What was typed, cell by cell. */
  public Stream<String> texts() {
    return filled().stream().map(this::own);
  }

  /** All that was typed from a column on. */
  public String joinedFrom(int first) {
    return String.join(" ", filled().stream().filter(at -> at >= first).map(this::own).toList());
  }

  public String place() {
    return source + ", row " + number;
  }

  public String place(int column) {
    return source + ", cell " + new CellAddress(number, column);
  }
}
