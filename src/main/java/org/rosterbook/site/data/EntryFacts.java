package org.rosterbook.site.data;

import org.jspecify.annotations.Nullable;
import org.rosterbook.history.Entry;

/** What most kinds of entry have, whatever the kind. */
public final class EntryFacts {
  private EntryFacts() {}

  /** The id of the cycle that the entry belongs to. */
  public static @Nullable String cycle(Entry entry) {
    return entry instanceof Entry.OfCycle member ? member.cycle() : null;
  }

  public static @Nullable String reason(Entry entry) {
    return entry instanceof Entry.Explained explained ? explained.reason() : null;
  }
}
