package org.rosterbook.intake;

import java.util.List;
import java.util.Objects;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.MarkedGrid;
import org.rosterbook.intake.posts.VacancyTable;

/**
 * A file as it was understood, whether or not its posts may be used.
 *
 * @param marked the cells, with a person's corrections in them
 * @param counted the posts that could be counted, which are the table's only if there is no doubt
 */
public record Reading(MarkedGrid marked, VacancyTable counted) {
  public List<Doubt> doubts() {
    return marked.doubts();
  }

  /** The table, or a refusal with the doubts and their remedies. */
  public VacancyTable table() {
    marked.requireNoDoubt();
    return counted;
  }

  /**
   * The reading as a notice needs it. A method can give new posts their categories, but backlog and
   * replacements must bring their own.
   */
  public Reading forNotice() {
    List<Doubt> lacking =
        counted.rows().stream().map(VacancyTable.Row::noCategory).filter(Objects::nonNull).toList();
    return doubts().isEmpty() ? new Reading(marked.withDoubts(lacking), counted) : this;
  }
}
