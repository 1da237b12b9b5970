package org.rosterbook.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rosterbook.testing.Script.DATE;
import static org.rosterbook.testing.StaffRows.filledAlone;
import static org.rosterbook.testing.StaffRows.staffRow;
import static org.rosterbook.testing.StaffRows.vacantAlone;
import static org.rosterbook.testing.StaffRows.wholeCadre;
import static org.rosterbook.testing.StaffRows.withBacklog;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rosterbook.audit.Statement;
import org.rosterbook.history.json.HistoryReader;
import org.rosterbook.method.Method;
import org.rosterbook.testing.Script;

/** Staffing rows that give only some figures (specification, section 12). */
class PartialStaffingTest {
  private static final StaffRow SC = staffRow("Faculty", "SC", 15, 2);

  @Test
  void anyTwoFiguresAreWrittenAsFormatTwoHasThem() {
    assertThat(filledAlone("Faculty", "SC", 2).withVacant(13)).isEqualTo(SC);
    assertThat(new StaffRow("Faculty", "SC", null, 15, null, null, null).withVacant(13))
        .isEqualTo(SC);
    assertThat(stating(SC).history().format()).isEqualTo(2);
  }

  @Test
  void anUnknownFigureOrAWholeCadreNeedsFormatThree() {
    assertThat(List.of(wholeCadre("F", 9, 9), filledAlone("F", "SC", 1), vacantAlone("F", "SC", 1)))
        .allMatch(row -> stating(SC, row).history().format() == 3);
  }

  @Test
  void aRowHasAFigureAndOneSpelling() {
    String text = stating(vacantAlone("Faculty", "SC", 6)).history().text();
    assertThatThrownBy(() -> read(text.replace(", \"vacant\": 6", "")))
        .hasMessageContaining("rows[0]: expected at least one figure");
    assertThatThrownBy(() -> read(text.replace("\"vacant\"", "\"filled\": 1, \"vacant\"")))
        .hasMessageContaining("rows[0]: expected vacant only in a row with neither");
  }

  @Test
  void theCadresStrengthIsEnoughForTheDues() {
    Statement statement =
        stating(wholeCadre("Faculty", 200, 150), filledAlone("Faculty", "SC", 7))
            .ledger
            .report()
            .statements()
            .get(0);
    assertThat(statement.due("SC")).isEqualTo(30);
    assertThat(statement.held("SC")).isEqualTo(7);
    assertThat(statement.heldByReservation("SC")).isNull();
    assertThat(statement.due("ST")).isEqualTo(15);
    assertThat(statement.held("ST")).isNull();
  }

  @Test
  void thePartsAreNeverMoreThanTheWholeNorABacklogMoreThanTheVacantPosts() {
    assertThatThrownBy(() -> stating(wholeCadre("Faculty", 14, 2), SC))
        .hasMessageContaining("at least the 15 that the categories of Faculty add up to");
    assertThatThrownBy(() -> stating(withBacklog(vacantAlone("Faculty", "SC", 6), 7)))
        .hasMessageContaining("at most the 6 open posts");
  }

  @Test
  void aTotalIsUnknownIfAPartIsAndAPersonTooManyFillsNoOtherPost() {
    assertThat(StaffTotals.of(List.of(SC, filledAlone("Faculty", "ST", 1))))
        .isEqualTo(new StaffTotals(null, 3, null));
    StaffTotals overfilled = StaffTotals.of(List.of(SC, staffRow("Faculty", "UR", 47, 49)));
    assertThat(overfilled).isEqualTo(new StaffTotals(62, 51, 13));
    assertThat(overfilled.beyond()).isEqualTo(2);
  }

  private static Script stating(StaffRow... rows) {
    return new Script(Method.AS_PUBLISHED).staffing(DATE, rows);
  }

  private static History read(String text) {
    return HistoryReader.read(text.getBytes(UTF_8), "h");
  }
}
