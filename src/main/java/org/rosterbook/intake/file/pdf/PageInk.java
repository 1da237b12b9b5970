package org.rosterbook.intake.file.pdf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What is drawn on a page apart from its text: rules, shading and pictures. */
final class PageInk {
  static final int WHITE = 0xFFFFFF;

  /** The colour of a picture or a pattern. */
  static final int MIXED = -1;

  /** A filled shape that is no thicker than this is a line. */
  private static final int THICKEST_RULE = 3 * PageArea.POINT + 10;

  private static final int SLOPE = PageArea.POINT;

  /**
   * @param opaque whether it is known to hide all that was drawn in its area before
   */
  private record Patch(PageArea area, int colour, boolean opaque, int order) {}

  private final List<PageArea> strokes = new ArrayList<>();
  private final List<Patch> thinFills = new ArrayList<>();
  private final List<Patch> patches = new ArrayList<>();
  private boolean hasPicture;

  /**
   * The ink that reaches the height of one line of text. Each glyph of the line is then compared
   * with these few shapes, and not with all those of its page.
   */
  static final class Band {
    private final int middle;
    private final int size;
    private final List<Patch> patches;
    private final List<PageArea> rules;

    private Band(Glyph first, List<Patch> allPatches, List<PageArea> allRules) {
      middle = first.body().middleY();
      size = first.size();
      patches = allPatches.stream().filter(patch -> reaches(patch.area(), 0)).toList();
      rules = allRules.stream().filter(rule -> reaches(rule, size / 5)).toList();
    }

    boolean serves(Glyph glyph) {
      return glyph.body().middleY() == middle && glyph.size() == size;
    }

    int shapes() {
      return patches.size() + rules.size();
    }

    /** Whether the glyph is hidden or struck out. */
    boolean spoils(Glyph glyph, int colour) {
      return hides(patches, glyph, colour) || rules.stream().anyMatch(rule -> strikes(rule, glyph));
    }

    private boolean reaches(PageArea area, int margin) {
      return area.top() - margin <= middle && middle <= area.bottom() + margin;
    }
  }

  void stroke(PageArea segment, int colour) {
    if (!segment.isEmpty()
        && colour != WHITE
        && Math.min(segment.width(), segment.height()) <= SLOPE) {
      strokes.add(segment);
    }
  }

  void fill(PageArea area, int colour, boolean opaque, int order) {
    if (!area.isEmpty()) {
      boolean thin = Math.min(area.width(), area.height()) <= THICKEST_RULE;
      (thin ? thinFills : patches).add(new Patch(area, colour, opaque, order));
    }
  }

  void picture(PageArea area, int order) {
    hasPicture = true;
    patches.add(new Patch(area, MIXED, false, order));
  }

  boolean hasPicture() {
    return hasPicture;
  }

  int shapes() {
    return strokes.size() + thinFills.size() + patches.size();
  }

  /**
   * The lines. Word shades a cell's margins in strips as thin as rules, but in the cell's colour.
   */
  List<PageArea> rules() {
    Set<Integer> shades = new HashSet<>(Set.of(WHITE));
    patches.stream().map(Patch::colour).filter(colour -> !isDark(colour)).forEach(shades::add);
    List<PageArea> rules = new ArrayList<>(strokes);
    thinFills.stream()
        .filter(fill -> !shades.contains(fill.colour()))
        .forEach(fill -> rules.add(fill.area()));
    return rules;
  }

  /**
   * @param rules those that {@link #rules} gave
   */
  Band bandOf(Glyph glyph, List<PageArea> rules) {
    return new Band(glyph, patches, rules);
  }

  /** Whether a glyph is painted over, or has the colour of what lies behind it. */
  private static boolean hides(List<Patch> patches, Glyph glyph, int colour) {
    int behind = WHITE;
    for (Patch patch : patches) {
      if (patch.area().holdsMiddleOf(glyph.body())) {
        if (patch.order() < glyph.order()) {
          behind = patch.colour();
        } else if (patch.opaque()) {
          return true;
        }
      }
    }
    return colour != MIXED && colour == behind;
  }

  /** Whether a rule runs through the middle of a glyph, where no underline or border does. */
  private static boolean strikes(PageArea rule, Glyph glyph) {
    if (!rule.grown(glyph.size() / 5).holdsMiddleOf(glyph.body())) {
      return false;
    }
    PageArea line = rule.turned(glyph.turn());
    int middle = glyph.upright().middleX();
    return line.width() > line.height() && line.left() <= middle && middle <= line.right();
  }

  private static boolean isDark(int colour) {
    return colour != MIXED && (colour & 0x808080) == 0;
  }
}
