package org.rosterbook.audit.replay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Failure;
import org.rosterbook.audit.FailureException;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Listing;
import org.rosterbook.audit.Report;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.DepartmentChange;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Outcomes;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Staffing;
import org.rosterbook.history.Entry.Withdrawal;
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
  private final Departments directory = new Departments();
  private final Accounts accounts = new Accounts();
  private final SourceLog sourceLog = new SourceLog();

  private final CarriedPosts carried = new CarriedPosts(accounts);

  private final List<Finding> findings = new ArrayList<>();
  private final RulesInForce rules;
  private final RowRules rows;
  private final Cycles cycles;
  private final StaffingLog staffing;
  private History history;

  private Ledger(History history) {
    this.history = history;
    sourceLog.anticipate(history);
    Objections objections = new Objections(1);
    rules = new RulesInForce(history.institution().rules(), objections);
    rows = new RowRules(directory, rules, accounts);
    cycles = new Cycles(directory, rules, accounts, rows, carried, sourceLog, findings);
    staffing = new StaffingLog(rules, rows);
    objections.throwIfAny();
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
    history = cycles.settle(history, revealed, objectionsToNext());
  }

  public History history() {
    return history;
  }

  public Optional<Cycle> pending() {
    return cycles.pending().map(CycleLog::snapshot);
  }

  public SortedMap<String, Listing> departments() {
    return directory.listings();
  }

  public List<String> order() {
    return directory.order();
  }

  public List<String> cadres() {
    return Stream.concat(rows.cadres().stream(), rules.cadresWithOwnRules().stream())
        .distinct()
        .toList();
  }

  public List<String> categories() {
    return List.copyOf(rules.categories());
  }

  /** The rules for the next notice: a cadre's or, for null, the general ones. */
  public Rules rules(@Nullable String cadre) {
    return rules.of(cadre);
  }

  /** Whether these rules, for a cadre or for all, would allocate just as those in force do. */
  public boolean restates(@Nullable String cadre, Rules next) {
    return rules.restates(cadre, next);
  }

  /** Whether the next notice, with these vacancies, needs a source of randomness. */
  public boolean draws(List<Vacancy> vacancies) {
    return accounts.draws(vacancies, rules);
  }

  /** Refuses sources that could not be used, for a notice that turns out to need none. */
  public void requireUsable(Sources sources, LocalDate date) {
    Objections objections = objectionsToNext();
    sourceLog.check(sources, date, objections);
    objections.throwIfAny();
  }

  public Report report() {
    return new ReportDraft(history, findings, staffing.statements())
        .complete(directory, List.copyOf(cycles.all()), accounts, carried, rules);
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

  /** Section 3. */
  private void apply(ChainedEntry<?> next) {
    Objections objections = new Objections(next.number());
    Optional<CycleLog> pending = cycles.pending();
    if (pending.isPresent()) {
      cycles.applyToPending(pending.get(), next, objections);
    } else {
      stepFor(next, objections).run();
    }
    objections.throwIfAny();
  }

  /**
   * What each kind of entry does between cycles. As an expression, the switch must cover them all.
   */
  private Runnable stepFor(ChainedEntry<?> next, Objections objections) {
    return switch (next.entry().kind()) {
      case NOTICE -> () -> cycles.announce(next.as(Notice.class), objections);
      case NEW_RULES ->
          () -> findings.addAll(accounts.changeRules(next.as(NewRules.class), rules, objections));
      case DEPARTMENT_CHANGE -> () -> changeDepartment(next.as(DepartmentChange.class), objections);
      case OPENING_BALANCE -> () -> openBalance(next.as(OpeningBalance.class), objections);
      case WITHDRAWAL -> () -> withdraw(next.as(Withdrawal.class), objections);
      case ADVERTISEMENT -> () -> advertise(next.as(Advertisement.class), objections);
      case STAFFING -> () -> staffing.add(next.as(Staffing.class), objections);
      case OUTCOME -> () -> addOutcomes(next.as(Outcomes.class), objections);
      case INSTITUTION, NEW_SOURCES, RESULT ->
          () ->
              objections.expected(
                  "type", "a notice before this " + next.type() + " entry", "none pending");
    };
  }

  private void changeDepartment(ChainedEntry<DepartmentChange> chained, Objections objections) {
    boolean closes = directory.change(chained, objections);
    if (closes) {
      findings.addAll(
          accounts.shortfallsAtClosing(chained.entry().department().id(), chained.number()));
    }
  }

  private void openBalance(ChainedEntry<OpeningBalance> chained, Objections objections) {
    OpeningBalance balance = chained.entry();
    directory.add(balance.departments(), objections);
    rows.checkPosts(balance.posts(), objections);
    rows.checkCategories("posts", balance.posts(), objections);
    carried.open(chained);
    if (!cycles.all().isEmpty()) {
      for (Posts row : balance.posts()) {
        findings.add(Findings.lateOpeningBalance(chained.number(), balance, row));
      }
    }
  }

  private void withdraw(ChainedEntry<Withdrawal> chained, Objections objections) {
    Withdrawal withdrawal = chained.entry();
    rows.checkPosts(withdrawal.posts(), objections);
    CycleLog cycle = cycles.completed(withdrawal.cycle(), withdrawal.date(), objections);
    carried.withdraw(withdrawal, cycle, objections);
    cycle.withdrawals.add(chained);
    if (objections.isEmpty() && !cycle.outcomes.isEmpty()) {
      cycle.outcomes.requireRoom("posts", cycle.room(), directory, objections);
    }
  }

  private void addOutcomes(ChainedEntry<Outcomes> chained, Objections objections) {
    Outcomes outcomes = chained.entry();
    CycleLog cycle = cycles.completed(outcomes.cycle(), outcomes.date(), objections);
    cycle.outcomes.add(chained, cycle.room(), directory, objections);
  }

  private void advertise(ChainedEntry<Advertisement> chained, Objections objections) {
    Advertisement printed = chained.entry();
    directory.add(printed.departments(), objections);
    rows.checkPosts(printed.posts(), objections);
    CycleLog cycle = cycles.completed(printed.cycle(), printed.date(), objections);
    findings.addAll(AdvertisementChecks.compare(printed, chained.number(), cycle, rules));
    cycle.advertisements.add(chained);
  }
}
