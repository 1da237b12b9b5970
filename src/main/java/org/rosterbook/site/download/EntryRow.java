package org.rosterbook.site.download;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Report;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;

/** An entry of the history, as a row of {@code entries.csv} and of the page of entries. */
public record EntryRow(
    int entry,
    String kind,
    @Nullable LocalDate date,
    @Nullable String cycle,
    @Nullable String reason,
    String digest) {
  static void all(Figures figures, Consumer<EntryRow> rows) {
    Report report = figures.report();
    report.history().entries().forEach(chained -> rows.accept(of(report, chained)));
  }

  public static EntryRow of(Report report, ChainedEntry<?> chained) {
    return new EntryRow(
        chained.number(),
        chained.type(),
        report.dateOf(chained.number()).orElse(null),
        chained.entry() instanceof Entry.OfCycle member ? member.cycle() : null,
        chained.entry() instanceof Entry.Explained explained ? explained.reason() : null,
        chained.digest());
  }
}
