package org.rosterbook.intake;

import java.util.List;

/** Wording that the notes on a table share. */
final class Notes {
  private static final int MOST_LISTED = 12;

  private Notes() {}

  /** "row 3", or "rows 3, 9 and 14", cut short if there are many. */
  static String rows(List<Integer> numbers) {
    List<String> listed = numbers.stream().limit(MOST_LISTED).map(String::valueOf).toList();
    int last = listed.size() - 1;
    if (numbers.size() > MOST_LISTED) {
      return "rows "
          + String.join(", ", listed)
          + " and "
          + (numbers.size() - MOST_LISTED)
          + " more";
    }
    return last == 0
        ? "row " + listed.get(0)
        : "rows " + String.join(", ", listed.subList(0, last)) + " and " + listed.get(last);
  }
}
