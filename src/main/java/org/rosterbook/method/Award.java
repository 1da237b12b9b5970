package org.rosterbook.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rosterbook.rounding.Roster;

/**
 * The categories of a department's new posts in one cadre and cycle.
 *
 * @param categories a category index for each post: in the order of the roster or list, or else
 *     grouped by category
 * @param roster the number of the book's roster that was followed, or 0
 * @param firstPoint the roster point, from 1, that the first post took, or 0 unless the posts are a
 *     run of points
 * @param rosterDrawn whether that roster's number was picked from this cycle's seed
 */
public record Award(
    String department, List<Integer> categories, int roster, int firstPoint, boolean rosterDrawn) {
  /** In place of a roster's number or a point, where the method has none. */
  private static final int NONE = 0;

  public Award {
    categories = List.copyOf(categories);
  }

  static Award following(Roster roster, int number, boolean drawn, int position, Vacancy vacancy) {
    return new Award(
        vacancy.department(),
        roster.stretch(position, vacancy.posts()),
        number,
        position % roster.length() + 1,
        drawn);
  }

  static Award onFixedRoster(Roster roster, int position, Vacancy vacancy) {
    return following(roster, NONE, /* drawn= */ false, position, vacancy);
  }

  static Award ofCounts(String department, int[] counts) {
    List<Integer> categories = new ArrayList<>();
    for (int category = 0; category < counts.length; category++) {
      categories.addAll(Collections.nCopies(counts[category], category));
    }
    return placed(department, categories);
  }

  /** Posts that need not be a run of roster points. */
  static Award placed(String department, List<Integer> categories) {
    return new Award(department, categories, NONE, NONE, /* rosterDrawn= */ false);
  }
}
