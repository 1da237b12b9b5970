package org.rosterbook.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rosterbook.site.render.Cell;

/** Cells and rows that many tables share. */
final class Cells {
  /** For a figure that does not apply, which is not the same as a zero. */
  static final Cell NONE = Cell.number("–").styled("nil");

  private static final Cell ZERO = Cell.number("0").styled("nil");

  private Cells() {}

  /** A zero is faint, so that the posts stand out. */
  static Cell count(int number) {
    return number == 0 ? ZERO : Cell.number(Numbers.whole(number));
  }

  static List<Cell> counts(List<Integer> numbers) {
    List<Cell> cells = new ArrayList<>(numbers.size());
    numbers.forEach(number -> cells.add(count(number)));
    return cells;
  }

  static List<Cell> row(Cell header, List<Cell> middle, Cell... last) {
    List<Cell> row = new ArrayList<>(1 + middle.size() + last.length);
    row.add(header);
    row.addAll(middle);
    Collections.addAll(row, last);
    return row;
  }
}
