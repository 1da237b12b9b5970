package org.rosterbook.io;

import static org.rosterbook.io.Phrase.message;
import static org.rosterbook.io.Text.quote;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;

/** Reads a moment as people type it. The zone is never guessed. */
public final class Times {
  private Times() {}

  public static Instant parse(String typed, Input input) {
    try {
      return OffsetDateTime.parse(typed.strip().replaceFirst(" ?IST$", "+05:30").replace(' ', 'T'))
          .toInstant();
    } catch (DateTimeParseException malformed) {
      throw new BadInputException(input, message("office.time", quote(typed)));
    }
  }
}
