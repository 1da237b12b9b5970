package org.rosterbook.site.render;

import org.jspecify.annotations.Nullable;

/**
 * An SVG element in whole pixels. Its look comes from the style sheet alone, by CSS classes.
 *
 * @param start its start tag, which holds only classes and numbers
 * @param text a label's text, which is escaped when written
 */
public record Mark(String start, @Nullable String text) {
  public static Mark box(String style, int x, int y, int width, int height) {
    StringBuilder tag = at(open("<rect", style), x, y).append("\" width=\"").append(width);
    return shape(tag.append("\" height=\"").append(height));
  }

  public static Mark dot(String style, int x, int y, int radius) {
    StringBuilder tag = open("<circle", style).append("\" cx=\"").append(x);
    return shape(tag.append("\" cy=\"").append(y).append("\" r=\"").append(radius));
  }

  /** A line through the points x1, y1, x2, y2 and so on. */
  public static Mark line(String style, int... coordinates) {
    StringBuilder tag = open("<path", style).append("\" d=\"M");
    for (int coordinate : coordinates) {
      tag.append(' ').append(coordinate);
    }
    return shape(tag);
  }

  public static Mark label(String style, int x, int y, String text) {
    return new Mark(at(open("<text", style), x, y).append("\">").toString(), text);
  }

  /** Like each step after it, this leaves its attribute's quote open. */
  private static StringBuilder open(String element, String style) {
    return new StringBuilder(72).append(element).append(" class=\"").append(style);
  }

  private static StringBuilder at(StringBuilder tag, int x, int y) {
    return tag.append("\" x=\"").append(x).append("\" y=\"").append(y);
  }

  private static Mark shape(StringBuilder tag) {
    return new Mark(tag.append("\"/>").toString(), null);
  }
}
