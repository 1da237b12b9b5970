package org.rosterbook.site.render;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chart as small panels, which wrap on a narrow screen where one wide drawing would shrink.
 *
 * @param title states the chart's point
 * @param note says how to read it
 * @param csv the address of its data
 */
public record Figure(String name, String title, String note, List<Panel> panels, String csv) {
  /**
   * One SVG drawing, measured in CSS pixels.
   *
   * @param alternative what it shows, in words
   */
  public record Panel(
      @Nullable String heading, String alternative, int width, int height, List<Mark> marks) {}
}
