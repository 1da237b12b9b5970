package org.rosterbook.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** How much of a long list a terminal is given. */
public enum Excerpt {
  WHOLE,
  /** All of a list as long as a real table, and of a longer one only the start and the end. */
  SHORT;

  private static final int MOST_UNCUT = 300;
  private static final int FROM_START = 100;
  private static final int FROM_END = 20;
  private static final int MOST_FROM_MIDDLE = 100;
  private static final int MOST_COLUMNS = 40;

  <T> List<T> of(List<T> items) {
    return of(items, item -> false);
  }

  /**
   * @param matters picks the items to keep from the middle
   */
  <T> List<T> of(List<T> items, Predicate<T> matters) {
    if (this == WHOLE || items.size() <= MOST_UNCUT) {
      return items;
    }
    int end = items.size() - FROM_END;
    List<T> kept = new ArrayList<>(items.subList(0, FROM_START));
    items.subList(FROM_START, end).stream()
        .filter(matters)
        .limit(MOST_FROM_MIDDLE)
        .forEach(kept::add);
    kept.addAll(items.subList(end, items.size()));
    return kept;
  }

  int columns(int width) {
    return this == WHOLE ? width : Math.min(width, MOST_COLUMNS);
  }

  /** Says what was left out, if anything was. The things are named as in "rows". */
  static void sayIfCut(Terminal terminal, int shown, int all, String things) {
    if (shown < all) {
      terminal.say(
          "Only " + shown + " of the " + all + " " + things + " are shown. To see all, add --all.");
    }
  }
}
