package org.rosterbook.io;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Something that a user supplies. A command calls it by its option, and a form by its field. */
public enum Input {
  // Any entry.
  INSTITUTION,
  NOTE,
  DEMONSTRATION,
  REPOSITORY,
  DATE,
  REASON,
  CYCLE,
  REFERENCE,
  SOURCE_OF_FIGURES,
  REPLACED_ENTRY,
  TOTALS,
  CHANGES_ONLY,

  // Rules.
  METHOD,
  SHARES,
  UNRESERVED,
  ROSTER,
  START,
  ORDER,
  STARTS,
  TRANSLATIONS,

  // Setting up a register that is already running.
  NEXT_POINT,
  CADRE_SHARES,
  BACKLOG,
  STAFFING,

  // Undoing a step, and opening a copy.
  FIRST_ENTRY,
  REPLACE,

  // Reading a table.
  CADRE,
  SHEET,
  ENCODING,
  NEW_NAME,
  SAME_NAME,
  COLUMN,
  ROWS,
  CELL,
  DEPARTMENT,
  KIND,
  ADD_REPEATS,
  REST_UNRESERVED,
  DEPARTMENT_ID,
  TABLE_INSTITUTION,
  PRINTED_TOTAL,

  // Changing a department.
  CHANGED_DEPARTMENT,
  RENAMING,
  TRANSLATION,
  CLOSE,
  REOPEN,

  // Naming the sources of a draw.
  COMMITMENT,
  DRAND_ROUND,
  DRAND_TIME,
  EVENT,
  EVENT_LENGTH,

  // Revealing their values.
  SECRET,
  DRAND_SIGNATURE,
  DRAND_REPLY,
  DRAND_FETCH,
  DRAND_RELAY,
  EVENT_DIGITS,

  // Witnesses.
  WITNESS,
  ORIGIN,
  WITNESS_TIME,

  // Publishing.
  SITE_NAME,
  CONTACT,
  LOGO,
  OUTPUT,
  PORT,
  GIT_COMMIT;

  /** An input as a message names it, perhaps with the value that would settle the problem. */
  public record Mention(Input input, @Nullable String value) {
    @Override
    public String toString() {
      return input.label() + (value == null ? "" : " " + value);
    }
  }

  public Mention with(String value) {
    return new Mention(this, value);
  }

  /** Its name where no command or form gives it one. */
  public String label() {
    return "[" + name().toLowerCase(Locale.ROOT).replace('_', ' ') + "]";
  }
}
