package org.rosterbook.desk.task;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.task.Journey.Asked;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problem;

/** Finds the field in which a problem can be put right. */
public final class Blame {
  private final List<Asked> asked;
  private final Form answers;

  private Blame(List<Asked> asked, Form answers) {
    this.asked = asked;
    this.answers = answers;
  }

  /** The question that a problem is about: by its place or, failing that, by its advice. */
  public static Optional<Asked> of(Journey journey, Problem problem) {
    return new Blame(journey.asked(), journey.answers()).find(problem);
  }

  private Optional<Asked> find(Problem problem) {
    return naming(problem.where(), problem)
        .or(() -> asked.stream().filter(each -> isInFileOf(each.question(), problem)).findFirst())
        .or(() -> naming(problem.what(), problem));
  }

  /**
   * Of the questions for one input, that with a subject comes first, and then one with an answer.
   */
  private Optional<Asked> naming(Phrase phrase, Problem problem) {
    Comparator<Asked> likeliest =
        Comparator.comparingInt((Asked each) -> -each.question().subject().length())
            .thenComparing(each -> each.question().values(answers).isEmpty());
    return phrase
        .mentions()
        .flatMap(
            mention ->
                asked.stream()
                    .filter(each -> isNamed(each.question(), mention, problem))
                    .sorted(likeliest))
        .findFirst();
  }

  private static boolean isNamed(Question question, Input.Mention mention, Problem problem) {
    Input input = mention.input() == Input.DRAND_FETCH ? Input.DRAND_SIGNATURE : mention.input();
    String subject = question.subject();
    if (question.input() != input || subject.isEmpty() || input == Input.TRANSLATION) {
      return question.input() == input;
    }
    String value = mention.value();
    return value == null
        ? problem.message().contains(subject)
        : value.startsWith(subject + Question.separator(input));
  }

  private boolean isInFileOf(Question question, Problem problem) {
    return question.isFile()
        && question.values(answers).stream().anyMatch(problem.place()::startsWith);
  }
}
