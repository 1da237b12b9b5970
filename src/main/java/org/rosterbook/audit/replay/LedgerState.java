package org.rosterbook.audit.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rosterbook.audit.Finding;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.DepartmentChange;
import org.rosterbook.history.Entry.Institution;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Outcomes;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Staffing;
import org.rosterbook.history.Entry.Withdrawal;

/** All that the entries so far have settled, and what each kind of entry does to it. */
final class LedgerState {
  final Departments directory = new Departments();
  final Accounts accounts = new Accounts();
  final CarriedPosts carried = new CarriedPosts(accounts);
  final List<Finding> findings = new ArrayList<>();
  final SourceLog sourceLog;
  final RulesInForce rules;
  final RowRules rows;
  final Cycles cycles;
  final StaffingLog staffing;

  /** The state after the first entry. */
  LedgerState(Institution institution, SourceLog sourceLog) {
    this.sourceLog = sourceLog;
    Objections objections = new Objections(1);
    rules = new RulesInForce(institution.rules(), objections);
    rows = new RowRules(directory, rules, accounts);
    cycles = new Cycles(directory, rules, accounts, rows, carried, sourceLog, findings);
    staffing = new StaffingLog(rules, rows);
    objections.throwIfAny();
  }

  /** Section 3. */
  void apply(ChainedEntry<?> next, Objections objections) {
    Optional<CycleLog> pending = cycles.pending();
    if (pending.isPresent()) {
      cycles.applyToPending(pending.get(), next, objections);
    } else {
      stepFor(next, objections).run();
    }
  }

  /**
   * What each kind of entry does between cycles. As an expression, the switch must cover them all.
   */
  private Runnable stepFor(ChainedEntry<?> next, Objections objections) {
    return switch (next.entry().kind()) {
      case NOTICE -> () -> cycles.announce(next.as(Notice.class), staffing, objections);
      case NEW_RULES ->
          () -> findings.addAll(accounts.changeRules(next.as(NewRules.class), rules, objections));
      case DEPARTMENT_CHANGE -> () -> changeDepartment(next.as(DepartmentChange.class), objections);
      case OPENING_BALANCE -> () -> openBalance(next.as(OpeningBalance.class), objections);
      case WITHDRAWAL -> () -> withdraw(next.as(Withdrawal.class), objections);
      case ADVERTISEMENT -> () -> advertise(next.as(Advertisement.class), objections);
      case STAFFING -> () -> staffing.add(next.as(Staffing.class), objections);
      case OUTCOME -> () -> addOutcomes(next.as(Outcomes.class), objections);
      case INSTITUTION, NEW_SOURCES, RESULT, CANCELLATION ->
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
