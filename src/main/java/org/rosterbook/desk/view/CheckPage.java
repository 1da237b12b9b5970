package org.rosterbook.desk.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.desk.http.Uploads;
import org.rosterbook.desk.task.Blame;
import org.rosterbook.desk.task.Commands;
import org.rosterbook.desk.task.Examined;
import org.rosterbook.desk.task.GivenRows;
import org.rosterbook.desk.task.Journey;
import org.rosterbook.desk.task.Objection;
import org.rosterbook.desk.task.Question;
import org.rosterbook.desk.task.Question.Control;
import org.rosterbook.desk.task.Step;
import org.rosterbook.desk.task.TableEdits;
import org.rosterbook.desk.task.Task;
import org.rosterbook.desk.task.Work;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problem;

/**
 * The answers, and what recording them would do.
 *
 * @param seen the digest of the history that the answers were checked against
 * @param consequence whether and how the step can be taken back
 * @param effects null if the register refuses the answers
 * @param instead the other ways to put a mistake right, where an undo is refused
 */
public record CheckPage(
    String task,
    String action,
    String seen,
    String consequence,
    List<Answer> answers,
    @Nullable Effects effects,
    List<Offered> instead) {

  /** A question's label, the lines of its answer, and where to change it. */
  record Answer(String label, List<String> values, String href) {}

  public static Screen of(FormWords words, Journey journey, Uploads uploads, Work rehearsal) {
    return screen(words, journey, uploads, Effects.foreseen(words, journey, rehearsal), List.of());
  }

  public static Screen refused(
      FormWords words, Journey journey, Uploads uploads, List<Problem> problems) {
    List<Mistake> mistakes =
        problems.stream().map(each -> mistake(words, journey, each)).distinct().toList();
    return screen(words, journey, uploads, /* effects= */ null, mistakes);
  }

  private static Screen screen(
      FormWords words,
      Journey journey,
      Uploads uploads,
      @Nullable Effects effects,
      List<Mistake> mistakes) {
    Task task = journey.task();
    CheckPage page =
        new CheckPage(
            task.id(),
            journey.at(Journey.LAST),
            journey.digest(),
            Commands.of(journey).has(Input.DRAND_TIME)
                ? words.say("desk.consequence.round")
                : words.find("consequence", task, "text").orElseThrow(),
            journey.steps().stream()
                .flatMap(step -> answers(words, journey, step, uploads).stream())
                .toList(),
            effects,
            effects == null && task == Task.UNDO
                ? Offered.besides(journey, Task.Group.MISTAKE)
                : List.of());
    String title = words.find("step", task, Journey.LAST).orElseThrow();
    return new Screen("check", title, page, mistakes, journey);
  }

  /** A question that was left blank is listed only if a blank means something. */
  private static List<Answer> answers(
      FormWords words, Journey journey, Step step, Uploads uploads) {
    String href = change(journey, step);
    if (step.isTable()) {
      Map<String, String> replaced = Examined.replacedCells(journey, uploads);
      List<String> corrections =
          TableEdits.among(Commands.of(journey)).stream()
              .map(each -> words.correction(each, replaced))
              .toList();
      return List.of(new Answer(words.say("desk.corrections"), corrections, href));
    }
    List<Answer> answers = new ArrayList<>();
    for (Question question : step.questions()) {
      List<String> values =
          question.values(journey.answers()).stream()
              .map(value -> shown(words, journey, question, value, uploads))
              .toList();
      if (values.isEmpty() && step.usual().contains(question)) {
        values = words.find("blank", journey.task(), question.id()).stream().toList();
      }
      if (!values.isEmpty()) {
        answers.add(new Answer(words.label(journey.task(), question), values, href));
      }
    }
    return answers;
  }

  private static String shown(
      FormWords words, Journey journey, Question question, String value, Uploads uploads) {
    return question.control() == Control.ROWS
            && !new GivenRows(journey, question, uploads).isChosen()
        ? words.say("desk.sheet.given")
        : FieldView.labelOf(words, journey, question, value);
  }

  /** What is wrong inside a table is put right in the grid. */
  private static Mistake mistake(FormWords words, Journey journey, Problem problem) {
    Journey.Asked asked = Blame.of(journey, problem).orElse(null);
    if (asked == null) {
      boolean atTheRecord = problem.place().startsWith(journey.place().folder().toString());
      return atTheRecord
          ? new Mistake(words.statement(problem.what()), null, words.languageOf(problem.what()))
          : Mistake.of(words, problem, null);
    }
    if (asked.question().equals(Step.TABLE_FILE)) {
      return Mistake.of(words, problem, change(journey, Step.TABLE));
    }
    Objection objection = new Objection(asked.question(), problem);
    return Mistake.of(words, journey.task(), objection, change(journey, asked.step()));
  }

  private static String change(Journey journey, Step step) {
    return journey.with(journey.answers().with(Journey.RETURNING, "yes")).at(step.id());
  }
}
