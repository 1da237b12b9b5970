package org.rosterbook.intake.layout;

import java.util.List;
import java.util.Map;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Problem;
import org.rosterbook.io.Problems;

/**
 * A grid with what its rows and columns were taken for: what a person sees of any kind of table.
 *
 * @param rowKinds by the row's number
 * @param headers the columns under each header, by the number of the header's first row
 * @param doubts what a person must settle first, from the top of the table down
 */
public record MarkedGrid(
    Grid grid,
    Map<Integer, RowKind> rowKinds,
    Map<Integer, List<MarkedColumn>> headers,
    List<Doubt> doubts) {
  /** A column's index and heading, and the word for what it holds. */
  public record MarkedColumn(int index, String heading, String word) {}

  /** The grid with other doubts, of which those with one cause become one question. */
  public MarkedGrid withDoubts(List<Doubt> others) {
    RecurringDoubts recurring =
        new RecurringDoubts(rowKinds, new FootnoteMarks(grid, rowKinds, this::columnWord));
    return new MarkedGrid(grid, rowKinds, headers, recurring.fold(others));
  }

  /** The columns under the header that governs a row. */
  public List<MarkedColumn> columnsAt(int row) {
    return headers.keySet().stream()
        .filter(first -> first <= row)
        .max(Integer::compare)
        .map(headers::get)
        .orElse(List.of());
  }

  private String columnWord(CellAddress cell) {
    return columnsAt(cell.row()).stream()
        .filter(column -> column.index() == cell.column())
        .map(MarkedColumn::word)
        .findFirst()
        .orElse("ignore");
  }

  /** Refuses the table with its doubts, cut short if there are too many to read. */
  public void requireNoDoubt() {
    Problems problems = new Problems();
    doubts.forEach(doubt -> problems.add(doubt.problem()));
    problems.throwIfAny();
  }

  /** What {@link #requireNoDoubt} would refuse. */
  public List<Problem> problems() {
    try {
      requireNoDoubt();
      return List.of();
    } catch (BadInputException refused) {
      return refused.problems();
    }
  }
}
