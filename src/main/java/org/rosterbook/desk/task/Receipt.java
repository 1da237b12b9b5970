package org.rosterbook.desk.task;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.http.Uploads;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.register.Register.Recorded;

/**
 * What is kept of a task that was done, for the page that confirms it.
 *
 * @param firstNew the number of its first entry, if it appends
 * @param digestAfter that of the history which it left, or empty if it left none
 * @param again the address of a form that starts from the notice which it took away
 */
public record Receipt(
    Task task, int firstNew, String digestAfter, List<Phrase> facts, @Nullable String again) {

  public static Receipt of(Journey done, Work work, Uploads uploads) {
    Recorded<?> recorded = work.recorded();
    Ledger left = recorded == null ? done.place().ledger() : recorded.ledger();
    Journey next = new Journey(Task.CYCLE, Form.EMPTY, done.place(), left);
    return new Receipt(
        done.task(),
        recorded == null ? 0 : recorded.firstNew(),
        next.digest(),
        work.facts(),
        takenAway(done, next)
            .map(notice -> secondAttempt(notice, done, next, uploads))
            .orElse(null));
  }

  private static Optional<Notice> takenAway(Journey done, Journey next) {
    Report before = done.report();
    Report after = next.report();
    if (before == null || after == null || !List.of(Task.UNDO, Task.CANCEL).contains(done.task())) {
      return Optional.empty();
    }
    return before
        .lastCycle()
        .filter(cycle -> after.cycle(cycle.id()).isEmpty())
        .map(cycle -> cycle.notice().entry());
  }

  /** Only the slip has to be typed again. A cancelled cycle keeps its name, so that stays blank. */
  private static String secondAttempt(Notice notice, Journey done, Journey next, Uploads uploads) {
    Journey again =
        next.with(
            Form.EMPTY
                .with(Question.idOf(Input.CYCLE), done.task() == Task.UNDO ? notice.cycle() : "")
                .with(Question.idOf(Input.DATE), notice.date().toString())
                .with(
                    Question.idOf(Input.SOURCE_OF_FIGURES), requireNonNullElse(notice.source(), ""))
                .with(Question.idOf(Input.NOTE), requireNonNullElse(notice.note(), "")));
    Sheet rows = new VacancySheet(done).with(notice).sheet();
    return again.with(new GivenRows(again, Step.TABLE_FILE, uploads).holding(rows)).start();
  }
}
