package org.rosterbook.intake.file.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rosterbook.intake.file.found.CellText;
import org.rosterbook.intake.file.pdf.TablePiece.Part;
import org.rosterbook.intake.file.pdf.TablePiece.Spot;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Limits;

class JoinedTableTest {
  private static final Part CELL = new Part(0, 0, 0, 100 * PageArea.POINT, CellText.of("Law"));

  @Test
  void aFailureWhileJoiningSpoilsTheTableAndThrowsNothing() {
    JoinedTable table = new JoinedTable(piece(0, List.of(CELL)), List.of());
    TablePiece withNoRows = piece(1, List.of());

    assertThat(table.add(withNoRows, List.of())).isFalse();
    List<String> doubts = new ArrayList<>();
    table.numbered(1, "t").cells().forEach(cell -> doubts.add(cell.text().doubt()));
    assertThat(doubts).containsExactly(CellText.UNCLEAR_TABLE);
  }

  @Test
  void aLimitStillRefusesTheFile() {
    Part tooLong =
        new Part(0, 0, 0, CELL.right(), CellText.of("a".repeat(Limits.CELL_CHARACTERS + 1)));
    JoinedTable table = new JoinedTable(piece(0, List.of(tooLong)), List.of());

    assertThatThrownBy(() -> table.numbered(1, "t")).isInstanceOf(BadInputException.class);
  }

  private static TablePiece piece(int page, List<Part> cells) {
    return new TablePiece(new Spot(page, 0), new Spot(page, 1), cells, true, false);
  }
}
