package org.rosterbook.desk.view;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rosterbook.desk.task.Objection;
import org.rosterbook.desk.task.Question;
import org.rosterbook.desk.task.Task;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.io.Problem;

/**
 * A line of the error summary.
 *
 * @param href where it can be put right, if that is on one of the task's pages
 * @param language that of its text, since some refusals are in English only
 */
public record Mistake(String text, @Nullable String href, String language) {
  static Mistake of(FormWords words, Problem problem, @Nullable String href) {
    return new Mistake(words.sentence(problem), href, words.languageOf(problem.what()));
  }

  /** It starts with the question's own label, which names a party or a cadre. */
  static Mistake of(FormWords words, Task task, Objection objection, String page) {
    Question question = objection.question();
    Problem problem = objection.problem();
    String href = page + "#" + question.name();
    if (problem.where().parts().isEmpty()) {
      return new Mistake(words.advice(problem.what()), href, words.messages().language());
    }
    Optional<Doubt> doubt = problem.detail(Doubt.class);
    if (doubt.isPresent()) {
      // Its remedies are for the grid, and this table is put right where it was given.
      return of(words, new Problem(problem.where(), doubt.get().cause()), href);
    }
    boolean atAnInput = problem.where().mentions().findAny().isPresent();
    return atAnInput
        ? new Mistake(
            words.label(task, question) + ": " + words.advice(problem.what()),
            href,
            words.languageOf(problem.what()))
        : of(words, problem, href);
  }
}
