package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fine;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Selection;
import org.rosterbook.history.Entry;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.intake.file.TypedRows;
import org.rosterbook.register.StartingRows;

/** Tables that start from a cycle's own posts, and slips in those that do not. */
class CorrectionsTest extends CommandTest {
  private static final String POSTS =
      "department,cadre,UR,SC\nLaw,Professor,2,1\nUrdu,Professor,1,1\n";

  @BeforeEach
  void announceACycle() {
    fine(cli.init("as-published").announceTable("A", POSTS));
  }

  @Test
  void theSameTableUnderAnotherNameIsPointedOut() {
    assertThat(fine(cli.announceTable("B", POSTS, "--dry-run")))
        .contains("Caution: cycle A, dated 2030-01-01, has the same posts");
    assertThat(fine(cli.announceTable("B", POSTS.replace("2,1", "3,1"), "--dry-run")))
        .doesNotContain("same posts");
    assertThat(
            fine("announce", cli.record, cli.file(POSTS), "--cycle", "B", "--date", "2031-01-01"))
        .doesNotContain("same posts");
  }

  @Test
  void aCorrigendumOfOneRowIsPointedOutOrKeepsTheRest() {
    assertThat(fine(advertise(TypedRows.csv(StartingRows.advertisement(cli.report(), cycle())))))
        .doesNotContain("Caution", "printed");
    String law = "department,cadre,UR,SC\nLaw,Professor,3,1\n";
    assertThat(fine(advertise(law), "--dry-run"))
        .contains("leaves out Urdu in Professor", "--changes-only");

    assertThat(fine(advertise(law + "Urdu,Professor,0,0\n"), "--dry-run"))
        .doesNotContain("leaves out");
    assertThat(fine(advertise(law + "Urdu,Professor,0,0\n"), "--changes-only", "--dry-run"))
        .contains("Urdu, SC: the advertisement printed 0");

    fine(advertise(law), "--changes-only");
    assertThat(cli.findings(Finding.Kind.ADVERTISEMENT_DIFFERS))
        .singleElement()
        .asString()
        .contains("Law, UR", "printed 3");
    assertThat(TypedRows.csv(StartingRows.advertisement(cli.report(), cycle())))
        .contains("Law,Professor,3,1", "Urdu,Professor,1,1");
  }

  @Test
  void outcomesStartAsAppointedAndKeepWhatIsOnRecord() {
    fine(outcome("department,cadre,category,none suitable\nLaw,Professor,SC,1\n"));
    assertThat(outcomeRows().lines().skip(1))
        .containsExactlyInAnyOrder(
            "Law,Professor,SC,0,1,0,0",
            "Law,Professor,UR,2,0,0,0",
            "Urdu,Professor,SC,1,0,0,0",
            "Urdu,Professor,UR,1,0,0,0");
    fine(outcome("cadre,category,appointed,none suitable\nProfessor,SC,1,1\n"));
    assertThat(outcomeRows().lines().skip(1))
        .containsExactly("Law,Professor,UR,2,0,0,0", "Urdu,Professor,UR,1,0,0,0");
    fine(outcome(outcomeRows()));
    fine(outcome("cadre,category,appointed\nProfessor,UR,3\n"));
    assertThat(outcomeRows().lines().skip(1))
        .containsExactly("Professor,SC,1,1,0,0", "Professor,UR,3,0,0,0");
  }

  @Test
  void thePostsToAdvertiseHaveBacklogAndPwbdApart() {
    String table = "department,cadre,kind,UR,SC,PwBD (inside)\nLaw,Professor,new,2,1,1\n";
    assertThat(fine(cli.announceTable("B", table + "Law,Professor,backlog,0,1,0")))
        .containsIgnoringWhitespaces(
            "Professor UR SC ST OBC EWS total PwBD inside Law 2 1 0 0 0 3 1 Law (backlog) 0 1 0 0 0"
                + " 1 0 Total 2 2 0 0 0 4 1");
  }

  @Test
  void extraPwbdPostsHaveTheirRowOfOutcomes() {
    fine("undo", cli.record);
    fine(cli.announceTable("A", "department,cadre,UR,PwBD (extra)\nLaw,Professor,2,1"));
    fine(outcome(outcomeRows()));
    assertThat(cycle().selections())
        .extracting(Selection::row)
        .containsExactlyInAnyOrder(
            new OutcomeRow("Professor", "law", "UR", 2, 0, 0, 0),
            new OutcomeRow("Professor", "law", null, 1, 0, 0, 0));
  }

  @Test
  void aReservedPostThatWasNotFilledWaitsInItsDepartment() {
    fine(
        outcome(
            "department,cadre,category,none suitable\nLaw,Professor,UR,2\nUrdu,Professor,SC,1"));
    assertThat(StartingRows.waitingBacklog(cli.report()))
        .containsExactly(new Entry.Posts("Professor", "urdu", "SC", 1));
  }

  private String outcomeRows() {
    return TypedRows.csv(StartingRows.outcomes(cli.report(), cycle()));
  }

  private Cycle cycle() {
    return cli.report().cycles().get(0);
  }

  private Object[] advertise(String table) {
    return new Object[] {
      "advertised",
      cli.record,
      cli.file(table),
      "--cycle",
      "A",
      "--date",
      "2030-01-02",
      "--reference",
      "1/2030"
    };
  }

  private Object[] outcome(String table) {
    return new Object[] {
      "outcome", cli.record, cli.file(table), "--cycle", "A", "--date", "2030-01-02"
    };
  }
}
