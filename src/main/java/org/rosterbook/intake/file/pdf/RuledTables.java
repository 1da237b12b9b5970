package org.rosterbook.intake.file.pdf;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.rosterbook.intake.file.found.CellText;

/** Reads a table from its ruled lines alone: each glyph belongs to the box that it lies in. */
final class RuledTables {
  private static final String IRREGULAR =
      "the lines round this cell do not make a rectangle, so its extent is not known";
  private static final String OVERFLOWS = "a word runs across the border of this cell";
  private static final String UNRULED_ROWS =
      "this row seems to be several rows with no lines between them";
  private static final Pattern FIGURE = Pattern.compile("\\p{Nd}++\\.?");

  /** A table with no lines in its body has a header or two, the body, and perhaps a total. */
  private static final int FEW_ROWS = 4;

  private RuledTables() {}

  /**
   * @param glyphs those that lie in the lattice, in the order in which they were drawn
   * @param neighbours all the lattices of its page
   */
  static TablePiece read(Lattice lattice, List<Glyph> glyphs, List<Lattice> neighbours) {
    Map<Lattice.Box, List<Glyph>> contents = glyphs.stream().collect(groupingBy(lattice::boxOf));
    Set<Lattice.Box> overflowing = overflowing(lattice, glyphs);
    Edges rows = new Edges(lattice.boxes().stream().mapToInt(box -> box.area().top()), 0);
    Set<Integer> unruled = unruledRows(lattice, contents, rows.gaps() + 1);
    PageArea outline = lattice.outline();
    List<TablePiece.Part> cells = new ArrayList<>();
    for (Lattice.Box box : lattice.boxes()) {
      PageArea area = box.area();
      CellText text = TextLine.read(contents.getOrDefault(box, List.of()));
      if (text.isEmpty()) {
        // An empty box can mislead nobody, whatever its shape.
      } else if (!box.regular()) {
        text.doubt(IRREGULAR);
      } else if (overflowing.contains(box)) {
        text.doubt(OVERFLOWS);
      } else if (unruled.contains(area.top())) {
        text.doubt(UNRULED_ROWS);
      } else if (neighbours.stream().anyMatch(other -> area.contains(other.outline()))) {
        text.doubt(CellText.HOLDS_TABLE);
      }
      cells.add(
          new TablePiece.Part(
              rows.indexOf(area.top()),
              rows.indexOf(area.bottom() - 1),
              area.left() - outline.left(),
              area.right() - outline.left(),
              text));
    }
    return new TablePiece(
        new TablePiece.Spot(lattice.page(), outline.top()),
        new TablePiece.Spot(lattice.page(), outline.bottom()),
        cells,
        true,
        lattice.isOpenAtTop());
  }

  private static Set<Lattice.Box> overflowing(Lattice lattice, List<Glyph> glyphs) {
    Set<Lattice.Box> boxes = new HashSet<>();
    for (int at = 1; at < glyphs.size(); at++) {
      Glyph first = glyphs.get(at - 1);
      Glyph second = glyphs.get(at);
      Lattice.Box one = lattice.boxOf(first);
      Lattice.Box other = lattice.boxOf(second);
      if (one != null
          && other != null
          && !one.equals(other)
          && crosses(first, second, one.area())) {
        boxes.add(one);
        boxes.add(other);
      }
    }
    return boxes;
  }

  /**
   * Text in two cells may almost touch at their border, but text that runs over it leaves no gap.
   */
  private static boolean crosses(Glyph first, Glyph second, PageArea box) {
    boolean unbroken = Math.abs(second.body().left() - first.body().right()) <= first.size() / 20;
    return unbroken
        && TextLine.adjoin(first, second)
        && second.body().middleX() > box.right()
        && !(first.isBlank() && second.isBlank());
  }

  /** The tops of the rows whose lines of text look like rows themselves. */
  private static Set<Integer> unruledRows(
      Lattice lattice, Map<Lattice.Box, List<Glyph>> contents, int rows) {
    Map<Integer, List<List<String>>> linesByRow = new HashMap<>();
    for (Lattice.Box box : lattice.boxes()) {
      List<String> lines =
          TextLine.of(contents.getOrDefault(box, List.of())).stream().map(TextLine::text).toList();
      if (!lines.isEmpty()) {
        linesByRow.computeIfAbsent(box.area().top(), unused -> new ArrayList<>()).add(lines);
      }
    }
    Set<Integer> tops = new HashSet<>();
    linesByRow.forEach(
        (top, cells) -> {
          boolean serials =
              cells.get(0).size() > 1 && cells.get(0).stream().allMatch(FIGURE.asMatchPredicate());
          if (serials || (rows <= FEW_ROWS && isStackOfCounts(cells))) {
            tops.add(top);
          }
        });
    return tops;
  }

  /** Whether every cell has several lines, and each line of some cell has a figure. */
  private static boolean isStackOfCounts(List<List<String>> cells) {
    return cells.size() > 1
        && cells.stream().allMatch(lines -> lines.size() > 1)
        && cells.stream()
            .anyMatch(lines -> lines.stream().allMatch(line -> FIGURE.matcher(line).find()));
  }
}
