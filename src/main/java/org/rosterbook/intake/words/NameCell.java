package org.rosterbook.intake.words;

import java.util.regex.Pattern;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** A cell that names a department or a cadre. */
public final class NameCell {
  /** A # after a single letter is a name, as in C#. */
  private static final Pattern MARK =
      Pattern.compile("^[*#†‡]|[*†‡¹²³]\\)?$|(?<!\\b\\p{L})#\\)?$|\\^\\w{1,2}$");

  private NameCell() {}

  /** The name as it may be stored, with no mark that points to a footnote. */
  public static String accept(String text, String noun, String place) {
    if (Tokens.key(text).isEmpty() || NumberParser.isError(text)) {
      throw new BadInputException(
          place,
          "expected a " + noun + ", found " + (text.isEmpty() ? "a blank" : Text.quote(text)));
    }
    if (isMarked(text)) {
      throw new BadInputException(
          place, Phrase.message("tables.found", PostsParser.NO_MARK, Text.quote(text)));
    }
    return Text.accept(text, Limits.NAME_LENGTH, place);
  }

  public static boolean isMarked(String text) {
    return MARK.matcher(text).find() && !NumberParser.isError(text);
  }
}
