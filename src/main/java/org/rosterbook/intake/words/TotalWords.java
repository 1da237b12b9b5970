package org.rosterbook.intake.words;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rosterbook.intake.words.Label.Sum;

/** The words by which a row may be a total. */
public final class TotalWords {
  /** A total given in a sentence, as in "Total posts: 60". */
  public record Sentence(String words, int posts) {}

  private static final Pattern SENTENCE =
      Pattern.compile("(\\D{1,60}?)[ :=-]+(\\d{1,9})( posts| vacancies)?\\.?");
  private static final Pattern TOTAL_OF_SOMETHING =
      Pattern.compile("(?i)(total|कुल) .*|.*[ -](sub)?total|g\\.? ?t\\.?");

  private static final Pattern STARTS_AS_TOTAL =
      Pattern.compile("(?i)(grand|sub)[ -]?total\\b|totals? ?([(:]|(-|of|for) )");

  /** Both "sum" and Yoga. */
  private static final String SUM_OR_YOGA = "योग";

  static final String SPELLINGS =
      "total, totals, tot, sub total, sum, all, all departments, all cadres, कुल, उप योग, "
          + SUM_OR_YOGA;
  static final String GRAND_SPELLINGS = "grand total, g total, overall, महायोग, सकल योग";

  /** A part of every spelling, and quick to look for. */
  private static final Pattern TRACE =
      Pattern.compile("(?i)total|कुल|" + SUM_OR_YOGA + "|\\b(sum|all|overall|tot)\\b");

  private TotalWords() {}

  public static boolean mayBeIn(String text) {
    return !Wording.isTooLong(text) && TRACE.matcher(text).find();
  }

  /** Whether the text is a total whatever follows, as "Total of the Arts" is. */
  public static boolean startsAsTotal(String text) {
    return STARTS_AS_TOTAL.matcher(text).lookingAt();
  }

  public static Sum strength(String text) {
    return Tokens.key(text).startsWith("grand") ? Sum.GRAND : Sum.TOTAL;
  }

  public static Optional<Sentence> inSentence(String text) {
    Matcher sentence = SENTENCE.matcher(Tokens.plain(text));
    return sentence.matches()
        ? Optional.of(new Sentence(sentence.group(1), Integer.parseInt(sentence.group(2))))
        : Optional.empty();
  }

  /** "Total Quality Management" is a department, but "Total Sciences" may be either. */
  public static boolean mayBeTotal(String name) {
    return TOTAL_OF_SOMETHING.matcher(name).matches()
        || Spelling.withinOneSlip(Tokens.key(name), "total");
  }

  public static boolean isSumOrYoga(String name) {
    return Tokens.key(name).equals(SUM_OR_YOGA);
  }
}
