package org.rosterbook.io;

import static org.rosterbook.io.Phrase.message;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The rules for text in a history, under which every JSON tool digests it alike. */
public final class Text {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\u0085]+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\uFEFF]");
  private static final int LONGEST_QUOTED = 140;

  private Text() {}

  /** Typed text as it is stored: NFC, single spaces, none at the ends, no invisible padding. */
  public static String tidy(String typed) {
    String spaced = SPACES.matcher(INVISIBLE.matcher(typed).replaceAll("")).replaceAll(" ");
    return Normalizer.normalize(spaced.strip(), Normalizer.Form.NFC);
  }

  /** Why the text may not be stored, if it may not. Length is in code points. */
  public static Optional<String> fault(String text, int longest) {
    int length = 0;
    for (int at = 0; at < text.length(); length++) {
      int character = text.codePointAt(at);
      if (isForbidden(character)) {
        return Optional.of("expected printable text, found the character " + code(character));
      }
      at += Character.charCount(character);
    }
    if (length == 0 || length > longest) {
      return Optional.of("expected 1 to " + longest + " characters, found " + length);
    }
    if (text.startsWith(" ") || text.endsWith(" ")) {
      return Optional.of("expected no space at either end, found " + quote(text));
    }
    if (!Normalizer.isNormalized(text, Normalizer.Form.NFC)) {
      return Optional.of("expected text in Unicode form NFC, found " + quote(text));
    }
    return Optional.empty();
  }

  /** Tidies typed text, and refuses it if it still may not be stored. */
  public static String accept(String typed, int longest, String place) {
    String text = tidy(typed);
    int length = text.codePointCount(0, text.length());
    if (length == 0 || length > longest) {
      throw new BadInputException(place, message("office.text-length", longest, length));
    }
    Optional<String> fault = fault(text, longest);
    if (fault.isPresent()) {
      throw new BadInputException(place, fault.get());
    }
    // NFC is stable across Unicode versions only for characters that have been assigned.
    for (int character : text.codePoints().toArray()) {
      if (!Character.isDefined(character)) {
        throw new BadInputException(
            place, "expected characters that this Java knows, found " + code(character));
      }
    }
    return text;
  }

  /** Text for a message: quoted, cut short, and unable to steer a terminal. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .limit(LONGEST_QUOTED)
        .forEach(c -> quoted.append(isForbidden(c) ? "<" + code(c) + ">" : Character.toString(c)));
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTED;
    return quoted.append(cut ? "...\"" : "\"").toString();
  }

  /** A count with its noun, which takes a plain s. */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Controls, line and direction marks, lone surrogates, and signs of a failed decoding. */
  private static boolean isForbidden(int c) {
    return c < 0x20
        || (c >= 0x7F && c <= 0x9F)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || (c >= 0xD800 && c <= 0xDFFF)
        || c == 0xFEFF
        || (c >= 0xFFFD && c <= 0xFFFF);
  }

  /** A character as Unicode names it, such as U+0430. */
  public static String code(int character) {
    return String.format(Locale.ROOT, "U+%04X", character);
  }
}
