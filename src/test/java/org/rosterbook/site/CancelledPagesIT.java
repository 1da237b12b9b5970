package org.rosterbook.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.History;
import org.rosterbook.method.Method;
import org.rosterbook.method.Vacancy;
import org.rosterbook.testing.Script;

/** A cancelled cycle keeps its address, is plainly marked, and counts nowhere else. */
class CancelledPagesIT {
  private static final String PROFESSOR = "Professor";
  private static final List<Vacancy> RIGHT = List.of(new Vacancy(PROFESSOR, "law", 4));

  private static Script mistaken(Method method) {
    return new Script(method)
        .announce(
            List.of(new Vacancy("Reader", "law", 40)),
            List.of(new Posts("Reader", "law", "SC", 1)),
            List.of(),
            List.of(),
            null);
  }

  @Test
  void itKeepsItsPageAndTheNextCycleGetsAnother() {
    Built site =
        Built.of(mistaken(Method.UNIVERSITY_ROSTER).draw().cancel().cycle(RIGHT).history());
    site.assertLinksHold();
    Document page = site.page("cycles/1.html");
    assertThat(page.title()).startsWith("Cycle C1 (cancelled)");
    assertThat(site.answer("cycles/1.html"))
        .isEqualTo("This cycle was cancelled on 1 August 2023, and offers no post.");
    assertThat(site.figures("cycles/1.html")).startsWith("Reason given: A wrong count");
    assertThat(page.select("figcaption strong").eachText())
        .hasSize(3)
        .allMatch(caption -> caption.contains("(cancelled)"));
    assertThat(page.text()).doesNotContain("choice of outcomes");
    assertThat(site.page("cycles/2.html").select("h1").text()).isEqualTo("Cycle C2");
    assertThat(site.page("cycles.html").select("#cancelled + ul a").attr("href"))
        .isEqualTo("cycles/1.html");
    assertThat(site.page("registers/2.html").select("h1").text()).isEqualTo("Register: Professor");
    assertThat(site.paths("cycles/.*csv")).containsExactly("cycles/2.csv");
  }

  @Test
  void noDownloadOfPostsAndNoDepartmentCountsIt() {
    Built site = Built.of(mistaken(Method.BALANCED_ROSTER).draw().cancel().cycle(RIGHT).history());
    assertThat(site.paths("data/.*csv"))
        .filteredOn(path -> site.text(path).matches("(?s).*\\bC1,.*"))
        .containsExactly("data/entries.csv", "data/findings.csv");
    assertThat(site.page("departments/law.html").text()).doesNotContain("Reader");
  }

  @Test
  void oneThatAwaitedItsDrawWarnsOfAChoiceOfOutcomes() {
    Built site =
        Built.of(mistaken(Method.BALANCED_LOTTERY).cancel().cycle(RIGHT).cycle(RIGHT).history());
    site.assertLinksHold();
    for (String path : List.of("cycles/1.html", "draws/1.html", "draws/2.html")) {
      assertThat(site.page(path).select(".callout.bad").text())
          .as(path)
          .contains("choice of outcomes");
    }
    assertThat(site.page("draws/3.html").select(".callout.bad")).isEmpty();
    assertThat(site.page("draws/1.html").text())
        .contains("(cancelled)", "A wrong count", "Commitment: Registrar")
        .doesNotContain("not on record yet");
  }

  @Test
  void aRecordWhoseOnlyCycleWasCancelledSaysSo() {
    Built site = Built.of(mistaken(Method.UNIVERSITY_ROSTER).draw().cancel().history());
    assertThat(site.answer("index.html"))
        .isEqualTo(site.answer("cycles.html"))
        .isEqualTo("Every cycle that was announced has been cancelled.");
  }

  @Test
  void aThemeWithItsOwnCyclePageCannotShowItAsOnOffer() {
    History history = mistaken(Method.UNIVERSITY_ROSTER).draw().cancel().history();
    Built site = Built.of(history, Map.of("templates/pages/cycle.html", "<h1>Apply now</h1>"));
    assertThat(site.page("cycles/1.html").select("h1").text()).isEqualTo("Cycle C1 (cancelled)");
  }
}
