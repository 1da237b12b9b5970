package org.rosterbook.desk.task;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.http.Uploads;
import org.rosterbook.io.Input;
import org.rosterbook.io.Text;
import org.rosterbook.seed.Sha256;

/**
 * One field of a form.
 *
 * @param id names its messages
 * @param input the option that it stands for; null for the file that a command reads
 * @param subject the party, cadre or language that it asks about, or empty
 * @param choices the answers that it offers, or the categories that it wants a count for
 * @param preset the answer that its form starts with, or empty
 */
public record Question(
    String id,
    Control control,
    @Nullable Input input,
    boolean required,
    String subject,
    List<Choice> choices,
    String preset) {

  /** How it is answered. */
  public enum Control {
    SHORT_TEXT,
    TEXT,
    /** Several values, one on each line. */
    LINES,
    CHECKBOX,
    RADIOS,
    /** A number for each category. */
    COUNTS,
    FILE,
    /** A table that is typed, pasted or given as a file. */
    ROWS
  }

  /**
   * An answer that can be chosen.
   *
   * @param option what it adds to the command, if anything
   */
  public record Choice(String value, Input.@Nullable Mention option) {
    static Choice flag(String value, Input flag) {
      return new Choice(value, new Input.Mention(flag, null));
    }

    static Choice silent(String value) {
      return new Choice(value, null);
    }

    static List<Choice> among(Input input, List<String> values) {
      return values.stream().map(value -> new Choice(value, input.with(value))).toList();
    }
  }

  static Question required(Input input, Control control) {
    return optional(input, control).requiredIf(true);
  }

  static Question optional(Input input, Control control) {
    return new Question(idOf(input), control, input, false, "", List.of(), "");
  }

  /** A choice of values for an option. An only choice is made already. */
  static Question choice(Input input, List<String> values) {
    return required(input, Control.RADIOS)
        .offering(Choice.among(input, values))
        .startingAs(values.size() == 1 ? values.get(0) : "");
  }

  /** The file that a command reads. */
  static Question operand(String id, Control control) {
    return new Question(id, control, null, true, "", List.of(), "");
  }

  Question called(String other) {
    return new Question(other, control, input, required, subject, choices, preset);
  }

  Question requiredIf(boolean needed) {
    return new Question(id, control, input, needed, subject, choices, preset);
  }

  Question about(String named) {
    return new Question(id, control, input, required, named, choices, preset);
  }

  Question offering(List<Choice> offered) {
    return new Question(id, control, input, required, subject, offered, preset);
  }

  Question startingAs(String answer) {
    return new Question(id, control, input, required, subject, choices, answer);
  }

  /** What forms and messages call an input. */
  public static String idOf(Input input) {
    return input.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its field's name, which no other question of the task has. */
  public String name() {
    return subject.isEmpty() ? id : id + "-" + Sha256.of(subject).substring(0, 12);
  }

  /** The name of the field for one category's count. */
  public String name(Choice category) {
    return name() + "-" + choices.indexOf(category);
  }

  /** Whether its answer is the ticket of an upload. */
  public boolean isFile() {
    return control == Control.FILE || control == Control.ROWS;
  }

  /** The answers, with this question's as it was sent. A file stays until another is chosen. */
  public Form answer(Form answers, Form sent) {
    if (control == Control.COUNTS) {
      Form counted = answers;
      for (Choice category : choices) {
        counted = counted.with(name(category), sent.get(name(category)));
      }
      return counted;
    }
    boolean keepsFile = isFile() && sent.get(name()).isEmpty() && !sent.has("drop-" + name());
    return keepsFile ? answers : answers.with(name(), sent.get(name()));
  }

  /** The answer as it is shown and recorded: a file's name, or each line that is not blank. */
  public List<String> values(Form answers) {
    String answer = answers.get(name());
    Stream<String> given =
        switch (control) {
          case FILE, ROWS -> Stream.of(answer.isEmpty() ? "" : Uploads.nameIn(answer));
          case RADIOS -> choices.stream().map(Choice::value).filter(answer::equals);
          case COUNTS -> Stream.of(counts(answers));
          case LINES -> answer.lines().map(Text::tidy);
          case SHORT_TEXT, TEXT, CHECKBOX -> Stream.of(Text.tidy(answer));
        };
    return given.filter(value -> !value.isEmpty()).toList();
  }

  /** As {@code UR=5,SC=2}. */
  private String counts(Form answers) {
    return choices.stream()
        .filter(category -> answers.has(name(category)))
        .map(category -> category.value() + "=" + Text.tidy(answers.get(name(category))))
        .collect(Collectors.joining(","));
  }

  /** What one of its values adds to the command. */
  Stream<Input.Mention> options(Input option, String value) {
    if (control == Control.RADIOS) {
      return choices.stream()
          .filter(choice -> choice.value().equals(value))
          .flatMap(choice -> Stream.ofNullable(choice.option()));
    }
    if (control == Control.CHECKBOX) {
      return Stream.of(new Input.Mention(option, null));
    }
    return Stream.of(option.with(subject.isEmpty() ? value : subject + separator(option) + value));
  }

  /** What stands between an option's subject and its value. Shares and totals have = inside. */
  static String separator(Input option) {
    return option == Input.CADRE_SHARES || option == Input.TOTALS ? ":" : "=";
  }

  public boolean isMissingFrom(Form answers) {
    return required && values(answers).isEmpty();
  }
}
