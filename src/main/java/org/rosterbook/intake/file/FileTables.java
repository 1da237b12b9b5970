package org.rosterbook.intake.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.GridRow.Cell;
import org.rosterbook.intake.file.GridRow.Origin;
import org.rosterbook.intake.file.found.FoundFile;
import org.rosterbook.intake.file.found.FoundFile.Form;
import org.rosterbook.intake.file.found.FoundTable;
import org.rosterbook.intake.file.found.NoTable;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;

/**
 * The tables of an opened file, by their index. A few bytes can stand for millions of cells, so
 * their size is checked before any becomes a grid, and only one grid is kept.
 */
final class FileTables {
  private final String source;
  private final FoundFile file;
  private final List<String> notes;
  private @Nullable Grid kept;
  private int keptIndex;

  /**
   * @param notes what there is to say about the file, whichever table is read
   */
  FileTables(String source, FoundFile file, List<String> notes) {
    this.source = source;
    this.file = file;
    this.notes = List.copyOf(notes);
    if (file.tables().isEmpty()) {
      throw NoTable.PROSE.refusal(source, Phrase.message("files.no-table"));
    }
    long cells = 0;
    for (FoundTable table : file.tables()) {
      cells += table.cells().size(isSquared());
      Limits.require(cells, Limits.FILE_CELLS, "cells in all", source);
    }
  }

  String source() {
    return source;
  }

  Form form() {
    return file.form();
  }

  List<String> notes() {
    return notes;
  }

  int count() {
    return file.tables().size();
  }

  String name(int index) {
    return file.tables().get(index).name();
  }

  Grid grid(int index) {
    if (kept == null || keptIndex != index) {
      kept = null; // The old grid's memory is then free for the new one.
      kept = GridBuilder.build(file.tables().get(index), isSquared());
      keptIndex = index;
    }
    return kept;
  }

  TableList.Entry entry(int index) {
    return TableList.Entry.of(grid(index), file.tables().get(index).page());
  }

  /** The names of these tables as a person lists them, to read them together. */
  String list(List<Integer> indexes) {
    return String.join(",", indexes.stream().map(this::name).toList());
  }

  /** One grid of several tables, each under its headings as rows of one merged cell. */
  Grid stack(List<Integer> indexes) {
    String place = source + ", tables " + list(indexes);
    List<GridRow> lines = new ArrayList<>();
    List<Grid.UncertainCell> doubts = new ArrayList<>();
    int rows = 0;
    for (int index : indexes) {
      Grid table = grid(index);
      int width = Math.max(1, table.width());
      for (String heading : table.headings()) {
        List<Cell> cells =
            new ArrayList<>(Collections.nCopies(width, new Cell(heading, Origin.LEFT)));
        cells.set(0, new Cell(heading, Origin.OWN));
        lines.add(new GridRow(place, ++rows, cells));
      }
      int offset = rows;
      for (GridRow line : table.lines()) {
        rows = offset + line.number();
        lines.add(new GridRow(place, rows, line.cells(), line.mayContinue()));
      }
      for (Grid.UncertainCell doubt : table.doubts()) {
        CellAddress moved = new CellAddress(offset + doubt.cell().row(), doubt.cell().column());
        doubts.add(new Grid.UncertainCell(moved, doubt.reason()));
        rows = Math.max(rows, moved.row());
      }
      Limits.require(rows, Limits.TABLE_ROWS, "rows", place);
    }
    return new Grid(place, list(indexes), List.of(), lines, doubts, List.of());
  }

  /** Only a web page stores its blank cells, and so has rows that are truly short. */
  private boolean isSquared() {
    return file.form() != Form.WEB_PAGE;
  }
}
