package org.rosterbook.site.render;

/**
 * An SVG element in whole pixels. Its look comes from the style sheet alone.
 *
 * @param geometry its attributes, which hold only numbers
 */
public record Mark(String element, String style, String geometry, String text) {
  public static Mark box(String style, int x, int y, int width, int height) {
    String size = " width=\"" + width + "\" height=\"" + height + '"';
    return new Mark("rect", style, at(x, y) + size, "");
  }

  public static Mark dot(String style, int x, int y, int radius) {
    return new Mark("circle", style, "cx=\"" + x + "\" cy=\"" + y + "\" r=\"" + radius + '"', "");
  }

  /** A line through the points x1, y1, x2, y2 and so on. */
  public static Mark line(String style, int... coordinates) {
    StringBuilder path = new StringBuilder("d=\"M");
    for (int index = 0; index < coordinates.length; index++) {
      path.append(index == 0 ? "" : " ").append(coordinates[index]);
    }
    return new Mark("path", style, path.append('"').toString(), "");
  }

  public static Mark label(String style, int x, int y, String text) {
    return new Mark("text", style, at(x, y), text);
  }

  private static String at(int x, int y) {
    return "x=\"" + x + "\" y=\"" + y + '"';
  }
}
