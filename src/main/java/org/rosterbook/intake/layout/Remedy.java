package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.io.Input;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/**
 * A way to settle a doubt.
 *
 * @param when when it is the right way, as a clause that follows "if"
 * @param corrections what to add to those already given
 */
public record Remedy(Phrase when, List<Input.Mention> corrections) {
  /**
   * A correction that a person must complete.
   *
   * @param target a cell such as C7 or a column such as D. It is empty if the input has no target,
   *     or if the person must choose that too
   */
  public record Blank(Input input, String target, Placeholder wanted) {}

  public static final String POSTS = Placeholder.POSTS.name();
  public static final String NAME = Placeholder.NAME.name();

  private static final String SOME_CELL = "CELL";
  private static final String SOME_COLUMN = "LETTER";

  public Remedy {
    corrections = List.copyOf(corrections);
  }

  /** Replaces all the words of a row, such as a heading. */
  public static Remedy words(Phrase condition, GridRow row, String text) {
    List<Integer> filled = row.filled();
    return new Remedy(
        condition,
        filled.stream()
            .map(at -> setCell(row.number(), at, at.equals(filled.get(0)) ? text : ""))
            .toList());
  }

  /** Gives several columns one meaning. */
  public static Remedy forColumns(Phrase condition, List<Column> columns, String meaning) {
    return new Remedy(
        condition, columns.stream().map(column -> setColumn(column.index(), meaning)).toList());
  }

  /** The way on where a sum does not agree, and the total may well be right. */
  public static Remedy anotherFigure() {
    return new Remedy(
        Phrase.message("tables.if.another-figure"), List.of(setSomeCell(Placeholder.POSTS)));
  }

  /** Other text for a cell that a person must find. */
  public static Input.Mention setSomeCell(Placeholder text) {
    return Input.CELL.with(SOME_CELL + "=" + text);
  }

  /** Text that could steer a terminal is never repeated in a suggestion. */
  public static Input.Mention setCell(int row, int column, String text) {
    boolean printable = text.isEmpty() || Text.fault(text, Limits.TEXT_LENGTH).isEmpty();
    return Input.CELL.with(new CellAddress(row, column) + "=" + (printable ? text : NAME));
  }

  public static Input.Mention setColumn(int column, String meaning) {
    return Input.COLUMN.with(CellAddress.letters(column) + "=" + meaning);
  }

  /** A meaning for a column that a person must find. */
  public static Input.Mention setSomeColumn(String meaning) {
    return Input.COLUMN.with(SOME_COLUMN + "=" + meaning);
  }

  /** When it is the right way, in English. */
  public String condition() {
    return when.toString();
  }

  /** What a person must still tell. A remedy with no blanks can be taken as it stands. */
  public List<Blank> blanks() {
    return corrections.stream().flatMap(correction -> blankIn(correction).stream()).toList();
  }

  public Phrase sentence() {
    List<Object> added = new ArrayList<>();
    corrections.forEach(correction -> added.addAll(List.of(" ", correction)));
    return Phrase.message("tables.remedy", when, Phrase.of(added.toArray()));
  }

  /** {@link Corrections} refuses a placeholder as a whole value, so a user's text is never one. */
  private static Optional<Blank> blankIn(Input.Mention correction) {
    Input input = correction.input();
    String value = Objects.requireNonNullElse(correction.value(), "");
    if (input != Input.CELL && input != Input.COLUMN) {
      return Placeholder.spelt(value).map(wanted -> new Blank(input, "", wanted));
    }
    String target = value.substring(0, value.indexOf('='));
    String text = value.substring(target.length() + 1);
    if (target.equals(SOME_CELL) || target.equals(SOME_COLUMN)) {
      return Optional.of(new Blank(input, "", Placeholder.spelt(text).orElse(Placeholder.MEANING)));
    }
    // A column's meaning may start with one, as in "CADRE SC".
    return Placeholder.spelt(input == Input.COLUMN ? text.split(" ", 2)[0] : text)
        .map(wanted -> new Blank(input, target, wanted));
  }
}
