package org.rosterbook.intake.words;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number of posts, and what is known of them.
 *
 * @param subject the subject that the cell names for these posts, or nothing
 */
public record Part(Label label, int count, String subject) {
  public Part(Label label, int count) {
    this(label, count, "");
  }

  /** The figure that a cell of these parts adds to its column's total. */
  public static int amount(List<Part> parts) {
    int posts = 0;
    int all = 0;
    for (Part part : parts) {
      posts += part.posts();
      all += part.count();
    }
    return posts > 0 ? posts : all;
  }

  public Part with(Label other) {
    return new Part(other, count, subject);
  }

  public Part with(Label.Pwbd where) {
    return with(label.with(where));
  }

  public Part withCadre(String cadre) {
    return with(label.withCadre(cadre));
  }

  public Part withCategory(@Nullable String id) {
    return with(label.withCategory(id));
  }

  /** Whether these posts are neither of a category nor PwBD. */
  public boolean isBare() {
    return label.category() == null && !label.isPwbd();
  }

  public boolean isUnsettled() {
    return label.pwbd() == Label.Pwbd.UNSETTLED;
  }

  /** The posts that this part adds to a total for certain. */
  public int posts() {
    return label.pwbd() == Label.Pwbd.NO || label.pwbd() == Label.Pwbd.EXTRA ? count : 0;
  }
}
