package org.rosterbook.intake.words;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Typed text reduced to what it says: its words, in lower case and with ASCII digits. */
public final class Tokens {
  private static final Set<String> AND = Set.of("and", "और", "एवं", "तथा");

  private Tokens() {}

  /** The words, without punctuation and without "and". */
  public static List<String> of(String text) {
    String plain = plain(Normalizer.normalize(text, Normalizer.Form.NFKC));
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (int at = 0; at <= plain.length(); ) {
      int character = at < plain.length() ? plain.codePointAt(at) : ' ';
      at += Character.charCount(character);
      if (isInWord(character)) {
        word.appendCodePoint(character);
      } else if (!isSilent(character) && !word.isEmpty()) {
        if (!isAnd(word.toString())) {
          words.add(word.toString());
        }
        word.setLength(0);
      }
    }
    return words;
  }

  public static String key(String text) {
    return String.join("", of(text));
  }

  /** The keys of phrases that are separated by commas. */
  public static Set<String> keys(String phrases) {
    List<String> keys = new ArrayList<>();
    for (String phrase : phrases.split(",", -1)) {
      keys.add(key(phrase));
    }
    return Set.copyOf(keys);
  }

  /** Lower case, with the decimal digits of every script as ASCII. */
  public static String plain(String text) {
    char[] characters = text.toLowerCase(Locale.ROOT).toCharArray();
    for (int at = 0; at < characters.length; at++) {
      if (characters[at] > 0x7F && Character.isDigit(characters[at])) {
        characters[at] = (char) ('0' + Character.digit(characters[at], 10));
      }
    }
    return new String(characters);
  }

  public static boolean isAnd(String word) {
    return AND.contains(word);
  }

  /** The signs that, unlike punctuation, can tell two names apart: C++ is not C#. */
  public static String symbols(String text) {
    StringBuilder symbols = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      if ("+#$=@%<>^~".indexOf(text.charAt(at)) >= 0) {
        symbols.append(text.charAt(at));
      }
    }
    return symbols.toString();
  }

  public static boolean hasDigit(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Character.isDigit(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  /** Indian scripts write their vowels as combining marks. */
  private static boolean isInWord(int character) {
    int type = Character.getType(character);
    return Character.isLetterOrDigit(character)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  /** Apostrophes and joiners do not end a word. */
  private static boolean isSilent(int character) {
    return character == '\''
        || character == '’'
        || Character.getType(character) == Character.FORMAT;
  }
}
