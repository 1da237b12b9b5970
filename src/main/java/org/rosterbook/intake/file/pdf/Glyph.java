package org.rosterbook.intake.file.pdf;

import org.jspecify.annotations.Nullable;

/**
 * A character on a page, or a cluster of them that the file spells out as one.
 *
 * @param body from its start to the next glyph's, and from its baseline to the height of a capital
 * @param size its font's size
 * @param turn the quarters by which to turn the page so that it is upright
 * @param mark the number by which the tags refer to it, or {@link #UNMARKED} or {@link #ARTIFACT}
 * @param order its place among all that the document draws
 */
record Glyph(
    String text,
    int page,
    PageArea body,
    int size,
    int turn,
    int mark,
    int order,
    @Nullable String doubt) {
  static final int UNMARKED = -1;

  /** The file says that this is no part of its content, as a page's number is not. */
  static final int ARTIFACT = -2;

  PageArea upright() {
    return body.turned(turn);
  }

  boolean isBlank() {
    for (int at = 0; at < text.length(); at++) {
      if (!Character.isWhitespace(text.charAt(at)) && !Character.isSpaceChar(text.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  Glyph onTurnedPage(int quarters) {
    return new Glyph(
        text,
        page,
        body.turned(quarters),
        size,
        Math.floorMod(turn - quarters, 4),
        mark,
        order,
        doubt);
  }

  Glyph doubted(String reason) {
    return new Glyph(text, page, body, size, turn, mark, order, reason);
  }
}
