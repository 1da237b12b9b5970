package org.rosterbook.site.theme;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** One language's messages. A message that it lacks is the English one. */
public final class Messages {
  private static final String ENGLISH = "en";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
  private static final Pattern ASKED_FOR = Pattern.compile("#\\{([\\w.-]+)[(}]");

  /** Keys that only an institution can know, since they hold its own names. */
  private static final Pattern NAME = Pattern.compile("(cadre|category)\\..*");

  private final String language;
  private final Map<String, String> texts = new HashMap<>();

  /** Rosterbook's own English, which says what placeholders each key has. */
  private final Map<String, String> originals;

  private final Set<String> retired;
  private final List<String> notes = new ArrayList<>();

  private Messages(String language, Theme theme, List<String> bundles, @Nullable Messages english) {
    this.language = language;
    retired = retired(theme);
    if (english != null) {
      texts.putAll(english.texts);
      texts.put("language.name", language);
    }
    List<String> files =
        bundles.stream()
            .map(name -> "site/messages/" + language + "/" + name + ".properties")
            .toList();
    files.forEach(file -> texts.putAll(theme.builtInProperties(file)));
    originals = english == null ? Map.copyOf(texts) : english.originals;
    for (String file : files) {
      override(file, theme, english);
    }
  }

  /** English, then the jar's other languages, then those that the institution adds. */
  public static List<Messages> all(Theme theme) {
    return all(theme, List.of("site", "findings", "staffing", "verifier"));
  }

  /** The site's English with no override, for the command line and the downloads. */
  static Messages builtInEnglish() {
    return new Messages(ENGLISH, Theme.builtIn(), List.of("site", "findings", "staffing"), null);
  }

  /** The site's own messages with the desk's, which no site has and no institution overrides. */
  public static List<Messages> ofTheDesk() {
    return all(
        Theme.builtIn(),
        List.of("site", "findings", "staffing", "office", "tables", "files", "desk"));
  }

  private static List<Messages> all(Theme theme, List<String> bundles) {
    Messages english = new Messages(ENGLISH, theme, bundles, null);
    return Stream.concat(
            theme.text("site/messages/languages.txt").lines(),
            theme.overridden(ThemeFiles.MESSAGES).map(key -> key.group("language")))
        .distinct()
        .map(
            language ->
                language.equals(ENGLISH)
                    ? english
                    : new Messages(language, theme, bundles, english))
        .toList();
  }

  public String language() {
    return language;
  }

  /** The folder of this language's pages, which for English is the site's root. */
  public String folder() {
    return language.equals(ENGLISH) ? "" : language + "/";
  }

  /**
   * The message with {0} to {9} filled in, in one pass so that an argument is never read as a
   * placeholder. Given one whole number, it prefers {@code <key>.one} or {@code <key>.other}.
   */
  public String say(String key, @Nullable Object... arguments) {
    String plural =
        arguments.length == 1 && arguments[0] instanceof Integer number
            ? texts.get(key + (number == 1 ? ".one" : ".other"))
            : null;
    String message = plural == null ? texts.get(key) : plural;
    if (message != null) {
      return arguments.length == 0 ? message : fill(message, arguments);
    }
    if (retired.contains(key)) {
      return "";
    }
    throw new BadInputException(
        "site/messages", "expected a known message, found " + Text.quote(key));
  }

  /** A refusal or a caution, with its inputs named as the caller's form names them. */
  public String say(Phrase phrase, Function<Input.Mention, String> naming) {
    return phrase.worded(naming, new Phrase.Language(this::find, this::spell));
  }

  /** The pattern with {0} to {9} filled in. */
  public String fill(String pattern, @Nullable Object... arguments) {
    StringBuilder said = new StringBuilder();
    int from = 0;
    for (int at = pattern.indexOf('{'); at >= 0; at = pattern.indexOf('{', at + 1)) {
      int index = pattern.startsWith("}", at + 2) ? pattern.charAt(at + 1) - '0' : -1;
      if (index >= 0 && index < arguments.length) {
        said.append(pattern, from, at).append(spell(arguments[index]));
        from = at + 3;
      }
    }
    return said.append(pattern, from, pattern.length()).toString();
  }

  /** A value as a reader sees it, in a message or from {@code ${{value}}} in a template. */
  public String spell(@Nullable Object value) {

    if (value instanceof LocalDate date) {
      return say(
          "date",
          date.getDayOfMonth(),
          say("month." + date.getMonthValue()),
          Integer.toString(date.getYear()));
    }
    return Numbers.spell(value);
  }

  public Optional<String> find(String key) {
    return Optional.ofNullable(texts.get(key));
  }

  /** The messages whose keys start so. */
  public SortedMap<String, String> startingWith(String prefix) {
    SortedMap<String, String> found = new TreeMap<>(texts);
    found.keySet().removeIf(key -> !key.startsWith(prefix));
    return found;
  }

  /** A note on each of the institution's messages that is passed over. */
  List<String> notes() {
    return notes;
  }

  /** The keys that an earlier release had, which an institution's templates may still ask for. */
  static Set<String> retired(Theme theme) {
    return Set.copyOf(
        theme
            .text("site/messages/retired.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .toList());
  }

  /** The keys that a template names in full. */
  static Stream<String> keysIn(String template) {
    return ASKED_FOR.matcher(template).results().map(found -> found.group(1));
  }

  static Set<String> placeholders(String message) {
    return PLACEHOLDER
        .matcher(message)
        .results()
        .map(found -> found.group())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void override(String file, Theme theme, @Nullable Messages english) {
    Map<String, String> own = theme.overridingProperties(file);
    List<String> code =
        own.isEmpty()
            ? List.of()
            : Stream.of(ThemeFiles.TEMPLATE, ThemeFiles.VERIFIER)
                .flatMap(theme::overridden)
                .map(key -> theme.text(key.group()))
                .toList();
    own.forEach(
        (key, message) -> {
          String original = originals.get(key);
          if (original != null && !fits(key, message, original, english)) {
            notes.add(
                file
                    + ": "
                    + key
                    + " is passed over: expected the placeholders "
                    + placeholders(original)
                    + ", found "
                    + placeholders(message)
                    + ".");
            return;
          }
          // It is kept all the same, for a template that builds the key from parts.
          texts.put(key, message);
          String stem = key.replaceFirst("\\.(one|other)$", "");
          if (original == null
              && !NAME.matcher(key).matches()
              && code.stream().noneMatch(text -> text.contains(stem))) {
            notes.add(
                file
                    + ": "
                    + Text.quote(key)
                    + " is passed over: this release has no such message, and no template of yours"
                    + " names it.");
          }
        });
  }

  /**
   * English may choose to leave a figure out. A translation must have the figures of its source.
   */
  private static boolean fits(
      String key, String message, String original, @Nullable Messages english) {
    Set<String> found = placeholders(message);
    return english == null
        ? placeholders(original).containsAll(found)
        : found.equals(placeholders(original)) || found.equals(placeholders(english.say(key)));
  }
}
