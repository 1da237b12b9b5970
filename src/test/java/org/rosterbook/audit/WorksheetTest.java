package org.rosterbook.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.rosterbook.audit.Suggestion.Obstacle;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Total;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Script;

class WorksheetTest {
  private static final String CADRE = "Professor";
  private static final LocalDate DAY = Script.DATE;
  private static final Set<Finding.Kind> KINDS =
      Set.of(
          Finding.Kind.OVER_CEILING, Finding.Kind.SHORTFALL_LEFT, Finding.Kind.RESERVED_ABOVE_DUE);

  private static StaffRow row(String category, int sanctioned, int held) {
    return new StaffRow(
        CADRE, category, null, sanctioned, held, category.equals("UR") ? null : held, null);
  }

  /** A cadre of 200, in which SC is due 30, ST 15, OBC 54 and EWS 20. */
  private static Script holding(Method method, int sc, int st, int obc, int ews) {
    return new Script(method)
        .staffing(
            DAY,
            row("UR", 81, 81),
            row("SC", 30, sc),
            row("ST", 15, st),
            row("OBC", 54, obc),
            row("EWS", 20, ews));
  }

  private static List<Vacancy> vacancies(int posts) {
    return List.of(new Vacancy(CADRE, "law", posts));
  }

  private static Suggestion suggest(Script script, LocalDate day, int posts, List<Posts> backlog) {
    return script
        .ledger
        .suggestions(
            new Notice(
                "next",
                day,
                List.of(),
                List.of(),
                vacancies(posts),
                backlog,
                List.of(),
                List.of(),
                null,
                null,
                null))
        .get(0);
  }

  private static List<String> totals(Suggestion suggestion) {
    return ((Worksheet) suggestion)
        .totals().stream().map(each -> each.category() + "=" + each.count()).toList();
  }

  private static Obstacle obstacle(Script script) {
    return ((Suggestion.None) suggest(script, DAY, 4, List.of())).obstacle();
  }

  private static List<String> findings(Script script) {
    return script.ledger.report().findings().stream()
        .filter(each -> KINDS.contains(each.kind()))
        .map(
            each ->
                each.kind().id()
                    + " "
                    + each.subject().category()
                    + " "
                    + each.found()
                    + " "
                    + each.expected())
        .toList();
  }

  private static Script state(Script script, int unreserved, int sc) {
    List<Total> totals =
        new ArrayList<>(List.of(new Total(CADRE, "UR", unreserved), new Total(CADRE, "SC", sc)));
    totals.removeIf(total -> total.count() == 0);
    return script.totals(totals.toArray(Total[]::new)).cycle(vacancies(unreserved + sc));
  }

  @Test
  void needsThatFitAreMetLessTheBacklog() {
    assertThat(
            totals(
                suggest(
                    holding(Method.POST_BASED, 26, 14, 54, 19),
                    DAY,
                    20,
                    List.of(new Posts(CADRE, "law", "SC", 1)))))
        .containsExactly("UR=15", "SC=3", "ST=1", "EWS=1");
  }

  @Test
  void withTwentyOwedAndTwentyVacanciesHalfAreReservedByWebstersRule() {
    Worksheet sheet =
        (Worksheet) suggest(holding(Method.POST_BASED, 24, 11, 44, 20), DAY, 20, List.of());

    // The quotients fall as OBC 27, SC 15, OBC 9, ST 7.5, OBC 5.4, SC 5, OBC 3.9, SC 3, OBC 3, ST
    // 2.5.
    assertThat(totals(sheet)).containsExactly("UR=10", "SC=3", "ST=2", "OBC=5");
    assertThat(sheet.needsFit()).isFalse();
  }

  @Test
  void theSmallerShareWinsATie() {
    assertThat(totals(suggest(holding(Method.POST_BASED, 24, 11, 44, 20), DAY, 16, List.of())))
        .containsExactly("UR=8", "SC=3", "ST=1", "OBC=4");
  }

  @Test
  void ewsIsOutsideTheCeilingAndWithinItsShare() {
    assertThat(totals(suggest(holding(Method.POST_BASED, 0, 15, 54, 0), DAY, 29, List.of())))
        .containsExactly("UR=13", "SC=14", "EWS=2");
  }

  @Test
  void roomThatAnEarlierNoticeLeftIsUsedOnlyInItsYear() {
    Script script =
        state(new Script(Method.POST_BASED), 10, 0)
            .staffing(
                DAY,
                row("UR", 81, 81),
                row("SC", 30, 0),
                row("ST", 15, 15),
                row("OBC", 54, 54),
                row("EWS", 20, 0));

    assertThat(totals(suggest(script, DAY, 4, List.of()))).containsExactly("SC=4");
    assertThat(totals(suggest(script, DAY.plusYears(1), 4, List.of())))
        .containsExactly("UR=1", "SC=2", "EWS=1");
    assertThat(((Worksheet) suggest(script, DAY, 4, List.of())).awaitingOutcome()).isEqualTo(10);
  }

  @Test
  void eachObstacleIsNamed() {
    assertThat(obstacle(new Script(Method.POST_BASED))).isEqualTo(Obstacle.NO_STATEMENT);
    assertThat(obstacle(new Script(Method.POST_BASED).staffing(DAY, row("SC", 30, 2))))
        .isEqualTo(Obstacle.NO_STRENGTH);
    assertThat(
            obstacle(
                new Script(Method.POST_BASED)
                    .staffing(
                        DAY,
                        row("UR", 7, 7),
                        row("SC", 1, 0),
                        row("ST", 1, 0),
                        row("OBC", 3, 0),
                        row("EWS", 1, 0))))
        .isEqualTo(Obstacle.SMALL_CADRE);
    assertThat(obstacle(state(holding(Method.POST_BASED, 30, 15, 54, 20), 1, 0)))
        .isEqualTo(Obstacle.STALE);
    assertThat(
            obstacle(
                new Script(Method.POST_BASED)
                    .staffing(DAY, new StaffRow(CADRE, null, null, 200, 150, null, null))))
        .isEqualTo(Obstacle.NO_HOLDERS);
  }

  @Test
  void overCeilingCountsTheYearAndNeedsNoStatement() {
    assertThat(findings(state(new Script(Method.POST_BASED), 10, 10))).isEmpty();
    assertThat(findings(state(state(new Script(Method.POST_BASED), 10, 10), 0, 1)))
        .containsExactly("over-ceiling null 11 10");
    assertThat(findings(state(state(new Script(Method.POST_BASED), 10, 0), 0, 10))).isEmpty();
  }

  @Test
  void aShortfallIsLeftOnlyWhileRoomRemains() {
    assertThat(findings(state(holding(Method.POST_BASED, 10, 15, 54, 0), 11, 9)))
        .containsExactly("shortfall-left SC 9 20");
    assertThat(findings(state(holding(Method.POST_BASED, 10, 15, 54, 0), 10, 10))).isEmpty();
    assertThat(findings(holding(Method.UNIVERSITY_ROSTER, 10, 15, 50, 19).cycle(vacancies(8))))
        .containsExactlyInAnyOrder("shortfall-left SC 1 20", "shortfall-left OBC 2 4");
  }

  @Test
  void twoAboveTheDueIsAFindingAndOneIsNot() {
    assertThat(findings(state(holding(Method.POST_BASED, 29, 15, 54, 20), 10, 2))).isEmpty();
    assertThat(findings(state(holding(Method.POST_BASED, 29, 15, 54, 20), 10, 3)))
        .containsExactly("reserved-above-due SC 32 30");
  }

  @Test
  void theSuggestionRaisesNoneOfTheFindings() {
    Random random = new Random(3);
    int divided = 0;
    for (int trial = 0; trial < 300; trial++) {
      Shares shares =
          trial % 5 < 4 ? Histories.REAL_SHARES.get(trial % 5) : Histories.randomShares(random);
      List<String> ids = shares.categories();
      Script script =
          new Script("University", Rules.of(Method.POST_BASED, shares, ids.get(0), null));
      LocalDate day = DAY;
      for (int cycle = 0; cycle < 5; cycle++) {
        day = day.plusDays(random.nextInt(250));
        script
            .on(day)
            .staffing(day, ids.stream().map(id -> randomRow(id, random)).toArray(StaffRow[]::new));
        int posts = 1 + random.nextInt(random.nextBoolean() ? 5 : 60);
        List<Posts> backlog =
            random.nextBoolean()
                ? List.of()
                : List.of(new Posts(CADRE, "law", ids.get(1), 1 + random.nextInt(5)));
        Worksheet sheet = (Worksheet) suggest(script, day, posts, backlog);
        divided += sheet.needsFit() ? 0 : 1;
        script
            .totals(sheet.totals().toArray(Total[]::new))
            .announce(vacancies(posts), backlog, List.of(), List.of(), null)
            .draw();
        assertThat(script.ledger.report().cycles().get(cycle).suggestions()).containsExactly(sheet);
      }
      assertThat(findings(script)).as("trial %d", trial).isEmpty();
    }
    assertThat(divided).as("worksheets of 1,500 whose needs did not fit").isBetween(100, 1400);
  }

  private static StaffRow randomRow(String category, Random random) {
    int filled = random.nextInt(30);
    return new StaffRow(
        CADRE,
        category,
        null,
        7 + random.nextInt(25),
        filled,
        random.nextBoolean() ? null : random.nextInt(filled + 1),
        null);
  }
}
