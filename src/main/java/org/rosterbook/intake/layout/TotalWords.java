package org.rosterbook.intake.layout;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rosterbook.intake.name.Likeness;
import org.rosterbook.intake.words.Tokens;

/** The words by which a row may be a total. */
public final class TotalWords {
  /** A total given in a sentence, as in "Total posts: 60". */
  public record Sentence(String words, int posts) {}

  private static final Pattern SENTENCE =
      Pattern.compile("(\\D{1,60}?)[ :=-]+(\\d{1,9})( posts| vacancies)?\\.?");
  private static final Pattern TOTAL_OF_SOMETHING =
      Pattern.compile("(?i)(total|कुल) .*|.*[ -](sub)?total|g\\.? ?t\\.?");

  private TotalWords() {}

  public static Optional<Sentence> inSentence(String text) {
    Matcher sentence = SENTENCE.matcher(Tokens.plain(text));
    return sentence.matches()
        ? Optional.of(new Sentence(sentence.group(1), Integer.parseInt(sentence.group(2))))
        : Optional.empty();
  }

  /** "Total Quality Management" is a department, but "Total Sciences" may be either. */
  public static boolean mayBeTotal(String name) {
    return TOTAL_OF_SOMETHING.matcher(name).matches()
        || Likeness.withinOneSlip(Tokens.key(name), "total");
  }

  /** योग is both "sum" and Yoga. */
  public static boolean isSumOrYoga(String name) {
    return Tokens.key(name).equals("योग");
  }
}
