package org.rosterbook.intake.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.rosterbook.intake.file.GridRow.Cell;
import org.rosterbook.io.BadInputException;
import org.rosterbook.testing.tables.Zips;

/** Reads files from memory, and words their grids as short lines. */
final class Grids {
  private Grids() {}

  /** A table fits if a row begins with Department and has more cells. */
  static GridReader reader(String encoding, String sheet, List<String> notes) {
    Predicate<Grid> fits =
        grid ->
            grid.lines().stream()
                .anyMatch(row -> row.text(0).equals("Department") && row.width() > 1);
    return new GridReader(encoding, sheet, Sought.byHeadings(fits), notes);
  }

  static Grid open(byte[] content) {
    return open(content, null);
  }

  static Grid open(byte[] content, String sheet) {
    return reader(null, sheet, new ArrayList<>()).open(new TableFile("t", content));
  }

  static Grid openWithDoubts(byte[] content) {
    return reader(null, null, new ArrayList<>()).openWithDoubts(new TableFile("t", content));
  }

  static List<String> rows(byte[] content) {
    return rows(open(content));
  }

  /** Cells are parted by bars. One that a merge covers is an arrow, and a cut row starts with ~. */
  static List<String> rows(Grid grid) {
    return grid.lines().stream()
        .map(
            row ->
                (row.mayContinue() ? "~" : "")
                    + String.join("|", row.cells().stream().map(Grids::show).toList()))
        .toList();
  }

  static String refusal(byte[] content) {
    return refusal(content, null);
  }

  static String refusal(byte[] content, String sheet) {
    return assertThrows(BadInputException.class, () -> open(content, sheet)).getMessage();
  }

  /** A zipped file in which a text, which must be there, is replaced. */
  static byte[] replace(byte[] archive, String text, String replacement) {
    assertThat(String.join("", Zips.parts(archive).values())).contains(text);
    return Zips.rewrite(archive, xml -> xml.replace(text, replacement));
  }

  private static String show(Cell cell) {
    return switch (cell.origin()) {
      case OWN -> cell.text();
      case LEFT -> "←";
      case ABOVE -> "↑";
    };
  }
}
