package org.rosterbook.desk.task;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rosterbook.desk.http.Form;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.RowRanges;
import org.rosterbook.intake.layout.RowRanges.Range;
import org.rosterbook.io.Input;
import org.rosterbook.io.Text;

/** Turns what a person did in the grid into corrections, and keeps them among the answers. */
public final class TableEdits {
  private static final List<Input> IN_THE_GRID =
      List.of(Input.COLUMN, Input.ROWS, Input.CELL, Input.SAME_NAME, Input.NEW_NAME);
  private static final String ROWS = Question.idOf(Input.ROWS);

  private TableEdits() {}

  /** The corrections among the answers, apart from those that {@link Step#TABLE} asks for. */
  static List<Input.Mention> madeIn(Form answers) {
    return IN_THE_GRID.stream()
        .flatMap(
            input -> answers.all(Question.idOf(input)).stream().map(Text::tidy).map(input::with))
        .toList();
  }

  /** All that a command says about how to read its table. */
  public static List<Input.Mention> among(Invocation given) {
    return given.options().stream()
        .filter(
            option ->
                option.input() == Input.PRINTED_TOTAL
                    || isAboutTheTable(Question.idOf(option.input())))
        .toList();
  }

  /** Corrections as the value of a button that applies them, or that takes them back. */
  public static String encode(List<Input.Mention> corrections) {
    Form form = Form.EMPTY;
    for (Input.Mention correction : corrections) {
      form =
          form.plus(
              Question.idOf(correction.input()),
              Objects.requireNonNullElse(correction.value(), "yes"));
    }
    return form.encoded();
  }

  /** The answers without anything that was said about a table, for when another file is given. */
  public static Form cleared(Form answers) {
    return answers.without(pair -> isAboutTheTable(pair.name()));
  }

  private static boolean isAboutTheTable(String name) {
    return Stream.concat(
            IN_THE_GRID.stream().map(Question::idOf),
            Step.TABLE.questions().stream().map(Question::name))
        .anyMatch(name::equals);
  }

  public static RowRanges rows(Form answers) {
    return new Corrections(answers.all(ROWS).stream().map(Input.ROWS::with).toList()).rows();
  }

  /** The answers after the grid's form was sent. */
  public static Form apply(Form before, Form sent) {
    Form answers = before;
    for (Question question : Step.TABLE.questions()) {
      answers = question.answer(answers, sent);
    }
    for (Form.Pair field : sent.pairs()) {
      String[] name = field.name().split("-", 2);
      String value = Text.tidy(field.value());
      if (name.length == 2 && name[0].equals("column")) {
        answers = withoutTarget(answers, "column", name[1]);
        answers = value.isEmpty() ? answers : answers.plus("column", name[1] + "=" + value);
      } else if (name.length == 2
          && name[0].equals("cell")
          && !value.equals(Text.tidy(sent.get("was-" + name[1])))) {
        answers = correct(answers, new Form.Pair("cell", name[1] + "=" + value));
      }
    }
    answers = withRowsAsTicked(answers, sent);
    for (Form.Pair correction : Form.parse(sent.get("apply")).pairs()) {
      answers = isAboutTheTable(correction.name()) ? correct(answers, correction) : answers;
    }
    List<Form.Pair> undone = Form.parse(sent.get("undo")).pairs();
    return answers.without(
        pair -> undone.contains(new Form.Pair(pair.name(), Text.tidy(pair.value()))));
  }

  private static Form correct(Form answers, Form.Pair correction) {
    String name = correction.name();
    String value = correction.value();
    return switch (name) {
      case "column", "cell", "same-name" ->
          withoutTarget(answers, name, value.split("=", 2)[0]).plus(name, value);
      case "new-name" -> answers.without(correction::equals).plus(name, value);
      case "rows" -> withRows(answers, rows(answers.plus(ROWS, value)).ranges());
      default -> answers.with(name, value);
    };
  }

  private static Form withoutTarget(Form answers, String name, String target) {
    return answers.without(
        pair -> pair.name().equals(name) && pair.value().startsWith(target + "="));
  }

  /** A page shows some of the rows, and says which of those were left out already. */
  private static Form withRowsAsTicked(Form answers, Form sent) {
    Set<Integer> ticked = numbers(sent.all("leave"));
    Set<Integer> wereOut = numbers(sent.all("was-left"));
    if (ticked.equals(wereOut)) {
      return answers;
    }
    RowRanges counted = rows(answers);
    for (int row : ticked) {
      counted = counted.without(row);
    }
    List<Range> ranges = new ArrayList<>(counted.ranges());
    wereOut.stream()
        .filter(row -> !ticked.contains(row))
        .forEach(row -> ranges.add(new Range(row, row)));
    return withRows(answers, ranges);
  }

  private static Set<Integer> numbers(List<String> values) {
    return values.stream()
        .filter(value -> value.matches("[1-9][0-9]{0,7}"))
        .map(Integer::valueOf)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Joins ranges that touch, so that the command is as short as a person would write it. */
  private static Form withRows(Form answers, List<Range> ranges) {
    Deque<Range> joined = new ArrayDeque<>();
    for (Range range : ranges.stream().sorted(Comparator.comparingInt(Range::first)).toList()) {
      if (!joined.isEmpty() && range.first() - 1 <= joined.getLast().last()) {
        Range before = joined.removeLast();
        joined.add(new Range(before.first(), Math.max(before.last(), range.last())));
      } else {
        joined.add(range);
      }
    }
    RowRanges rows = new RowRanges(List.copyOf(joined));
    return answers.with(ROWS, rows.equals(RowRanges.ALL) ? "" : rows.toString());
  }
}
