package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.rosterbook.cli.Cli.fails;
import static org.rosterbook.cli.Cli.fine;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rosterbook.audit.Finding;
import org.rosterbook.method.Method;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Script;

/** Each way in which a registrar might get round a result is refused, or becomes a finding. */
class WaysRoundTest extends CommandTest {
  private static final String KINDS = "department,cadre,kind,UR,SC,OBC,total\n";

  /** Under the model roster, Law has had UR UR UR, and its next post is OBC. */
  private void threePostsInLaw() {
    fine(cli.init("department-roster").announce("1", "Law,Professor,3\n"));
  }

  private Object[] advertised(String rows) {
    return new Object[] {
      "advertised",
      cli.record,
      cli.file("department,cadre,UR,OBC,total\n" + rows),
      "--cycle",
      "1",
      "--date",
      "2030-01-02",
      "--reference",
      "Advt. 1"
    };
  }

  @Test
  void droppingTheNoticeIsRefusedAndReplacingItsSourceIsAFindingForGood() {
    Object[] dice = {"--public-source", "Dice", "--digits", 3};
    fine(
        cli.init("balanced-lottery")
            .announce("1", "Law,Professor,3\n", "--commit", "A=" + "0".repeat(64)));
    assertThat(cli.refused(cli.announce("2", "Law,Professor,3\n", dice)))
        .contains("a notice cannot be dropped");
    assertThat(cli.refused(cli.change("rules", "--method", "university-roster")))
        .contains("a notice cannot be dropped");
    assertThat(cli.refused(cli.change("replace-sources", "--commit", "A=" + "0".repeat(64))))
        .contains("used before");
    assertThat(cli.refused(cli.change("replace-sources"))).contains("found none");
    fine(cli.change("replace-sources", dice));
    fine("draw", cli.record, "--public-value", "123");
    assertThat(cli.refused(cli.change("replace-sources", dice)))
        .contains("expected a cycle that awaits its draw");
    fine(cli.announce("2", "Law,Professor,3\n", dice));
    assertThat(fine("verify", cli.record))
        .contains(
            "cycle 1: the sources named in the notice were set aside, for others or by cancelling"
                + " the cycle. That gave a choice of outcomes (reason given: As ordered)");
    fails("verify", cli.record, "--strict");
  }

  @Test
  void aHandWrittenSecondNoticeFails() {
    Script script =
        new Script(Method.BALANCED_LOTTERY)
            .announce(
                List.of(new Vacancy("Professor", "law", 1)), List.of(), List.of(), List.of(), null);
    Cli.write(
        cli.record.resolve("history.json"),
        script.history().append(script.history().last().entry()).text());
    assertThat(fails("verify", cli.record))
        .contains("entry 3, field type: expected the result of cycle \"C1\"");
  }

  @Test
  void unchangedRulesAreRefusedHoweverTheyAreSpelled() {
    threePostsInLaw();
    assertThat(cli.refused(cli.change("rules"))).contains("expected new rules");
    assertThat(
            cli.refused(
                cli.change(
                    "rules",
                    "--cadre",
                    "PROFESSOR",
                    "--shares",
                    "EWS=1/10,UR=40.5%,SC=15%,ST=7.5%,OBC=27%")))
        .contains("expected new rules");
  }

  @Test
  void changingTheRulesAndBackResetsNothing() {
    threePostsInLaw();
    fine(cli.change("rules", "--method", "university-roster"));
    fine(cli.change("rules", "--method", "department-roster"));
    fine(cli.announce("2", "Law,Professor,1\n"));
    assertThat(cli.posts(2, "law")).isEqualTo("OBC");
  }

  @Test
  void aNewPeriodShowsTheEntitlementThatItDropsAndQuotasRunOverAllPeriods() {
    threePostsInLaw();
    fine(cli.change("rules", "--cadre", "Professor", "--method", "university-roster"));
    fine(cli.announce("2", "Law,Professor,1\n"));
    assertThat(cli.posts(2, "law")).isEqualTo("UR");
    assertThat(cli.findings(Finding.Kind.PERIOD_ENDED)).hasSize(1);
    assertThat(cli.findings(Finding.Kind.ENTITLEMENT_DROPPED))
        .contains(
            "cycle 2, Professor, Law, OBC: the period ended with 0 against an entitlement of 0.81");
    assertThat(cli.findings(Finding.Kind.ALL_PERIODS_QUOTA))
        .contains(
            "Professor, Law, OBC: outside quota over all periods, with 0 against an entitlement of"
                + " 1.08");
  }

  @Test
  void rulesForAllDoNotSilentlyReplaceACadresOwnShares() {
    fine(
        cli.init("university-roster")
            .change("rules", "--cadre", "Professor", "--shares", "UR=77.5%,SC=15%,ST=7.5%"));
    assertThat(cli.refused(cli.change("rules", "--method", "balanced-lottery")))
        .contains("Professor has rules of its own");
    fine(cli.change("rules", "--method", "balanced-lottery", "--shares", Shares.CENTRAL));
    assertThat(fine("status", cli.record))
        .contains("Rules: balanced-lottery")
        .doesNotContain("Rules for");
  }

  @Test
  void aDepartmentKeepsItsCountsThroughRenamingClosingAndReopening() {
    threePostsInLaw();
    fine(cli.change("department", "law", "--rename", "Jurisprudence", "--close"));
    assertThat(cli.findings(Finding.Kind.CLOSED_WITH_SHORTFALL))
        .contains(
            "Professor, Jurisprudence, OBC: the department closed with 0 against an entitlement of"
                + " 0.81");
    assertThat(cli.refused(cli.announce("2", "Law,Professor,1\n", "--new", "Law")))
        .contains("Jurisprudence, which is closed");
    fine(cli.change("department", "Jurisprudence", "--reopen"));
    assertThat(cli.refused(cli.change("department", "Jurisprudence", "--reopen")))
        .contains("expected a change");
    fine(cli.announce("2", "Law,Professor,1\nUrdu,Professor,1\n"));
    assertThat(cli.posts(2, "law")).isEqualTo("OBC");
    assertThat(cli.refused(cli.change("department", "Urdu", "--rename", "LAW")))
        .contains("no other department has had");
  }

  @Test
  void aWithdrawnReservedPostKeepsItsPointAndStaysOwedUntilItIsBacklog() {
    fine(cli.init("department-roster").announce("1", "Law,Professor,4\n"));
    Object[] withdraw =
        cli.change(
            "withdraw",
            cli.file("department,cadre,OBC,total\nLaw,Professor,1,1\n"),
            "--cycle",
            "1");
    fine(withdraw);
    assertThat(cli.refused(withdraw)).contains("at most the 0 new OBC posts left");
    fine(cli.announce("2", "Law,Professor,1\n"));
    assertThat(cli.posts(2, "law")).isEqualTo("UR");
    assertThat(cli.findings(Finding.Kind.RESERVED_POST_WITHDRAWN))
        .singleElement()
        .asString()
        .contains("still owed: 1");
    assertThat(cli.findings(Finding.Kind.NET_QUOTA))
        .contains(
            "Professor, Law, OBC: outside quota net of withdrawals, with 0 against an entitlement"
                + " of 1.08");
    fine(cli.announceTable("3", KINDS + "Law,Professor,backlog,0,0,1,1\n"));
    assertThat(cli.findings(Finding.Kind.RESERVED_POST_WITHDRAWN))
        .singleElement()
        .asString()
        .contains("still owed: 0");
    assertThat(cli.findings(Finding.Kind.NET_QUOTA)).isEmpty();
  }

  @Test
  void backlogAndReplacementsTakeNoPointAndMustMatchEarlierPosts() {
    fine(
        cli.init("department-roster")
            .change("opening-balance", cli.file("department,cadre,SC,total\nLaw,Professor,1,1\n")));
    fine(cli.announce("1", "Law,Professor,3\n"));
    fine(
        cli.announceTable(
            "2",
            KINDS
                + "Law,Professor,backlog,2,1,0,3\n"
                + "Law,Professor,replacement,1,0,0,1\n"
                + "Law,Professor,new,1,0,0,1\n"));
    assertThat(cli.posts(2, "law")).isEqualTo("OBC");
    assertThat(cli.report().cycles().get(1).offers().get(0).total().posts())
        .containsExactly(3, 1, 0, 1, 0);
    assertThat(cli.report().periods().get(0).last().cumulative().totalVacancies()).isEqualTo(4);
    assertThat(cli.findings(Finding.Kind.UNMATCHED_POSTS)).isEmpty();
    assertThat(cli.findings(Finding.Kind.LATE_OPENING_BALANCE)).isEmpty();
    fine(
        cli.announceTable(
            "3", KINDS + "Law,Professor,backlog,2,0,0,2\nLaw,Professor,replacement,2,0,0,2\n"));
    assertThat(cli.findings(Finding.Kind.UNMATCHED_POSTS))
        .containsExactly(
            "cycle 3, Professor, Law, UR: 4 called backlog or replacement, but earlier posts"
                + " account for 3");
    fine(cli.change("opening-balance", cli.file("department,cadre,UR,total\nLaw,Professor,9,9\n")));
    assertThat(cli.findings(Finding.Kind.LATE_OPENING_BALANCE)).hasSize(1);
  }

  @Test
  void pwbdPostsAreShownAndTakeNoPoint() {
    fine(
        cli.init("university-roster")
            .announceTable("1", "department,cadre,UR,PwBD,total\nLaw,Professor,3,1,4\n"));
    fine(cli.announceTable("2", "department,cadre,UR,PwBD,total\nLaw,Professor,1,1,1\n"));
    assertThat(cli.posts(2, "law")).isEqualTo("OBC");
    assertThat(cli.report().cycles())
        .map(cycle -> cycle.offers().get(0).total())
        .extracting("pwbdInside", "pwbdExtra")
        .containsExactly(tuple(0, 1), tuple(1, 0));
  }

  @Test
  void theOrderIsFixedForThePeriodThroughRenaming() {
    fine(cli.init("university-roster").announce("1", "Law,Professor,1\nUrdu,Professor,1\n"));
    String rows = "Law,Professor,1\nUrdu,Professor,1\n";
    assertThat(cli.refused(cli.announce("2", rows, "--order", cli.file("Urdu\nLaw\n"))))
        .contains("--order: the order of departments is fixed");
    assertThat(cli.refused(cli.announce("2", rows, "--order", cli.file("Urdu\n"))))
        .contains("found no \"Law\"");
    fine(cli.change("department", "Urdu", "--rename", "Adab"));
    fine(cli.announce("2", rows));
    assertThat(cli.posts(2, "urdu")).isEqualTo("OBC");
    fine(cli.announce("3", "Hindi,Professor,1\n", "--order", cli.file("Law\nHindi\nAdab\n")));
    assertThat(cli.report().cycles().get(2).notice().entry().order())
        .containsExactly("law", "hindi", "urdu");
  }

  @Test
  void aCorrigendumThatTurnsAReservedPostUnreservedIsAFindingEvenOncePutRight() {
    fine(cli.init("department-roster").announce("1", "Law,Professor,4\n"));
    fine(advertised("Law,Professor,3,1,4\n"));
    assertThat(cli.findings(Finding.Kind.ADVERTISEMENT_DIFFERS)).isEmpty();
    fine(advertised("Law,Professor,4,0,4\n"));
    fine(advertised("Law,Professor,3,1,4\n"));
    assertThat(cli.findings(Finding.Kind.TURNED_UNRESERVED))
        .containsExactly(
            "cycle 1, Professor, Law, OBC: the advertisement has 0 in place of 1, and more"
                + " unreserved posts");
    assertThat(cli.findings(Finding.Kind.ADVERTISEMENT_DIFFERS))
        .containsExactly(
            "cycle 1, Professor, Law, UR: the advertisement printed 4 where the allocation, less"
                + " any withdrawals, gives 3",
            "cycle 1, Professor, Law, OBC: the advertisement printed 0 where the allocation, less"
                + " any withdrawals, gives 1");
  }

  @Test
  void aWithdrawnPostCannotBeReplacedAndOnlyNewPostsAreWithdrawn() {
    fine(cli.init("department-roster").announce("1", "Law,Professor,1\n"));
    assertThat(
            cli.refused(
                cli.change(
                    "withdraw",
                    cli.file(KINDS + "Law,Professor,backlog,1,0,0,1\n"),
                    "--cycle",
                    "1")))
        .contains("row 2: expected new posts");
    fine(cli.change("withdraw", cli.file(KINDS + "Law,Professor,new,1,0,0,1\n"), "--cycle", "1"));
    fine(cli.announceTable("2", KINDS + "Law,Professor,replacement,1,0,0,1\n"));
    assertThat(cli.findings(Finding.Kind.UNMATCHED_POSTS))
        .singleElement()
        .asString()
        .endsWith("earlier posts account for 0");
  }

  @Test
  void eachCadreMayHaveItsOwnAdvertisementButNoneMayBeLeftOut() {
    fine(cli.init("department-roster").announce("1", "Law,Professor,1\nLaw,Reader,2\n"));
    fine(advertised("Law,Professor,1,0,1\n"));
    assertThat(cli.findings(Finding.Kind.NOT_ADVERTISED))
        .containsExactly(
            "cycle 1, Reader, Law, UR: 2 allocated, but no recorded advertisement covers the"
                + " cadre");
    fine(advertised("Law,Reader,2,0,2\n"));
    fine(advertised("Law,Professor,1,0,1\n"));
    assertThat(cli.findings(Finding.Kind.ADVERTISEMENT_DIFFERS)).isEmpty();
    assertThat(cli.findings(Finding.Kind.NOT_ADVERTISED)).isEmpty();
    assertThat(IntStream.range(0, 3).mapToObj(cli.report().cycles().get(0)::isCorrigendum))
        .containsExactly(false, false, true);
  }

  private String withdrawUnreserved(String department) {
    String table = "department,cadre,UR,total\n" + department + ",Professor,1,1\n";
    return fine(cli.change("withdraw", cli.file(table), "--cycle", "1"));
  }

  @Test
  void aWithdrawnVacancyThatMovedAReservedPostIsAFinding() {
    // Point 4 is OBC. Without Art's vacancy, it would have been Law's and not Botany's.
    fine(
        cli.init("university-roster")
            .announce("1", "Art,Professor,1\nBotany,Professor,3\nLaw,Professor,1\n"));
    assertThat(withdrawUnreserved("Art"))
        .contains(
            "Finding: cycle 1, Professor: the withdrawn vacancies used points of the shared roster")
        .contains("1 post in reserved categories would have gone", "(reason given: As ordered)");
  }

  @Test
  void aWithdrawalIsNoFindingUntilItMovesAPost() {
    fine(cli.init("university-roster").announce("1", "Art,Professor,1\nBotany,Professor,5\n"));
    withdrawUnreserved("Art");
    assertThat(cli.findings(Finding.Kind.WITHDRAWAL_MOVED_POSTS)).isEmpty();
    // Point 7 is SC.
    fine(cli.announce("2", "Art,Professor,1\nLaw,Professor,1\n"));
    assertThat(cli.findings(Finding.Kind.WITHDRAWAL_MOVED_POSTS)).hasSize(1);
  }

  @Test
  void aWithdrawalMovesNothingWhereEachDepartmentHasItsOwnRoster() {
    fine(
        cli.init("department-roster")
            .announce("1", "Art,Professor,1\nBotany,Professor,4\nLaw,Professor,4\n"));
    withdrawUnreserved("Art");
    assertThat(cli.findings(Finding.Kind.WITHDRAWAL_MOVED_POSTS)).isEmpty();
  }

  @Test
  void anEventBesideADrandRoundIsAFindingHoweverManyDigitsItHas() {
    Object[] round = {"--drand-time", "2030-02-01T00:00Z"};
    Object[] dice = {
      "--drand-time", "2030-02-01T00:00Z", "--public-source", "Dice", "--digits", 40
    };
    assertThat(fine(cli.init("department-lottery").announce("1", "Law,Professor,1\n", dice)))
        .contains("The drand round does not prevent that")
        .contains("Finding: cycle 1: the draw uses a public event beside a drand round");
    fails("verify", cli.record, "--strict");
    assertThat(fine(cli.change("replace-sources", round))).doesNotContain("last move");
    assertThat(cli.findings(Finding.Kind.EVENT_BESIDE_BEACON)).isEmpty();
    assertThat(fine(cli.change("replace-sources", dice)))
        .contains("Finding: cycle 1: the draw uses a public event");
  }

  @Test
  void aDrawFromFewDigitsIsNotVouchedFor() throws IOException {
    assertThat(
            fine(
                cli.init("department-lottery")
                    .announce(
                        "1", "Law,Professor,1\n", "--public-source", "One die", "--digits", 1)))
        .contains("could steer the draw", "has the last move");
    assertThat(fine("draw", cli.record, "--public-value", 4, "--dry-run"))
        .contains("witnesses can check: 4")
        .doesNotContain("Law");
    fine("draw", cli.record, "--public-value", 5);
    assertThat(fine("verify", cli.record)).contains("was not steered", "had the last move");
    fine("build", cli.record, "--out", cli.scratch.resolve("site"));
    assertThat(Files.readString(cli.scratch.resolve("site/draws/1.html")))
        .contains("fewer than 10 digits")
        .doesNotContain("With several sources");
  }
}
