package org.rosterbook.register;

import static org.rosterbook.io.Phrase.message;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;

/**
 * A verified history that a request is extending, and that is not yet written.
 *
 * @param now used only to refuse a past date or round; no result depends on it
 * @param cautions those that only the request can tell, since its entries do not show them
 */
public record Draft(Ledger ledger, Path folder, Instant now, List<Caution> cautions) {
  /** The place on Earth where a day ends last: a date is past only once it is past there. */
  private static final ZoneOffset LAST_ZONE = ZoneOffset.ofHours(-12);

  Draft(Ledger ledger, Path folder, Instant now) {
    this(ledger, folder, now, new ArrayList<>());
  }

  /** Only a demonstration may name a moment that is already past. */
  boolean mayBackdate() {
    return ledger.history().institution().demonstration();
  }

  /** A backdated entry would claim that a draw's sources were public earlier than they were. */
  void requireNotPast(LocalDate date) {
    if (!mayBackdate() && date.isBefore(LocalDate.ofInstant(now, LAST_ZONE))) {
      throw new BadInputException(
          Input.DATE, message("office.past-date", date, Input.DEMONSTRATION));
    }
  }

  BadInputException nothingPending(String advice) {
    return new BadInputException(
        folder.toString(), "expected a cycle that awaits its draw, found none" + advice);
  }

  MatchedTable read(TableSource table) {
    Known known = Known.in(ledger);
    return table.read(known, table.names(known));
  }
}
