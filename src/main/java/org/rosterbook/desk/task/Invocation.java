package org.rosterbook.desk.task;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.desk.http.Uploads;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/**
 * A command with its values. The desk shows one, and makes its request from the same one, so the
 * two cannot differ.
 *
 * @param operands the folder and the file, where the command takes them
 * @param tickets the upload behind each file's name that is among the operands and options
 */
public record Invocation(
    String command,
    List<String> operands,
    List<Input.Mention> options,
    Map<String, String> tickets) {

  public boolean has(Input input) {
    return options.stream().anyMatch(option -> option.input() == input);
  }

  List<String> all(Input input) {
    return options.stream()
        .filter(option -> option.input() == input)
        .flatMap(option -> Stream.ofNullable(option.value()))
        .toList();
  }

  @Nullable String optional(Input input) {
    return all(input).stream().findFirst().orElse(null);
  }

  /** A missing answer is empty text, which the register refuses. */
  String text(Input input) {
    return Objects.requireNonNullElse(optional(input), "");
  }

  @Nullable Integer number(Input input) {
    String typed = optional(input);
    if (typed != null && !typed.matches("[0-9]{1,9}")) {
      throw new BadInputException(input, Phrase.message("desk.whole-number", Text.quote(typed)));
    }
    return typed == null ? null : Integer.valueOf(typed);
  }

  /** Whether it says anything of a register that is already running. A date alone does not. */
  boolean setsUp() {
    return RuleSteps.OF_THE_SET_UP.stream().anyMatch(input -> input != Input.DATE && has(input));
  }

  Invocation without(List<Input> inputs) {
    return keeping(command, input -> !inputs.contains(input));
  }

  /** Another command on the same folder, with these of the options. */
  Invocation only(String other, List<Input> inputs) {
    return keeping(other, inputs::contains);
  }

  private Invocation keeping(String name, Predicate<Input> kept) {
    return new Invocation(
        name, operands, options.stream().filter(each -> kept.test(each.input())).toList(), tickets);
  }

  /** The name of the file that the command reads. */
  String file() {
    return operands.get(operands.size() - 1);
  }

  byte[] content(String name, Uploads uploads) {
    return uploads.content(tickets.getOrDefault(name, name));
  }
}
