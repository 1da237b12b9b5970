package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.io.Input;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/**
 * A way to settle a doubt.
 *
 * @param condition when it is the right way, as a clause that follows "if"
 * @param corrections what to add to those already given. A word in capitals, such as {@link
 *     #POSTS}, stands for what only a person can tell.
 */
public record Remedy(String condition, List<Input.Mention> corrections) {
  public static final String POSTS = "POSTS";
  public static final String NAME = "NAME";

  /** Copied as they were printed, these would become a department's or a cadre's name. */
  static final Set<String> PLACEHOLDERS = Set.of(POSTS, NAME, "TEXT", "CADRE", "CATEGORY");

  public Remedy {
    corrections = List.copyOf(corrections);
  }

  /** Replaces all the words of a row, such as a heading. */
  static Remedy words(String condition, GridRow row, String text) {
    List<Integer> filled = row.filled();
    return new Remedy(
        condition,
        filled.stream()
            .map(at -> setCell(row.number(), at, at.equals(filled.get(0)) ? text : ""))
            .toList());
  }

  /** Text that could steer a terminal is never repeated in a suggestion. */
  public static Input.Mention setCell(int row, int column, String text) {
    boolean printable = text.isEmpty() || Text.fault(text, Limits.TEXT_LENGTH).isEmpty();
    return Input.CELL.with(new CellAddress(row, column) + "=" + (printable ? text : NAME));
  }

  public static Input.Mention setColumn(int column, String meaning) {
    return Input.COLUMN.with(CellAddress.letters(column) + "=" + meaning);
  }

  public Phrase sentence() {
    List<Object> parts = new ArrayList<>(List.of("If " + condition + ", add"));
    corrections.forEach(correction -> parts.addAll(List.of(" ", correction)));
    return Phrase.of(parts.toArray());
  }
}
