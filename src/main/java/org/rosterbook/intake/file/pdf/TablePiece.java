package org.rosterbook.intake.file.pdf;

import java.util.List;
import java.util.stream.IntStream;
import org.rosterbook.intake.file.found.CellText;

/**
 * A table of a PDF, or the part of it that lies on some pages.
 *
 * @param measured whether the cells' edges are true distances; if not, all columns count as equal
 * @param openAtTop whether it lacks a top border, as the rest of a cut row may
 */
record TablePiece(Spot start, Spot end, List<Part> cells, boolean measured, boolean openAtTop) {
  /** A height on a page. Spots sort in reading order. */
  record Spot(int page, int y) implements Comparable<Spot> {
    static Spot of(Glyph glyph) {
      return new Spot(glyph.page(), glyph.body().middleY());
    }

    @Override
    public int compareTo(Spot other) {
      return page == other.page ? Integer.compare(y, other.y) : Integer.compare(page, other.page);
    }
  }

  /** A cell: its first and last row, and its edges' distances from the table's left edge. */
  record Part(int top, int bottom, int left, int right, CellText text) {}

  /** Edges of columns that are this close are one edge, since no figure fits between them. */
  static final int TOLERANCE = 5 * PageArea.POINT;

  /** Stands for a table that could not be made out, in the place of its glyphs. */
  static TablePiece unclear(List<Glyph> glyphs) {
    List<Spot> spots = glyphs.stream().map(Spot::of).sorted().toList();
    Part whole = new Part(0, 0, 0, 2 * TOLERANCE, CellText.unclearTable());
    return new TablePiece(spots.get(0), spots.get(spots.size() - 1), List.of(whole), false, false);
  }

  boolean isUnclear() {
    return cells.stream().anyMatch(cell -> CellText.UNCLEAR_TABLE.equals(cell.text().doubt()));
  }

  static Edges columnsOf(List<Part> cells) {
    return new Edges(
        cells.stream().flatMapToInt(cell -> IntStream.of(cell.left(), cell.right())), TOLERANCE);
  }

  /** The cells that have text. */
  List<Part> filled() {
    return cells.stream().filter(cell -> !cell.text().isEmpty()).toList();
  }

  int rows() {
    return cells.stream().mapToInt(Part::bottom).max().orElse(-1) + 1;
  }
}
