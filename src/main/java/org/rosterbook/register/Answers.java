package org.rosterbook.register;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.words.Dates;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Problems;
import org.rosterbook.io.Text;

/** Typed answers in the form that a history stores. A refusal names the input. */
final class Answers {
  private Answers() {}

  static String name(String typed, Input input) {
    return Problems.reading(input, place -> Text.accept(typed, Limits.NAME_LENGTH, place));
  }

  static String text(String typed, Input input) {
    return Problems.reading(input, place -> Text.accept(typed, Limits.TEXT_LENGTH, place));
  }

  static @Nullable String optionalText(@Nullable String typed, Input input) {
    return typed == null ? null : text(typed, input);
  }

  /** The number of an entry. */
  static @Nullable Integer optionalEntry(@Nullable String typed, Input input) {
    return typed == null
        ? null
        : NumberParser.number(typed.strip())
            .orElseThrow(
                () ->
                    new BadInputException(
                        input, "expected an entry's number, found " + Text.quote(typed)));
  }

  static LocalDate date(String typed) {
    return Problems.reading(Input.DATE, place -> Dates.parse(typed, place));
  }
}
