package org.rosterbook.site.render;

import org.jspecify.annotations.Nullable;

/**
 * A table's cell. Its parts are text, which is escaped when written.
 *
 * @param note a smaller second line
 * @param style CSS classes; a cell with none is a number, and is set to the right
 */
public record Cell(String text, @Nullable String href, @Nullable String note, String style) {
  public static Cell number(String text) {
    return new Cell(text, null, null, "");
  }

  public static Cell text(String text) {
    return new Cell(text, null, null, "text");
  }

  public static Cell link(String text, String href) {
    return new Cell(text, href, null, "text");
  }

  /** A digest, or other text that may break anywhere. */
  public static Cell code(String text) {
    return new Cell(text, null, null, "text code");
  }

  public Cell noted(@Nullable String note) {
    return new Cell(text, href, note, style);
  }

  public Cell styled(String added) {
    return new Cell(text, href, note, (style + " " + added).strip());
  }
}
