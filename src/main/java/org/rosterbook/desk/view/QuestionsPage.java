package org.rosterbook.desk.view;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.http.Uploads;
import org.rosterbook.desk.task.Clerk;
import org.rosterbook.desk.task.GivenRows;
import org.rosterbook.desk.task.Journey;
import org.rosterbook.desk.task.Objection;
import org.rosterbook.desk.task.Question;
import org.rosterbook.desk.task.Question.Control;
import org.rosterbook.desk.task.Step;
import org.rosterbook.desk.task.Task;
import org.rosterbook.io.Input;
import org.rosterbook.site.page.WorksheetTable;

/**
 * One step's form.
 *
 * @param facts what a person must know to answer
 * @param resumed whether a task's first page shows what was sent from it earlier
 * @param rareOpen whether one of the rare questions has an answer or a mistake to be seen
 */
public record QuestionsPage(
    String action,
    @Nullable String lead,
    List<String> facts,
    List<String> warnings,
    boolean resumed,
    List<WorksheetTable> worksheets,
    List<FieldView> fields,
    String rareTitle,
    List<FieldView> rare,
    boolean rareOpen,
    boolean hasFile) {

  /**
   * The form.
   *
   * @param action its address, where what was typed stays out until it has been accepted
   */
  public static Screen of(
      FormWords words,
      Journey journey,
      Step step,
      String action,
      boolean resumed,
      Uploads uploads,
      List<Objection> objections) {
    Task task = journey.task();
    List<Mistake> mistakes =
        objections.stream().map(each -> Mistake.of(words, task, each, "")).distinct().toList();
    Function<Question, FieldView> field =
        question ->
            FieldView.of(
                words, journey, question, sheet(words, journey, question, uploads), mistakes);
    List<FieldView> rare = step.rare().stream().map(field).toList();
    QuestionsPage page =
        new QuestionsPage(
            action,
            words.find("lead", task, step.id()).orElse(null),
            facts(words, journey, step, uploads),
            asksForConsent(journey, step)
                ? new Clerk(journey, uploads).lossesByTheCopy().stream().map(words::advice).toList()
                : List.of(),
            resumed,
            asksForTotals(step) ? worksheets(words, journey, uploads) : List.of(),
            step.usual().stream().map(field).toList(),
            words.find("rare", task, step.id()).orElse(""),
            rare,
            rare.stream().anyMatch(each -> !each.mistakes().isEmpty())
                || step.rare().stream().anyMatch(each -> isInUse(each, journey.answers())),
            step.questions().stream().anyMatch(Question::isFile));
    return new Screen(
        "questions", words.find("step", task, step.id()).orElseThrow(), page, mistakes, journey);
  }

  private static boolean isInUse(Question question, Form answers) {
    return !question.values(answers).isEmpty() || SheetView.rowsHad(question, answers) > 0;
  }

  private static @Nullable SheetView sheet(
      FormWords words, Journey journey, Question question, Uploads uploads) {
    if (question.control() != Control.ROWS) {
      return null;
    }
    GivenRows given = new GivenRows(journey, question, uploads);
    return SheetView.of(words, journey, question, given);
  }

  private static List<String> facts(FormWords words, Journey journey, Step step, Uploads uploads) {
    if (journey.task() == Task.DRAW || journey.task() == Task.SOURCES) {
      Cycle pending = requireNonNull(journey.ledger()).pending().orElseThrow();
      return Effects.sources(words, pending.sources());
    }
    if (asksForConsent(journey, step)) {
      return new Clerk(journey, uploads).comparisonOfCopies().stream().map(words::advice).toList();
    }
    if (journey.task() == Task.CYCLE && step.asksForTheTable()) {
      return Position.all(words, requireNonNull(journey.ledger())).stream()
          .filter(position -> !position.backlog().isEmpty())
          .map(position -> words.say("desk.backlog.waits", position.cadre(), position.backlog()))
          .toList();
    }
    if (asksForTotals(step)) {
      return new Clerk(journey, uploads)
          .obstaclesToSuggesting().stream().map(each -> words.statement(each.what())).toList();
    }
    return List.of();
  }

  private static boolean asksForConsent(Journey journey, Step step) {
    return journey.task() == Task.RESTORE && !step.id().equals(Step.FILE);
  }

  private static boolean asksForTotals(Step step) {
    return step.usual().stream().anyMatch(question -> question.input() == Input.TOTALS);
  }

  private static List<WorksheetTable> worksheets(
      FormWords words, Journey journey, Uploads uploads) {
    return new Clerk(journey, uploads)
        .cycleWithTotals().stream()
            .flatMap(
                cycle ->
                    cycle.suggestions().stream()
                        .map(
                            each ->
                                WorksheetTable.of(words.messages(), each, cycle.notice().entry())))
            .toList();
  }
}
