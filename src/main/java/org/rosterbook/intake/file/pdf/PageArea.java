package org.rosterbook.intake.file.pdf;

import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * An upright rectangle on a page, in hundredths of a point, with y growing downwards. A PDF's own
 * coordinates are rounded to these once, so that all later decisions are made on whole numbers.
 */
record PageArea(int left, int top, int right, int bottom) {
  static final int POINT = 100;

  /** No page is this large, and sums of such coordinates do not overflow. */
  private static final int FARTHEST = 1_000_000 * POINT;

  /** A point in a PDF's own coordinates. */
  static PageArea at(double x, double y) {
    return new PageArea(round(x), round(-y), round(x), round(-y));
  }

  static PageArea of(PDRectangle box) {
    return at(box.getLowerLeftX(), box.getLowerLeftY())
        .union(at(box.getUpperRightX(), box.getUpperRightY()));
  }

  /** The smallest area that holds all of these, of which there is at least one. */
  static PageArea around(Stream<PageArea> areas) {
    return areas.reduce(PageArea::union).orElseThrow();
  }

  private static int round(double points) {
    return (int) Math.max(-FARTHEST, Math.min(FARTHEST, Math.round(points * POINT)));
  }

  int width() {
    return right - left;
  }

  int height() {
    return bottom - top;
  }

  int middleX() {
    return (left + right) / 2;
  }

  int middleY() {
    return (top + bottom) / 2;
  }

  boolean isEmpty() {
    return right < left || bottom < top;
  }

  boolean holdsMiddleOf(PageArea other) {
    return left <= other.middleX()
        && other.middleX() <= right
        && top <= other.middleY()
        && other.middleY() <= bottom;
  }

  boolean contains(PageArea other) {
    return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
  }

  PageArea union(PageArea other) {
    return new PageArea(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  PageArea intersection(PageArea other) {
    return new PageArea(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.min(right, other.right),
        Math.min(bottom, other.bottom));
  }

  PageArea grown(int margin) {
    return new PageArea(left - margin, top - margin, right + margin, bottom + margin);
  }

  /** Where this lies once the page is turned clockwise by so many quarters, or back if below 0. */
  PageArea turned(int quarters) {
    return quarters % 4 == 0 ? this : new PageArea(-bottom, left, -top, right).turned(quarters - 1);
  }
}
