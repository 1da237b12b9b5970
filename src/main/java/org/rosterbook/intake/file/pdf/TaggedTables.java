package org.rosterbook.intake.file.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.found.CellText;
import org.rosterbook.intake.file.pdf.StructureTree.TaggedCell;
import org.rosterbook.intake.file.pdf.StructureTree.TaggedTable;
import org.rosterbook.intake.file.pdf.TablePiece.Part;
import org.rosterbook.intake.file.pdf.TablePiece.Spot;
import org.rosterbook.io.Limits;

/**
 * Places the cells of a tagged table. Tags give each row's cells exactly, but Word's do not say
 * which are merged. So where each cell has a ruled box of its own, the boxes give the columns.
 */
final class TaggedTables {
  private static final String RAGGED =
      "this row has fewer cells than others, and the file does not say which columns they are in";
  private static final int COLUMN_WIDTH = 100 * PageArea.POINT;

  /** A ruled box, with its page and the left edge of its table, from which its sides count. */
  private record Frame(int page, int origin, PageArea area) {
    int left() {
      return area.left() - origin;
    }

    int right() {
      return area.right() - origin;
    }
  }

  private TaggedTables() {}

  /**
   * @param lattices those in which the table's text lies
   */
  static TablePiece read(TaggedTable table, List<Lattice> lattices, PdfBudget budget) {
    List<Spot> spots = table.glyphs().stream().map(Spot::of).sorted().toList();
    Optional<List<Part>> measured = byBoxes(table.rows(), lattices, budget);
    return new TablePiece(
        spots.get(0),
        spots.get(spots.size() - 1),
        measured.orElseGet(() -> bySpans(table.rows(), budget)),
        measured.isPresent(),
        false);
  }

  private static Optional<List<Part>> byBoxes(
      List<List<TaggedCell>> rows, List<Lattice> lattices, PdfBudget budget) {
    IdentityHashMap<TaggedCell, Frame> frames = new IdentityHashMap<>();
    Set<Frame> taken = new HashSet<>();
    List<Optional<Frame>> rowFrames = new ArrayList<>();
    for (List<TaggedCell> row : rows) {
      for (TaggedCell cell : row) {
        Frame frame = cell.isBlank() ? null : frameOf(cell, lattices);
        if (frame != null && taken.add(frame)) {
          frames.put(cell, frame);
        } else if (!cell.isBlank() && (frame != null || row.size() > 1)) {
          // Only a title, alone in its row, may lie outside the rules.
          return Optional.empty();
        }
      }
      rowFrames.add(row.stream().filter(frames::containsKey).map(frames::get).findFirst());
    }
    if (frames.isEmpty()) {
      return Optional.empty();
    }
    int width =
        Math.max(
            lattices.stream().mapToInt(lattice -> lattice.outline().width()).min().orElseThrow(),
            taken.stream().mapToInt(Frame::right).max().orElseThrow());
    List<Part> parts = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      // Blank cells are left out below, and this keeps the row and the table's width.
      parts.add(new Part(row, row, 0, width, new CellText()));
      for (TaggedCell cell : rows.get(row)) {
        Frame frame = frames.get(cell);
        if (frame != null) {
          int lastSpanned = Math.min(row + cell.rowSpan(), rows.size()) - 1;
          int bottom = Math.max(lastRowIn(frame, row, rowFrames), lastSpanned);
          budget.spend(bottom - row);
          parts.add(new Part(row, bottom, frame.left(), frame.right(), text(cell)));
        } else if (!cell.isBlank() || cell.holdsTable()) {
          parts.add(new Part(row, row, 0, width, text(cell)));
        }
      }
    }
    return Optional.of(parts);
  }

  /** The box of a cell's first glyph, in the smallest lattice that holds it. */
  private static @Nullable Frame frameOf(TaggedCell cell, List<Lattice> lattices) {
    Glyph first =
        cell.glyphs().stream().filter(glyph -> !glyph.isBlank()).findFirst().orElseThrow();
    Frame smallest = null;
    for (Lattice lattice : lattices) {
      Lattice.Box box = lattice.boxOf(first);
      if (box != null
          && box.regular()
          && (smallest == null || smallest.area().contains(box.area()))) {
        smallest = new Frame(lattice.page(), lattice.outline().left(), box.area());
      }
    }
    return smallest;
  }

  /** The last row that begins beside a box. */
  private static int lastRowIn(Frame frame, int top, List<Optional<Frame>> rowFrames) {
    int last = top;
    for (int row = top + 1; row < rowFrames.size(); row++) {
      Frame next = rowFrames.get(row).orElse(null);
      if (next != null) {
        if (next.page() != frame.page() || next.area().top() >= frame.area().bottom()) {
          break;
        }
        last = row;
      }
    }
    return last;
  }

  /**
   * Places the cells as a browser does. A row that then falls short has merges that are not told.
   */
  private static List<Part> bySpans(List<List<TaggedCell>> rows, PdfBudget budget) {
    int[] freeFromRow = new int[Limits.TABLE_COLUMNS];
    int[] covered = new int[rows.size()];
    List<Part> parts = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      int column = 0;
      for (TaggedCell cell : rows.get(row)) {
        while (column < freeFromRow.length && freeFromRow[column] > row) {
          column++;
        }
        int after = column + cell.columnSpan();
        int below = Math.min(row + cell.rowSpan(), rows.size());
        budget.require(after, Limits.TABLE_COLUMNS, "columns");
        budget.spend(below - row + after);
        Arrays.fill(freeFromRow, column, after, below);
        for (int spanned = row; spanned < below; spanned++) {
          covered[spanned] += cell.columnSpan();
        }
        parts.add(
            new Part(row, below - 1, column * COLUMN_WIDTH, after * COLUMN_WIDTH, text(cell)));
        column = after;
      }
    }
    int width = Arrays.stream(covered).max().orElseThrow();
    for (Part part : parts) {
      if (covered[part.top()] < width
          && rows.get(part.top()).size() > 1
          && !part.text().isEmpty()) {
        part.text().doubt(RAGGED);
      }
    }
    return parts;
  }

  private static CellText text(TaggedCell cell) {
    CellText text = TextLine.read(cell.glyphs());
    return cell.holdsTable() ? text.doubt(CellText.HOLDS_TABLE) : text;
  }
}
