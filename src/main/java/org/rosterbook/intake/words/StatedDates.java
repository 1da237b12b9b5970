package org.rosterbook.intake.words;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rosterbook.io.BadInputException;

/** The days that a table says its figures describe, as in "Posts as on 01.04.2026". */
public final class StatedDates {
  private static final String DATE =
      "(\\d{1,4}[./-]\\d{1,2}[./-]\\d{1,4}"
          + "|\\d{1,2}[a-z]{0,2}[ -][\\p{L}\\p{M}]{2,10}[ ,.-]{1,3}\\d{4}"
          + "|[a-z]{3,9} \\d{1,2}[a-z]{0,2},? \\d{4})";
  private static final List<Pattern> PHRASES =
      Stream.of("\\bas (?:on|of|at)[ :]{1,3}" + DATE, DATE + " (?:की स्थिति|तक|को)")
          .map(
              form ->
                  Pattern.compile(form, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS))
          .toList();

  /** A part of every phrase, and quicker to look for than a date. */
  private static final Pattern CUE = Pattern.compile("(?i)as (?:on|of|at)| (?:की स्थिति|तक|को)");

  private StatedDates() {}

  public static List<LocalDate> in(Stream<String> texts) {
    return texts
        .filter(CUE.asPredicate())
        .flatMap(text -> PHRASES.stream().flatMap(phrase -> phrase.matcher(text).results()))
        .flatMap(match -> dateIn(match.group(1)))
        .distinct()
        .toList();
  }

  /** The date only prompts a note, so one that cannot be read refuses nothing. */
  private static Stream<LocalDate> dateIn(String text) {
    try {
      return Stream.of(Dates.parse(text, "the table"));
    } catch (BadInputException noDate) {
      return Stream.empty();
    }
  }
}
