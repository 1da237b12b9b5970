package org.rosterbook.intake.figures;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.words.NumberParser;

/**
 * A cell in a column of figures.
 *
 * @param stated what its own row and column say of it
 * @param facets the same, with what it takes from the rows above and from a person's answers
 * @param value null for a blank, and for "NA"
 */
record Figure(GridRow row, int column, Facets stated, Facets facets, @Nullable Integer value) {
  private static final Pattern NEGATIVE =
      Pattern.compile("(?:\\(-\\)|\\(?[\\p{Pd}−]) ?([^()]++)\\)?");

  /** The number, which may be below 0. A dash or "nil" is 0. */
  static OptionalInt number(String text) {
    if (NumberParser.isNil(text) && !NumberParser.isNotApplicable(text)) {
      return OptionalInt.of(0);
    }
    Matcher negative = NEGATIVE.matcher(text);
    return negative.matches()
        ? NumberParser.number(negative.group(1)).stream().map(size -> -size).findAny()
        : NumberParser.number(text);
  }

  static boolean looksLikeOne(String text) {
    return number(text).isPresent() || NumberParser.isNotApplicable(text);
  }

  Doubt doubt(String cause) {
    return Doubt.inCell(row, column, cause).offerCell("you know the right figure", Remedy.POSTS);
  }
}
