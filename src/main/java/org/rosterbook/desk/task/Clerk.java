package org.rosterbook.desk.task;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Report;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.http.Refusal;
import org.rosterbook.desk.http.Uploads;
import org.rosterbook.history.History;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problem;
import org.rosterbook.register.Compared;
import org.rosterbook.register.Register;

/** Hands a journey's command to the register. */
public final class Clerk {
  private final Journey journey;
  private final Uploads uploads;
  private final Requests requests;
  private final Register register;

  public Clerk(Journey journey, Uploads uploads) {
    this.journey = journey;
    this.uploads = uploads;
    requests = new Requests(journey, uploads);
    register = new Register(journey.place().folder(), journey.place().clock());
  }

  /** What recording would do. It writes nothing. */
  public Work rehearse() {
    if (journey.task() == Task.START) {
      return Work.of(register.dryRunStart(requests.institution(), requests.setUpIfAny()));
    }
    return journey.task().appends()
        ? Work.of(register.dryRun(requests.toAppend()))
        : new Errands(journey, uploads).rehearse();
  }

  /** What the register finds wrong with the answers so far. */
  public List<Problem> problems() {
    try {
      if (journey.task() == Task.COMPARE) {
        requests.rules().overDefaults();
      } else {
        rehearse();
      }
      return List.of();
    } catch (BadInputException refused) {
      return refused.problems();
    }
  }

  /**
   * What the register would hold against the table, so that "Ready" is not refused two pages later.
   * A date that it must accept stands in for each answer that is still to be given.
   */
  List<Problem> problemsInTheTable() {
    Report report = journey.report();
    if (report == null || journey.task() == Task.COMPARE) {
      return List.of();
    }
    LocalDate today = LocalDate.ofInstant(journey.place().clock().instant(), ZoneOffset.UTC);
    LocalDate date =
        report
            .lastCycle()
            .map(cycle -> cycle.notice().entry().date())
            .filter(today::isBefore)
            .orElse(today);
    Form answers = journey.answers();
    for (Journey.Asked asked : journey.asked()) {
      Question question = asked.question();
      if (question.isMissingFrom(answers)) {
        String standIn = question.preset().isEmpty() ? date.toString() : question.preset();
        answers = answers.with(question.name(), standIn);
      }
    }
    Journey trial = journey.with(answers);
    Predicate<Journey.Asked> aboutTheTable =
        asked -> asked.step().asksForTheTable() || asked.step().isTable();
    return new Clerk(trial, uploads)
        .problems().stream()
            .filter(problem -> Blame.of(trial, problem).filter(aboutTheTable).isPresent())
            .toList();
  }

  /** Does the task, unless the history is no longer the journey's, and forgets its files. */
  public Work carryOut() {
    Work work;
    if (journey.task() == Task.START) {
      work = Work.of(register.start(requests.institution(), requests.setUpIfAny()));
    } else if (journey.task().appends()) {
      work = Work.of(register.record(requests.toAppend(), this::requireUnchanged));
    } else {
      work = new Errands(journey, uploads).carryOut();
    }
    Commands.of(journey).tickets().values().forEach(uploads::forget);
    return work;
  }

  public Compared compare() {
    return Compared.ofTables(List.of(requests.table()), requests.rules(), null);
  }

  /** The cycle with the totals that were stated or, if those are refused, with the worksheets'. */
  public Optional<Cycle> cycleWithTotals() {
    return rehearsedCycle().or(() -> withoutTotals().rehearsedCycle());
  }

  private Optional<Cycle> rehearsedCycle() {
    try {
      return requireNonNull(rehearse().recorded()).ledger().report().lastCycle();
    } catch (BadInputException refused) {
      return Optional.empty();
    }
  }

  /** Why some cadres have no worksheet. */
  public List<Problem> obstaclesToSuggesting() {
    return withoutTotals().problems().stream()
        .filter(problem -> problem.where().mentions().anyMatch(at -> at.input() == Input.TOTALS))
        .toList();
  }

  private Clerk withoutTotals() {
    return new Clerk(journey.with(journey.answers().without(Steps.BY_POSTS)), uploads);
  }

  /** How the copy that was chosen stands to the record in hand. */
  public List<Phrase> comparisonOfCopies() {
    return new Errands(journey, uploads).comparison();
  }

  /** What opening that copy would set aside. */
  public List<Phrase> lossesByTheCopy() {
    return new Errands(journey, uploads).losses();
  }

  /** The journey, with a page for consent if its copy would set entries aside. */
  public Journey askingForConsent() {
    boolean needed = new Errands(journey, uploads).copyNeedsConsent();
    return journey.with(
        journey
            .answers()
            .without(Question.idOf(Input.REPLACE))
            .with(Steps.DIFFERS, needed ? "yes" : ""));
  }

  /** Compares under the history's lock, since a command may be recording at the same moment. */
  private void requireUnchanged(History history) {
    if (!history.digest().equals(journey.digest())) {
      throw new Refusal(Refusal.Reason.OUT_OF_DATE);
    }
  }
}
