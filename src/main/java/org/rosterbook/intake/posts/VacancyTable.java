package org.rosterbook.intake.posts;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.words.Kind;

/**
 * A table of vacancies as it was understood.
 *
 * @param rows one for each department, cadre and kind that has posts, in order of first appearance
 * @param notes sentences on how the file was read: what was skipped, ignored and checked
 * @param uncategorised why the rows have no categories although the table names some, if it does
 * @param emptyRows one for each department and cadre that the table lists with no posts
 */
public record VacancyTable(
    List<Row> rows, List<String> notes, @Nullable Doubt uncategorised, List<Row> emptyRows) {
  public VacancyTable {
    rows = List.copyOf(rows);
    notes = List.copyOf(notes);
    emptyRows = List.copyOf(emptyRows);
  }

  public VacancyTable withNotes(List<String> others) {
    return new VacancyTable(rows, others, uncategorised, emptyRows);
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
   * @param noCategory for backlog and replacements that have no category, where to give it
   */
  public record Row(
      String department,
      String cadre,
      Kind kind,
      int posts,
      Map<String, Integer> categories,
      int pwbdInside,
      int pwbdExtra,
      String place,
      @Nullable Doubt noCategory) {
    public Row {
      categories = Collections.unmodifiableMap(new LinkedHashMap<>(categories));
    }
  }
}
