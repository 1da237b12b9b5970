package org.rosterbook.desk.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.desk.task.Journey;
import org.rosterbook.desk.task.Objection;
import org.rosterbook.desk.task.Question;
import org.rosterbook.desk.task.Step;
import org.rosterbook.desk.task.TableEdits;
import org.rosterbook.desk.task.Work;
import org.rosterbook.io.Problem;

/**
 * The answers, and what recording them would do.
 *
 * @param seen the digest of the history that the answers were checked against
 * @param consequence whether and how the step can be taken back
 * @param effects null if the register refuses the answers
 */
public record CheckPage(
    String task,
    String action,
    String seen,
    String consequence,
    List<Answer> answers,
    @Nullable Effects effects) {

  /** A question's label, the lines of its answer, and where to change it. */
  record Answer(String label, List<String> values, String href) {}

  public static Screen of(
      FormWords words, Journey journey, Map<String, String> replacedCells, Work rehearsal) {
    return screen(
        words, journey, replacedCells, Effects.foreseen(words, journey, rehearsal), List.of());
  }

  public static Screen refused(FormWords words, Journey journey, List<Problem> problems) {
    return screen(
        words,
        journey,
        Map.of(),
        null,
        problems.stream().map(each -> mistake(words, journey, each)).distinct().toList());
  }

  private static Screen screen(
      FormWords words,
      Journey journey,
      Map<String, String> replacedCells,
      @Nullable Effects effects,
      List<Mistake> mistakes) {
    CheckPage page =
        new CheckPage(
            journey.task().id(),
            journey.at(Journey.LAST),
            journey.digest(),
            words.find("consequence", journey.task(), "text").orElseThrow(),
            answers(words, journey, replacedCells),
            effects);
    String title = words.find("step", journey.task(), Journey.LAST).orElseThrow();
    return new Screen("check", title, page, mistakes, journey);
  }

  private static List<Answer> answers(
      FormWords words, Journey journey, Map<String, String> replacedCells) {
    List<Answer> answers = new ArrayList<>();
    for (Step step : journey.steps()) {
      if (step.isTable()) {
        List<String> corrections =
            TableEdits.among(journey.invocation()).stream()
                .map(each -> words.correction(each, replacedCells))
                .toList();
        answers.add(new Answer(words.say("desk.corrections"), corrections, change(journey, step)));
        continue;
      }
      for (Question question : step.questions()) {
        List<String> values =
            question.values(journey.answers()).stream()
                .map(value -> FieldView.labelOf(words, journey, question, value))
                .toList();
        if (values.isEmpty() && (step.rare().contains(question) || question.isFile())) {
          continue;
        }
        answers.add(
            new Answer(
                words.label(journey.task(), question),
                values.isEmpty()
                    ? words.find("blank", journey.task(), question.id()).stream().toList()
                    : values,
                change(journey, step)));
      }
    }
    return answers;
  }

  /** What is wrong inside a table is put right in the grid. */
  private static Mistake mistake(FormWords words, Journey journey, Problem problem) {
    Journey.Asked asked = journey.blamed(problem).orElse(null);
    if (asked == null) {
      return Mistake.of(words, problem, null);
    }
    return asked.question().equals(Step.TABLE_FILE)
        ? Mistake.of(words, problem, change(journey, Step.TABLE))
        : Mistake.of(
            words,
            journey.task(),
            new Objection(asked.question(), problem),
            change(journey, asked.step()));
  }

  private static String change(Journey journey, Step step) {
    return journey.with(journey.answers().with(Journey.RETURNING, "yes")).at(step.id());
  }
}
