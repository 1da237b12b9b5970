package org.rosterbook.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.audit.Finding.Kind.BACKLOG_NOT_ADVERTISED;
import static org.rosterbook.audit.Finding.Kind.EWS_CARRIED_FORWARD;
import static org.rosterbook.audit.Finding.Kind.PWBD_OUTSIDE_ROSTER;
import static org.rosterbook.audit.Finding.Kind.SANCTIONED_BELOW_SHARE;
import static org.rosterbook.audit.Finding.Kind.UNRESERVED_DESPITE_SHORTFALL;
import static org.rosterbook.testing.Script.DATE;
import static org.rosterbook.testing.StaffRows.staffRow;
import static org.rosterbook.testing.StaffRows.withBacklog;
import static org.rosterbook.testing.StaffRows.withByReservation;
import static org.rosterbook.testing.Staffed.JUNIOR;
import static org.rosterbook.testing.Staffed.SENIOR;
import static org.rosterbook.testing.Staffed.central;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Script;

/** Each finding where it arises, and where it nearly does. */
class StaffingFindingsTest {
  private static final StaffRow SC = staffRow(SENIOR, "SC", 6, 1);

  /** Its entries 2 and 3 are a cycle with 3 SC posts and 1 EWS post. */
  private final Script script = offer(new Script(Method.AS_PUBLISHED), Map.of("SC", 3, "EWS", 1));

  @Test
  void sanctionedPostsMayBeOneBelowTheDueButNotTwo() {
    script.staffing(DATE, central(SENIOR, 123, 0, 44, 0, 22, 0, 79, 0, 32, 0));
    assertThat(found(SANCTIONED_BELOW_SHARE)).containsExactly("OBC 79/81 from [4]");
    script.staffing(DATE.plusDays(1), central(SENIOR, 110, 0, 44, 0, 34, 0, 80, 0, 32, 0));
    assertThat(found(SANCTIONED_BELOW_SHARE)).isEmpty();
  }

  @Test
  void aPartialStatementShowsNoCategoryBelowItsShare() {
    script.staffing(DATE, central(SENIOR, 300, 0, 0, 0, 0, 0, 0, 0));
    assertThat(found(SANCTIONED_BELOW_SHARE)).isEmpty();
  }

  @Test
  void aNoticeMustListTheBacklogOfTheLastStatementOnce() {
    script.staffing(DATE, withBacklog(SC, 3));
    backlog("SC", 2);
    backlog("SC", 1);
    offer(script, Map.of("UR", 1));
    assertThat(found(BACKLOG_NOT_ADVERTISED)).containsExactly("C2 SC 2/3 from [4]");
  }

  @Test
  void vacantPostsAreNotBacklogAndAnotherCadresNoticeOwesNone() {
    offer(script.staffing(DATE, SC), Map.of("UR", 1));
    script
        .staffing(DATE.plusDays(1), withBacklog(SC, 3))
        .on(DATE.plusDays(2))
        .cycle(List.of(new Vacancy(JUNIOR, "law", 1, Map.of("UR", 1), 0)));
    assertThat(found(BACKLOG_NOT_ADVERTISED)).isEmpty();
  }

  @Test
  void postsForWhichNobodyWasFoundAreBacklogUnlessTheyAreEws() {
    script.outcome(
        DATE,
        new OutcomeRow(SENIOR, null, "SC", 0, 1, 1, 1),
        new OutcomeRow(SENIOR, null, "EWS", 0, 1, 0, 0));
    backlog("SC", 1);
    assertThat(found(BACKLOG_NOT_ADVERTISED)).containsExactly("C2 SC 1/2 from [4]");
  }

  @Test
  void aPostThatIsLeftUnfilledTwiceIsCountedOnce() {
    script.outcome(DATE, noneSuitable(2)).outcome(DATE, noneSuitable(2));
    backlog("SC", 2);
    script.outcome(DATE, noneSuitable(2));
    backlog("SC", 2);
    assertThat(found(BACKLOG_NOT_ADVERTISED)).isEmpty();
  }

  @Test
  void aStatementMadeWhileACycleIsOpenMayHaveCountedItsPosts() {
    script
        .staffing(DATE, withBacklog(SC, 3))
        .outcome(DATE, new OutcomeRow(SENIOR, null, "SC", 1, 2, 0, 0));
    backlog("SC", 1);
    assertThat(found(BACKLOG_NOT_ADVERTISED)).containsExactly("C2 SC 1/2 from [4, 5]");
  }

  @Test
  void theBacklogIsNeverMoreThanALaterStatementsVacantPosts() {
    script.outcome(DATE, noneSuitable(3)).staffing(DATE, staffRow(SENIOR, "SC", 6, 5));
    backlog("SC", 1);
    assertThat(found(BACKLOG_NOT_ADVERTISED)).isEmpty();
  }

  @Test
  void aStatementCountsByItsDateHoweverLateItIsRecorded() {
    offer(script.on(DATE.plusDays(9)), Map.of("UR", 1))
        .staffing(DATE.plusDays(10), withBacklog(SC, 3));
    assertThat(found(BACKLOG_NOT_ADVERTISED)).isEmpty();
    script.staffing(DATE.plusDays(8), withBacklog(SC, 3));
    assertThat(found(BACKLOG_NOT_ADVERTISED)).containsExactly("C2 SC 0/3 from [7]");
    script.staffing(DATE.plusDays(8), withBacklog(SC, 0));
    assertThat(found(BACKLOG_NOT_ADVERTISED)).isEmpty();
  }

  @Test
  void unreservedPostsAreRefilledWhileAStatementShowsACategoryShort() {
    StaffRow[] rows = central(SENIOR, 17, 10, 6, 5, 3, 3, 10, 10, 4, 4);
    rows[2] = withByReservation(rows[2], 1);
    script.staffing(DATE, rows);
    replace("SC");
    offer(script, Map.of("UR", 1));
    assertThat(found(UNRESERVED_DESPITE_SHORTFALL)).isEmpty();
    replace("UR");
    assertThat(found(UNRESERVED_DESPITE_SHORTFALL))
        .containsExactly("C4 ST 1/3 from [4]", "C4 SC 5/6 from [4]");
  }

  @Test
  void aCadreHeldWhollyByTheUnreservedAndRefilledTheSameWayIsAFinding() {
    Script unreserved = balance(14);
    assertThat(found(replace(unreserved, "UR"), UNRESERVED_DESPITE_SHORTFALL))
        .containsExactly(
            "C2 OBC 0/3 from [4]",
            "C2 SC 0/2 from [4]",
            "C2 ST 0/1 from [4]",
            "C2 EWS 0/1 from [4]");
    assertThat(found(replace(balance(13), "UR"), UNRESERVED_DESPITE_SHORTFALL)).isEmpty();
  }

  @Test
  void postsGivenSinceOrAStatementCanOvertakeTheOpeningBalance() {
    Script caughtUp = offer(balance(14), Map.of("SC", 5, "ST", 2, "OBC", 9, "EWS", 3));
    assertThat(found(replace(caughtUp, "UR"), UNRESERVED_DESPITE_SHORTFALL)).isEmpty();
    Script stated = balance(14).staffing(DATE, central(SENIOR, 17, 17, 6, 6, 3, 3, 10, 10, 4, 4));
    assertThat(found(replace(stated, "UR"), UNRESERVED_DESPITE_SHORTFALL)).isEmpty();
  }

  @Test
  void anEwsPostMayBeAReplacementButNotBacklog() {
    replace("EWS");
    backlog("SC", 1);
    assertThat(found(EWS_CARRIED_FORWARD)).isEmpty();
    backlog("EWS", 1);
    assertThat(found(EWS_CARRIED_FORWARD)).containsExactly("C4 EWS 1/null from []");
  }

  /** The University of Calicut in 2023: 63 vacancies, of which 3 were for PwBD. */
  @Test
  void pwbdPostsTakenOutOfCalicutsRotationCostACommunityItsNinthTurn() {
    Set<Integer> turns = Set.of(2, 14, 18, 28, 34, 42, 54, 58, 62);
    List<String> points =
        IntStream.rangeClosed(1, 100)
            .mapToObj(point -> turns.contains(point) ? "ETB" : "UR")
            .toList();
    Rules rules =
        Rules.of(
            Method.UNIVERSITY_ROSTER,
            Shares.parse("UR=91%,ETB=9%"),
            "UR",
            new Rules.FixedRoster(points, 1, false));
    Script inside = withPwbd(new Script("Calicut", rules), new Vacancy(JUNIOR, "law", 63), 3, 0);
    Script extra = withPwbd(new Script("Calicut", rules), new Vacancy(JUNIOR, "law", 60), 0, 3);

    assertThat(inside.ledger.report().cycles().get(0).offers().get(0).total().posts()).endsWith(9);
    assertThat(found(inside, PWBD_OUTSIDE_ROSTER)).isEmpty();
    assertThat(extra.ledger.report().cycles().get(0).offers().get(0).total().posts()).endsWith(8);
    assertThat(found(extra, PWBD_OUTSIDE_ROSTER)).containsExactly("C1 null 3/null from []");
  }

  @Test
  void extraPwbdPostsMoveNoTurnWhereTheCategoriesAreAsPublished() {
    withPwbd(script, new Vacancy(SENIOR, "law", 1, Map.of("UR", 1), 0), 0, 3);
    assertThat(found(PWBD_OUTSIDE_ROSTER)).isEmpty();
  }

  private static Script offer(Script script, Map<String, Integer> posts) {
    int count = posts.values().stream().mapToInt(Integer::intValue).sum();
    return script.cycle(List.of(new Vacancy(SENIOR, "law", count, posts, 0)));
  }

  private static Script balance(int unreserved) {
    return offer(new Script(Method.AS_PUBLISHED), Map.of("UR", 1))
        .append(new OpeningBalance(DATE, "Held", List.of(), posts("UR", unreserved)));
  }

  private static Script withPwbd(Script script, Vacancy vacancy, int inside, int extra) {
    List<Pwbd> pwbd = List.of(new Pwbd(vacancy.cadre(), "law", inside, extra));
    return script.announce(List.of(vacancy), List.of(), List.of(), pwbd, null).draw();
  }

  private void backlog(String category, int count) {
    script.announce(List.of(), posts(category, count), List.of(), List.of(), null).draw();
  }

  private void replace(String category) {
    replace(script, category);
  }

  private static Script replace(Script script, String category) {
    return script.announce(List.of(), List.of(), posts(category, 1), List.of(), null).draw();
  }

  private static List<Posts> posts(String category, int count) {
    return List.of(new Posts(SENIOR, "law", category, count));
  }

  private static OutcomeRow noneSuitable(int posts) {
    return new OutcomeRow(SENIOR, null, "SC", 0, posts, 0, 0);
  }

  private List<String> found(Finding.Kind kind) {
    return found(script, kind);
  }

  /** Each as its cycle, its category, its two figures and the entries that it rests on. */
  private static List<String> found(Script script, Finding.Kind kind) {
    return script.ledger.report().findings().stream()
        .filter(finding -> finding.kind() == kind)
        .map(
            each ->
                (each.cycle() == null ? "" : each.cycle() + " ")
                    + each.subject().category()
                    + " "
                    + each.found()
                    + "/"
                    + each.expected()
                    + " from "
                    + each.restsOn().stream().map(Finding.Basis::entry).toList())
        .toList();
  }
}
