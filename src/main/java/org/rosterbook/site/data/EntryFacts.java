package org.rosterbook.site.data;

import org.jspecify.annotations.Nullable;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.DepartmentChange;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Result;
import org.rosterbook.history.Entry.Withdrawal;

/** What most kinds of entry have, whatever the kind. */
public final class EntryFacts {
  private EntryFacts() {}

  /** The id of the cycle that the entry belongs to. */
  public static @Nullable String cycle(Entry entry) {
    if (entry instanceof Notice notice) {
      return notice.cycle();
    }
    if (entry instanceof NewSources other) {
      return other.cycle();
    }
    if (entry instanceof Result result) {
      return result.cycle();
    }
    if (entry instanceof Withdrawal withdrawal) {
      return withdrawal.cycle();
    }
    return entry instanceof Advertisement printed ? printed.cycle() : null;
  }

  public static @Nullable String reason(Entry entry) {
    if (entry instanceof NewSources other) {
      return other.reason();
    }
    if (entry instanceof NewRules change) {
      return change.reason();
    }
    if (entry instanceof DepartmentChange change) {
      return change.reason();
    }
    if (entry instanceof OpeningBalance balance) {
      return balance.reason();
    }
    return entry instanceof Withdrawal withdrawal ? withdrawal.reason() : null;
  }
}
