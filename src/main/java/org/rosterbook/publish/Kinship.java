package org.rosterbook.publish;

import static org.rosterbook.io.Phrase.message;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Continuity;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.History;
import org.rosterbook.history.json.Difference;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;

/**
 * How a copy stands to the record in hand.
 *
 * @param shared the number of entries that both begin with
 * @param inHand the record's next entry after those, if it has one
 * @param inCopy the copy's next entry, if it has one
 */
public record Kinship(
    Kind kind, int shared, @Nullable ChainedEntry<?> inHand, @Nullable ChainedEntry<?> inCopy) {
  public enum Kind {
    NO_RECORD,
    SAME,
    /** The copy has all the record's entries, and more. */
    EXTENDS,
    /** The record has all the copy's entries, and more. */
    BEHIND,
    /** Each has an entry that the other lacks. */
    PARTS,
    /** The record in hand is damaged. */
    UNREADABLE
  }

  static Kinship of(History copy, HistoryFile file) {
    if (!file.exists()) {
      return new Kinship(Kind.NO_RECORD, 0, /* inHand= */ null, after(0, copy));
    }
    History own;
    try {
      own = file.read();
    } catch (BadInputException damaged) {
      return new Kinship(Kind.UNREADABLE, 0, /* inHand= */ null, after(0, copy));
    }
    int shared =
        Continuity.against(own, copy).map(first -> first.entry() - 1).orElse(own.entries().size());
    ChainedEntry<?> inHand = after(shared, own);
    ChainedEntry<?> inCopy = after(shared, copy);
    if (inHand == null) {
      return new Kinship(inCopy == null ? Kind.SAME : Kind.EXTENDS, shared, inHand, inCopy);
    }
    return new Kinship(inCopy == null ? Kind.BEHIND : Kind.PARTS, shared, inHand, inCopy);
  }

  /** Whether taking the copy would set aside anything that the history in hand holds. */
  public boolean needsConsent() {
    return objection().isPresent();
  }

  /** The first field in which the two next entries differ: the record's value, then the copy's. */
  public Optional<Difference> difference() {
    return inHand == null || inCopy == null ? Optional.empty() : Difference.between(inHand, inCopy);
  }

  Optional<Phrase> objection() {
    return switch (kind) {
      case NO_RECORD, SAME, EXTENDS -> Optional.empty();
      case BEHIND -> Optional.of(message("office.copy.behind", shared, Input.REPLACE));
      case PARTS -> Optional.of(message("office.copy.parts", shared + 1, Input.REPLACE));
      case UNREADABLE -> Optional.of(message("office.copy.unreadable", Input.REPLACE));
    };
  }

  private static @Nullable ChainedEntry<?> after(int shared, History history) {
    return shared < history.entries().size() ? history.entries().get(shared) : null;
  }
}
