package org.rosterbook.intake.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rosterbook.intake.file.found.CellText;
import org.rosterbook.intake.file.found.FoundCell;
import org.rosterbook.intake.file.found.FoundCells;
import org.rosterbook.intake.file.found.FoundFile;
import org.rosterbook.intake.file.found.FoundTable;

/** A table that could not be made out spoils only itself, and is never passed over unasked. */
class UnclearTablesTest {
  private final TableChoice choice =
      new TableChoice(
          new FileTables(
              "t",
              FoundFile.document(
                  List.of(table(1, CellText.unclearTable()), table(2, CellText.of("Posts")))),
              List.of()),
          Sought.byHeadings(grid -> grid.lines().get(0).text(0).equals("Posts")),
          /* canName= */ true);

  @Test
  void itIsListedBesideTheTableThatFits() {
    assertThatThrownBy(() -> choice.likely(new ArrayList<>()))
        .hasMessageContainingAll("(not made out)", "starts with \"Posts\"");
  }

  @Test
  void onlyTheOtherTableCanBeRead() {
    assertThat(choice.named("2", new ArrayList<>()).doubts()).isEmpty();
    assertThatThrownBy(() -> choice.named("1,2", new ArrayList<>()).requireCertain())
        .hasMessageContaining("could not be made out");
  }

  private static FoundTable table(int number, CellText text) {
    FoundCells cells =
        FoundCells.of(FoundTable.place("t", number), List.of(FoundCell.single(0, 0, text)));
    return new FoundTable(Integer.toString(number), List.of(), cells);
  }
}
