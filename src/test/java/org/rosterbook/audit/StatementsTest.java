package org.rosterbook.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rosterbook.audit.Statement.Status.CORRECTED;
import static org.rosterbook.audit.Statement.Status.EARLIER;
import static org.rosterbook.audit.Statement.Status.LATEST;
import static org.rosterbook.testing.Script.DATE;
import static org.rosterbook.testing.StaffRows.staffRow;
import static org.rosterbook.testing.StaffRows.withBacklog;
import static org.rosterbook.testing.StaffRows.withByReservation;
import static org.rosterbook.testing.Staffed.JUNIOR;
import static org.rosterbook.testing.Staffed.SENIOR;
import static org.rosterbook.testing.Staffed.central;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rosterbook.audit.Statement.Line;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.Staffing;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Script;
import org.rosterbook.testing.Staffed;

class StatementsTest {
  private static final StaffRow ONE_ROW = staffRow(SENIOR, "SC", 6, 3);
  private static final Rules FIFTH_FOR_SC =
      Rules.of(Method.AS_PUBLISHED, Shares.parse("UR=80%,SC=20%"), "UR", null);

  private final Script script = new Script(Method.AS_PUBLISHED);

  @Test
  void theBrochuresThreeHundredPostsGiveItsFigures() {
    assertThat(state(central(SENIOR, 122, 0, 45, 0, 22, 0, 81, 0, 30, 0)).lines())
        .extracting(Line::due)
        .containsExactly(121, 45, 22, 81, 30);
  }

  @Test
  void iimTiruchirappalliHasFortyEightVacantPostsAndAllAreReserved() {
    Statement faculty = Ledger.replay(Staffed.staffingAlone()).report().statements().get(0);
    assertThat(faculty.strength()).isEqualTo(94);
    assertThat(faculty.totals().vacant()).isEqualTo(48);
    assertThat(faculty.lines()).extracting(Line::shortfall).containsOnlyNulls();
  }

  @Test
  void aStatementThatOmitsACategoryGivesNoDue() {
    Statement partial = state(central(SENIOR, 1538, 935, 308, 111, 144, 24, 423, 84));
    assertThat(partial.omitted()).containsExactly("EWS");
    assertThat(partial.strength()).isNull();
    assertThat(partial.lines()).extracting(Line::due).containsOnlyNulls();
    assertThat(partial.totals().vacant()).isEqualTo(603 + 197 + 120 + 339);
  }

  @Test
  void dueBeginsAtFourteenPosts() {
    assertThat(state(central(SENIOR, 13, 0, 0, 0, 0, 0, 0, 0, 0, 0)).lines())
        .extracting(Line::due)
        .containsOnlyNulls();
    assertThat(state(central(SENIOR, 14, 0, 0, 0, 0, 0, 0, 0, 0, 0)).lines())
        .extracting(Line::due)
        .containsExactly(5, 2, 1, 3, 1);
  }

  @Test
  void aShortfallCountsOnlyThoseAppointedByReservation() {
    StaffRow[] rows = central(SENIOR, 17, 17, 6, 6, 3, 3, 10, 12, 4, 0);
    rows[1] = withByReservation(rows[1], 4);
    rows[3] = withByReservation(rows[3], 11);
    assertThat(state(rows).lines())
        .extracting(Line::shortfall)
        .containsExactly(null, 2, null, 0, null);
  }

  @Test
  void peopleBeyondOneCategorysPostsFillNoneOfAnothers() {
    Statement statement = state(central(SENIOR, 10, 14, 6, 2));
    assertThat(statement.lines()).extracting(line -> line.row().vacant()).containsExactly(-4, 4);
    assertThat(statement.totals().vacant()).isEqualTo(4);
  }

  @Test
  void pwbdPostsAddToTheStrengthOnlyIfTheyAreExtra() {
    script.append(new NewRules(DATE, "Own shares", SENIOR, FIFTH_FOR_SC, /* correction= */ false));
    for (PwbdPlace place : PwbdPlace.values()) {
      Statement statement =
          state(
              staffRow(SENIOR, "UR", 15, 0),
              staffRow(SENIOR, "SC", 4, 0),
              new StaffRow(SENIOR, null, place, 1, 0, null, null));
      assertThat(statement.lines().get(1).due()).isEqualTo(place == PwbdPlace.EXTRA ? 4 : 3);
      assertThat(statement.lines().get(2).due()).isNull();
    }
  }

  @Test
  void aStatementTakesTheRulesOfItsDateAndFoundingRulesHoldOnEveryDate() {
    script.append(
        new NewRules(
            DATE.plusYears(5), "Own shares", JUNIOR, FIFTH_FOR_SC, /* correction= */ false));
    assertThat(state(staffRow(JUNIOR, "SC", 1, 1)).rules()).isEqualTo(FIFTH_FOR_SC);
    script
        .append(
            new NewRules(
                DATE.plusDays(2), "New order", null, FIFTH_FOR_SC, /* correction= */ false))
        .staffing(DATE.plusDays(1), ONE_ROW)
        .staffing(DATE.plusDays(2), ONE_ROW);
    assertThat(script.ledger.report().statements())
        .extracting(statement -> statement.rules().shares())
        .containsExactly(FIFTH_FOR_SC.shares(), Shares.CENTRAL, FIFTH_FOR_SC.shares());
  }

  @Test
  void theLatestDateWinsForEachCadreAndWithinADayTheLaterEntry() {
    script
        .staffing(DATE, ONE_ROW, staffRow(JUNIOR, "SC", 9, 9))
        .staffing(DATE.minusYears(1), ONE_ROW)
        .staffing(DATE, ONE_ROW);
    assertThat(script.ledger.report().statements())
        .extracting(each -> each.entry().number() + " " + each.cadre() + " " + each.status())
        .containsExactly(
            "3 Professor EARLIER",
            "2 Professor CORRECTED",
            "2 Assistant Professor LATEST",
            "4 Professor LATEST");
  }

  @Test
  void anEntryWithTheWrongDateCanBeReplacedOnce() {
    Staffing replacement = new Staffing(DATE, null, null, 3, List.of(ONE_ROW));
    script
        .staffing(DATE.minusYears(1), ONE_ROW)
        .staffing(DATE.plusYears(9), ONE_ROW)
        .append(replacement);
    assertThat(script.ledger.report().statements())
        .extracting(Statement::status)
        .containsExactly(EARLIER, LATEST, CORRECTED);
    assertThatThrownBy(() -> script.append(replacement)).hasMessageContaining("not yet replaced");
  }

  @Test
  void theLedgerRefusesFiguresThatDoNotAgree() {
    assertThat(state(withBacklog(withByReservation(ONE_ROW, 3), 3)).totals().vacant()).isEqualTo(3);
    assertThat(state(withBacklog(withByReservation(ONE_ROW, 2), 4)).totals().vacant()).isEqualTo(3);
    assertFails("rows[0].by-reservation", withByReservation(ONE_ROW, 4));
    assertFails("rows[0].backlog", withBacklog(ONE_ROW, 4));
    assertFails("rows[0].backlog", withBacklog(withByReservation(ONE_ROW, 2), 5));
    assertFails("rows[1].category", ONE_ROW, ONE_ROW);
    assertFails("rows[0].category", staffRow(SENIOR, "MBC", 1, 1));
  }

  /** It would change the seed, and so give the registrar a choice of draws. */
  @Test
  void noStatementMayComeBetweenANoticeAndItsDraw() {
    Script lottery =
        new Script(Method.CONTROLLED_ROUNDING)
            .announce(
                List.of(new Vacancy(SENIOR, "law", 2)), List.of(), List.of(), List.of(), null);
    assertThatThrownBy(() -> lottery.staffing(DATE, ONE_ROW))
        .hasMessageContaining("the result of cycle");
  }

  private Statement state(StaffRow... rows) {
    List<Statement> all = script.staffing(DATE, rows).ledger.report().statements();
    return all.get(all.size() - 1);
  }

  private static void assertFails(String field, StaffRow... rows) {
    assertThatThrownBy(() -> new Script(Method.AS_PUBLISHED).staffing(DATE, rows))
        .isInstanceOf(FailureException.class)
        .hasMessageContaining("field " + field);
  }
}
