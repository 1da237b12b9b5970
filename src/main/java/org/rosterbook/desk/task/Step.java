package org.rosterbook.desk.task;

import static org.rosterbook.desk.task.Question.optional;

import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.desk.task.Question.Control;
import org.rosterbook.io.Input;

/**
 * One page of questions.
 *
 * @param usual those that are always in view
 * @param rare those that are folded away until they are wanted
 */
public record Step(String id, List<Question> usual, List<Question> rare) {
  /** The grid. Its questions are those about the whole table. */
  public static final Step TABLE =
      new Step(
          "table",
          optional(Input.CADRE, Control.SHORT_TEXT),
          optional(Input.DEPARTMENT, Control.SHORT_TEXT),
          optional(Input.KIND, Control.SHORT_TEXT),
          optional(Input.SHEET, Control.SHORT_TEXT),
          optional(Input.TABLE_INSTITUTION, Control.TEXT),
          optional(Input.ENCODING, Control.SHORT_TEXT),
          optional(Input.ADD_REPEATS, Control.CHECKBOX),
          optional(Input.REST_UNRESERVED, Control.CHECKBOX));

  /** The question that asks for the table. */
  public static final Question TABLE_FILE = Question.operand("table", Control.ROWS);

  /** The id of the page that asks for the table, or for another file that a command reads. */
  public static final String FILE = "file";

  Step(String id, Question... usual) {
    this(id, List.of(usual), List.of());
  }

  Step andRarely(Question... others) {
    return new Step(id, usual, Stream.concat(rare.stream(), Stream.of(others)).toList());
  }

  public List<Question> questions() {
    return Stream.concat(usual.stream(), rare.stream()).toList();
  }

  public boolean isTable() {
    return id.equals(TABLE.id());
  }

  public boolean asksForTheTable() {
    return usual.contains(TABLE_FILE);
  }
}
