package org.rosterbook.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Words that may name inputs, which the command line and a form each word in their own way, and
 * that may hold messages, which a form gives in its page's language.
 *
 * @param parts each a string, an {@link Input.Mention} or a {@link Message}
 */
public record Phrase(List<Object> parts) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  /** A key of a message bundle, with the values for its {0} to {9}. */
  public record Message(String key, List<Object> arguments) {}

  /**
   * How messages are put into words.
   *
   * @param patterns gives the message that has a key
   * @param spelling gives a number, a date or text as a reader sees it
   */
  public record Language(
      Function<String, Optional<String>> patterns, Function<Object, String> spelling) {
    static final Language ENGLISH = new Language(EnglishMessages::find, String::valueOf);
  }

  /** Joins inputs, mentions, other phrases and, as its text, anything else. */
  public static Phrase of(Object... pieces) {
    List<Object> parts = new ArrayList<>();
    for (Object piece : pieces) {
      if (piece instanceof Phrase phrase) {
        parts.addAll(phrase.parts());
      } else if (piece instanceof Input input) {
        parts.add(new Input.Mention(input, null));
      } else {
        parts.add(piece instanceof Input.Mention ? piece : piece.toString());
      }
    }
    return new Phrase(List.copyOf(parts));
  }

  /**
   * A message from the bundle that the key's first word names. If the first argument is 1, {@code
   * <key>.one} is preferred.
   */
  public static Phrase message(String key, Object... arguments) {
    List<Object> values =
        Stream.of(arguments)
            .map(each -> each instanceof Input || each instanceof Input.Mention ? of(each) : each)
            .toList();
    return new Phrase(List.of(new Message(key, values)));
  }

  public Stream<Input.Mention> mentions() {
    return leaves().filter(Input.Mention.class::isInstance).map(Input.Mention.class::cast);
  }

  /** Whether all its words come from messages, so that none stays in English. */
  public boolean isTranslatable() {
    return leaves()
        .noneMatch(
            part -> part instanceof String text && text.chars().anyMatch(Character::isLetter));
  }

  /** In English. */
  public String worded(Function<Input.Mention, String> naming) {
    return worded(naming, Language.ENGLISH);
  }

  public String worded(Function<Input.Mention, String> naming, Language language) {
    StringBuilder words = new StringBuilder();
    for (Object part : parts) {
      if (part instanceof Message message) {
        words.append(fill(message, naming, language));
      } else {
        words.append(part instanceof Input.Mention mention ? naming.apply(mention) : part);
      }
    }
    return words.toString();
  }

  @Override
  public String toString() {
    return worded(Input.Mention::toString);
  }

  /** The parts, with each message replaced by the phrases among its arguments. */
  private Stream<Object> leaves() {
    return parts.stream()
        .flatMap(
            part ->
                part instanceof Message message
                    ? message.arguments().stream()
                        .filter(Phrase.class::isInstance)
                        .flatMap(inner -> ((Phrase) inner).leaves())
                    : Stream.of(part));
  }

  private static String fill(
      Message message, Function<Input.Mention, String> naming, Language language) {
    List<Object> arguments = message.arguments();
    boolean one = !arguments.isEmpty() && arguments.get(0).equals(1);
    String pattern =
        (one ? language.patterns().apply(message.key() + ".one") : Optional.<String>empty())
            .or(() -> language.patterns().apply(message.key()))
            .orElseThrow(() -> new IllegalStateException("no message " + message.key()));
    return PLACEHOLDER
        .matcher(pattern)
        .replaceAll(
            found -> {
              Object argument = arguments.get(Integer.parseInt(found.group(1)));
              return Matcher.quoteReplacement(
                  argument instanceof Phrase inner
                      ? inner.worded(naming, language)
                      : language.spelling().apply(argument));
            });
  }
}
