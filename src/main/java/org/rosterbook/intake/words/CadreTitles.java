package org.rosterbook.intake.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a title, or a sentence above a table, says of the cadre of its posts. */
public final class CadreTitles {
  /** A heading such as "Professor - 2 posts". */
  public record Counted(String words, int posts) {}

  private static final Pattern COUNTED =
      Pattern.compile(
          "(?i)(.{1,80}?)[ :(\\p{Pd}]++(\\d{1,4})"
              + " ?(?:posts?|vacancy|vacancies|positions?|पद)\\)?\\.?");

  private static final Pattern COUNT_IN_A_SENTENCE =
      Pattern.compile(
          "(?i)(?<![\\S&&[^(]])(\\d{1,3})\\)?"
              + " (?:posts?|vacancy|vacancies|positions?|पदों|पद)(?![\\p{L}\\p{M}])");
  private static final Set<String> OF_POSTS =
      Tokens.keys(
          "post, posts, position, positions, vacancy, vacancies, opening, openings, recruitment,"
              + " appointment, advertisement, strength, पद, पदों, भर्ती, रिक्तियां, रिक्तियाँ");

  /** Any other word may belong to the cadre's name, or be a person's: Professor of Practice. */
  private static final Set<String> MAY_FOLLOW =
      Tokens.keys("in, for, by, at, under, are, is, के, की, का, हेतु");

  /** After these, a cadre is what applicants are or were, and not what is advertised. */
  private static final Set<String> MAY_NOT_LEAD =
      Tokens.keys("as, from, than, except, excluding, by");

  private static final String JOINER = "(?:[&/+]|\\band\\b|\\bor\\b|और|एवं|तथा)";
  private static final Pattern JOINED_BEFORE = Pattern.compile("(?i)" + JOINER + " ?$");
  private static final Pattern JOINED_AFTER = Pattern.compile("(?i) ?" + JOINER);

  private CadreTitles() {}

  public static Optional<Counted> counted(String heading) {
    Matcher parts = COUNTED.matcher(heading);
    return parts.matches()
        ? Optional.of(new Counted(parts.group(1), Integer.parseInt(parts.group(2))))
        : Optional.empty();
  }

  /** The number of posts that the sentences give beside a cadre, if they give only one number. */
  public static Optional<Integer> soleCount(List<String> sentences) {
    List<Integer> counts =
        sentences.stream()
            .filter(Cadres::areMentionedIn)
            .flatMap(CadreTitles::counts)
            .distinct()
            .toList();
    return counts.size() == 1 ? Optional.of(counts.get(0)) : Optional.empty();
  }

  private static Stream<Integer> counts(String sentence) {
    return Stream.concat(
        counted(sentence)
            .filter(heading -> !RowWords.hasYear(Integer.toString(heading.posts())))
            .map(Counted::posts)
            .stream(),
        COUNT_IN_A_SENTENCE
            .matcher(sentence)
            .results()
            .map(count -> Integer.valueOf(count.group(1))));
  }

  /**
   * The one cadre whose posts the sentences announce. Nothing if they mention any other post, or
   * more than the cadre's plain name.
   */
  public static Optional<String> soleCadre(List<String> sentences) {
    Set<String> cadres = new HashSet<>();
    boolean announced = false;
    for (String sentence : sentences) {
      String text = Wording.withoutPay(sentence);
      List<MatchResult> names = names(text);
      if (Wording.mentionsIrregularPosts(text)
          || Cadres.areMentionedIn(CadreRun.CADRE.matcher(text).replaceAll(" "))
          || !names.stream().allMatch(name -> standsAlone(text, name))) {
        return Optional.empty();
      }
      names.forEach(name -> cadres.add(Cadres.name(name.group())));
      announced |= !names.isEmpty() && !Collections.disjoint(OF_POSTS, Tokens.of(text));
    }
    return announced && cadres.size() == 1 ? cadres.stream().findAny() : Optional.empty();
  }

  /**
   * Tells the names that the sentences join to a cadre, as in "Professor and Medical Physicist".
   */
  public static Predicate<String> otherPosts(List<String> sentences) {
    List<String> before = new ArrayList<>();
    List<String> after = new ArrayList<>();
    for (String text : sentences) {
      for (MatchResult name : names(text)) {
        String left = text.substring(0, name.start());
        String right = text.substring(name.end());
        if (JOINED_BEFORE.matcher(left).find()) {
          before.add(spaced(left));
        }
        if (JOINED_AFTER.matcher(right).lookingAt()) {
          after.add(spaced(right));
        }
      }
    }
    return name ->
        before.stream().anyMatch(words -> words.endsWith(spaced(name)))
            || after.stream().anyMatch(words -> words.startsWith(spaced(name)));
  }

  private static String spaced(String text) {
    return " " + String.join(" ", Tokens.of(text)) + " ";
  }

  private static List<MatchResult> names(String text) {
    return CadreRun.CADRE.matcher(text).results().toList();
  }

  private static boolean standsAlone(String text, MatchResult name) {
    String left = RowWords.withoutEnumerator(text.substring(0, name.start()));
    String right = text.substring(name.end());
    String previous = Tokens.of(left).stream().reduce("", (earlier, later) -> later);
    String next = Tokens.of(right).stream().findFirst().orElse("");
    boolean isYear = RowWords.hasYear(next);
    return !JOINED_BEFORE.matcher(left).find()
        && !JOINED_AFTER.matcher(right).lookingAt()
        && !left.strip().endsWith(",")
        && !CadreCell.GRADES.contains(previous)
        && !MAY_NOT_LEAD.contains(previous)
        && (next.isEmpty() || isYear || OF_POSTS.contains(next) || MAY_FOLLOW.contains(next));
  }
}
