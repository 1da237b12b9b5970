package org.rosterbook.intake.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;

/** Reads a cell of posts: a number, a dash, or posts in words, perhaps with their subjects. */
public final class PostsParser {
  /**
   * What a cell says.
   *
   * @param parts those above zero
   * @param ignored words that say nothing of the number or category of the posts
   * @param forWomen whether some of the posts are marked as for women
   */
  public record Contents(List<Part> parts, List<String> ignored, boolean forWomen) {
    public static Contents of(List<Part> parts) {
      return new Contents(parts, List.of(), false);
    }
  }

  static final Phrase NO_MARK = Phrase.message("tables.mark");

  /** Words after a closing bracket, or from a word that announces them, up to the next figure. */
  private static final Pattern PROSE =
      Pattern.compile("(?i)(?:(?<=\\))(?!\\))|\\b(?=speciali[sz]ation|area of))\\P{Nd}++");

  /** A short code after posts, such as BV, VI or ESM, sorts them in a way that is not known. */
  private static final Pattern CODE =
      Pattern.compile("(?:and |& )?\\(?(?:[A-Za-z][./ -]{0,2}){1,3}\\)?");

  private static final Pattern SUBJECT_AND_POSTS =
      Pattern.compile(
          "\\G[ ,;]*+(?:and |& )?(\\p{L}[^\\p{Nd};:]*?)[ :\\p{Pd}]*+"
              + "((?:\\p{Nd}++ ?\\([^()]*+\\)[ ,+&]*+)++|\\(\\p{Nd}[^()]*+\\)"
              + "|\\p{Nd}++[ -]?\\p{L}++(?=[,;]|$))");

  private static final Pattern POSTS_THEN_WORDS =
      Pattern.compile("(\\p{Nd}++(?: ?\\([^()]*+\\))?+)([ (]\\P{Nd}++)");

  private static final Pattern SEVERAL_DISABILITIES =
      Pattern.compile("(?i)pwbd(?: ?(?:[/,&]|or|and) ?pwbd)++");

  private final Vocabulary vocabulary;
  private final PostsGrammar grammar;

  public PostsParser(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    grammar = new PostsGrammar(vocabulary);
  }

  public Contents read(String text) throws Unreadable {
    OptionalInt number = NumberParser.number(text);
    Contents contents;
    if (number.isPresent()) {
      contents = Contents.of(List.of(new Part(Label.NOTHING, number.getAsInt())));
    } else {
      boolean none = text.isEmpty() || NumberParser.isNil(text);
      contents = none ? Contents.of(List.of()) : worded(text.replace('[', '(').replace(']', ')'));
    }
    if (contents.parts().stream().mapToLong(Part::count).sum() > Limits.POSTS_IN_A_HISTORY) {
      throw new Unreadable("expected at most " + Limits.POSTS_IN_A_HISTORY + " posts");
    }
    return new Contents(
        contents.parts().stream().filter(part -> part.count() > 0).toList(),
        contents.ignored(),
        contents.forWomen());
  }

  /**
   * As {@link #read}, for a cell that names categories, whose ids may hold digits as 2A does.
   *
   * @param counted whether the row prints its number of posts, to confirm a list of bare names
   */
  public Contents readCategories(String text, boolean counted) throws Unreadable {
    if (Wording.isTooLong(text)) {
      throw new Unreadable(PostsGrammar.FORMS);
    }
    Optional<Label> name = bareName(text);
    if (name.isPresent()) {
      return new Contents(
          List.of(new Part(name.get(), 1)), List.of(), vocabulary.label(text).isEmpty());
    }
    String plain = Tokens.plain(text);
    if (!counted && PostsGrammar.hasSlashedCounts(plain)) {
      // With no count to confirm it, 5/SC under Category may be a roster's fifth point.
      throw new Unreadable(PostsGrammar.FORMS);
    }
    if (counted && !Wording.hasMark(text)) {
      Optional<List<Part>> listed = attempt(() -> grammar.names(plain));
      if (listed.isPresent()) {
        return Contents.of(listed.get());
      }
    }
    return read(text);
  }

  /** As {@link #read}, for a cell of PwBD posts, which may say for which disability they are. */
  public Contents readPwbd(String text) throws Unreadable {
    String named = PwbdWords.withDisabilitiesAs("PwBD", text);
    return read(canRead(text) ? text : SEVERAL_DISABILITIES.matcher(named).replaceAll("PwBD"));
  }

  /**
   * The posts of a cell that gives each cadre its own, as {@code Professor-1 (UR), Reader-2} does.
   * Nothing if the cell has another form, or any word to spare.
   */
  public Optional<Contents> readByCadre(String text) {
    List<CadreRun> runs = Wording.isTooLong(text) ? List.of() : CadreRun.in(text);
    if (runs.isEmpty()
        || !Tokens.hasDigit(PostsGrammar.inDigits(Tokens.plain(text)))
        || runs.stream().map(CadreRun::cadre).distinct().count() < runs.size()) {
      return Optional.empty();
    }
    List<Part> parts = new ArrayList<>();
    for (CadreRun run : runs) {
      String posts = run.rest().replaceFirst("^\\(([^()]*)\\)$", "$1");
      Optional<Contents> found =
          attempt(() -> read(posts))
              .filter(each -> each.ignored().isEmpty() && !each.forWomen())
              .filter(each -> each.parts().stream().allMatch(part -> part.subject().isEmpty()));
      if (posts.isEmpty() || NumberParser.isNotApplicable(posts) || found.isEmpty()) {
        return Optional.empty();
      }
      found.get().parts().forEach(part -> parts.add(part.withCadre(run.cadre())));
    }
    return Optional.of(Contents.of(parts));
  }

  /** Whether the text is one category, or PwBD, and no number. */
  public boolean isBareName(String text) {
    return bareName(text).isPresent();
  }

  /** Whether the text is a number, a dash or posts in words. */
  public boolean canRead(String text) {
    return !text.isEmpty() && attempt(() -> read(text)).isPresent();
  }

  /** Whether the text is one or more categories, with or without their numbers. */
  public boolean namesCategories(String text) {
    return attempt(() -> readCategories(text, true))
        .filter(found -> found.parts().stream().anyMatch(part -> part.label().category() != null))
        .isPresent();
  }

  private Optional<Label> bareName(String text) {
    List<String> words = Tokens.of(text);
    if (text.matches(".*[,;+&].*") || Set.copyOf(words).size() < words.size()) {
      return Optional.empty();
    }
    return vocabulary
        .label(text)
        .or(() -> vocabulary.label(Wording.withoutWomen(text)))
        .filter(label -> label.cadre() == null && (label.category() != null) != label.isPwbd());
  }

  /** Tries the cell as it stands, and only then as posts among other words. */
  private Contents worded(String text) throws Unreadable {
    if (Wording.isTooLong(text)) {
      throw new Unreadable(PostsGrammar.FORMS);
    }
    if (Wording.hasMark(text) && !NumberParser.isError(text)) {
      throw new Unreadable(NO_MARK);
    }
    try {
      return Contents.of(parse(text));
    } catch (Unreadable asItStands) {
      String forAll = Wording.withoutWomen(text);
      boolean forWomen = !forAll.equals(text);
      List<String> ignored = new ArrayList<>();
      String bare = withoutProse(forAll, ignored);
      return attempt(() -> new Contents(bySubject(forAll), List.of(), forWomen))
          .or(() -> attempt(() -> new Contents(parse(bare), ignored, forWomen)))
          .orElseThrow(() -> asItStands);
    }
  }

  private List<Part> parse(String text) throws Unreadable {
    if (text.length() > Limits.NAME_LENGTH) {
      throw new Unreadable(PostsGrammar.FORMS);
    }
    return grammar.parse(Tokens.plain(text));
  }

  /** Drops words such as {@code Specialization: Flute} that follow posts. */
  private String withoutProse(String text, List<String> ignored) {
    StringBuilder bare = new StringBuilder();
    Matcher prose = PROSE.matcher(text);
    while (prose.find()) {
      String words = prose.group().replaceAll("^[ ,;:\\p{Pd}]+|[ ,;]+$", "");
      // Words that lead up to a figure, as in "Semester 2" or "BCA-1", may give it its meaning.
      boolean closed = prose.end() == text.length() || prose.group().matches(".*[,;] ?");
      if (closed && isProse(words)) {
        ignored.add(words);
        prose.appendReplacement(bare, prose.end() == text.length() ? "" : ",");
      }
    }
    return prose.appendTail(bare).toString();
  }

  private boolean isProse(String words) {
    boolean code = CODE.matcher(words).matches() && !words.matches(".*\\p{Lu}\\p{Ll}{2}.*");
    return !code && !words.startsWith("or ") && vocabulary.maySayOnlyASubject(words);
  }

  /**
   * What to offer for a cell that cannot be read: its number in digits, or its posts without the
   * words after them.
   */
  public Optional<String> likelyPosts(String text) {
    if (text.length() > Limits.NAME_LENGTH || Wording.hasMark(text)) {
      return Optional.empty();
    }
    if (NumberParser.isCross(text)) {
      return Optional.of("0");
    }
    String digits = PostsGrammar.inUsualForm(Tokens.plain(text));
    if (NumberParser.isDigits(digits) && !digits.equals(text)) {
      return Optional.of(digits);
    }
    Matcher cut = POSTS_THEN_WORDS.matcher(text);
    return cut.matches() && canRead(cut.group(1)) && !vocabulary.mentionsPosts(cut.group(2))
        ? Optional.of(cut.group(1))
        : Optional.empty();
  }

  /** Reads {@code Music - 01 (SC); Dance - 01 (UR)}. Each subject's posts must have a category. */
  private List<Part> bySubject(String text) throws Unreadable {
    List<Part> parts = new ArrayList<>();
    Matcher item = SUBJECT_AND_POSTS.matcher(text);
    int end = 0;
    while (text.length() <= 2 * Limits.NAME_LENGTH && item.find()) {
      String subject = item.group(1).strip();
      for (Part part : parse(item.group(2).replaceAll("^\\((.*)\\)$|[ ,+&]+$", "$1"))) {
        if (!part.label().sortsPosts() || !vocabulary.maySayOnlyASubject(subject)) {
          throw new Unreadable(PostsGrammar.FORMS);
        }
        parts.add(new Part(part.label(), part.count(), subject));
      }
      end = item.end();
    }
    if (end == 0 || !text.substring(end).matches("[ .;]*")) {
      throw new Unreadable(PostsGrammar.FORMS);
    }
    return parts;
  }

  private interface Attempt<T> {
    T get() throws Unreadable;
  }

  private static <T> Optional<T> attempt(Attempt<T> attempt) {
    try {
      return Optional.of(attempt.get());
    } catch (Unreadable unreadable) {
      return Optional.empty();
    }
  }
}
