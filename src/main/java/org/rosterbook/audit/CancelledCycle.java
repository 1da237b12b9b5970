package org.rosterbook.audit;

import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Cancellation;

/** A cycle as it stood when it was cancelled. It counts for nothing in the rest of a report. */
public record CancelledCycle(Cycle cycle, ChainedEntry<Cancellation> cancellation) {
  /** Whether it was cancelled while it waited for its draw, which may give a choice of outcomes. */
  public boolean awaitedDraw() {
    return cycle.sources() != null;
  }
}
