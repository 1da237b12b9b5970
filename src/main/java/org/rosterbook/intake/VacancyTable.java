package org.rosterbook.intake;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A table of vacancies as it was understood.
 *
 * @param rows one for each department, cadre and kind that has posts, in order of first appearance
 * @param notes sentences on how the file was read: what was skipped, ignored and checked
 */
public record VacancyTable(List<Row> rows, List<String> notes) {
  public VacancyTable {
    rows = List.copyOf(rows);
    notes = List.copyOf(notes);
  }

  /** Why a post is vacant. Only a new post takes a roster point. */
  public enum Kind {
    NEW,
    BACKLOG,
    REPLACEMENT
  }

  /**
   * A department's posts of one cadre and kind.
   *
   * @param posts the posts, without the extra PwBD ones
   * @param categories empty if the table gives totals only; else the counts above zero, which sum
   *     to {@code posts}, in the order of the rules
   * @param pwbdInside PwBD posts that are among {@code posts}
   * @param pwbdExtra PwBD posts that are in no category
   * @param place the file and the first row that gives these posts
   */
  public record Row(
      String department,
      String cadre,
      Kind kind,
      int posts,
      Map<String, Integer> categories,
      int pwbdInside,
      int pwbdExtra,
      String place) {
    public Row {
      categories = Collections.unmodifiableMap(new LinkedHashMap<>(categories));
    }
  }
}
