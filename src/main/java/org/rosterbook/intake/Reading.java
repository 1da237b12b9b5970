package org.rosterbook.intake;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.rosterbook.intake.PostsTable.Column;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.MarkedGrid;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;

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

  /**
   * The reading, checked against a total that was printed apart from the rows. Advertisements
   * differ on whether their total counts the extra PwBD posts, so either sum agrees.
   */
  public Reading checkedAgainst(int printedTotal) {
    if (!doubts().isEmpty()) {
      return this;
    }
    PostsTable posts = PostsTable.of(counted, List.of());
    int sum = posts.sum(Column.TOTAL);
    if (printedTotal != sum && printedTotal != posts.sum(Column.POSTS)) {
      Phrase cause = Phrase.message("files.total-differs", sum, printedTotal, Input.PRINTED_TOTAL);
      return new Reading(
          marked.withDoubts(List.of(Doubt.inTable(marked.grid().source(), cause))), counted);
    }
    String note =
        "The rows add up to the printed total of "
            + printedTotal
            + (printedTotal == sum ? "." : ", without the extra PwBD posts.");
    List<String> notes = Stream.concat(counted.notes().stream(), Stream.of(note)).toList();
    return new Reading(marked, counted.withNotes(notes));
  }
}
