package org.rosterbook.intake.words;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.words.Label.Pwbd;
import org.rosterbook.intake.words.Label.Sum;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Limits;

/** The phrases that label posts, under one institution's categories. */
public final class Vocabulary {
  /** A known phrase, and the index of the word after it. */
  record Match(Label label, int end) {}

  private static final int LONGEST_PHRASE = 7;

  /** Words that label posts, and are also common in the names of subjects. */
  private static final Set<String> EVERYDAY =
      Tokens.keys("general, open, new, current, regular, सामान्य");

  private static final Pattern ASIDES =
      Pattern.compile(
          "\\d[\\d.]{0,5} ?%|\\((academic |pay )*+(level|agp|al)\\b[^()]{0,30}\\)|\\b(academic |pay"
              + " )*+level[ -]*+\\d\\da?\\b|\\(s\\)");
  private static final Pattern SETTLES_PWBD =
      Pattern.compile("\\b(?:(inside|(?:out )?of which|including|included)|extra|additional)\\b");

  private final Map<String, Label> phrases = new HashMap<>();
  private final Set<String> categories;
  private final String unreserved;

  public Vocabulary(List<String> ids, @Nullable String unreserved) {
    String open = unreserved == null ? "UR" : unreserved;
    categories = new LinkedHashSet<>(ids);
    define(
        Label.NOTHING,
        "of, for, the, in, no, to be filled, reserved, reservation, category, categories, wise,"
            + " break up, details, distribution, advertised, cadre, name, की, के, का, आरक्षित,"
            + " श्रेणी, वार");
    define(
        Label.NOTHING.with(Sum.POSTS),
        "post, posts, position, positions, vacancy, vacancies, vacant, number, nos, count, पद,"
            + " पदों, रिक्ति, रिक्तियां, रिक्तियाँ, रिक्तियों, रिक्त, संख्या");
    define(Label.NOTHING.with(Sum.TOTAL), TotalWords.SPELLINGS);
    define(Label.NOTHING.with(Sum.GRAND), TotalWords.GRAND_SPELLINGS);
    define(Label.NOTHING.withKind(Kind.NEW), "new, fresh, current, regular, नया, नई, नए, नवीन");
    define(
        Label.NOTHING.withKind(Kind.BACKLOG),
        "backlog, bl, carried forward, carry forward, बैकलॉग, बकाया");
    define(Label.NOTHING.withKind(Kind.REPLACEMENT), "replacement, replacements, प्रतिस्थापन");
    define(Label.NOTHING.with(Pwbd.UNSETTLED), PwbdWords.SPELLINGS);
    Cadres.USUAL.forEach((key, cadre) -> phrases.put(key, Label.NOTHING.withCadre(cadre)));
    this.unreserved =
        alias(open, ids, "ur, gen, genl, general, unreserved, open, अनारक्षित, सामान्य, अना");
    alias(
        "SC",
        ids,
        "sc, scs, scheduled caste, scheduled castes, अनुसूचित जाति, अजा, अनु जाति, अनु जा");
    alias(
        "ST",
        ids,
        "st, sts, scheduled tribe, scheduled tribes, अनुसूचित जनजाति, अजजा, अनु जनजाति, अनु जजा");
    alias(
        "OBC",
        ids,
        "obc, obcs, 0bc, obc ncl, 0bc ncl, obc non creamy layer, sebc, other backward class,"
            + " other backward classes, अन्य पिछड़ा वर्ग, अन्य पिछडा वर्ग, अपिव, ओबीसी");
    alias(
        "EWS",
        ids,
        "ews, ewss, economically weaker section, economically weaker sections,"
            + " आर्थिक रूप से कमजोर वर्ग, आर्थिक रूप से कमज़ोर वर्ग, ईडब्ल्यूएस");
    defineExactly();
  }

  /** The rules' categories in their order, then the central ones that the rules lack. */
  public List<String> categories() {
    return List.copyOf(categories);
  }

  /** What the text says, if every word of it is known and it carries no mark. */
  public Optional<Label> label(String text) {
    if (Wording.isTooLong(text)) {
      return Optional.empty();
    }
    String bare = ASIDES.matcher(Tokens.plain(text)).replaceAll(" ");
    if (Wording.hasMark(bare)) {
      return Optional.empty();
    }
    var settled = SETTLES_PWBD.matcher(bare);
    if (settled.find()) {
      Pwbd where = settled.group(1) == null ? Pwbd.EXTRA : Pwbd.INSIDE;
      return label(Tokens.of(settled.replaceFirst(" ")))
          .filter(label -> label.isPwbd() && label.sum() != Sum.TOTAL)
          .map(label -> label.with(where));
    }
    return label(Tokens.of(bare));
  }

  private Optional<Label> label(List<String> words) {
    List<Label> found = new ArrayList<>();
    for (int at = 0; at < words.size(); ) {
      Optional<Match> phrase = phraseAt(words, at);
      if (phrase.isEmpty()) {
        return Optional.empty();
      }
      found.add(phrase.get().label());
      at = phrase.get().end();
    }
    return found.isEmpty() ? Optional.empty() : together(found);
  }

  /** The longest known phrase that starts at a word. */
  Optional<Match> phraseAt(List<String> words, int start) {
    for (int end = Math.min(words.size(), start + LONGEST_PHRASE); end > start; end--) {
      Label label = phrases.get(String.join("", words.subList(start, end)));
      if (label != null) {
        return Optional.of(new Match(label, end));
      }
    }
    return Optional.empty();
  }

  /** The id of the category that is open to all. */
  public String unreserved() {
    return unreserved;
  }

  /**
   * As {@link #label}, but a post such as Senior Resident counts as a cadre too, and pay and
   * shorthand in brackets do not count.
   */
  public Optional<Label> heading(String text) {
    if (Wording.isTooLong(text)) {
      return Optional.empty();
    }
    Optional<Label> label = labelOrPost(text);
    if (label.isPresent()) {
      return label;
    }
    String bare = Wording.withoutShorthand(Wording.withoutPay(text));
    return bare.equals(text) ? label : labelOrPost(bare);
  }

  /** A post that is none of the usual three may have a label after it, as in Reader (Backlog). */
  private Optional<Label> labelOrPost(String text) {
    Optional<Label> label = label(text);
    if (label.isPresent() || Wording.hasMark(text) || !Cadres.areMentionedIn(text)) {
      return label;
    }
    if (Cadres.isPost(text)) {
      return Optional.of(Label.NOTHING.withCadre(text));
    }
    for (int at = 0; at < text.length() && text.length() <= Limits.NAME_LENGTH; at++) {
      if (text.charAt(at) == ' ' && Cadres.isPost(text.substring(0, at))) {
        Label rest = label(text.substring(at)).orElse(Label.NOTHING);
        if (rest.cadre() == null && rest.sortsPosts()) {
          return Optional.of(rest.withCadre(Cadres.name(text.substring(0, at))));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether any phrase of the text names a category, a kind or PwBD. */
  public boolean mentionsPosts(String text) {
    return labelsIn(Tokens.of(text)).anyMatch(Label::sortsPosts);
  }

  /** The categories that the text names, among words of any sort. */
  public List<String> categoriesIn(String text) {
    return labelsIn(Tokens.of(text))
        .map(Label::category)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  private Stream<Label> labelsIn(List<String> words) {
    return IntStream.range(0, words.size())
        .boxed()
        .flatMap(at -> phraseAt(words, at).stream())
        .map(Match::label);
  }

  /** Whether the text could be a subject's name: General Medicine could, and General could not. */
  public boolean maySayOnlyASubject(String text) {
    List<String> words = Tokens.of(text);
    words.removeIf(EVERYDAY::contains);
    return !words.isEmpty()
        && labelsIn(words).noneMatch(label -> label.sortsPosts() || label.cadre() != null)
        && !Wording.hasMark(text)
        && !Wording.qualifiesPosts(text);
  }

  /** The labels as one, unless they contradict each other. */
  public static Optional<Label> together(List<Label> labels) {
    Optional<Label> all = Optional.of(Label.NOTHING);
    for (Label label : labels) {
      all = all.flatMap(label::and);
    }
    return all;
  }

  private void define(Label label, String spellings) {
    Tokens.keys(spellings).forEach(key -> phrases.put(key, label));
  }

  private String alias(String central, List<String> ids, String spellings) {
    String key = Tokens.key(central);
    String id = ids.stream().filter(own -> Tokens.key(own).equals(key)).findFirst().orElse(central);
    categories.add(id);
    define(Label.NOTHING.withCategory(id), spellings);
    return id;
  }

  /** Comes last, so that a category's own id beats any other meaning of the same letters. */
  private void defineExactly() {
    Map<String, String> seen = new HashMap<>();
    for (String id : categories) {
      String twin = seen.put(Tokens.key(id), id);
      if (twin != null) {
        String expected = "expected ids that differ in more than case and punctuation";
        throw new BadInputException("the categories", expected + ", found " + twin + " and " + id);
      }
      phrases.put(Tokens.key(id), Label.NOTHING.withCategory(id));
    }
  }
}
