package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rosterbook.cli.Cli.fine;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rosterbook.audit.Finding;
import org.rosterbook.history.Entry;
import org.rosterbook.history.StaffRow;
import org.rosterbook.io.BadInputException;
import org.rosterbook.register.InstitutionRequest;
import org.rosterbook.register.Register;
import org.rosterbook.register.RulesRequest;
import org.rosterbook.register.SetUpRequest;
import org.rosterbook.register.StartingRows;

class SetUpTest extends CommandTest {
  private static final String BACKLOG =
      "department,cadre,category,vacancies\nLaw,Professor,SC,2\nUrdu,Professor,SC,1\n";

  @Test
  void aRunningRegisterGoesOnFromItsPointsWithNothingAmiss() {
    cli.init("university-roster");
    assertThat(
            fine(
                setUp(
                    "--next-point",
                    "Assistant Professor=87",
                    "--next-point",
                    "Professor=199",
                    "--backlog",
                    cli.file(BACKLOG))))
        .containsPattern("Assistant Professor: next point 87 \\(\\w+\\)\\.")
        .containsPattern("Professor: next point 199 \\(\\w+\\); backlog SC 3\\.");

    assertThat(StartingRows.waitingBacklog(cli.report()))
        .containsExactly(
            new Entry.Posts("Professor", "law", "SC", 2),
            new Entry.Posts("Professor", "urdu", "SC", 1));

    fine(
        cli.announceTable(
            "A",
            """
            department,cadre,vacancies,backlog SC
            Law,Professor,3,2
            Urdu,Professor,0,1
            Law,Assistant Professor,5,0
            """));
    assertThat(cli.report().findings())
        .extracting(Finding::kind)
        .doesNotContain(Finding.Kind.UNMATCHED_POSTS, Finding.Kind.BACKLOG_NOT_ADVERTISED)
        .contains(Finding.Kind.CHOSEN_START);
    assertThat(fine("status", cli.record))
        .contains("Assistant Professor: next point 92 ", "Professor: next point 2 ")
        .doesNotContain("backlog SC");
    assertThat(StartingRows.waitingBacklog(cli.report())).isEmpty();
    assertThat(cli.refused(setUp("--next-point", "Professor=3")))
        .contains("before its first notice");
  }

  @Test
  void theBacklogJoinsTheStaffingInOneStatement() {
    cli.init("university-roster");
    String header = "cadre,category,sanctioned,filled,backlog\n";
    assertThat(
            cli.refused(
                setUp(
                    "--backlog",
                    cli.file(BACKLOG),
                    "--staffing",
                    cli.file(header + "Professor,SC,9,2,4"))))
        .contains("a backlog of 4 for SC", "gives 3");
    fine(
        setUp(
            "--backlog",
            cli.file(BACKLOG),
            "--staffing",
            cli.file("cadre,category,sanctioned,filled\nProfessor,SC,9,2")));
    assertThat(cli.report().statements())
        .singleElement()
        .extracting(each -> each.entry().entry().rows())
        .isEqualTo(List.of(new StaffRow("Professor", "SC", null, 9, 2, null, 3)));
  }

  @Test
  void aDeclaredBacklogHidesNoStatementAndWaitsUntilItIsListedOrRestated() {
    cli.init("university-roster");
    fine(setUp("--backlog", cli.file(BACKLOG)));
    assertThat(cli.refused(setUp("--backlog", cli.file(BACKLOG)))).contains("would count twice");
    String header = "cadre,category,sanctioned,filled";
    fine("staffing", cli.record, cli.file(header + "\nProfessor,SC,9,2"), "--date", "2029-03-31");
    assertThat(cli.report().findings()).isEmpty();

    assertThat(
            fine(
                cli.announceTable("A", "department,cadre,vacancies,backlog SC\nLaw,Professor,3,2")))
        .contains("SC backlog from the set-up that this notice does not list: 1.");
    assertThat(fine("status", cli.record)).contains("backlog SC 1.");
    fine(
        "staffing",
        cli.record,
        cli.file(header + ",backlog\nProfessor,SC,9,9,0"),
        "--date",
        "2030-03-31");
    assertThat(fine("status", cli.record)).doesNotContain("backlog SC");
  }

  @Test
  void namesThatAreAlikeCanBeAnswered() {
    cli.init("university-roster");
    Path alike = cli.file("department,cadre,SC\nEconomics,Professor,1\nEconomic,Professor,1");
    assertThat(cli.refused(setUp("--backlog", alike))).contains("--new Economic");
    fine(
        setUp(
            "--backlog",
            alike,
            "--new",
            "Economic",
            "--staffing",
            cli.file("cadre,category,sanctioned,filled\nProfessor,SC,9,2")));
    assertThat(cli.report().departments()).hasSize(2);
  }

  @Test
  void itIsAllOrNothingAndOneStep() {
    String empty = cli.init("university-roster").text();
    assertThat(
            cli.refused(
                setUp(
                    "--next-point",
                    "Professor=12",
                    "--next-point",
                    "Reader=870",
                    "--cadre-shares",
                    "Lecturer:UR=5%")))
        .contains(
            "--next-point Reader=870: expected a point from 1 to 200",
            "--cadre-shares Lecturer:UR=5%: ");
    assertThat(
            cli.refused(
                setUp(
                    "--next-point",
                    "87",
                    "--next-point",
                    "Reader=next",
                    "--next-point",
                    "Dean=1",
                    "--next-point",
                    "Dean=2")))
        .contains(
            "the cadre's name and =",
            "--next-point Reader=next: expected the number",
            "\"Dean\" again");
    assertThat(cli.refused(setUp("--backlog", cli.file(BACKLOG.replace("SC,1", "UR,1")))))
        .contains("found UR in Professor");

    fine(
        setUp(
            "--next-point",
            "Professor=12",
            "--cadre-shares",
            "Professor:UR=77.5%,SC=15%,ST=7.5%",
            "--backlog",
            cli.file(BACKLOG)));
    assertThat(cli.report().history().entries()).hasSize(3);
    fine("undo", cli.record);
    assertThat(cli.text()).isEqualTo(empty);
  }

  @Test
  void aStartWithItsSetUpIsOneStepToo() {
    Register register = new Register(cli.record, Cli.CLOCK);
    Entry.Institution institution =
        new InstitutionRequest(
                "Test University",
                false,
                new RulesRequest("university-roster", null, null, null, null),
                null)
            .compose();
    assertThatThrownBy(() -> register.start(institution, atPoint(0)))
        .isInstanceOf(BadInputException.class);
    assertThat(cli.record).doesNotExist();
    register.start(institution, atPoint(87));
    assertThat(fine("undo", cli.record, "--first-entry"))
        .contains("entry 1: institution", "entry 2: rules");

    String empty = cli.init("university-roster").text();
    fine(setUp("--next-point", "Professor=87"));
    fine("undo", cli.record);
    assertThat(cli.text()).isEqualTo(empty);
  }

  private static SetUpRequest atPoint(int point) {
    return new SetUpRequest(
        "2030-01-01", List.of(new SetUpRequest.Cadre("Professor", null, point)), null, null, null);
  }

  private Object[] setUp(Object... options) {
    return Stream.concat(
            Stream.of("set-up", cli.record, "--date", "2030-01-01"), Stream.of(options))
        .toArray();
  }
}
