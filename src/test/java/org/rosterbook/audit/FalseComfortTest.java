package org.rosterbook.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.testing.Script.DATE;
import static org.rosterbook.testing.StaffRows.staffRow;
import static org.rosterbook.testing.StaffRows.wholeCadre;
import static org.rosterbook.testing.StaffRows.withBacklog;
import static org.rosterbook.testing.StaffRows.withByReservation;
import static org.rosterbook.testing.Staffed.JUNIOR;
import static org.rosterbook.testing.Staffed.SENIOR;
import static org.rosterbook.testing.Staffed.central;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.Outcomes;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Staffing;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Script;

/** Each way to put a shortage out of sight, beside the honest step that looks most like it. */
class FalseComfortTest {
  private static final LocalDate NEXT_DAY = DATE.plusDays(1);
  private static final StaffRow[] LOPSIDED = central(SENIOR, 85, 85, 3, 3, 2, 2, 8, 8, 2, 2);
  private static final StaffRow[] HEALTHY = central(SENIOR, 41, 41, 15, 15, 7, 7, 27, 27, 10, 10);
  private static final StaffRow[] SC_VACANT = central(SENIOR, 41, 41, 15, 2, 7, 7, 27, 27, 10, 10);

  private final Script script = new Script(Method.AS_PUBLISHED);

  @Test
  void sharesThatAreBentForAStatementAndThenRestored() {
    script
        .staffing(DATE, LOPSIDED)
        .append(change(rules("UR=85%,SC=3%,ST=2%,OBC=8%,EWS=2%", "UR")))
        .staffing(DATE, LOPSIDED)
        .append(change(Rules.of(Method.AS_PUBLISHED, Shares.CENTRAL, "UR", null)));
    assertThat(findings(script))
        .containsExactlyInAnyOrder(
            "rules-in-doubt 4",
            "lower-share-used 4 SC 3 15",
            "lower-share-used 4 ST 2 7.5",
            "lower-share-used 4 OBC 8 27",
            "lower-share-used 4 EWS 2 10");
  }

  @Test
  void aLowerShareHidesNothingWhereTheHigherIsMet() {
    script
        .staffing(DATE, HEALTHY)
        .append(change(rules("UR=45.5%,SC=15%,ST=7.5%,OBC=22%,EWS=10%", "UR")))
        .staffing(NEXT_DAY, HEALTHY);
    assertThat(findings(script)).isEmpty();
  }

  @Test
  void rulesAreCheckedAtAStatementThoughNoNoticeUsesThem() {
    Script bent = new Script("U", Rules.of(Method.AS_PUBLISHED, Shares.CENTRAL, "SC", null));
    assertThat(findings(bent.staffing(DATE, SC_VACANT))).containsExactly("rules-in-doubt 2");
  }

  @Test
  void generalIsNotAReservedCategory() {
    Script bent = new Script("U", rules("UR=50%,General=48%,SC=1%,ST=1%", "UR"));
    assertThat(findings(offer(bent, "UR", 1))).containsExactly("open-category-reserved 2 General");
    Script honest = new Script("U", rules("UR=60%,GEN-EWS=10%,SC=20%,ST=10%", "UR"));
    assertThat(findings(offer(honest, "UR", 1))).isEmpty();
  }

  @Test
  void aStatementThatLeavesOutAShortCategoryUntilAnotherGivesItAgain() {
    script.staffing(DATE, SC_VACANT).staffing(NEXT_DAY, staffRow(SENIOR, "UR", 41, 41));
    assertThat(findings(script)).containsExactly("no-longer-known 3 SC 13");
    assertThat(findings(script.staffing(DATE.plusDays(2), HEALTHY))).isEmpty();
  }

  @Test
  void totalsAloneHideOnlyAShortageThatWasThere() {
    script.staffing(DATE, HEALTHY).staffing(NEXT_DAY, wholeCadre(SENIOR, 100, 90));
    assertThat(findings(script)).isEmpty();
    assertThat(findings(script.staffing(DATE, SC_VACANT)))
        .containsExactly("no-longer-known 3 SC 13");
  }

  @Test
  void aStatementThatIsReplacedByOneAboutLibrarians() {
    script.staffing(DATE, SC_VACANT).append(replacing(2, DATE, staffRow("Librarian", "UR", 2, 2)));
    assertThat(findings(script)).containsExactly("no-longer-known 3 SC 13");
  }

  @Test
  void goodNewsThatIsTakenBackAnswersNothing() {
    script
        .staffing(DATE, SC_VACANT)
        .staffing(NEXT_DAY, HEALTHY)
        .append(replacing(3, NEXT_DAY, wholeCadre(SENIOR, 100, 100)));
    assertThat(findings(script)).containsExactly("no-longer-known 4 SC 13");
  }

  @Test
  void aShortageThatIsSetAsideAfterItsPostsWereCut() {
    script
        .staffing(DATE, withBacklog(staffRow(SENIOR, "SC", 15, 2), 13))
        .staffing(NEXT_DAY, staffRow(SENIOR, "SC", 2, 2))
        .append(replacing(2, DATE, staffRow("Librarian", "UR", 2, 2)));
    assertThat(findings(script)).containsExactly("no-longer-known 4 SC 13");
    assertThat(findings(script.staffing(NEXT_DAY, staffRow(SENIOR, "SC", 15, 15)))).isEmpty();
  }

  @Test
  void aWrongNameDateOrFigureMayBeCorrected() {
    script
        .staffing(DATE.withYear(2099), central("Profesor", 41, 41, 15, 2, 7, 7, 27, 27, 10, 10))
        .append(replacing(2, DATE.withYear(2099), SC_VACANT))
        .append(replacing(3, DATE, SC_VACANT));
    assertThat(findings(script)).isEmpty();
    assertThat(findings(script.staffing(DATE, HEALTHY))).isEmpty();
  }

  @Test
  void aNameMayBeCorrectedAfterADate() {
    StaffRow misspelt = staffRow("Profesor", "SC", 15, 2);
    script
        .staffing(DATE, misspelt)
        .append(replacing(2, NEXT_DAY, misspelt))
        .append(replacing(3, NEXT_DAY, staffRow(SENIOR, "SC", 15, 2)));
    assertThat(findings(script)).isEmpty();
  }

  @Test
  void aShortageThatIsDatedBackBehindOlderGoodNews() {
    script
        .staffing(DATE, HEALTHY)
        .staffing(DATE.plusYears(1), SC_VACANT)
        .append(replacing(3, DATE.minusDays(1), SC_VACANT));
    assertThat(findings(script)).containsExactly("no-longer-known 4 SC 13");
  }

  @Test
  void aNewNameMustKeepTheGapInSight() {
    script
        .staffing(NEXT_DAY, staffRow("Reader", "SC", 15, 15))
        .staffing(DATE, staffRow(SENIOR, "SC", 15, 2))
        .append(replacing(3, DATE, staffRow("Reader", "SC", 15, 2)));
    assertThat(findings(script)).containsExactly("no-longer-known 4 SC 13");
    script
        .staffing(NEXT_DAY, staffRow(SENIOR, "SC", 15, 15))
        .staffing(DATE, staffRow("Lecturor", "SC", 15, 2), staffRow("Lecturor", "UR", 4, 4))
        .append(replacing(6, DATE, staffRow("Lecturer", "SC", 15, 2)));
    assertThat(findings(script)).isEmpty();
  }

  @Test
  void anOutcomeThatIsMovedPastTheNextNoticeOrEmptied() {
    OutcomeRow unfilled = new OutcomeRow(SENIOR, null, "SC", 0, 2, 0, 0);
    offer(offer(script, "SC", 2).outcome(DATE, unfilled).on(NEXT_DAY), "UR", 1);
    assertThat(findings(script)).containsExactly("backlog-not-advertised 5 SC 0 2");
    script.append(new Outcomes("C1", DATE.plusDays(2), null, null, 4, List.of(unfilled)));
    assertThat(findings(script)).containsExactly("notice-unchecked 5");
    OutcomeRow nothing = new OutcomeRow(SENIOR, null, "SC", 0, 0, 0, 0);
    script.append(new Outcomes("C1", DATE.plusDays(2), null, null, 7, List.of(nothing)));
    assertThat(findings(script)).contains("outcome-dropped 8 SC 2");
  }

  @Test
  void aBacklogWhosePostsAreSaidNotToExist() {
    offer(script, "SC", 2)
        .outcome(DATE, new OutcomeRow(SENIOR, null, "SC", 0, 2, 0, 0))
        .staffing(DATE, staffRow(SENIOR, "SC", 0, 0));
    assertThat(findings(script)).containsExactly("backlog-dropped 5 SC 0 2");
  }

  @Test
  void aHealthyStatementThatIsDatedFarAhead() {
    script.staffing(DATE, SC_VACANT).staffing(DATE.plusYears(5), HEALTHY);
    assertThat(findings(script)).isEmpty();
    script.append(replacing(3, DATE.withYear(2099), HEALTHY));
    assertThat(findings(script)).containsExactly("statement-dated-ahead 4 76");
  }

  @Test
  void aNearerDateIsInDoubtOnceOlderFiguresFollowIt() {
    script.staffing(DATE.plusYears(3), HEALTHY).staffing(DATE, SC_VACANT);
    assertThat(findings(script)).containsExactly("statement-dated-ahead 2 3");
    assertThat(findings(script.staffing(DATE.plusYears(1), SC_VACANT))).isEmpty();
  }

  @Test
  void vacantPostsThatAreAbolished() {
    script
        .staffing(DATE, staffRow(SENIOR, "SC", 15, 2))
        .staffing(NEXT_DAY, staffRow(SENIOR, "SC", 14, 2));
    assertThat(findings(script)).isEmpty();
    assertThat(findings(script.staffing(DATE.plusDays(2), staffRow(SENIOR, "SC", 2, 2))))
        .containsExactly("posts-reduced 4 SC 12");
  }

  @Test
  void aBacklogEndsOnlyAsItsPostsAreFilled() {
    script
        .staffing(DATE, withBacklog(staffRow(SENIOR, "SC", 15, 2), 13))
        .staffing(NEXT_DAY, withBacklog(staffRow(SENIOR, "SC", 15, 6), 9));
    assertThat(findings(script)).isEmpty();
    script.staffing(DATE.plusDays(2), withBacklog(staffRow(SENIOR, "SC", 15, 6), 0));
    assertThat(findings(script)).containsExactly("backlog-dropped 4 SC 0 9");
  }

  @Test
  void aStatementThatIsMovedToAfterTheNotice() {
    offer(script.staffing(DATE, SC_VACANT).on(NEXT_DAY), "UR", 1);
    assertThat(findings(script)).isEmpty();
    assertThat(findings(script.append(replacing(2, DATE.plusDays(2), SC_VACANT))))
        .containsExactly("notice-unchecked 3");
  }

  @Test
  void aStatementThatASmallNoticeMakesStale() {
    offer(script.staffing(DATE, SC_VACANT), "UR", 1);
    assertThat(findings(offer(script, "UR", 20))).containsExactly("notice-unchecked 5");
  }

  @Test
  void oneDepartmentsOutcomeInPlaceOfTheCadresUntilTheOthersFollow() {
    script
        .cycle(
            List.of(
                new Vacancy(SENIOR, "law", 1, Map.of("SC", 1), 0),
                new Vacancy(SENIOR, "urdu", 2, Map.of("SC", 2), 0)))
        .outcome(DATE, new OutcomeRow(SENIOR, null, "SC", 1, 2, 0, 0))
        .outcome(DATE, new OutcomeRow(SENIOR, "law", "SC", 1, 0, 0, 0));
    assertThat(findings(script)).containsExactly("outcome-dropped 5 SC 2");
    assertThat(findings(script.outcome(NEXT_DAY, new OutcomeRow(SENIOR, "urdu", "SC", 2, 0, 0, 0))))
        .isEmpty();
  }

  @Test
  void anOutcomeMayBeCorrectedOnItsOwnDateButNotBlurredLater() {
    offer(script, "SC", 3)
        .outcome(DATE, new OutcomeRow(SENIOR, null, "SC", 0, 3, 0, 0))
        .outcome(DATE, new OutcomeRow(SENIOR, null, "SC", 0, 2, 0, 0));
    assertThat(findings(script)).containsExactly("outcome-dropped 5 SC 1");
    script.outcome(DATE, new OutcomeRow(SENIOR, null, "SC", 0, 2, 0, 1));
    assertThat(findings(script)).isEmpty();
    assertThat(findings(script.outcome(NEXT_DAY, new OutcomeRow(SENIOR, null, "SC", 0, 0, 0, 2))))
        .containsExactly("outcome-dropped 7 SC 2");
  }

  @Test
  void impossibleFigures() {
    script.staffing(DATE, withByReservation(staffRow(SENIOR, "SC", 15, 900), 900));
    assertThat(findings(script)).containsExactly("more-people-than-posts 2 SC 900 15");
    StaffRow[] onMerit = HEALTHY.clone();
    onMerit[1] = withByReservation(staffRow(SENIOR, "SC", 15, 19), 15);
    assertThat(findings(script.staffing(DATE, onMerit))).isEmpty();
  }

  @Test
  void aCadreWhoseNameTakesInAnother() {
    script.staffing(DATE, wholeCadre("Teaching Staff", 90, 80), wholeCadre("Non-Teaching", 9, 8));
    assertThat(findings(script)).isEmpty();
    assertThat(findings(script.staffing(DATE, wholeCadre(SENIOR, 20, 10))))
        .containsExactly("cadres-may-overlap 2");
  }

  @Test
  void aCadreThatIsPickedInsideALottery() {
    Script lottery =
        new Script(Method.BALANCED_LOTTERY)
            .append(
                new NewRules(
                    DATE,
                    "Why",
                    SENIOR,
                    Rules.of(Method.AS_PUBLISHED, Shares.CENTRAL, "UR", null),
                    false))
            .cycle(
                List.of(
                    new Vacancy(JUNIOR, "law", 1),
                    new Vacancy(SENIOR, "law", 1, Map.of("UR", 1), 0)));
    assertThat(findings(lottery)).containsExactly("cadre-not-drawn 3 1");
  }

  @Test
  void rulesAreCheckedAtANoticeOfReplacementsAlone() {
    Script bent = new Script("U", rules("UR=98%,SC=1%,ST=1%", "UR"));
    bent.department("law", "Law", Map.of())
        .announce(
            List.of(), List.of(), List.of(new Posts(SENIOR, "law", "UR", 1)), List.of(), null);
    assertThat(findings(bent)).contains("rules-in-doubt 2");
  }

  private static Rules rules(String shares, String unreserved) {
    return Rules.of(Method.AS_PUBLISHED, Shares.parse(shares), unreserved, null);
  }

  private static NewRules change(Rules rules) {
    return new NewRules(DATE, "Why", null, rules, false);
  }

  private static Staffing replacing(int entry, LocalDate date, StaffRow... rows) {
    return new Staffing(date, null, null, entry, List.of(rows));
  }

  private static Script offer(Script script, String category, int posts) {
    return script.cycle(List.of(new Vacancy(SENIOR, "law", posts, Map.of(category, posts), 0)));
  }

  /**
   * Kind, entry, category and figures. Gaps in quota, which these tiny cycles have, are left out.
   */
  private static List<String> findings(Script script) {
    return script.ledger.report().findings().stream()
        .filter(finding -> !finding.kind().id().endsWith("-quota"))
        .map(
            each ->
                Stream.of(
                        each.kind().id(),
                        each.entry(),
                        each.subject().category(),
                        each.found(),
                        each.expected())
                    .filter(Objects::nonNull)
                    .map(Object::toString)
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
