package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fine;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rosterbook.audit.Tally;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.method.BuiltInRoster;
import org.rosterbook.method.Rules;
import org.rosterbook.register.Register;

/** The two methods that place posts nearest, and the rosters that need no file. */
class PlacedPostsTest extends CommandTest {
  private static final String TWENTY = "Botany,Professor,8\nLaw,Professor,7\nUrdu,Professor,5\n";
  private static final String SHORT_OF_ALL =
      """
      cadre,category,sanctioned,filled
      Professor,UR,41,41
      Professor,SC,15,8
      Professor,ST,7,4
      Professor,OBC,27,17
      Professor,EWS,10,10
      """;

  @Test
  void balancedRosterRunsOnTheCentralRosterAndSaysWhatMoved() {
    assertThat(fine("init", cli.record, "--name", "U", "--method", "balanced-roster"))
        .contains("central-200", "AIIMS", "has format 3");
    assertThat(fine(cli.announce("1", "Botany,Professor,3\nLaw,Professor,2\nUrdu,Professor,2\n")))
        .contains("Professor: 2 of 7 moved", "Posts for PwBD: 0 of 7. 4% of 7 is 0.28.");
    assertThat(cli.posts(1, "botany")).isEqualTo("UR UR OBC");
  }

  @ParameterizedTest
  @CsvSource({"university-roster, 12", "balanced-roster, 25"})
  void onTwoRealAdvertisementsThePlacingBringsEveryDepartmentWithinQuota(
      String method, int within) {
    cli.init(method, "--roster", "central-200");
    for (String year : List.of("2022", "2025")) {
      Path table = Path.of("src/test/resources/tables/adverts/esic-" + year + ".csv");
      fine("announce", cli.record, table, "--cycle", year, "--date", year + "-07-01");
    }

    assertThat(Register.verified(cli.record).standings().get(0).departments().values())
        .hasSize(25)
        .filteredOn(tallies -> tallies.stream().allMatch(Tally::isWithinQuota))
        .hasSize(within);
  }

  @Test
  void eachMethodAndShareHasItsDefaultRoster() {
    cli.init("university-roster");
    assertThat(rules().fixedRoster().model()).isTrue();
    fine(cli.announce("1", TWENTY));
    assertThat(fine(cli.change("rules", "--method", "balanced-roster")))
        .contains("Professor stood at point 21", "--cadre Professor --start 21");
    assertThat(rules().fixedRoster().builtIn()).contains(BuiltInRoster.CENTRAL_200);
    fine(cli.change("rules", "--roster", "central-14"));
    assertThat(rules().fixedRoster().points()).hasSize(14);
    fine(cli.change("rules", "--shares", "UR=50%,SC=50%"));
    assertThat(rules().fixedRoster().model()).isTrue();
    assertThat(cli.refused(cli.change("rules", "--roster", "central-200")))
        .contains("--roster: expected the central shares");
    assertThat(
            cli.refused(cli.change("rules", "--method", "post-based", "--roster", "central-200")))
        .contains("a method with a fixed roster");
  }

  @Test
  void theWorksheetIsShownLineByLineAndFollowed() {
    stateStaffing(cli.init("post-based"), SHORT_OF_ALL);
    assertThat(fine(cli.announce("1", TWENTY, "--dry-run")))
        .contains(
            "SC: due 15, in post 8 (any on their own merit included), backlog and replacement 0,"
                + " need 7.",
            "That allows 10. Already reserved in that year: 0. Room left: 10.",
            "3. Rosterbook's own step: the needs exceed the room",
            "4. Rosterbook's own step: EWS",
            "as the worksheet suggests: UR=10,SC=3,ST=2,OBC=5")
        .doesNotContain("no outcome on record");
    fine(cli.announce("1", TWENTY));
    String suggested = cli.text();
    fine("undo", cli.record);
    fine(cli.announce("1", TWENTY, "--totals", "professor: obc=5, ST=2,SC=3,EWS=0,UR=10"));
    assertThat(cli.text()).isEqualTo(suggested);

    assertThat(cli.refused(cli.announce("2", TWENTY)))
        .contains("older than its last notice", "20 in all: --totals Professor:UR=N,");
    stateStaffing(cli, SHORT_OF_ALL);
    assertThat(fine(cli.announce("2", TWENTY))).contains("no outcome on record: 20");
  }

  @Test
  void withoutAWorksheetTheRefusalNamesTheWayForward() {
    cli.init("post-based");
    assertThat(cli.refused(cli.announceTable("1", "department,cadre,SC,UR\nLaw,Professor,1,2")))
        .contains("no staffing statement", "add --totals Professor:UR=2,SC=1");
    stateStaffing(cli, SHORT_OF_ALL.replaceAll("\\d+,\\d+", "2,1"));
    assertThat(cli.refused(cli.announce("1", TWENTY)))
        .contains("--cadre Professor --method balanced-roster --roster central-14");
    fine(
        cli.change(
            "rules",
            "--cadre",
            "Professor",
            "--method",
            "balanced-roster",
            "--roster",
            "central-14"));
    assertThat(cli.refused(cli.announce("1", TWENTY, "--totals", "Professor:UR=20")))
        .contains("whose method is balanced-roster");
    fine(cli.announce("1", TWENTY));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Professor:UR=5,SC=2 | which are 20, found 7",
        "UR=20 | as in Professor:UR=5,SC=2",
        "Professor:UR=21,SC=-1 | as in Professor:UR=5,SC=2",
        "Professor:UR=10,UR=10 | found UR again",
        "Professor:UR=10,BC=10 | expected one of UR, SC, ST, OBC, EWS",
        "Reader:UR=20 | [Professor], found \"Reader\""
      })
  void wrongTotalsAreRefused(String totals, String reason) {
    assertThat(cli.init("post-based").refused(cli.announce("1", TWENTY, "--totals", totals)))
        .contains("--totals", reason);
  }

  private Rules rules() {
    return Ledger.replay(cli.report().history()).rules(null);
  }

  private static void stateStaffing(Cli on, String table) {
    fine("staffing", on.record, on.file(table), "--date", "2030-01-01");
  }
}
