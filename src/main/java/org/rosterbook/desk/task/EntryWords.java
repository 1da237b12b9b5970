package org.rosterbook.desk.task;

import static org.rosterbook.io.Phrase.message;

import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.io.Phrase;

/** Names an entry, in any language. */
public final class EntryWords {
  private static final int DIGITS_SHOWN = 8;

  private EntryWords() {}

  /** As "Entry 2. Notice of cycle 2031". */
  public static Phrase of(ChainedEntry<?> chained) {
    Entry entry = chained.entry();
    return message(
        "desk.entry", chained.number(), message("entry." + entry.kind().id(), subject(entry)));
  }

  /** With its date and the start of its digest, which tell it from another entry of that name. */
  public static Phrase inFull(ChainedEntry<?> chained) {
    String digest = chained.digest().substring(0, DIGITS_SHOWN);
    return chained.entry() instanceof Entry.Dated dated
        ? message("desk.entry.dated", of(chained), dated.date(), digest)
        : message("desk.entry.undated", of(chained), digest);
  }

  private static String subject(Entry entry) {
    if (entry instanceof Entry.OfCycle ofCycle) {
      return ofCycle.cycle();
    }
    if (entry instanceof Entry.DepartmentChange change) {
      return change.department().name();
    }
    if (entry instanceof Entry.NewRules rules && rules.cadre() != null) {
      return rules.cadre();
    }
    return entry instanceof Entry.Institution institution ? institution.name() : "";
  }
}
