package org.rosterbook.intake.file.pdf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The boxes that a group of rules makes. Its outline counts as ruled, since many tables have no
 * border at their sides or at a page break.
 */
final class Lattice {
  /**
   * @param regular whether the rules make this very rectangle, and not a part of another shape
   */
  record Box(PageArea area, boolean regular) {}

  private final int page;
  private final Edges xs;
  private final Edges ys;
  private final BitSet ruledAbove = new BitSet();
  private final BitSet ruledLeft = new BitSet();
  private final Map<Integer, Box> boxBySquare = new HashMap<>();
  private final List<Box> boxes = new ArrayList<>();

  private Lattice(int page, List<PageArea> rules, PdfBudget budget) {
    this.page = page;
    PageArea outline = PageArea.around(rules.stream());
    IntStream down = rules.stream().filter(rule -> rule.width() == 0).mapToInt(PageArea::left);
    IntStream across = rules.stream().filter(rule -> rule.height() == 0).mapToInt(PageArea::top);
    xs = edges(down, outline.left(), outline.right());
    ys = edges(across, outline.top(), outline.bottom());
    budget.spend(4L * PdfBudget.INSTRUCTION * xs.gaps() * ys.gaps());
    rules.forEach(this::note);
    for (int row = 0; row < ys.gaps(); row++) {
      for (int column = 0; column < xs.gaps(); column++) {
        if (!boxBySquare.containsKey(square(row, column))) {
          addBox(row, column);
        }
      }
    }
  }

  /** The lattices of a page that have two columns or more, as a frame round a paragraph has not. */
  static List<Lattice> on(ScannedPage page, PdfBudget budget) {
    return RuleGroups.of(page.rules(), budget).stream()
        .map(rules -> new Lattice(page.index(), rules, budget))
        .filter(
            lattice -> lattice.boxes.stream().anyMatch(box -> box.area().left() > lattice.xs.at(0)))
        .toList();
  }

  int page() {
    return page;
  }

  PageArea outline() {
    return new PageArea(xs.at(0), ys.at(0), xs.at(xs.gaps()), ys.at(ys.gaps()));
  }

  /** The boxes in reading order. */
  List<Box> boxes() {
    return boxes;
  }

  boolean isOpenAtTop() {
    return ruledAbove.get(0, xs.gaps()).isEmpty();
  }

  boolean holds(Glyph glyph) {
    return boxOf(glyph) != null;
  }

  @Nullable Box boxOf(Glyph glyph) {
    if (glyph.page() != page) {
      return null;
    }
    int column = xs.indexOf(glyph.body().middleX());
    int row = ys.indexOf(glyph.body().middleY());
    boolean inside = column >= 0 && column < xs.gaps() && row >= 0 && row < ys.gaps();
    return inside ? boxBySquare.get(square(row, column)) : null;
  }

  private static Edges edges(IntStream rules, int first, int last) {
    return new Edges(IntStream.concat(rules, IntStream.of(first, last)), RuleGroups.TOLERANCE);
  }

  /** Marks the sides of squares that a rule covers from end to end, as an underline does not. */
  private void note(PageArea rule) {
    PageArea reach = rule.grown(RuleGroups.TOLERANCE);
    if (rule.height() == 0) {
      for (int column = 0; column < xs.gaps(); column++) {
        if (reach.left() <= xs.at(column) && xs.at(column + 1) <= reach.right()) {
          ruledAbove.set(square(ys.indexOf(rule.top()), column));
        }
      }
    } else {
      for (int row = 0; row < ys.gaps(); row++) {
        if (reach.top() <= ys.at(row) && ys.at(row + 1) <= reach.bottom()) {
          ruledLeft.set(square(row, xs.indexOf(rule.left())));
        }
      }
    }
  }

  private void addBox(int top, int left) {
    int right = left + 1;
    while (right < xs.gaps()
        && !ruledLeft.get(square(top, right))
        && !boxBySquare.containsKey(square(top, right))) {
      right++;
    }
    int bottom = top + 1;
    while (bottom < ys.gaps()
        && ruledAbove.get(square(bottom, left), square(bottom, right)).isEmpty()) {
      bottom++;
    }
    Box box =
        new Box(
            new PageArea(xs.at(left), ys.at(top), xs.at(right), ys.at(bottom)),
            isRegular(top, left, bottom, right));
    boxes.add(box);
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < right; column++) {
        boxBySquare.put(square(row, column), box);
      }
    }
  }

  private boolean isRegular(int top, int left, int bottom, int right) {
    for (int row = top; row < bottom; row++) {
      boolean closed =
          (left == 0 || ruledLeft.get(square(row, left)))
              && (right == xs.gaps() || ruledLeft.get(square(row, right)));
      if (!closed || !ruledLeft.get(square(row, left + 1), square(row, right)).isEmpty()) {
        return false;
      }
    }
    return (top == 0 || isRuledAbove(top, left, right))
        && (bottom == ys.gaps() || isRuledAbove(bottom, left, right));
  }

  private boolean isRuledAbove(int row, int left, int right) {
    return ruledAbove.nextClearBit(square(row, left)) >= square(row, right);
  }

  private int square(int row, int column) {
    return row * (xs.gaps() + 1) + column;
  }
}
