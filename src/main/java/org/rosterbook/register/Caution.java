package org.rosterbook.register;

import java.util.List;
import java.util.Locale;
import org.rosterbook.io.Phrase;

/**
 * Something that is allowed, and that a registrar should know before publishing it.
 *
 * @param arguments the values for its message, {@code office.caution.KIND}
 */
public record Caution(Kind kind, List<Object> arguments) {
  public enum Kind {
    // Dates and sources.
    FAR_DATE,
    FAR_NOTICE,
    FAR_ROUND,
    NEAR_ROUND,
    EVENT_ALONE,
    EVENT_BESIDE_ROUND,
    SHORT_EVENT,
    SOURCES_UNUSED,
    DRAW_CANCELLED,

    // Rules.
    LOTTERY,
    MODEL_ROSTER,
    BUILT_IN_ROSTER,
    ROSTER_STARTS_AGAIN,
    ROSTER_OFF_SHARE,
    UNRESERVED_IN_DOUBT,
    LOW_RESERVATION,
    CHOSEN_START,
    PERIOD_ENDS,
    PERIOD_GOES_ON,
    PERIOD_KEEPS_UNRESERVED,

    // Tables.
    SAME_TABLE,
    BACKLOG_LEFT_OUT,
    DEPARTMENTS_LEFT_OUT,

    // The record.
    FORMAT_RISES,
    FORMAT_AT_START,
    FORMAT_FALLS,
    UNKNOWN_UPLOADS,
    COMMITTED;

    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Whether it warns of a slip or a risk. The other kinds only say what follows from a choice.
     */
    public boolean warns() {
      return switch (this) {
        case LOTTERY,
            MODEL_ROSTER,
            BUILT_IN_ROSTER,
            SOURCES_UNUSED,
            PERIOD_ENDS,
            PERIOD_GOES_ON,
            FORMAT_RISES,
            FORMAT_AT_START,
            FORMAT_FALLS ->
            false;
        default -> true;
      };
    }

    Caution with(Object... arguments) {
      return new Caution(this, List.of(arguments));
    }
  }

  public Phrase words() {
    return Phrase.message("office.caution." + kind.id(), arguments.toArray());
  }
}
