package org.rosterbook.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rosterbook.audit.Matters;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.history.Entry.Institution;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.History;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Script;
import org.rosterbook.testing.Staffed;

/** A new visitor gets the answer first, and is neither misled nor falsely comforted. */
class PlainAnswersIT {
  private static final String PROFESSOR = "Professor";

  @Test
  void refillingAnUnreservedCadreIsTheFirstThingSaid() {
    Built site =
        Built.of(
            new Script(Method.UNIVERSITY_ROSTER)
                .append(
                    new OpeningBalance(
                        Script.DATE,
                        "Posts held",
                        List.of(new Department("law", "Law", Map.of())),
                        List.of(new Posts(PROFESSOR, "law", "UR", 40))))
                .announce(
                    List.of(),
                    List.of(),
                    List.of(new Posts(PROFESSOR, "law", "UR", 10)),
                    List.of(),
                    null)
                .draw()
                .history());
    assertThat(site.answer("index.html"))
        .isEqualTo("Unreserved posts were refilled while reserved posts were owed.");
    assertThat(site.figures("index.html"))
        .contains("10 for Other Backward Classes (OBC), 6 for Scheduled Castes (SC)");
    assertThat(site.page("index.html").select("#findings").text()).matches("\\d+ findings");
  }

  @ParameterizedTest
  @MethodSource("org.rosterbook.site.Built#all")
  void noFindingsIsNeverSaidWithoutWhatWasNotLookedAt(Built site) {
    assertThat(site.page("checks.html").text().contains("No findings"))
        .isEqualTo(site.report().findings().isEmpty());
    for (String path : site.paths("(index|checks|staffing)\\.html")) {
      Document page = site.page(path);
      assertThat(page.text()).doesNotContainPattern("\\b0 findings");
      if (page.text().contains("No findings")) {
        assertThat(page.select(".unexamined li")).as(path).hasSizeGreaterThan(1);
      }
    }
  }

  @Test
  void anIdleCadresFindingsAreCountedOnce() {
    Script script =
        new Script(Method.DEPARTMENT_ROSTER).cycle(List.of(new Vacancy(PROFESSOR, "law", 3)));
    script.cycle(List.of(new Vacancy("Reader", "law", 1)));
    script.cycle(List.of(new Vacancy("Librarian", "law", 1)));
    Built site = Built.of(script.history());
    assertThat(site.csv("findings")).hasSize(6);
    assertThat(site.page("index.html").select("#findings").text()).isEqualTo("2 findings");
    assertThat(site.page("checks.html").select(".findings li")).hasSize(2);
    assertThat(site.page("departments/law.html").select(".findings li")).hasSize(1);
  }

  @Test
  void aFindingSaysTooFewOrTooManyAndAReservedCategorysShortageComesFirst() {
    Built site = Built.under(Method.DEPARTMENT_ROSTER);
    List<String> sides = site.page("checks.html").select(".findings em").eachText();
    assertThat(sides).hasSameSizeAs(Matters.of(site.report())).contains("Too few", "Too many");
    assertThat(sides.lastIndexOf("Too few")).isLessThan(sides.indexOf("Too many"));
    assertThat(site.page("index.html").select(".findings em").eachText()).containsOnly("Too few");
  }

  @Test
  void theFurthestOffListsNoCategoryThatIsAboveItsShareAndWithinQuota() {
    assertThat(Built.under(Method.BALANCED_LOTTERY).rows("deviations.html", "furthest"))
        .hasSize(10)
        .allMatch(row -> row.contains(" −0.") && !row.contains(" UR "));
  }

  @Test
  void anOutsidersSiteSaysSoAtTheTopOfEveryPage() {
    Rules rules = Rules.of(Method.AS_PUBLISHED, Shares.CENTRAL, "UR", null);
    Built site =
        Built.of(
            History.begin(new Institution("JIPMER", false, rules, null)),
            Map.of("site/settings.properties", "publisher=The Daily\nofficial=no"));
    for (String path : site.paths("(?!hi/).*\\.html")) {
      Document page = site.page(path);
      assertThat(page.title()).startsWith("Unofficial: ");
      assertThat(page.select(".brand").text())
          .isEqualTo("The Daily An unofficial record of JIPMER");
      assertThat(page.select(".banner").text()).contains("not the institution’s own site");
    }
  }

  @Test
  void theComparisonOpensWithThePostsThatEachMethodGives() {
    List<Vacancy> small =
        IntStream.range(0, 14).mapToObj(index -> new Vacancy(PROFESSOR, "d" + index, 3)).toList();
    Document page =
        Built.of(new Script(Method.UNIVERSITY_ROSTER).cycle(small).history())
            .page("comparison.html");
    Element first = page.selectFirst("figure");
    assertThat(first.attr("data-chart")).isEqualTo("method-posts");
    assertThat(first.select("figcaption strong").text())
        .isEqualTo(
            "Department roster would give 42 of 42 posts to Unreserved (UR), whose share comes to"
                + " 17.01");
    assertThat(first.select("svg")).hasSize(5);
    assertThat(first.selectFirst("svg").select("text.end").eachText())
        .isEqualTo(
            page.select("[data-table=method-posts] tbody td:eq(1)").stream()
                .map(Element::ownText)
                .toList());
  }

  @ParameterizedTest
  @MethodSource("org.rosterbook.site.Built#all")
  void sharesInATableHaveTheSamePlacesAndNoCountHasTheWrongPlural(Built site) {
    for (String path : site.paths("(?!hi/|verifier).*\\.html")) {
      Document page = site.page(path);
      assertThat(page.select("main").text())
          .as(path)
          .doesNotContainPattern(
              "(?<![\\d.,–-])\\b1 (departments|totals|running totals|findings|reserved posts)\\b");
      assertThat(page.select(".tabs a")).hasSizeLessThanOrEqualTo(6);
      for (Element table :
          page.select(
              "[data-table~=^(standing|cumulative|furthest)$], [data-table=totals]:has(.gap)")) {
        assertThat(
                Stream.of(table.select("td:not(.text)").text().split("[^\\d.]+"))
                    .filter(figure -> figure.contains("."))
                    .map(figure -> new BigDecimal(figure).scale())
                    .distinct())
            .as(path)
            .hasSize(1);
      }
    }
  }

  @Test
  void theRulesGiveEveryShareTheSamePlaces() {
    assertThat(Built.staffingAlone().page("rules.html").select("[data-table=shares] td").eachText())
        .containsExactly("40.5%", "15.0%", "7.5%", "27.0%", "10.0%");
  }

  @ParameterizedTest
  @MethodSource("org.rosterbook.site.Built#all")
  void theOverviewOpensWithOneShortSentence(Built site) {
    assertThat(site.answer("index.html")).hasSizeLessThanOrEqualTo(80).matches("[^.:;]*\\.");
  }

  @Test
  void newPostsAreAnsweredApartFromWhoHoldsThePosts() {
    Built site =
        Built.of(
            new Script(Method.UNIVERSITY_ROSTER)
                .staffing(Script.DATE, Staffed.central(PROFESSOR, 100, 100, 0, 0, 0, 0, 0, 0, 0, 0))
                .cycle(List.of(new Vacancy(PROFESSOR, "law", 1)))
                .history());
    Document page = site.page("index.html");
    assertThat(page.select(".overview").text()).doesNotContain("category is short");
    assertThat(page.select("#totals ~ p").text())
        .containsSubsequence("New posts are another measure.", "no reserved category is short");
  }

  @Test
  void aDepartmentsPageBeginsWithItsReservedPosts() {
    // The model roster begins UR UR UR OBC UR UR SC OBC.
    Built site =
        Built.of(
            new Script(Method.UNIVERSITY_ROSTER)
                .cycle(List.of(new Vacancy(PROFESSOR, "urdu", 3), new Vacancy(PROFESSOR, "law", 1)))
                .announce(
                    List.of(new Vacancy(PROFESSOR, "law", 4)),
                    List.of(new Posts(PROFESSOR, "law", "OBC", 1)),
                    List.of(),
                    List.of(),
                    null)
                .draw()
                .history());
    assertThat(site.page("departments/law.html").select(".lead, .lead ~ p").eachText())
        .startsWith(
            "In cycle C2 this department has 3 reserved posts, out of 5.",
            "Professor: 1 for SC and 2 for OBC See its newest cycle",
            "Its reserved new posts in all cycles: 1 for SC and 2 for OBC.");
    assertThat(site.answer("departments/urdu.html"))
        .isEqualTo("In cycle C1 this department has no reserved post, out of 3.");
    // Its widest gap is its surplus of unreserved posts, which is nobody's shortage.
    assertThat(site.page("departments/urdu.html").select("p.standing").text())
        .endsWith("OBC (Professor) is furthest below its share: 0 posts; its share comes to 0.81.");
  }

  @Test
  void aCyclesPostsComeBeforeItsDigest() {
    Built site = Built.under(Method.UNIVERSITY_ROSTER);
    assertThat(site.text("cycles/1.html"))
        .containsSubsequence(
            "data-table=\"offer\"", site.report().cycles().get(0).notice().digest());
    assertThat(site.page("cycles/1.html").selectFirst("main > :is(figure, dl)").tagName())
        .isEqualTo("figure");
  }

  @Test
  void onlyADepartmentWithPostsUnderBothSpeaksOfOldAndNewRules() {
    Rules later = Rules.of(Method.UNIVERSITY_ROSTER, Shares.CENTRAL, "UR", null);
    Built site =
        Built.of(
            new Script(Method.DEPARTMENT_ROSTER)
                .cycle(List.of(new Vacancy(PROFESSOR, "law", 1)))
                .append(new NewRules(Script.DATE, "Change", null, later, /* correction= */ false))
                .cycle(List.of(new Vacancy(PROFESSOR, "law", 1), new Vacancy(PROFESSOR, "urdu", 1)))
                .history());
    assertThat(site.page("departments/law.html").select("p.standing").text())
        .contains("old and new rules");
    assertThat(site.page("departments/urdu.html").select("p.standing").text())
        .startsWith(
            "Counting the 1 new post on record, no reserved category is a whole post short here.");
  }
}
