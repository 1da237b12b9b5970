package org.rosterbook.intake.words;

import java.math.BigDecimal;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole numbers as they are typed and exported. */
public final class NumberParser {
  private static final int MOST_DIGITS = 9;
  private static final Set<String> NONE = Set.of("nil", "none", "zero", "शून्य", "निरंक");
  private static final Set<String> NOT_APPLICABLE = Set.of("na", "n/a", "n.a.", "n.a");
  private static final Pattern SCIENTIFIC = Pattern.compile("\\d(\\.\\d{1,15})?[eE]\\+0?[0-6]");
  private static final Pattern CROSS = Pattern.compile("[xX×✗]{1,3}");
  private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−_ ]++|\\.{2,}+|…");

  /** 12, 12.0, '12, ="12" and 1,200; but not 1.200, which may be either of two numbers. */
  private static final Pattern NUMBER =
      Pattern.compile("(?:'|=\")?(\\d{1,9}|[1-9]\\d{0,2},\\d{3})(?:\\.0{0,2}|,00?)?\"?");

  private static final Pattern ERROR =
      Pattern.compile("(?i)#(ref!|n/a|value!|div/0!|name\\?|num!|null!|#++)");

  private static final Pattern NEGATIVE =
      Pattern.compile("(?:\\(-\\)|\\(?[\\p{Pd}−]) ?([^()]++)\\)?");

  private NumberParser() {}

  /** Whether the text is what a spreadsheet shows in place of a value that it lacks. */
  public static boolean isError(String text) {
    return text.startsWith("#") && ERROR.matcher(text).matches();
  }

  /** The number, if the text is one number and nothing else. */
  public static OptionalInt number(String text) {
    if (isDigits(text)) {
      return OptionalInt.of(Integer.parseInt(text));
    }
    if (SCIENTIFIC.matcher(text).matches()) {
      BigDecimal value = new BigDecimal(text).stripTrailingZeros();
      return value.scale() > 0 ? OptionalInt.empty() : OptionalInt.of(value.intValueExact());
    }
    Matcher number = NUMBER.matcher(Tokens.plain(text));
    return number.matches()
        ? OptionalInt.of(Integer.parseInt(number.group(1).replace(",", "")))
        : OptionalInt.empty();
  }

  /** A figure of a statement, which may be below 0. A dash or "nil" is 0. */
  public static OptionalInt signed(String text) {
    if (isNil(text) && !isNotApplicable(text)) {
      return OptionalInt.of(0);
    }
    Matcher negative = NEGATIVE.matcher(text);
    return negative.matches()
        ? number(negative.group(1)).stream().map(size -> -size).findAny()
        : number(text);
  }

  /** Whether the text is a figure of a statement, or says that there is none. */
  public static boolean isFigure(String text) {
    return signed(text).isPresent() || isNotApplicable(text);
  }

  /** Whether the text is a dash or a word for nothing. */
  public static boolean isNil(String text) {
    return DASHES.matcher(text).matches()
        || NONE.contains(Tokens.plain(text))
        || isNotApplicable(text);
  }

  /** NA may mean none or not known, so it counts as nothing only where a total confirms it. */
  public static boolean isNotApplicable(String text) {
    return NOT_APPLICABLE.contains(Tokens.plain(text));
  }

  /** A cross may mean none, or be a tick. */
  public static boolean isCross(String text) {
    return CROSS.matcher(text).matches();
  }

  /** Whether the text is digits of any script, few enough for an int. */
  public static boolean isDigits(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (!Character.isDigit(text.charAt(at))) {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= MOST_DIGITS;
  }
}
