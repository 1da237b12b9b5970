package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.file.GridRow.Cell;
import org.rosterbook.intake.file.GridRow.Origin;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Role;
import org.rosterbook.intake.words.Vocabulary;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** A table whose headings run down its side, with a column for each department. */
public final class SidewaysTable {
  /** What a person calls the column that holds the headings. */
  static final String HEADINGS = "headings";

  private final Grid grid;

  /** The rows from the first that has several cells to the last, without titles and footnotes. */
  private final List<GridRow> table;

  public SidewaysTable(Grid grid) {
    this.grid = grid;
    List<GridRow> lines = grid.lines();
    int[] full =
        IntStream.range(0, lines.size()).filter(at -> lines.get(at).filled().size() > 1).toArray();
    table = full.length == 0 ? List.of() : lines.subList(full[0], full[full.length - 1] + 1);
  }

  /** The remedy of turning the table, if its side has known headings and its top has none. */
  public Optional<Remedy> remedy(Vocabulary vocabulary) {
    if (table.size() < 2) {
      return Optional.empty();
    }
    GridRow top = table.get(0);
    int first = Role.of(top.own(0)) == Role.SERIAL ? 1 : 0;
    int after = first;
    while (after < top.width() && holdsHeadings(after, vocabulary)) {
      after++;
    }
    List<Optional<Label>> across =
        IntStream.range(after, top.width())
            .mapToObj(at -> vocabulary.heading(top.own(at)))
            .toList();
    if (after == first
        || across.stream().allMatch(Optional::isPresent)
        || across.stream().flatMap(Optional::stream).anyMatch(label -> !label.isTotal())) {
      return Optional.empty();
    }
    List<Input.Mention> corrections = new ArrayList<>();
    corrections.add(Remedy.setColumn(first, HEADINGS));
    for (int column = first; column < after; column++) {
      if (!Role.of(top.own(column)).namesDepartment()) {
        String corner = column == first ? "Department" : "";
        corrections.add(Remedy.setCell(top.number() + column - first, 0, corner));
      }
    }
    return Optional.of(new Remedy(Phrase.message("tables.if.sideways"), corrections));
  }

  private boolean holdsHeadings(int column, Vocabulary vocabulary) {
    List<String> texts =
        table.stream().skip(1).map(row -> row.own(column)).filter(text -> !text.isEmpty()).toList();
    return !texts.isEmpty()
        && texts.stream().allMatch(text -> vocabulary.heading(text).isPresent());
  }

  /**
   * The grid with the table's columns as its rows. Titles stay above it, and footnotes below.
   *
   * @param headings the column that becomes the first row; those on its left are dropped
   */
  Grid turned(int headings) {
    int width = table.stream().mapToInt(GridRow::width).max().orElse(0);
    requireTurnable(headings, width);
    String source = grid.source() + " (turned)";
    int top = table.get(0).number();
    int bottom = table.get(table.size() - 1).number();
    int shift = top + width - headings - 1 - bottom;
    List<Integer> numbers = table.stream().map(GridRow::number).toList();
    Map<Integer, List<Cell>> rows = new TreeMap<>();
    for (GridRow row : grid.lines()) {
      if (row.number() < top || row.number() > bottom) {
        rows.put(row.number() + (row.number() < top ? 0 : shift), row.cells());
      }
    }
    for (int column = headings; column < width; column++) {
      int at = column;
      rows.put(
          top + column - headings,
          table.stream().map(row -> turnedCell(row, at, headings)).toList());
    }
    List<Grid.UncertainCell> doubts = new ArrayList<>();
    for (Grid.UncertainCell doubt : grid.doubts()) {
      CellAddress cell = doubt.cell();
      if (cell.row() > bottom) {
        cell = new CellAddress(cell.row() + shift, cell.column());
      } else if (cell.row() >= top) {
        // A row whose only text is hidden is not among the rows, and its doubt goes to column A.
        cell =
            new CellAddress(
                top + Math.max(cell.column() - headings, 0),
                Math.max(numbers.indexOf(cell.row()), 0));
      }
      doubts.add(new Grid.UncertainCell(cell, doubt.reason()));
    }
    doubts.sort(Comparator.comparing(Grid.UncertainCell::cell));
    List<GridRow> lines =
        rows.entrySet().stream()
            .map(row -> new GridRow(source, row.getKey(), row.getValue()))
            .filter(row -> row.cells().stream().anyMatch(cell -> !cell.text().isEmpty()))
            .toList();
    return new Grid(source, grid.name(), grid.headings(), lines, doubts, grid.faults());
  }

  private void requireTurnable(int headings, int width) {
    if (headings + 1 >= width || table.size() > Limits.TABLE_COLUMNS) {
      throw new BadInputException(
          Input.COLUMN,
          "expected a column of at most "
              + Limits.TABLE_COLUMNS
              + " headings, with figures on its right");
    }
    for (GridRow row : table) {
      // As a column, a heading such as Backlog would no longer govern what follows it.
      if (row.filled().size() == 1 && Wording.mentionsKind(row.joinedFrom(0))) {
        throw new BadInputException(
            row.place(),
            "expected a table with no sections to turn, found "
                + Text.quote(row.joinedFrom(0))
                + "; write the kind in each heading, as in \"SC backlog\"");
      }
    }
  }

  /** A merged range turns with the table: all but its first row is then covered from the left. */
  private static Cell turnedCell(GridRow row, int column, int headings) {
    int start = column;
    while (row.cell(start).origin() == Origin.LEFT) {
      start--;
    }
    String text = row.cell(column).text();
    if (row.cell(start).origin() == Origin.ABOVE) {
      return new Cell(text, Origin.LEFT);
    }
    return new Cell(text, start < column && column > headings ? Origin.ABOVE : Origin.OWN);
  }
}
