package org.rosterbook.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rosterbook.audit.Matter;
import org.rosterbook.audit.Matters;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.history.Entry.Institution;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.history.History;
import org.rosterbook.history.Sources;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Script;

/** The site says what is so, and no more than was proved. */
class ClaimsIT {
  private static final Shares HALVES = Shares.parse("UR=50%,SC=50%");

  @Test
  void theLeadIsTrueBeforeAnyPostHasACategory() {
    assertThat(lead(Built.empty())).isEqualTo("No cycle of recruitment has been announced yet.");
    Built pending =
        Built.of(
            new Script(Method.BALANCED_LOTTERY)
                .announce(
                    List.of(new Vacancy("Professor", "law", 2)),
                    List.of(),
                    List.of(),
                    List.of(),
                    null)
                .history());
    assertThat(lead(pending))
        .isEqualTo(
            "Cycle C1 is announced and awaits its result, so no new post has a category yet.");
    assertThat(pending.page("index.html").text()).doesNotContain("No findings");
    assertThat(pending.page("draws/1.html").select("#proved + p").text())
        .startsWith("Nothing about the outcome yet");
    Built carried =
        Built.of(
            new Script(Method.BALANCED_LOTTERY)
                .department("law", "Law", Map.of())
                .announce(
                    List.of(),
                    List.of(new Posts("Professor", "law", "SC", 1)),
                    List.of(),
                    List.of(),
                    null)
                .draw()
                .history());
    assertThat(lead(carried)).startsWith("No new post is on record yet");
    assertThat(carried.page("categories/sc.html").select("#newest + p").text())
        .endsWith("gave 1 post to SC.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UR    | SC    | 2 | No reserved category is short of its share of new posts. | no reserved category is short, in total or in any department.
          SC SC | SC    | 3 | No reserved category is short of its share of new posts. | no reserved category is short, in total or in any department.
          UR    | UR    | 2 | Reserved categories are 1 post short of their share of new posts. | Scheduled Castes (SC) fell 1 post short.
          UR UR | SC SC | 4 | Counted by department, reserved categories are 1 post short. | the totals are not a whole post short, but SC fell 1 post short in law.
          UR UR UR | UR UR | 5 | Reserved categories are 2 posts short of their share of new posts. | Scheduled Castes (SC) fell 2 posts short.
          """)
  void theLeadSaysWhoIsShortAndByHowManyPosts(
      String law, String urdu, int posts, String answer, String figures) {
    Built site = Built.of(published(law, urdu).history());
    assertThat(lead(site)).isEqualTo(answer);
    assertThat(site.figures("index.html"))
        .isEqualTo("Counting the " + posts + " new posts on record, " + figures);
  }

  @Test
  void aWithdrawalIsNotHiddenByAGoodLead() {
    Built site =
        Built.of(
            published("UR UR SC SC", "UR")
                .append(
                    new Withdrawal(
                        "C1",
                        Script.DATE,
                        "No funds",
                        List.of(new Posts("Professor", "law", "SC", 2))))
                .history());
    assertThat(lead(site)).startsWith("Reserved categories are 1 post short");
    assertThat(site.page("index.html").select(".overview").text())
        .doesNotContain("no reserved category is short");
    assertThat(site.figures("index.html"))
        .isEqualTo("Leaving out the withdrawn posts, Scheduled Castes (SC) fell 1 post short.");
    assertThat(site.page("index.html").text())
        .contains("Counting the 5 new posts on record, withdrawn ones included, no reserved");
    assertThat(site.page("categories/sc.html").select("[data-table=open-posts] tbody td").text())
        .isEqualTo("2 2 withdrawn");
    assertThat(site.page("departments/law.html").select("p.standing").text())
        .contains("withdrawn ones included");
    assertThat(site.page("departments/law.html").select("[data-table=standing] strong").eachText())
        .containsExactly(
            "Professor, all cycles: posts against share",
            "Professor, net of withdrawals: posts against share");
  }

  @Test
  void aRegistersEventsAreAllShown() {
    Built site = Built.eventful();
    assertThat(site.page("index.html").text())
        .contains("under old and new rules together and with withdrawn ones included");
    assertThat(site.page("totals.html").select(".callout").text())
        .contains("SC 0.8; ST 0.9; OBC 2.24");
    assertThat(site.page("cycles/1.html").text())
        .contains("Withdrawn on 1 August 2023", "Reference: Advt. 1", "differs from these posts");
    assertThat(site.page("cycles/2.html").select("[data-table=other-posts] td:eq(2)").eachText())
        .containsOnly("Backlog", "Replacement", "PwBD, within the categories", "PwBD, extra");
    assertThat(site.page("cycles/2.html").text()).contains("declared start: point 6");
    assertThat(site.page("departments/physics.html").select(".facts").text())
        .contains("Former names Physics", "Renamed");
    assertThat(site.page("hi/departments/physics.html").select("h1").text())
        .isEqualTo("भौतिक विज्ञान");
    assertThat(site.page("departments/index_.html").text())
        .contains("Closed", "A department closed with a shortfall");
    assertThat(site.page("entries.html").text())
        .contains("Opening balances", "Late " + Histories.ODD);
  }

  @Test
  void findingsAreOnTheChecksPageTheirDepartmentsAndTheOverview() {
    Built site = Built.eventful();
    List<Matter> findings = Matters.of(site.report());
    assertThat(site.page("checks.html").select(".findings li")).hasSameSizeAs(findings);
    assertThat(site.page("departments/physics.html").select(".findings li"))
        .hasSameSizeAs(
            findings.stream().filter(each -> each.byDepartment().containsKey("physics")).toList());
    Document overview = site.page("index.html");
    assertThat(overview.select(".findings strong").first().text())
        .isEqualTo("A draw’s sources were set aside");
    assertThat(
            overview.select("a[href^=checks.html#]").stream()
                .mapToInt(link -> Integer.parseInt(link.text().replaceAll("\\D", "")))
                .sum())
        .isEqualTo(findings.size() - overview.select(".findings li").size());
    assertThat(site.page("draws/3.html").select(".callout.bad").text())
        .contains("choice of outcomes", "Lost " + Histories.ODD);
    assertThat(site.page("cycles/3.html").select(".callout.bad").text())
        .contains("choice of outcomes");
  }

  @Test
  void oneUnknownSourceIsCalledEnoughOnlyWhereNoEventComesLast() {
    Script script = new Script(Method.CONTROLLED_ROUNDING);
    Sources secretAndRound = new Sources(List.of(script.commit("Dean")), 1000L, null);
    script.announce(
        List.of(new Vacancy("Professor", "law", 2)),
        List.of(),
        List.of(),
        List.of(),
        secretAndRound);
    assertThat(Built.of(script.history()).page("draws/1.html").text())
        .contains("With several sources");
    assertThat(Built.eventful().page("draws/3.html").text()).doesNotContain("With several sources");
  }

  @Test
  void everyReplacedSourceStaysOnTheOverview() {
    Script script =
        new Script(Method.CONTROLLED_ROUNDING)
            .announce(
                List.of(new Vacancy("Professor", "law", 2)), List.of(), List.of(), List.of(), null);
    for (int attempt = 0; attempt < 5; attempt++) {
      script.append(
          new NewSources(
              "C1",
              Script.DATE,
              "Lost",
              new Sources(List.of(script.commit("Registrar")), null, null)));
    }
    script.draw().cycle(List.of(new Vacancy("Professor", "law", 1)));
    assertThat(
            Built.of(script.history())
                .page("index.html")
                .select(".findings li:contains(sources were set aside)"))
        .hasSize(5);
  }

  @ParameterizedTest
  @MethodSource("org.rosterbook.site.Built#all")
  void everyPageSaysWhoseItIsAndThatItIsADemonstration(Built site) {
    boolean published = site.equals(Built.under(Method.AS_PUBLISHED));
    for (String path : site.paths("(?!hi/).*\\.html")) {
      Document page = site.page(path);
      assertThat(page.select(".banner").text()).startsWith("Demonstration");
      assertThat(page.select(".banner").text().contains("One advertisement is not a register"))
          .isEqualTo(published);
      assertThat(page.select("footer").text())
          .contains("Publisher", "Last entry", site.report().history().digest());
      assertThat(page.select("main").text())
          .as(path)
          .doesNotContainIgnoringCase("verified")
          .doesNotContainPattern("(?<!/dev/)null");
    }
  }

  @Test
  void aRealRecordShowsItsNotesAndSourcesAndNoDemonstration() {
    Ledger ledger =
        Ledger.replay(
            History.begin(
                new Institution(
                    "U",
                    false,
                    Rules.of(Method.DEPARTMENT_ROSTER, HALVES, "UR", null),
                    "About U")));
    List<String> sources = List.of("https://example.edu/advt?no=1&y=2", "javascript:alert(1)");
    for (int cycle = 0; cycle < 2; cycle++) {
      ledger.append(
          new Notice(
              "C" + cycle,
              Script.DATE,
              cycle == 0 ? List.of(new Department("law", "Law", Map.of())) : List.of(),
              List.of("law"),
              List.of(new Vacancy("Professor", "law", 1)),
              List.of(),
              List.of(),
              List.of(),
              null,
              sources.get(cycle),
              "They overlap"));
      ledger.settle(null);
    }
    Built site = Built.of(ledger.history());
    assertThat(site.page("index.html").text())
        .contains("About U", "1 August 2023")
        .doesNotContain("Demonstration");
    assertThat(site.page("cycles/1.html").selectFirst("dd a").attr("href"))
        .isEqualTo(sources.get(0));
    assertThat(site.page("cycles/2.html").select("dd").text())
        .contains(sources.get(1), "They overlap");
    assertThat(site.page("cycles/2.html").select("[href^=javascript]")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void eachMethodComesWithItsCaveats(Method method) {
    Built site = Built.under(method);
    for (String path : List.of("index.html", "cycles/1.html", "rules.html")) {
      String text = site.page(path).text();
      assertThat(text.contains("Lotteries are proposals")).isEqualTo(method.isLottery());
      assertThat(text.contains("is not in Evren and Khanna’s paper"))
          .isEqualTo(method == Method.BALANCED_LOTTERY);
      assertThat(text.contains("nearest to the departments’ shares is Rosterbook’s own step"))
          .isEqualTo(method.placesNearest());
      assertThat(text.contains("is a model")).isEqualTo(method.usesFixedRoster());
    }
    assertThat(site.page("cycles/2.html").select("[data-table=order]").isEmpty())
        .isNotEqualTo(method.poolsDepartments());
    if (method.isLottery()) {
      String draw = site.page("draws/1.html").text();
      assertThat(draw)
          .contains(
              "The holder could try many secrets before choosing one",
              "The history alone cannot prove",
              "This is a demonstration");
      assertThat(draw.contains("every later post is known"))
          .isEqualTo(method == Method.DEPARTMENT_LOTTERY || method == Method.UNIVERSITY_LOTTERY);
    }
    Document comparison = site.page("comparison.html");
    assertThat(comparison.select("[data-table=gaps]").text().contains("simulated"))
        .isEqualTo(method != Method.BALANCED_LOTTERY);
    assertThat(
            comparison.selectFirst("[data-table=properties]").select("tbody tr:gt(0)").stream()
                .map(
                    row ->
                        row.child(1).ownText().equals("Promised")
                            + " "
                            + row.child(2).ownText().equals("Promised")))
        .containsExactly(
            "false false",
            "false false",
            "true false",
            "false true",
            "false false",
            "true false",
            "false false");
  }

  @Test
  void aNewcomersPlaceInTheOrderIsMarked() {
    Script script =
        new Script(Method.UNIVERSITY_ROSTER)
            .cycle(
                List.of(new Vacancy("Professor", "law", 3), new Vacancy("Professor", "urdu", 1)));
    script.append(
        new Notice(
            "C2",
            Script.DATE,
            List.of(new Department("arts", "arts", Map.of())),
            List.of("law", "arts", "urdu"),
            List.of(new Vacancy("Professor", "arts", 1)),
            List.of(),
            List.of(),
            List.of(),
            null,
            null,
            null));
    assertThat(
            Built.of(script.history())
                .page("cycles/2.html")
                .select("[data-table=order] tbody tr")
                .eachText())
        .containsExactly("law 1", "arts 2 new in this cycle", "urdu 3");
  }

  @Test
  void theGamesShowWhatTheirPageSays() {
    Elements games = Built.empty().page("limits.html").select("[data-table]");
    assertThat(games.get(0).select("tbody td:eq(1)").stream().map(Element::ownText))
        .containsOnly("0");
    assertThat(games.get(0).select("td.under, td.over"))
        .isNotEmpty()
        .noneMatch(cell -> cell.elementSiblingIndex() == 4);
    assertThat(games.get(1).select("td.under, td.over"))
        .allMatch(cell -> cell.elementSiblingIndex() == 4);
    assertThat(games.get(3).select("tbody tr").last().select("td").text())
        .isEqualTo("50 75.0 (−25.0) 100 75.0 (+25.0) 150");
  }

  @Test
  void theUniversityRosterIsNotCalledTheLaw() {
    Built site = Built.under(Method.UNIVERSITY_ROSTER);
    assertThat(site.page("methods.html").text()).contains("and not the law itself");
    assertThat(site.paths("(?!hi/).*\\.html"))
        .noneMatch(path -> site.page(path).text().matches("(?is).*today.s law.*"));
  }

  private static Script published(String law, String urdu) {
    return new Script("U", Rules.of(Method.AS_PUBLISHED, HALVES, "UR", null))
        .cycle(List.of(vacancy("law", law), vacancy("urdu", urdu)));
  }

  private static Vacancy vacancy(String department, String categories) {
    List<String> posts = List.of(categories.split(" ", -1));
    return new Vacancy(
        "Professor",
        department,
        posts.size(),
        posts.stream().collect(Collectors.toMap(id -> id, id -> 1, Integer::sum)),
        0);
  }

  private static String lead(Built site) {
    return site.page("index.html").select(".answer").text();
  }
}
