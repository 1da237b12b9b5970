package org.rosterbook.desk.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rosterbook.desk.task.EntryWords;
import org.rosterbook.desk.task.Journey;
import org.rosterbook.desk.task.Question;
import org.rosterbook.desk.task.Question.Control;
import org.rosterbook.desk.task.Task;
import org.rosterbook.io.Input;
import org.rosterbook.method.BuiltInRoster;

/**
 * A question with its answer, as a form shows it.
 *
 * @param value what was typed, or the name of the file that was given
 * @param counts a field for each category, if it asks for those
 * @param sheet the table to type in, if it asks for one
 */
record FieldView(
    String name,
    String control,
    String label,
    @Nullable String hint,
    boolean required,
    String value,
    List<Choice> choices,
    List<Count> counts,
    @Nullable SheetView sheet,
    List<Mistake> mistakes) {
  /** A longer list of choices is a menu. */
  private static final int MOST_RADIOS = 12;

  record Choice(String value, String label, @Nullable String hint) {}

  record Count(String name, String category, String value) {}

  static FieldView of(
      FormWords words,
      Journey journey,
      Question question,
      @Nullable SheetView sheet,
      List<Mistake> mistakes) {
    Task task = journey.task();
    Control control = question.control();
    boolean menu = control == Control.RADIOS && question.choices().size() > MOST_RADIOS;
    String value =
        question.isFile()
            ? String.join("", question.values(journey.answers()))
            : journey.answers().get(question.name());
    List<Count> counts =
        question.choices().stream()
            .filter(category -> control == Control.COUNTS)
            .map(
                category ->
                    new Count(
                        question.name(category),
                        category.value(),
                        journey.answers().get(question.name(category))))
            .toList();
    return new FieldView(
        question.name(),
        menu ? "menu" : control.name().toLowerCase(Locale.ROOT),
        words.label(task, question),
        words.find("hint", task, question.id()).orElse(null),
        question.required(),
        sheet == null || sheet.fileIsChosen() ? value : "",
        control == Control.RADIOS ? choices(words, journey, question, menu) : List.of(),
        counts,
        sheet,
        mistakes.stream().filter(each -> ("#" + question.name()).equals(each.href())).toList());
  }

  /** A choice that need not be made can be unmade, so it starts with a blank answer. */
  private static List<Choice> choices(
      FormWords words, Journey journey, Question question, boolean menu) {
    Task task = journey.task();
    List<Choice> choices = new ArrayList<>();
    if (menu || !question.required()) {
      choices.add(new Choice("", words.find("blank", task, question.id()).orElse("–"), null));
    }
    for (Question.Choice each : question.choices()) {
      choices.add(
          new Choice(
              each.value(),
              labelOf(words, journey, question, each.value()),
              question.input() == Input.ROSTER && BuiltInRoster.named(each.value()).isPresent()
                  ? words.say("caveat.built-in", each.value())
                  : words.find("about", task, question.id() + "." + each.value()).orElse(null)));
    }
    return choices;
  }

  /** What a form calls one of a question's answers. */
  static String labelOf(FormWords words, Journey journey, Question question, String value) {
    if (question.input() == Input.REPLACED_ENTRY) {
      int index = Integer.parseInt(value) - 1;
      return words.advice(
          EntryWords.inFull(requireNonNull(journey.ledger()).history().entries().get(index)));
    }
    return switch (question.control()) {
      case CHECKBOX -> words.say("desk.yes");
      case RADIOS -> words.choice(journey.task(), question, value);
      default -> value;
    };
  }
}
