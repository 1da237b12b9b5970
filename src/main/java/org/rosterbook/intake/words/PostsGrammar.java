package org.rosterbook.intake.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rosterbook.intake.words.Label.Pwbd;
import org.rosterbook.io.Phrase;

/**
 * The grammar of posts in words, such as {@code 02 (UR-1, SC-1)}.
 *
 * <p>The text is cut into tokens, and is understood only if their sequence has one of a few shapes.
 * A shape spells a number as n, a label as l, a separator as a comma, and brackets as themselves.
 */
final class PostsGrammar {
  private record Token(char shape, int number, Label label) {}

  static final Phrase FORMS = Phrase.message("tables.forms");

  private static final Pattern OF_WHICH =
      Pattern.compile(
          "(.+?)[ ,(]+(?:out of (\\d{1,9})(?: posts?)?|(?:out )?of which|including|incl\\.?)[ ,]+"
              + "(\\d{1,9})\\b(?: posts?| is| are)*+([^()\\d]+)\\)?");

  /** A dash before a number is kept, and so refused, unless it follows a word as in SC-1. */
  private static final Pattern LEXEME =
      Pattern.compile(
          "0bc|\\d++|[\\p{L}\\p{M}]++|(?<![\\p{L}\\p{M}][ .:)]{0,2})[\\p{Pd}−] ?(?=\\d)|[^"
              + " .:=\\p{Pd}]");

  private static final Pattern BRACKETED = Pattern.compile("n\\(([^()]|\\([^()]*\\))*\\)");

  /** A number's parts in brackets of their own, as in 2 (UR-1) (ST-1). */
  private static final Pattern BRACKETS_IN_A_ROW =
      Pattern.compile("\\d++(?: ?\\((?=[^()]*\\d)(?=[^()]*\\p{L})[^()]++\\)){2,}+");

  /** UR-1/OBC-1 is two posts, but UR/OBC-1 and 1/2 say nothing certain. */
  private static final Pattern SLASH_BETWEEN_COUNTS =
      Pattern.compile("(?<=\\p{L}[ -]{1,3}\\d{1,2}) ?/ ?(?=\\p{L}++[ -]++\\d)");

  private static final Pattern SLASHED_COUNTS =
      Pattern.compile("(?:\\d{1,3} ?/ ?\\p{L}++[,; ]*+){1,20}");

  private static final Pattern TOTAL_LAST =
      Pattern.compile("([^()]*\\p{L}[^()]*?)[,; ]++total[ :=-]*+(\\d++)");
  private static final Pattern INCLUDING =
      Pattern.compile("^(\\d++) ?\\((?:including|incl\\.?|(?:out )?of which),? ");

  private static final List<String> NUMBERS =
      List.of("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
  private static final Pattern NUMBER_IN_WORDS =
      Pattern.compile("\\b(?:" + String.join("|", NUMBERS) + ")\\b");

  /** A figure that is spelt out again, as in 02 (Two). */
  private static final Pattern SPELT_OUT = Pattern.compile("\\b0?(\\d{1,2}) ?\\((\\p{L}++)\\)");

  /** The second half of a name such as BC(A) or OBC (NCL). */
  private static final Pattern SUBGROUP = Pattern.compile("(\\p{L}++) ?\\((\\w{1,4})\\)");

  private final Vocabulary vocabulary;

  PostsGrammar(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** One post for each name in a list such as {@code SC Open Open}. */
  List<Part> names(String text) throws Unreadable {
    List<Token> tokens = tokens(text);
    if (tokens.isEmpty() || tokens.stream().anyMatch(token -> token.label().category() == null)) {
      throw new Unreadable(FORMS);
    }
    return tokens.stream().map(token -> new Part(token.label(), 1)).toList();
  }

  /** Whether text in lower case has the form {@code 01/ur, 02/sc}. */
  static boolean hasSlashedCounts(String text) {
    return SLASHED_COUNTS.matcher(text).matches();
  }

  /** Rewrites other ways to say the same into the few shapes that are parsed. */
  static String inUsualForm(String typed) {
    String text = hasSlashedCounts(typed) ? typed.replace('/', ' ') : typed;
    text =
        SPELT_OUT
            .matcher(text)
            .replaceAll(found -> inDigits(found.group(2)).equals(found.group(1)) ? "$1" : "$0");
    text = inDigits(text);
    text = SLASH_BETWEEN_COUNTS.matcher(text).replaceAll(", ");
    Matcher totalLast = TOTAL_LAST.matcher(text);
    if (totalLast.matches()) {
      text = totalLast.group(2) + " (" + totalLast.group(1) + ")";
    }
    if (BRACKETS_IN_A_ROW.matcher(text).matches()) {
      text = text.replaceAll("\\) ?\\(", ", ");
    }
    return text;
  }

  static String inDigits(String text) {
    return NUMBER_IN_WORDS
        .matcher(text)
        .replaceAll(word -> Integer.toString(NUMBERS.indexOf(word.group()) + 1));
  }

  /** The posts that text in lower case gives. */
  List<Part> parse(String typed) throws Unreadable {
    // A word alone, such as One under Semester, does not show that its column counts posts.
    if (NUMBERS.contains(typed)) {
      throw new Unreadable(FORMS);
    }
    String text = inUsualForm(typed);
    Matcher ofWhich = OF_WHICH.matcher(text);
    if (!ofWhich.matches() || !vocabulary.categoriesIn(ofWhich.group(4)).isEmpty()) {
      return withOwnTotal(tokens(INCLUDING.matcher(text).replaceFirst("$1 (")));
    }
    List<Part> parts = new ArrayList<>(withOwnTotal(tokens(ofWhich.group(1))));
    Optional<Label> label = vocabulary.label(ofWhich.group(4));
    boolean agrees =
        ofWhich.group(2) == null || Integer.parseInt(ofWhich.group(2)) == Part.amount(parts);
    if (!agrees || label.isEmpty() || !label.get().isPwbd()) {
      throw new Unreadable("expected a form such as \"4 (out of 4, 1 for PwBD)\"");
    }
    parts.add(new Part(Label.NOTHING.with(Pwbd.INSIDE), Integer.parseInt(ofWhich.group(3))));
    return parts;
  }

  /** In {@code 2 (UR-1, SC-1)} the 2 is a total; in {@code 2 (UR)} it is the count itself. */
  private List<Part> withOwnTotal(List<Token> tokens) throws Unreadable {
    String shape = shape(tokens);
    if (!BRACKETED.matcher(shape).matches() || shape.matches("n[l()]+")) {
      return list(tokens);
    }
    int stated = tokens.get(0).number();
    List<Part> parts = list(tokens.subList(2, tokens.size() - 1));
    long posts = parts.stream().mapToLong(Part::posts).sum();
    long pwbd = parts.stream().filter(Part::isUnsettled).mapToLong(Part::count).sum();
    if (parts.stream().allMatch(Part::isUnsettled)) {
      parts.add(new Part(Label.NOTHING, stated));
      return parts;
    }
    if (stated > posts && parts.stream().allMatch(this::isReservedAndNoMore)) {
      parts.add(new Part(Label.NOTHING, (int) (stated - posts)));
      return parts;
    }
    if (stated != posts && stated != posts + pwbd) {
      throw new Unreadable(
          "expected the " + posts + " in brackets to equal the " + stated + " before them");
    }
    Pwbd where = stated == posts ? Pwbd.INSIDE : Pwbd.EXTRA;
    parts.replaceAll(part -> part.isUnsettled() ? part.with(where) : part);
    return parts;
  }

  /** In {@code 3 (ST-1)} only the reserved post is named, and the other two have no category. */
  private boolean isReservedAndNoMore(Part part) {
    Label label = part.label();
    return label.category() != null
        && !label.category().equals(vocabulary.unreserved())
        && label.kind() == null;
  }

  private static List<Part> list(List<Token> tokens) throws Unreadable {
    List<Part> parts = new ArrayList<>();
    List<Token> item = new ArrayList<>();
    int depth = 0;
    for (Token token : tokens) {
      if (token.shape() == '(' || token.shape() == ')') {
        depth += token.shape() == '(' ? 1 : -1;
      } else if (token.shape() != ',') {
        item.add(token);
      } else if (depth != 0) {
        throw new Unreadable(FORMS);
      } else if (!item.isEmpty()) {
        addItem(item, parts);
        item.clear();
      }
    }
    addItem(item, parts);
    long bare = parts.stream().filter(part -> !part.label().sortsPosts()).count();
    // The backlog post of 2 SC (1 BL) may be one of the two, or a third.
    boolean uncategorised = parts.stream().anyMatch(Part::isBare);
    boolean categorised = parts.stream().anyMatch(part -> part.label().category() != null);
    boolean bracketedNumber = shape(tokens).startsWith("(n)");
    if (depth != 0 || bare > 1 || (categorised && uncategorised) || bracketedNumber) {
      throw new Unreadable(FORMS);
    }
    return parts;
  }

  private static void addItem(List<Token> item, List<Part> parts) throws Unreadable {
    String shape = shape(item);
    if (shape.matches("(nl){2,}|(ln){2,}")) {
      for (int at = 0; at < item.size(); at += 2) {
        addItem(item.subList(at, at + 2), parts);
      }
      return;
    }
    Optional<Label> label = Vocabulary.together(item.stream().map(Token::label).toList());
    if (!shape.matches("l+|l*nl*") || label.isEmpty()) {
      throw new Unreadable(FORMS);
    }
    int count = shape.contains("n") ? item.get(shape.indexOf('n')).number() : 1;
    if (label.get().category() == null || !label.get().isPwbd()) {
      parts.add(new Part(label.get(), count));
    } else if (count <= 1) {
      parts.add(new Part(label.get().with(Pwbd.NO), count));
      parts.add(new Part(label.get().withCategory(null).with(Pwbd.INSIDE), count));
    } else {
      throw new Unreadable("expected the number of PwBD posts, as in \"2 UR, of which 1 PwBD\"");
    }
  }

  private List<Token> tokens(String text) throws Unreadable {
    List<String> lexemes =
        LEXEME.matcher(withSubgroupsJoined(text)).results().map(MatchResult::group).toList();
    List<Token> tokens = new ArrayList<>();
    int nextFigure = 0;
    for (int at = 0; at < lexemes.size(); at++) {
      String lexeme = lexemes.get(at);
      if (NumberParser.isDigits(lexeme)) {
        tokens.add(new Token('n', Integer.parseInt(lexeme), Label.NOTHING));
      } else if (lexeme.equals("(") || lexeme.equals(")")) {
        tokens.add(new Token(lexeme.charAt(0), 0, Label.NOTHING));
      } else if (",;+&".contains(lexeme) || Tokens.isAnd(lexeme)) {
        tokens.add(new Token(',', 0, Label.NOTHING));
      } else {
        nextFigure = Math.max(nextFigure, at + 1);
        while (nextFigure < lexemes.size() && !Tokens.hasDigit(lexemes.get(nextFigure))) {
          nextFigure++;
        }
        Vocabulary.Match phrase =
            vocabulary
                .phraseAt(lexemes.subList(0, nextFigure), at)
                .filter(found -> found.label().cadre() == null && !found.label().isTotal())
                .orElseThrow(() -> new Unreadable(FORMS));
        if (phrase.label().sortsPosts()) {
          tokens.add(new Token('l', 0, phrase.label()));
        }
        at = phrase.end() - 1;
      }
    }
    return tokens;
  }

  private String withSubgroupsJoined(String text) {
    return SUBGROUP
        .matcher(text)
        .replaceAll(found -> isCategory(found.group(1) + found.group(2)) ? "$1 $2" : "$0")
        .replace("(ncl)", " ncl");
  }

  private boolean isCategory(String word) {
    return vocabulary.phraseAt(List.of(word), 0).map(found -> found.label().category()).isPresent();
  }

  private static String shape(List<Token> tokens) {
    StringBuilder shape = new StringBuilder();
    tokens.forEach(token -> shape.append(token.shape()));
    return shape.toString();
  }
}
