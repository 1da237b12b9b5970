package org.rosterbook.intake.words;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Text;

/** Turns of phrase that advertisements share, whatever the institution's categories. */
public final class Wording {
  private static final Pattern MARKS = Pattern.compile("\\^\\w*+|[*#†‡@$%?~¹²³⁴-⁹]");
  private static final Pattern FOOTNOTE =
      Pattern.compile(
          "(?i)[*#†‡^]|page"
              + " \\d|\\(?contd|sd/|(notes?|n\\.?b|source|dated?|place|legend|abbreviations?|टिप्पणी|नोट)"
              + " ?\\d?[:.-]");
  private static final Pattern OTHER_KINDS =
      Pattern.compile("(?i)back[ -]?log|replacement|carr(y|ied)[ -]forward|बैकलॉग|बकाया");
  private static final String WITHDRAWN = "withdrawn|cancell?ed|deleted|abeyance|निरस्त";
  private static final Pattern WITHDRAWAL = Pattern.compile("(?i)" + WITHDRAWN);
  private static final String IRREGULAR =
      "contract(ual)?|temporary|tenure|leave|lien|deputation|ad[ -]?hoc|guest|part[ -]time|self["
          + " -]?financ\\w*";
  private static final Pattern IRREGULAR_POSTS =
      Pattern.compile("(?i)\\b(" + IRREGULAR + ")\\b|संविदा|अतिथि");
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "(?i)\\b("
              + IRREGULAR
              + "|"
              + WITHDRAWN
              + "|filled|anticipated|each|total|reserved|one|two|three|four|five)\\b");

  private static final String GAP = "[ .:\\p{Pd}]{0,3}";
  private static final String PAY_WORDS =
      "\\b(?:in |with )?(?:academic |grade |entry |scale of ){0,2}"
          + ("(?:pay|level|salary|agp|gp|pb(?:-? ?[1-4]\\b)?|al|rs|inr|वेतन(?:मान)?|लेवल|स्तर)"
              + GAP)
          + ("(?:(?:pay|level|matrix|band|scale|rs|of|मैट्रिक्स|लेवल|स्तर)" + GAP + "){0,4}");
  private static final String AMOUNTS =
      "\\d[\\d,]{1,12}+(?:a\\d?\\b)?(?:[\\d ,./+\\p{Pd}₹]|rs\\b|to\\b|(?:plus |usual"
          + " )*+allowances\\b){0,80}+";
  private static final Pattern PAY =
      Pattern.compile(
          "(?i)[ ,:\\p{Pd}]{0,4}[(\\[]?(?:"
              + PAY_WORDS
              + "|₹ ?)"
              + AMOUNTS
              + "(?:\\((?:rs\\.? ?|₹ ?)?"
              + AMOUNTS
              + "\\))?[)\\]]?");

  /** A scale with no word before it, as in 37400-67000/- (PB-IV). No year has five digits. */
  private static final Pattern BARE_SCALE =
      Pattern.compile(
          "(?i)(?<=[\\p{L}.)]) \\(?\\d[\\d,]{4,8}+ ?\\p{Pd} ?\\d[\\d,]{4,8}+(?:/-)?\\)?(?: ?\\(pb["
              + " -]?(?:[1-4]|iv|i{1,3})\\))?");

  private static final Pattern PAY_ASIDE =
      Pattern.compile("(?i)(?:\\b(?:as per|of|in|under) (?:the )?)?\\b\\dth cpc\\b ?|\\(rs\\.?\\)");
  private static final String WOMAN = "(?:w|f|women|woman|female|महिला)(?![\\p{L}\\p{M}])";

  /** SC-W, UR (W) and UR-1-W; and UR-3 (W-1), where the women's post is one of the three. */
  private static final Pattern WOMEN =
      Pattern.compile(
          ("(?i)(?<=[\\p{L}\\p{M})])[ \\p{Pd}]{1,3}" + WOMAN)
              + ("|(?<=[\\p{L}\\p{M}\\d)]) ?\\(" + WOMAN + "\\)|(?<=\\d)\\p{Pd}" + WOMAN)
              + ("|(?<=[\\d)]) ?\\((?:"
                  + WOMAN
                  + "[ :\\p{Pd}]*+\\d++|\\d++[ \\p{Pd}]*+"
                  + WOMAN
                  + ")\\)"));

  private static final Pattern MEN = Pattern.compile("(?i)[ (\\p{Pd}]++(?:male|men|पुरुष)\\)?$");

  private static final Pattern BRACKETS = Pattern.compile(" ?[(\\[]([^()\\[\\]]{1,30})[)\\]]");
  private static final Pattern COLUMN_FORMULA =
      Pattern.compile("\\p{Alnum}|\\p{Alnum}{1,3}( ?[+=] ?\\p{Alnum}{1,3})++");

  private Wording() {}

  /** Whether the text is longer than any heading or cell of posts, and so is not worth parsing. */
  static boolean isTooLong(String text) {
    return text.length() > Limits.TEXT_LENGTH;
  }

  /** Whether the text carries a sign that points to a footnote. */
  public static boolean hasMark(String text) {
    return MARKS.matcher(text).find();
  }

  /** The signs in the text that point to a footnote. */
  public static String marks(String text) {
    return MARKS.matcher(text).results().map(MatchResult::group).collect(Collectors.joining());
  }

  static boolean mentionsIrregularPosts(String text) {
    return IRREGULAR_POSTS.matcher(text).find();
  }

  public static String withoutMarks(String text) {
    return Text.tidy(MARKS.matcher(text).replaceAll(""));
  }

  public static boolean isFootnote(String text) {
    return FOOTNOTE.matcher(text).lookingAt();
  }

  /** Whether the text speaks of backlog or replacement posts. */
  public static boolean mentionsKind(String text) {
    return OTHER_KINDS.matcher(text).find();
  }

  /**
   * Whether the text may change how many posts there are, for whom, or whether they are regular.
   */
  static boolean qualifiesPosts(String text) {
    String rest =
        PwbdWords.withDisabilitiesAs("", text).replaceAll("(?i)\\b(?:for|only|" + WOMAN + ")", "");
    return mentionsKind(text) || QUALIFIER.matcher(text).find() || Tokens.of(rest).isEmpty();
  }

  /** Which kind a text speaks of, if it {@link #mentionsKind mentions one}. */
  public static Kind kindMentioned(String text) {
    return Tokens.plain(text).contains(Kind.REPLACEMENT.word()) ? Kind.REPLACEMENT : Kind.BACKLOG;
  }

  public static boolean mentionsWithdrawal(String text) {
    return WITHDRAWAL.matcher(text).find();
  }

  /** The text without a pay level or a salary, such as {@code (Level 14, Rs. 1,44,200/-)}. */
  public static String withoutPay(String text) {
    if (!Tokens.hasDigit(text)) {
      return text;
    }
    String rest = PAY.matcher(PAY_ASIDE.matcher(text).replaceAll("")).replaceAll(" ");
    return Text.tidy(BARE_SCALE.matcher(rest).replaceAll(""));
  }

  /** The text without the signs that keep a category's posts for women, as in SC-W or UR (W). */
  public static String withoutWomen(String text) {
    return WOMEN.matcher(text).replaceAll("");
  }

  /** A heading without the word that splits a category's posts between women and men. */
  public static String withoutGender(String heading) {
    return MEN.matcher(withoutWomen(heading)).replaceFirst("");
  }

  /** A heading without its own initials or a column's letter: (CV), (A), (CV+BV). */
  static String withoutShorthand(String heading) {
    Matcher brackets = BRACKETS.matcher(heading);
    if (!brackets.find() || brackets.end() < heading.length()) {
      return heading;
    }
    String before = heading.substring(0, brackets.start());
    String initials =
        Tokens.of(before).stream().map(word -> word.substring(0, 1)).collect(Collectors.joining());
    String inside = brackets.group(1);
    boolean shorthand =
        Tokens.key(inside).equals(initials) || COLUMN_FORMULA.matcher(inside).matches();
    return shorthand ? before : heading;
  }
}
