package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fails;
import static org.rosterbook.cli.Cli.fine;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.audit.Finding.Kind;
import org.rosterbook.testing.Forger;

/** Shares, starting points and the unreserved category decide the posts, so odd ones are shown. */
class ChosenRulesTest extends CommandTest {
  private static final String ONE_SC_POST = "department,cadre,SC,total\nLaw,Professor,1,1\n";

  private void oneScPostCalledUnreserved() {
    cli.init("as-published", "--unreserved", "SC");
    fine(cli.announceTable("1", ONE_SC_POST));
  }

  private void withdrawScPost(String cycle) {
    fine(cli.change("withdraw", cli.file(ONE_SC_POST), "--cycle", cycle));
  }

  @Test
  void callingAReservedCategoryUnreservedIsAFinding() {
    oneScPostCalledUnreserved();
    assertThat(cli.findings(Kind.UNRESERVED_IN_DOUBT))
        .singleElement()
        .asString()
        .startsWith("cycle 1, Professor, SC: the rules call this category unreserved");
  }

  @Test
  void initWarnsOfEachChoiceThatWillBeAFinding() {
    Object[] choices = {"--shares", "UR=10%,SC=90%", "--unreserved", "SC", "--start", 2};
    assertThat(fine("init", cli.record, "--name", "U", "--method", "university-roster", choices))
        .contains("call SC unreserved", "reserve 10% of posts", "the starting point decides");
  }

  @Test
  void passingOverAStatesOpenCategoryIsAFinding() {
    cli.init("university-roster", "--shares", "OC=31%,BC=50%,MBC=19%", "--unreserved", "BC");
    assertThat(fine(cli.announce("1", "Law,Professor,1\n"))).contains("BC: the rules call");
  }

  @Test
  void aSlipCorrectedBeforeAnyNoticeLeavesNoFinding() {
    fine(cli.init("as-published", "--unreserved", "SC").change("rules", "--unreserved", "UR"));
    fine(cli.announceTable("1", ONE_SC_POST));
    fine("verify", cli.record, "--strict");
  }

  @Test
  void aCorrectionKeepsThePeriodAndNeedsFormatTwo() {
    oneScPostCalledUnreserved();
    assertThat(fine(cli.change("rules", "--unreserved", "UR")))
        .contains("The period of Professor goes on, and keeps its counts.")
        .doesNotContain("start again", "Caution");
    assertThat(Cli.json(cli.text()).get("format").asInt()).isEqualTo(2);
    assertThat(cli.refused(cli.change("rules", "--unreserved", "UR")))
        .contains("expected new rules");
    fine(cli.announceTable("2", ONE_SC_POST));
    withdrawScPost("1");
    withdrawScPost("2");
    assertThat(cli.report().periods()).singleElement().matches(one -> one.rules().isReserved("SC"));
    assertThat(cli.findings(Kind.UNRESERVED_CHANGED)).hasSize(1);
    assertThat(cli.findings(Kind.DOUBTFUL_POST_WITHDRAWN))
        .singleElement()
        .asString()
        .startsWith("cycle 1");
    assertThat(cli.findings(Kind.RESERVED_POST_WITHDRAWN))
        .singleElement()
        .asString()
        .startsWith("cycle 2");
  }

  @Test
  void aCorrectionCannotQuietlyFreeAReservedPost() {
    fine(cli.init("as-published").announceTable("1", ONE_SC_POST));
    assertThat(fine(cli.change("rules", "--unreserved", "SC")))
        .contains("Caution: these rules call SC unreserved")
        .contains("Finding: Professor, SC: the rules now call this category unreserved");
    withdrawScPost("1");
    assertThat(cli.findings(Kind.RESERVED_POST_WITHDRAWN)).hasSize(1);
  }

  @Test
  void aForgedCorrectionMayChangeNothingElseAndHasOneSpelling() {
    oneScPostCalledUnreserved();
    fine(cli.change("rules", "--unreserved", "UR"));
    var history = cli.report().history();
    forge(new Forger(history).set("/entries/3/rules/method", "\"controlled-rounding\""));
    assertThat(fails("verify", cli.record))
        .contains("a correction of the unreserved category alone");
    forge(new Forger(history).set("/entries/3/correction", "false"));
    assertThat(cli.refused("verify", cli.record)).contains("expected true, or no such field");
    forge(new Forger(history).set("/format", "1"));
    assertThat(cli.refused("verify", cli.record)).contains("expected 2, found 1");
    forge(new Forger(history).remove("/entries/3/correction").set("/format", "1"));
    assertThat(fails("verify", cli.record)).contains("expected new rules");
  }

  private void forge(Forger forger) {
    Cli.write(cli.record.resolve("history.json"), forger.text());
  }

  @Test
  void changingTheMethodAndBackLeavesThePeriodsUnreservedAndSaysSo() {
    oneScPostCalledUnreserved();
    assertThat(fine(cli.change("rules", "--method", "controlled-rounding")))
        .contains("The period of Professor ends at the next notice");
    String caution = "the period of Professor still has SC as unreserved";
    assertThat(fine(cli.change("rules", "--method", "as-published", "--unreserved", "UR")))
        .contains("goes on, and keeps its counts", caution)
        .doesNotContain("start again");
    assertThat(fine("status", cli.record)).contains(caution);
    withdrawScPost("1");
    assertThat(cli.report().history().format()).isEqualTo(1);
    assertThat(cli.findings(Kind.RESERVED_POST_WITHDRAWN)).isEmpty();
    assertThat(cli.findings(Kind.DOUBTFUL_POST_WITHDRAWN)).hasSize(1);
    assertThat(cli.findings(Kind.UNRESERVED_CHANGED)).hasSize(1);
    fine(cli.change("rules", "--cadre", "Professor", "--unreserved", "UR"));
    assertThat(fine("status", cli.record)).doesNotContain(caution);
  }

  @Test
  void aNewIdForTheUnreservedCategoryIsNoChange() {
    fine(cli.init("university-roster").announce("1", "Law,Professor,1\n"));
    fine(cli.change("rules", "--shares", "Open=50.5%,SC=15%,ST=7.5%,OBC=27%"));
    fine(
        cli.change(
            "withdraw",
            cli.file("department,cadre,UR,total\nLaw,Professor,1,1\n"),
            "--cycle",
            "1"));
    assertThat(cli.report().findings()).isEmpty();
  }

  @Test
  void sharesThatReserveAlmostNothingAreFindings() {
    cli.init("department-roster");
    assertThat(fine(cli.change("rules", "--cadre", "Professor", "--shares", "UR=99.9%,SC=0.1%")))
        .contains("Caution: these rules reserve 0.1% of posts");
    fine(cli.announce("1", "Law,Professor,8\nUrdu,Professor,1\nLaw,Reader,1\n"));
    fine(cli.announce("2", "Law,Professor,1\n"));
    assertThat(cli.findings(Kind.LOW_RESERVATION))
        .containsExactly(
            "cycle 1, Professor: the rules reserve 0.1% of posts. The central shares of Scheduled"
                + " Castes and Scheduled Tribes alone come to 22.5%");
    assertThat(cli.findings(Kind.SHARE_LOWERED)).hasSize(2);
  }

  @Test
  void anotherCategoryCannotHideALoweredShare() {
    fine(
        cli.init("department-roster", "--shares", "UR=40%,EWS=59%,SC=1%")
            .change("rules", "--cadre", "Reader", "--shares", "UR=40%,EWS=45%,SC=15%"));
    fine(cli.announce("1", "Law,Professor,1\nLaw,Reader,1\n"));
    assertThat(cli.findings(Kind.SHARE_LOWERED))
        .containsExactly(
            "cycle 1, Professor, SC: the cadre's rules give this category 1%. The institution's"
                + " other rules give it 15%");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UR=77.5%,SC=15%,ST=7.5%",
        "OC=31%,BC=26.5%,BCM=3.5%,MBC=20%,SC=15%,SCA=3%,ST=1%",
        "Open=28%,SC=13%,ST=7%,OBC=19%,DT-A=3%,NT-B=2.5%,NT-C=3.5%,NT-D=2%,SBC=2%,SEBC=10%,EWS=10%",
        "GM=50%,SC-A=5.25%,SC-B=5.25%,SC-C=4.5%,ST=3%,OBC=32%"
      })
  void lawfulSharesAreNotAccused(String shares) {
    assertThat(
            fine(
                "init",
                cli.record,
                "--name",
                "U",
                "--method",
                "university-roster",
                "--shares",
                shares))
        .doesNotContain("Caution");
    fine(cli.announce("1", "Law,Professor,1\n"));
    fine("verify", cli.record, "--strict");
  }

  @Test
  void aCadreMayLackTheSharesThatCameLater() {
    cli.init("university-roster");
    assertThat(
            fine(
                cli.change("rules", "--cadre", "Professor", "--shares", "UR=77.5%,SC=15%,ST=7.5%")))
        .doesNotContain("Caution");
    fine(cli.announce("1", "Law,Professor,1\nLaw,Reader,1\n"));
    fine("verify", cli.record, "--strict");
  }

  @Test
  void aDepartmentsStartIsAFindingUnlessItIsTheCommonOne() {
    Object starts = cli.file("department,cadre,start\nLaw,Professor,5\nUrdu,Professor,1\n");
    fine(
        cli.init("department-roster")
            .announce("1", "Law,Professor,1\nUrdu,Professor,1\n", "--starts", starts));
    assertThat(cli.findings(Kind.CHOSEN_START))
        .singleElement()
        .asString()
        .startsWith("cycle 1, Professor, Law: the roster starts at point 5");
  }

  @Test
  void theCommonStartIsAFindingOnceInEachCadre() {
    fine(
        cli.init("university-roster", "--start", 5)
            .announce("1", "Law,Professor,1\nUrdu,Professor,1\n"));
    fine(cli.announce("2", "Law,Professor,1\nLaw,Reader,1\n"));
    assertThat(cli.findings(Kind.CHOSEN_START))
        .map(message -> message.substring(0, message.indexOf(':')))
        .containsExactly("cycle 2, Reader", "cycle 1, Professor");
  }
}
