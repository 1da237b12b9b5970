package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fine;

import org.junit.jupiter.api.Test;
import org.rosterbook.audit.Finding;

class CancelTest extends CommandTest {
  private static final String LAW = "Law,Professor,7\n";

  @Test
  void aCycleOfTheWrongYearGivesBackItsPointsAndItsDate() {
    cli.init("university-roster", "--roster", "central-200");
    fine(
        "announce",
        cli.record,
        cli.file("department,cadre,vacancies\nLaw,Professor,70"),
        "--cycle",
        "A",
        "--date",
        "2031-01-01");
    assertThat(fine(cancel("A")))
        .contains("Cycle A is cancelled", "from format 1 to format 3", "Rosterbook 1.1.0");
    assertThat(cli.refused(cli.announce("A", LAW))).contains("give another name");
    fine(cli.announce("B", LAW));
    assertThat(cli.posts(1, "law")).isEqualTo("UR UR UR OBC UR UR SC");
    assertThat(fine("status", cli.record))
        .containsPattern("A +2031-01-01 +cancelled")
        .contains("next point 8 (OBC)");
    fine("verify", cli.record);
  }

  @Test
  void aRefusalNamesTheWayForward() {
    fine(cli.init("university-roster").announce("A", LAW));
    fine(cli.announce("B", "Urdu,Professor,1\n"));
    assertThat(cli.refused(cancel("A")))
        .contains("--cycle: expected the newest cycle, \"B\"", "withdraw");
    assertThat(cli.refused(cancel("C"))).contains("one of the cycles [A, B]");
    fine(cancel("B"));
    assertThat(cli.refused(cancel("B"))).contains("which is cancelled");
    fine(
        "outcome",
        cli.record,
        cli.file("cadre,category,appointed\nProfessor,UR,1"),
        "--cycle",
        "A",
        "--date",
        "2030-01-01");
    assertThat(cli.refused(cancel("A")))
        .contains("no draw, outcome or withdrawal", "Withdraw its wrong posts");
  }

  @Test
  void aCycleThatWaitsForItsDrawCarriesTheWarningsOfReplacedSources() {
    fine(cli.init("balanced-lottery").announce("A", LAW, "--drand-time", "2030-01-05T11:00Z"));
    String pending = cli.text();
    assertThat(fine(cancel("A"))).contains("Caution: this cycle waited for its draw");
    assertThat(cli.findings(Finding.Kind.SOURCES_REPLACED)).hasSize(1);
    fine("undo", cli.record);
    assertThat(cli.text()).isEqualTo(pending);
  }

  private Object[] cancel(String cycle) {
    return cli.change("cancel", "--cycle", cycle);
  }
}
