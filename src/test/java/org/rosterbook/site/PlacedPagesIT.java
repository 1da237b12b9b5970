package org.rosterbook.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rosterbook.history.Entry.Total;
import org.rosterbook.method.BuiltInRoster;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Script;
import org.rosterbook.testing.Staffed;

/** The pages under balanced-roster and post-based, and catching up under the other methods. */
class PlacedPagesIT {
  private static final String PROFESSOR = "Professor";
  private static final LocalDate MARCH = LocalDate.of(2023, 3, 31);
  private static final Built BALANCED =
      Built.of(
          new Script(
                  "U",
                  Rules.of(
                      Method.BALANCED_ROSTER,
                      Shares.CENTRAL,
                      "UR",
                      Rules.FixedRoster.of(BuiltInRoster.CENTRAL_200, 1)))
              .cycle(vacancies(3, 2, 2))
              .cycle(vacancies(1, 3, 3))
              .history());

  private static List<Vacancy> vacancies(int botany, int law, int urdu) {
    return List.of(
        new Vacancy(PROFESSOR, "botany", botany),
        new Vacancy(PROFESSOR, "law", law),
        new Vacancy(PROFESSOR, "urdu", urdu));
  }

  /** Of 100 posts, SC needs 8, ST 4, OBC 8 and EWS 3. */
  private static Script shortOfItsDues(Method method) {
    return new Script(method)
        .staffing(MARCH, Staffed.central(PROFESSOR, 41, 41, 15, 7, 7, 3, 27, 19, 10, 7));
  }

  private static Total total(String category, int count) {
    return new Total(PROFESSOR, category, count);
  }

  @Test
  void aCycleShowsWhichPointWentWhereAndHowManyMoved() {
    assertThat(BALANCED.rows("cycles/1.html", "placing"))
        .containsExactly(
            "1 UR botany –",
            "2 UR botany –",
            "3 UR law botany",
            "4 OBC botany law",
            "5 UR law –",
            "6 UR urdu –",
            "7 SC urdu –");
    assertThat(BALANCED.page("cycles/1.html").select(".moved").text())
        .startsWith("2 of 7 posts moved");
    assertThat(BALANCED.text("data/placings.csv")).contains("\nC1,Professor,4,OBC,botany,law\n");
  }

  @Test
  void aDepartmentAndTheRegisterGiveEachPostItsOwnPoint() {
    assertThat(BALANCED.page("departments/botany.html").select("svg text").text())
        .isEqualTo("UR 1 UR 2 OBC 4 ST 14");
    assertThat(BALANCED.rows("registers/1.html", "register-points"))
        .hasSize(14)
        .endsWith("14 ST botany Cycle C2");
  }

  @Test
  void aBuiltInRosterIsNeverNamedWithoutItsSource() {
    List<String> naming =
        BALANCED.paths("(?!.*verifier).*\\.html").stream()
            .filter(path -> BALANCED.page(path).text().contains("central-200"))
            .toList();
    assertThat(naming)
        .contains(
            "rules.html",
            "rosters/1.html",
            "cycles/1.html",
            "comparison.html",
            "hi/registers/1.html")
        .allMatch(path -> BALANCED.page(path).text().contains("67/2024"));
    assertThat(BALANCED.page("rosters/1.html").text()).doesNotContain("institution supplied");
  }

  @Test
  void theComparisonHasTheBalancedRoster() {
    assertThat(Built.under(Method.UNIVERSITY_ROSTER).rows("comparison.html", "gaps"))
        .anyMatch(row -> row.startsWith("Balanced roster"));
  }

  @Test
  void theWorksheetIsShownLineByLineWithOurOwnStepsMarked() {
    Built site =
        Built.of(
            shortOfItsDues(Method.POST_BASED)
                .totals(
                    total("UR", 8),
                    total("SC", 3),
                    total("ST", 2),
                    total("OBC", 5),
                    total("EWS", 2))
                .cycle(vacancies(8, 6, 6))
                .history());
    Document page = site.page("cycles/1.html");
    assertThat(site.rows("cycles/1.html", "worksheet"))
        .containsExactly(
            "SC 15 7 0 8 3 3",
            "ST 7 3 0 4 2 2",
            "OBC 27 19 0 8 5 5",
            "EWS 10 7 0 3 2 2",
            "UR – – – – 8 8");
    assertThat(page.select(".verdict").text())
        .isEqualTo("The notice’s totals are those that the worksheet suggests.");
    List<String> steps = page.select(".steps li").eachText();
    assertThat(steps)
        .extracting(step -> step.startsWith("Rosterbook’s own step."))
        .containsExactly(false, false, true, true);
    assertThat(steps.get(1)).contains("20 new posts in 2023", "50% allows 10", "the room is 10");
    assertThat(steps.get(2)).contains("come to 20", "can meet only 10");
    assertThat(page.text())
        .contains("everyone in post counts as held", "does not say what the law requires");
    assertThat(site.text("data/worksheets.csv"))
        .contains("\nC1,Professor,SC,15,7,0,8,3,3\n", "\nC1,Professor,UR,,,,,8,8\n");
  }

  @Test
  void otherTotalsAndAMissingWorksheetAreSaid() {
    Built site =
        Built.of(
            shortOfItsDues(Method.POST_BASED)
                .totals(total("UR", 20))
                .cycle(vacancies(8, 6, 6))
                .totals(total("UR", 2), total("SC", 1))
                .cycle(vacancies(1, 1, 1))
                .history());
    assertThat(site.page("cycles/1.html").select(".verdict").text())
        .contains("stated other totals");
    assertThat(site.page("cycles/2.html").select(".verdict").text())
        .startsWith("The institution stated these totals: UR 2, SC 1. There is no worksheet")
        .endsWith("Posts would be counted twice.");
  }

  @Test
  void totalsThatReserveNothingAreNeverSaidToMeetTheShares() {
    Built site =
        Built.of(
            new Script(Method.POST_BASED)
                .totals(total("UR", 20))
                .cycle(vacancies(8, 6, 6))
                .history());
    assertThat(site.answer("index.html"))
        .isEqualTo("Reserved categories got 0 of the 20 new posts on record.");
    assertThat(site.answer("categories/sc.html"))
        .isEqualTo("SC got 0 of the 20 new posts on record.");
    for (String path :
        List.of(
            "index",
            "totals",
            "deviations",
            "categories",
            "categories/sc",
            "departments/law",
            "cycles/1")) {
      Document page = site.page(path + ".html");
      assertThat(page.text())
          .as(path)
          .contains("does not show whether the institution met the shares");
      assertThat(page.select("[data-chart=standings], [data-chart=over-time]")).as(path).isEmpty();
      assertThat(page.select("tfoot .gap, [data-table=totals] .gap, [data-table=categories] .gap"))
          .as(path)
          .isEmpty();
    }
    assertThat(site.rows("totals.html", "totals")).containsExactly("C1 20 0 0 0 0 20");
    assertThat(site.page("registers/1.html").text()).doesNotContain("Share comes to");
  }

  @ParameterizedTest
  @CsvSource({
    "8, So that surplus is a catching up.",
    "9, So only part of that surplus is a catching up.",
    "3, ''"
  })
  void aSurplusIsACatchingUpAsFarAsTheCategoryNeededIt(int posts, String verdict) {
    Vacancy published = new Vacancy(PROFESSOR, "law", 20, Map.of("SC", posts, "UR", 20 - posts), 0);
    Built site = Built.of(shortOfItsDues(Method.AS_PUBLISHED).cycle(List.of(published)).history());
    String said = site.page("cycles/1.html").select(".catching-up").text();
    assertThat(said)
        .isEqualTo(
            verdict.isEmpty()
                ? ""
                : "In cycle C1 (Professor), SC got "
                    + posts
                    + " of 20 new posts, above its share of 3. By the last staffing statement it"
                    + " needed 8 posts to reach its due. "
                    + verdict);
    for (String path : List.of("index.html", "totals.html", "categories/sc.html")) {
      assertThat(site.page(path).text().contains("catching up"))
          .as(path)
          .isEqualTo(!verdict.isEmpty());
    }
  }
}
