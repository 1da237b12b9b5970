package org.rosterbook.intake.words;

import java.util.Set;
import java.util.regex.Pattern;

/** Turns of phrase that tell what a row is, or what one of its cells stands for. */
public final class RowWords {
  private static final Pattern SENTENCE =
      Pattern.compile(
          "(?i)[:=]|\\b(is|are|may|will|shall|must|should|reserves|please|posts|vacancies|है|हैं)\\b");
  private static final Pattern LETTERED = Pattern.compile("\\(?([A-H]|[IVX]{1,4})(\\)|\\. )");
  private static final Pattern TERMS_OF_APPLYING =
      Pattern.compile("(?i)\\b(fees?|(last|closing|start(ing)?) date|age limit|salary)\\b");
  private static final Pattern UNSPLIT_ROW =
      Pattern.compile("[,;|] ?\\p{Nd}{1,3}$|[,;|]\\p{Nd}{1,3}[,;|]|(?i:professor) \\p{Nd}{1,3}\\b");
  private static final Pattern AFTER_THE_TABLE =
      Pattern.compile("(?i)(some )?(important|useful|quick) (links?|dates?)|how to apply");
  private static final Pattern LINK =
      Pattern.compile("(?i)(click|download|apply|view|visit|join)\\b.*|(https?://|www\\.)\\S+");
  private static final Pattern YEAR = Pattern.compile("\\b(19|20)\\d\\d\\b");
  private static final Pattern SCHOOL =
      Pattern.compile("(?i)(school|faculty|college|institute) of ");
  private static final Pattern DITTO =
      Pattern.compile(
          "(?i)[\\p{Pd} ]*+(do|ditto|(same )?as above|उपरोक्त|वही|तदैव)[\\p{Pd} .]*+|\"|''|”|〃");
  private static final Pattern BACKLOG_POSTS = Pattern.compile("(?i)\\b(bl|backlog)\\b");
  private static final Pattern COUNT =
      Pattern.compile("\\p{Nd}{1,3}( ?[(*#^].*|[ -](?i:ur|sc|st|obc|ews|gen)\\b.*)?");
  private static final Pattern ENUMERATOR =
      Pattern.compile("(?i)^(part |section )?\\(?([a-z]|[ivx]{1,4}|\\d{1,2}) ?[.):-] ?");
  private static final Pattern PART_OF_ANOTHER =
      Pattern.compile(
          "(?i)[(\\p{Pd} ]*+((out )?of (which|whom|these|them|(the )?above)|including|incl\\."
              + "|जिनमें|जिसमें|इनमें|इसमें)(?![\\p{L}\\p{M}])");
  private static final Set<String> YES = Set.of("yes", "y", "हाँ", "हां");
  private static final Set<String> NO = Set.of("no", "n", "नहीं");

  private RowWords() {}

  public static boolean readsAsASentence(String text) {
    return SENTENCE.matcher(text).find();
  }

  /** Whether the text starts as "A)" and "II. " do. */
  public static boolean isLettered(String text) {
    return LETTERED.matcher(text).lookingAt();
  }

  /** Whether the name starts as "of which women" does, and so counts what another row has. */
  public static boolean namesAPart(String name) {
    return PART_OF_ANOTHER.matcher(name).lookingAt();
  }

  public static boolean speaksOfApplying(String text) {
    return TERMS_OF_APPLYING.matcher(text).find();
  }

  /** Whether the text may be several cells that a wrong separator left in one. */
  public static boolean mayBeAWholeRow(String text) {
    return UNSPLIT_ROW.matcher(text).find();
  }

  /** Whether the text heads the links and dates that a job site puts after the posts. */
  public static boolean followsTheTable(String text) {
    return AFTER_THE_TABLE.matcher(text).lookingAt();
  }

  public static boolean isLink(String text) {
    return LINK.matcher(text).matches();
  }

  public static boolean hasYear(String text) {
    return YEAR.matcher(text).find();
  }

  public static boolean namesSchool(String text) {
    return SCHOOL.matcher(text).lookingAt();
  }

  /** Whether the text stands for the name in the row above. */
  public static boolean isDitto(String text) {
    return DITTO.matcher(text).matches();
  }

  public static boolean marksBacklog(String text) {
    return BACKLOG_POSTS.matcher(text).find();
  }

  /** Whether the text is a small number, perhaps with a category, a mark or brackets after it. */
  public static boolean startsWithACount(String text) {
    return COUNT.matcher(text).matches();
  }

  public static String withoutEnumerator(String text) {
    return ENUMERATOR.matcher(text).replaceFirst("");
  }

  /** The name in one part of a split cell, such as "a) for Music". */
  public static String partName(String text) {
    return withoutEnumerator(text).replaceFirst("^for ", "");
  }

  public static boolean isYes(String text) {
    return YES.contains(Tokens.plain(text));
  }

  public static boolean isNo(String text) {
    return NO.contains(Tokens.plain(text));
  }
}
