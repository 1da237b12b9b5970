package org.rosterbook.desk;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.FailureException;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.http.FormBody;
import org.rosterbook.desk.http.Recent;
import org.rosterbook.desk.http.Refusal;
import org.rosterbook.desk.http.Reply;
import org.rosterbook.desk.http.Uploads;
import org.rosterbook.desk.task.Clerk;
import org.rosterbook.desk.task.Examined;
import org.rosterbook.desk.task.GivenRows;
import org.rosterbook.desk.task.Journey;
import org.rosterbook.desk.task.Receipt;
import org.rosterbook.desk.task.Step;
import org.rosterbook.desk.task.TableEdits;
import org.rosterbook.desk.task.Task;
import org.rosterbook.desk.task.Work;
import org.rosterbook.desk.task.Workplace;
import org.rosterbook.desk.view.CheckPage;
import org.rosterbook.desk.view.DonePage;
import org.rosterbook.desk.view.FormWords;
import org.rosterbook.desk.view.MethodsPage;
import org.rosterbook.desk.view.RefusalPage;
import org.rosterbook.desk.view.SheetView;
import org.rosterbook.desk.view.TablePage;
import org.rosterbook.io.BadInputException;

/** Leads through a task: its questions, its grid, the check of its answers, and the recording. */
final class TaskPages {
  static final String DONE = "done";

  private static final int MOST_RECEIPTS = 50;

  private final Workplace place;
  private final Uploads uploads = new Uploads();
  private final QuestionForms forms = new QuestionForms(uploads);
  private final Recent<Integer, Receipt> receipts = new Recent<>(MOST_RECEIPTS);
  private int tasksDone;

  /** The address and the digest with which the last task's form was sent. */
  private String lastSent = "";

  TaskPages(Workplace place) {
    this.place = place;
  }

  Reply answer(Visit visit, Task task, String page) throws IOException {
    Form sent = Form.EMPTY;
    try {
      sent = visit.sendsAForm() ? FormBody.read(visit.exchange(), uploads) : sent;
    } catch (Refusal refusal) {
      Journey journey = journey(visit, task);
      Step step =
          journey
              .step(page)
              .filter(any -> refusal.reason() == Refusal.Reason.TOO_LARGE)
              .orElseThrow(() -> refusal);
      return forms.tooLarge(visit, journey, step, refusal);
    }
    if (visit.sendsAForm() && page.equals(Journey.LAST) && task != Task.COMPARE) {
      return carryOut(visit, task, sent.get("seen"));
    }
    Journey journey = journey(visit, task);
    if (page.equals(SheetView.DOWNLOAD)) {
      return forms.download(journey, visit.query().get(SheetView.DOWNLOAD));
    }
    Optional<Step> skipped = journey.unansweredBefore(page);
    if (skipped.isPresent()) {
      return visit.goTo(journey.at(skipped.get().id()));
    }
    if (page.equals(Journey.LAST)) {
      return last(visit, journey);
    }
    Step step = journey.step(page).orElseThrow(() -> new Refusal(Refusal.Reason.NO_PAGE));
    if (step.isTable()) {
      return visit.sendsAForm()
          ? correct(visit, journey, sent)
          : grid(visit, forms.lastSent(journey, step));
    }
    return visit.sendsAForm()
        ? forms.take(visit, journey, step, sent)
        : forms.show(visit, journey, step);
  }

  Reply done(Visit visit) {
    Receipt receipt =
        receipts
            .find(visit.query().number("task").orElse(0))
            .orElseThrow(() -> new Refusal(Refusal.Reason.NO_PAGE));
    return visit.show(DonePage.of(visit.words(), receipt, place.ledger()));
  }

  private Journey journey(Visit visit, Task task) {
    Form answers =
        visit
            .query()
            .without(TablePage.PART)
            .without(TablePage.EDIT)
            .without(QuestionForms.REFUSED);
    Journey journey = new Journey(task, answers, place, ledgerFor(task));
    if (!journey.isPossible()) {
      throw new Refusal(Refusal.Reason.OUT_OF_DATE);
    }
    return journey;
  }

  /** A copy can be opened over a history that is damaged. */
  private @Nullable Ledger ledgerFor(Task task) {
    try {
      return place.ledger();
    } catch (BadInputException | FailureException damaged) {
      if (task == Task.RESTORE) {
        return null;
      }
      throw damaged;
    }
  }

  private Reply grid(Visit visit, Journey journey) {
    return visit.show(
        TablePage.of(
            visit.words(),
            journey,
            new GivenRows(journey, Step.TABLE_FILE, uploads).isChosen(),
            Examined.of(journey, uploads),
            Examined.replacedCells(journey, uploads),
            visit.query()));
  }

  private Reply correct(Visit visit, Journey before, Form sent) {
    Journey journey = before.with(TableEdits.apply(before.answers(), sent));
    if (sent.has("continue") || sent.has("retype")) {
      Examined table = Examined.of(journey, uploads);
      if (sent.has("continue") && table.isSettled()) {
        forms.remember(before, Step.TABLE, journey);
        return visit.goTo(table.onwardFrom(journey));
      }
      if (sent.has("retype") && table.posts() != null) {
        Form typed = new GivenRows(journey, Step.TABLE_FILE, uploads).retyped(table.posts());
        return visit.goTo(journey.with(typed).at(Step.FILE));
      }
    }
    // An undone correction must not come back from an earlier visit to the same address.
    forms.remember(journey, Step.TABLE, journey);
    Form view =
        journey
            .answers()
            .with(
                TablePage.PART,
                (sent.has(TablePage.PART) ? sent : visit.query()).get(TablePage.PART))
            .with(TablePage.EDIT, sent.get(TablePage.EDIT));
    OptionalInt row = sent.number(TablePage.EDIT);
    return visit.goTo(
        journey.with(view).at(Step.TABLE.id()) + (row.isPresent() ? "#row-" + row.getAsInt() : ""));
  }

  private Reply last(Visit visit, Journey journey) {
    Clerk clerk = new Clerk(journey, uploads);
    FormWords words = visit.words();
    try {
      return visit.show(
          journey.task() == Task.COMPARE
              ? MethodsPage.of(words, journey, clerk.compare())
              : CheckPage.of(words, journey, uploads, clerk.rehearse()));
    } catch (BadInputException refused) {
      return visit.show(CheckPage.refused(words, journey, uploads, refused.problems()));
    }
  }

  /** One at a time, so that the second of two clicks finds the first one's receipt. */
  private synchronized Reply carryOut(Visit visit, Task task, String seen) {
    String sent = visit.query().at(visit.page()) + " " + seen;
    if (sent.equals(lastSent) && lastTaskStands()) {
      return visit.goTo(DONE + "?task=" + tasksDone);
    }
    Journey journey = journey(visit, task);
    if (!seen.equals(journey.digest())) {
      throw new Refusal(Refusal.Reason.OUT_OF_DATE);
    }
    Optional<Step> skipped = journey.unansweredBefore(Journey.LAST);
    if (skipped.isPresent()) {
      return visit.goTo(journey.at(skipped.get().id()));
    }
    try {
      Work work = new Clerk(journey, uploads).carryOut();
      receipts.put(++tasksDone, Receipt.of(journey, work, uploads));
      lastSent = sent;
      forms.forget(task);
      return visit.goTo(DONE + "?task=" + tasksDone);
    } catch (BadInputException refused) {
      return visit.show(CheckPage.refused(visit.words(), journey, uploads, refused.problems()));
    } catch (FailureException failed) {
      return visit.show(
          CheckPage.refused(visit.words(), journey, uploads, RefusalPage.problemsIn(failed)));
    }
  }

  /** Whether no command has changed the history since the desk's last task. */
  private boolean lastTaskStands() {
    Ledger ledger = place.ledger();
    String digest = ledger == null ? "" : ledger.history().digest();
    return receipts.find(tasksDone).filter(last -> last.digestAfter().equals(digest)).isPresent();
  }
}
