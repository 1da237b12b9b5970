package org.rosterbook.desk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.http.Recent;
import org.rosterbook.desk.http.Refusal;
import org.rosterbook.desk.http.Reply;
import org.rosterbook.desk.http.Uploads;
import org.rosterbook.desk.task.Blame;
import org.rosterbook.desk.task.Clerk;
import org.rosterbook.desk.task.Examined;
import org.rosterbook.desk.task.GivenRows;
import org.rosterbook.desk.task.Journey;
import org.rosterbook.desk.task.Objection;
import org.rosterbook.desk.task.Question;
import org.rosterbook.desk.task.Question.Control;
import org.rosterbook.desk.task.Step;
import org.rosterbook.desk.task.TableEdits;
import org.rosterbook.desk.task.Task;
import org.rosterbook.desk.view.QuestionsPage;
import org.rosterbook.desk.view.SheetView;
import org.rosterbook.intake.PlainTable;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problem;

/**
 * Shows a page of questions, and takes its answers. What was last sent from each address is
 * remembered, and every form is answered by a redirect. So a refusal, the Back button and a change
 * of language all find what was typed.
 */
final class QuestionForms {
  /** In the address of a form that came back with objections. It is no answer. */
  static final String REFUSED = "refused";

  private static final int MOST_DRAFTS = 50;

  private record Draft(Form answers, List<Objection> objections) {}

  private final Uploads uploads;
  private final Recent<String, Draft> drafts = new Recent<>(MOST_DRAFTS);

  QuestionForms(Uploads uploads) {
    this.uploads = uploads;
  }

  Reply show(Visit visit, Journey addressed, Step step) {
    String address = addressed.at(step.id());
    Optional<Draft> draft = drafts.find(address);
    Journey journey = shown(addressed, step);
    List<Objection> objections =
        draft.filter(any -> visit.query().has(REFUSED)).map(Draft::objections).orElse(List.of());
    boolean resumed =
        addressed.answers().pairs().isEmpty()
            && objections.isEmpty()
            && draft.filter(sent -> !sent.answers().pairs().isEmpty()).isPresent();
    return visit.show(
        objections.isEmpty() ? 200 : 422,
        QuestionsPage.of(visit.words(), journey, step, address, resumed, uploads, objections));
  }

  /** A file that is too large is a mistake like any other, on a page that asks for one. */
  Reply tooLarge(Visit visit, Journey journey, Step step, Refusal refusal) {
    Question file =
        step.questions().stream().filter(Question::isFile).findFirst().orElseThrow(() -> refusal);
    List<Objection> objections = List.of(Objection.tooLarge(file));
    return visit.show(
        refusal.reason().status,
        QuestionsPage.of(
            visit.words(),
            shown(journey, step),
            step,
            journey.at(step.id()),
            /* resumed= */ false,
            uploads,
            objections));
  }

  /** Takes a page's answers. The register judges them, with the earlier ones. */
  Reply take(Visit visit, Journey addressed, Step step, Form sent) {
    String address = addressed.at(step.id());
    if (sent.has("clear")) {
      forget(addressed.task());
      return visit.goTo(address);
    }
    List<Objection> objections = new ArrayList<>();
    Journey journey = addressed.with(answers(shown(addressed, step), step, sent, objections));
    if (sent.has("language")) {
      // The form was sent to the other language's page, only so that what is typed stays.
      List<Objection> earlier = drafts.find(address).map(Draft::objections).orElse(List.of());
      drafts.put(
          address, new Draft(journey.answers(), objections.isEmpty() ? earlier : objections));
      boolean refused = visit.query().has(REFUSED) || !objections.isEmpty();
      return visit.goTo(refused ? refused(addressed, step) : address);
    }
    Optional<Question> enlarged =
        step.questions().stream()
            .filter(each -> List.of(sent.get("more"), sent.get("wider")).contains(each.name()))
            .findAny();
    if (enlarged.isPresent()) {
      Form larger = SheetView.enlarged(enlarged.get(), journey.answers(), sent);
      drafts.put(address, new Draft(larger, objections));
      return visit.goTo(
          objections.isEmpty() ? address + "#" + enlarged.get().name() : refused(addressed, step));
    }
    if (objections.isEmpty()) {
      objections.addAll(judge(journey, step.id()));
    }
    drafts.put(address, new Draft(journey.answers(), objections));
    drafts.put(anyAddress(journey, step), new Draft(journey.answers(), List.of()));
    return visit.goTo(objections.isEmpty() ? next(journey, step) : refused(addressed, step));
  }

  /** A form's table as a file, to fill in with a spreadsheet program. */
  Reply download(Journey journey, String field) {
    Question question =
        journey.asked().stream()
            .map(Journey.Asked::question)
            .filter(each -> each.control() == Control.ROWS && each.name().equals(field))
            .findAny()
            .orElseThrow(() -> new Refusal(Refusal.Reason.NO_PAGE));
    GivenRows given = new GivenRows(journey, question, uploads);
    // Without the byte-order mark, Excel would garble Hindi names.
    String text = "\uFEFF" + PlainTable.csv(given.sheet().lines());
    return Reply.download(given.fileName(), "text/csv; charset=utf-8", text.getBytes(UTF_8));
  }

  /** Once a task is done, its forms start afresh. With another record, all forms do. */
  void forget(Task task) {
    boolean otherRecord = task == Task.START || task == Task.RESTORE;
    drafts.forget(address -> otherRecord || address.startsWith(task.id() + "-"));
  }

  /** Notes the corrections with which the grid was left, for when Back returns to its address. */
  void remember(Journey addressed, Step step, Journey sent) {
    drafts.put(addressed.at(step.id()), new Draft(sent.answers(), List.of()));
  }

  Journey lastSent(Journey addressed, Step step) {
    return drafts
        .find(addressed.at(step.id()))
        .map(draft -> addressed.with(draft.answers()))
        .orElse(addressed);
  }

  private Journey shown(Journey addressed, Step step) {
    return drafts.find(addressed.at(step.id())).isPresent()
            || addressed.answers().has(Journey.RETURNING)
        ? lastSent(addressed, step)
        : addressed.with(startingAnswers(addressed, step));
  }

  /**
   * A person who goes back and changes an earlier page comes to this one at a new address, and
   * finds the answers from before. The task's own file and consent are always asked for anew.
   */
  private Form startingAnswers(Journey journey, Step step) {
    Optional<Form> earlier = drafts.find(anyAddress(journey, step)).map(Draft::answers);
    Form answers = journey.answers();
    for (Question question : step.questions()) {
      if (question.values(answers).isEmpty()) {
        boolean carriesOver = question.input() != null && question.input() != Input.REPLACE;
        answers =
            carriesOver && earlier.isPresent()
                ? question.answer(answers, earlier.get())
                : answers.with(question.name(), question.preset());
      }
    }
    return answers;
  }

  private static String anyAddress(Journey journey, Step step) {
    return journey.task().id() + "-" + step.id() + "?*";
  }

  private Form answers(Journey shown, Step step, Form sent, List<Objection> objections) {
    Form answers = SheetView.atOwnSize(shown.answers());
    for (Question question : step.questions()) {
      if (question.control() == Control.ROWS) {
        GivenRows.Taken taken = new GivenRows(shown.with(answers), question, uploads).take(sent);
        answers = taken.answers();
        if (taken.clashes()) {
          objections.add(Objection.givenTwice(question));
        }
      } else {
        answers = question.answer(answers, sent);
      }
    }
    String table = Step.TABLE_FILE.name();
    return answers.get(table).equals(shown.answers().get(table))
        ? answers
        : TableEdits.cleared(answers);
  }

  /** The table itself is judged in the grid. */
  private List<Objection> judge(Journey journey, String page) {
    Step step = journey.step(page).orElseThrow();
    List<Objection> objections = new ArrayList<>();
    step.questions().stream()
        .filter(question -> question.isMissingFrom(journey.answers()))
        .forEach(question -> objections.add(Objection.missing(question)));
    if (!objections.isEmpty() || (step.asksForTheTable() && journey.task() != Task.COMPARE)) {
      return objections;
    }
    for (Problem problem : new Clerk(journey, uploads).problems()) {
      Blame.of(journey, problem)
          .filter(asked -> asked.step().equals(step))
          .ifPresent(asked -> objections.add(new Objection(asked.question(), problem)));
    }
    return objections;
  }

  /** Typed rows need no second look in the grid, unless the reader has a doubt. */
  private String next(Journey journey, Step step) {
    if (journey.task() == Task.RESTORE && step.id().equals(Step.FILE)) {
      return new Clerk(journey, uploads).askingForConsent().after(step.id());
    }
    if (step.asksForTheTable() && new GivenRows(journey, Step.TABLE_FILE, uploads).isTyped()) {
      Examined table = Examined.of(journey, uploads);
      if (table.isSettled()) {
        return table.onwardFrom(journey);
      }
    }
    return journey.after(step.id());
  }

  private static String refused(Journey addressed, Step step) {
    return addressed.with(addressed.answers().with(REFUSED, "yes")).at(step.id());
  }
}
