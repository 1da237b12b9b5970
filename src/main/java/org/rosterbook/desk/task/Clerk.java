package org.rosterbook.desk.task;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.http.Refusal;
import org.rosterbook.desk.http.Uploads;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.History;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problem;
import org.rosterbook.register.Compared;
import org.rosterbook.register.Register;
import org.rosterbook.register.Register.Recorded;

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

  /** Does the task, unless the history is no longer the journey's, and forgets its files. */
  public Receipt carryOut() {
    Work work;
    if (journey.task() == Task.START) {
      work = Work.of(register.start(requests.institution(), requests.setUpIfAny()));
    } else if (journey.task().appends()) {
      work = Work.of(register.record(requests.toAppend(), this::requireUnchanged));
    } else {
      work = new Errands(journey, uploads).carryOut();
    }
    journey.invocation().tickets().values().forEach(uploads::forget);
    Recorded<?> recorded = work.recorded();
    Ledger after = recorded == null ? journey.place().ledger() : recorded.ledger();
    return new Receipt(
        journey.task(),
        recorded == null ? 0 : recorded.firstNew(),
        after == null ? "" : after.history().digest(),
        work.facts(),
        after == null ? null : secondAttempt(after).map(Journey::start).orElse(null));
  }

  public Compared compare() {
    return Compared.ofTables(List.of(requests.table()), requests.rules(), null);
  }

  /** The cycle as it would be if no totals were stated, unless some cadre has no worksheet. */
  public Optional<Cycle> cycleAsSuggested() {
    try {
      return requireNonNull(withoutTotals().rehearse().recorded()).ledger().report().lastCycle();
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

  /** The journey, with a page for consent if its copy would set entries aside. */
  public Journey askingForConsent() {
    boolean needed = new Errands(journey, uploads).copyNeedsConsent();
    return journey.with(
        journey
            .answers()
            .without(Question.idOf(Input.REPLACE))
            .with(Steps.DIFFERS, needed ? "yes" : ""));
  }

  /**
   * After an undo or a cancellation took a notice away, an announcement that starts from that
   * notice, so that only the slip is typed again. A cancelled cycle keeps its name.
   *
   * @param after the history as it now stands
   */
  private Optional<Journey> secondAttempt(Ledger after) {
    Ledger before = journey.ledger();
    if (before == null || (journey.task() != Task.UNDO && journey.task() != Task.CANCEL)) {
      return Optional.empty();
    }
    return before
        .report()
        .lastCycle()
        .filter(cycle -> after.report().cycle(cycle.id()).isEmpty())
        .map(cycle -> announcing(cycle, after));
  }

  private Journey announcing(Cycle gone, Ledger after) {
    Notice notice = gone.notice().entry();
    Form answers =
        Form.EMPTY
            .with(Question.idOf(Input.CYCLE), journey.task() == Task.UNDO ? notice.cycle() : "")
            .with(Question.idOf(Input.DATE), notice.date().toString())
            .with(Question.idOf(Input.SOURCE_OF_FIGURES), requireNonNullElse(notice.source(), ""))
            .with(Question.idOf(Input.NOTE), requireNonNullElse(notice.note(), ""));
    Journey again = new Journey(Task.CYCLE, answers, journey.place(), after);
    Sheet rows = new VacancySheet(requireNonNull(journey.ledger())).with(notice).sheet();
    return again.with(new GivenRows(again, Step.TABLE_FILE, uploads).holding(rows));
  }

  /** Compares under the history's lock, since a command may be recording at the same moment. */
  private void requireUnchanged(History history) {
    if (!history.digest().equals(journey.digest())) {
      throw new Refusal(Refusal.Reason.OUT_OF_DATE);
    }
  }
}
