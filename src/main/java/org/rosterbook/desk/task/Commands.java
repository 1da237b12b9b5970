package org.rosterbook.desk.task;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rosterbook.desk.http.Form;
import org.rosterbook.io.Input;

/** Turns a journey's answers into the command that does the same. */
public final class Commands {
  private Commands() {}

  /** The lines to show. A start with a running register is two commands. */
  public static List<Invocation> toShow(Journey journey) {
    Task task = journey.task();
    Invocation given = of(journey);
    if (task != Task.START || !given.setsUp()) {
      return List.of(given.without(task == Task.START ? RuleSteps.OF_THE_SET_UP : List.of()));
    }
    return List.of(
        given.without(RuleSteps.OF_THE_SET_UP),
        given.only(Task.SETUP.command, RuleSteps.OF_THE_SET_UP));
  }

  /** The command that the answers make. */
  public static Invocation of(Journey journey) {
    Task task = journey.task();
    Form answers = journey.answers();
    List<String> operands = new ArrayList<>();
    List<Input.Mention> options = new ArrayList<>();
    Map<String, String> tickets = new HashMap<>();
    if (task != Task.COMPARE) {
      operands.add(journey.place().folder().toString());
    }
    for (Step step : journey.steps()) {
      for (Question question : step.questions()) {
        Input input = question.input();
        for (String value : question.values(answers)) {
          String given =
              question.isFile() ? enter(value, answers.get(question.name()), tickets) : value;
          if (input == null) {
            operands.add(given);
          } else {
            question.options(input, given).forEach(options::add);
          }
        }
        if (input != null && question.values(answers).isEmpty()) {
          options.addAll(whenBlank(journey, input, question));
        }
      }
      if (step.isTable()) {
        options.addAll(TableEdits.madeIn(answers));
      }
    }
    if (task == Task.UNDO && requireNonNull(journey.report()).cycles().isEmpty()) {
      options.add(new Input.Mention(Input.FIRST_ENTRY, null));
    }
    return new Invocation(task.command, operands, options, tickets);
  }

  /** A drand value that is not given is fetched, and a setting that was emptied is cleared. */
  private static List<Input.Mention> whenBlank(Journey journey, Input input, Question question) {
    if (input == Input.DRAND_SIGNATURE) {
      return Stream.concat(
              Stream.of(new Input.Mention(Input.DRAND_FETCH, null)),
              journey.place().relays().stream().map(Input.DRAND_RELAY::with))
          .toList();
    }
    return journey.task() == Task.SETTINGS && !question.preset().isEmpty()
        ? List.of(input.with(""))
        : List.of();
  }

  /** Two parties may give their secrets one name. The command then needs each in its own folder. */
  private static String enter(String name, String ticket, Map<String, String> tickets) {
    String unique = tickets.containsKey(name) ? (tickets.size() + 1) + "/" + name : name;
    tickets.put(unique, ticket);
    return unique;
  }
}
