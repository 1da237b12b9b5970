package org.rosterbook.audit.replay;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Failure;
import org.rosterbook.audit.FailureException;
import org.rosterbook.audit.Listing;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Suggestion;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Cancellation;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.History;
import org.rosterbook.history.Revealed;
import org.rosterbook.history.Sources;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;

/**
 * A history replayed entry by entry (specification, sections 2 and 3). The commands extend a
 * history through the same rules that verify it, so they cannot write what would not verify. After
 * a failure a ledger is of no use.
 */
public final class Ledger {
  private final Cancellations cancellations = new Cancellations();
  private final Endings endings;
  private History history;
  private LedgerState state;
  private @Nullable Report lastReport;

  private Ledger(History history) {
    this.history = history;
    endings = new Endings(history);
    SourceLog sourceLog = new SourceLog();
    sourceLog.anticipate(history);
    state = new LedgerState(history.institution(), sourceLog);
  }

  /**
   * Verifies a history.
   *
   * @throws FailureException with the failures of the first entry that has any
   */
  public static Ledger replay(History history) {
    Ledger ledger = new Ledger(history);
    List<ChainedEntry<?>> entries = history.entries();
    for (int index = 1; index < entries.size(); index++) {
      requireChained(entries.get(index - 1), entries.get(index));
      ledger.apply(entries.get(index));
    }
    return ledger;
  }

  /**
   * Extends the history.
   *
   * @throws FailureException if the entry may not follow
   */
  public void append(Entry entry) {
    history = history.append(entry);
    apply(history.last());
  }

  /** Works out and appends the result of the pending cycle. */
  public void settle(@Nullable Revealed revealed) {
    history = state.cycles.settle(history, revealed, objectionsToNext());
  }

  public History history() {
    return history;
  }

  public Optional<Cycle> pending() {
    return state.cycles.pending().map(CycleLog::snapshot);
  }

  public SortedMap<String, Listing> departments() {
    return state.directory.listings();
  }

  public List<String> order() {
    return state.directory.order();
  }

  public List<String> cadres() {
    return Stream.concat(state.rows.cadres().stream(), state.rules.cadresWithOwnRules().stream())
        .distinct()
        .toList();
  }

  public List<String> categories() {
    return List.copyOf(state.rules.categories());
  }

  /** The rules for the next notice: a cadre's or, for null, the general ones. */
  public Rules rules(@Nullable String cadre) {
    return state.rules.of(cadre);
  }

  /** Whether these rules, for a cadre or for all, would allocate just as those in force do. */
  public boolean restates(@Nullable String cadre, Rules next) {
    return state.rules.restates(cadre, next);
  }

  /** Whether the next notice, with these vacancies, needs a source of randomness. */
  public boolean draws(List<Vacancy> vacancies) {
    return state.accounts.draws(vacancies, state.rules);
  }

  /** Refuses sources that could not be used, for a notice that turns out to need none. */
  public void requireUsable(Sources sources, LocalDate date) {
    Objections objections = objectionsToNext();
    state.sourceLog.check(sources, date, objections);
    objections.throwIfAny();
  }

  /** For each cadre of this next notice whose method states totals. Its own totals are not read. */
  public List<Suggestion> suggestions(Notice draft) {
    return state.cycles.suggestions(draft, history.last().number() + 1, state.staffing);
  }

  /** The cycle that a cancellation could now name. */
  public Optional<Cycle> cancellable() {
    return Cancellations.newest(state).filter(cycle -> Cancellations.bar(cycle).isEmpty());
  }

  /** Worked out once for each entry, since a command and its cautions all ask for it. */
  public Report report() {
    Report report = lastReport;
    if (report == null || !report.history().digest().equals(history.digest())) {
      report = new ReportDraft(state).complete(history, cancellations.all(), endings);
      lastReport = report;
    }
    return report;
  }

  private Objections objectionsToNext() {
    return new Objections(history.last().number() + 1);
  }

  /** Section 2. */
  private static void requireChained(ChainedEntry<?> before, ChainedEntry<?> next) {
    if (!before.digest().equals(next.previous())) {
      String message =
          "expected "
              + before.digest()
              + ", the digest of entry "
              + before.number()
              + ", found "
              + next.previous()
              + "; entry "
              + before.number()
              + " was changed, or entries were dropped, added or moved here";
      throw new FailureException(new Failure(next.number(), "previous", message));
    }
  }

  private void apply(ChainedEntry<?> next) {
    endings.watch(next, () -> state, () -> step(next));
  }

  private void step(ChainedEntry<?> next) {
    Objections objections = new Objections(next.number());
    if (next.entry() instanceof Cancellation) {
      state = cancellations.cancel(next.as(Cancellation.class), state, history);
    } else {
      state.apply(next, objections);
    }
    objections.throwIfAny();
  }
}
