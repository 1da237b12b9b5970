package org.rosterbook.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.testing.StaffRows.filledAlone;
import static org.rosterbook.testing.StaffRows.staffRow;
import static org.rosterbook.testing.StaffRows.vacantAlone;
import static org.rosterbook.testing.StaffRows.wholeCadre;
import static org.rosterbook.testing.StaffRows.withByReservation;
import static org.rosterbook.testing.Staffed.central;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Method;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Script;

/** What the site says of who holds the posts, and of who was appointed. */
class StaffingPagesIT {
  private static final LocalDate DAY = LocalDate.of(2024, 3, 31);
  private static final String BY = "By the staffing statement of 31 March 2024, ";

  @Test
  void theOverviewOpensWithTheVacantReservedPosts() {
    Built site = Built.staffingAlone();
    assertThat(site.answer("index.html"))
        .isEqualTo("48 reserved posts stood vacant.")
        .isEqualTo(site.answer("staffing.html"));
    assertThat(site.figures("index.html"))
        .isEqualTo(
            "By the staffing statement of 29 August 2024, there were 54 reserved posts in all. The"
                + " vacant ones were 20 for OBC, 13 for SC, 9 for EWS and 6 for ST.");
    assertThat(site.page("index.html").select("p").text())
        .contains("below what is due by 21 for OBC, 12 for SC, 9 for EWS and 7 for ST.")
        .doesNotContain("the shortfall in");
    assertThat(site.answer("hi/index.html")).isEqualTo("48 आरक्षित पद रिक्त थे।");
    assertThat(site.answer("categories/sc.html")).isEqualTo("13 posts for SC stood vacant.");
    assertThat(site.figures("categories/sc.html"))
        .contains("13 posts for SC stood vacant, out of 15.");
    assertThat(site.rows("categories/sc.html", "staffing"))
        .containsExactly("Faculty 29 August 2024 15 2 13 14 12");
  }

  @Test
  void aCadreWithNoReservedPostIsNoComfort() {
    Built site = stating(central("Faculty", 100, 100, 0, 0, 0, 0, 0, 0, 0, 0));
    assertThat(site.answer("index.html"))
        .isEqualTo("Reserved categories were 59 posts below their due.");
    assertThat(site.figures("index.html"))
        .startsWith(BY + "the people in post fell below what is due")
        .contains("27 for OBC, 15 for SC");
    assertThat(site.answer("categories/st.html")).isEqualTo("ST held 7 posts fewer than its due.");
  }

  @Test
  void aShortfallIsNamedOnlyWhereTheStatementGivesThePostsFilledByReservation() {
    StaffRow[] full = central("Faculty", 41, 41, 15, 15, 7, 7, 27, 27, 10, 10);
    Built unknown = stating(full);
    assertThat(unknown.answer("index.html")).isEqualTo("No reserved post on record stood vacant.");
    assertThat(unknown.figures("index.html"))
        .startsWith(BY + "no reserved post that it lists stood vacant.");
    assertThat(unknown.page("index.html").select(".unexamined").text()).contains("The shortfall");
    full[1] = withByReservation(full[1], 11);
    assertThat(stating(full).figures("index.html"))
        .startsWith(BY + "the shortfall in posts filled by reservation was 4 for SC.");
  }

  @Test
  void aPartialStatementGivesNoDue() {
    Built site = stating(staffRow("Faculty", "SC", 40, 40));
    assertThat(site.rows("staffing.html", "staffing")).containsExactly("SC 40 40 0 – –");
    assertThat(site.page("staffing.html").text())
        .contains("What is due cannot be worked out for Faculty", "leaves out UR, ST, OBC, EWS")
        .doesNotContain("No reserved category had fewer");
    assertThat(site.csv("staffing").get(0)).containsEntry("due", "");
    assertThat(site.answer("categories/st.html"))
        .isEqualTo("This record has no figures for ST yet.");
  }

  @Test
  void aPersonTooManyFillsNoOtherPostAndPwbdPostsInsideAreNotCountedTwice() {
    Built site =
        stating(
            staffRow("Professor", "SC", 2, 5),
            staffRow("Reader", "SC", 4, 1),
            new StaffRow("Reader", null, PwbdPlace.INSIDE, 1, 0, null, null));
    assertThat(site.figures("index.html"))
        .startsWith(BY + "there were 6 reserved posts in all. The vacant ones were 3 for SC.");
    assertThat(site.page("staffing.html").selectFirst("tfoot").text()).isEqualTo("Total 6 6 3");
    assertThat(site.csv("staffing"))
        .extracting(row -> row.get("vacant"))
        .containsExactly("-3", "3", "1");
  }

  @Test
  void statementsOfDifferentDatesAreNotAddedUp() {
    Built site = Built.staffed();
    assertThat(site.figures("index.html"))
        .startsWith(
            "By the staffing statement of 31 March 2024 for Assistant Professor, Professor and"
                + " Librarian, there were 96 reserved posts in all");
    assertThat(site.page("index.html").text())
        .contains("31 March 2023 for Reader " + Histories.ODD + ", 3 reserved posts stood vacant");
  }

  @Test
  void aCadreStatedAsAWholeHasDuesAndNoFigureByCategory() {
    Built site = stating(wholeCadre("Professor", 20, 12), wholeCadre("Lecturer", 60, 45));
    assertThat(site.answer("index.html")).isEqualTo("23 posts stood vacant.");
    assertThat(site.page("index.html").text())
        .contains("The institution gave no figures by category for Professor and Lecturer.")
        .doesNotContainIgnoringCase("no reserved");
    assertThat(site.rows("staffing.html", "staffing"))
        .contains("Whole cadre 80 57 23 – –", "Whole cadre 20 12 8 – –", "SC – – – 3 –");
    assertThat(site.answer("categories/sc.html"))
        .isEqualTo("The vacant posts for SC are not known.");
    assertThat(site.text("data/staffing.csv")).contains("\n2024-03-31,Professor,,20,12,8,,,,,,2\n");
  }

  @Test
  void theFilledPostsAndTheStrengthShowWhoIsBelowTheDue() {
    Built site = stating(wholeCadre("Faculty", 200, 150), filledAlone("Faculty", "SC", 7));
    assertThat(site.answer("categories/sc.html")).isEqualTo("SC held 23 posts fewer than its due.");
    assertThat(site.rows("staffing.html", "staffing")).contains("SC – 7 – 30 23", "ST – – – 15 –");
    assertThat(site.page("staffing.html").select("svg").attr("aria-label"))
        .isEqualTo("Whole cadre: 50 vacant, out of 200; SC: 7 filled, 30 due");
  }

  @Test
  void vacantPostsAloneAreShownWithNothingElse() {
    Built site = stating(vacantAlone("Professor", "SC", 6), vacantAlone("Professor", "ST", 4));
    assertThat(site.answer("index.html")).isEqualTo("10 reserved posts stood vacant.");
    assertThat(site.rows("staffing.html", "staffing"))
        .containsExactly("SC – – 6 – –", "ST – – 4 – –");
    assertThat(site.page("staffing.html").select("tfoot")).isEmpty();
    assertThat(site.text("data/staffing.csv")).contains("\n2024-03-31,Professor,SC,,,6,,,,,,2\n");
  }

  @Test
  void everyMixOfKnownFiguresIsToldWithNoGapInASentence() {
    Random random = new Random(7);
    Script script = new Script(Method.AS_PUBLISHED);
    for (int cadre = 0; cadre < 50; cadre++) {
      List<StaffRow> rows = new ArrayList<>();
      for (String category : Arrays.asList(null, "UR", "SC", "ST")) {
        int posts = category == null ? 40 : 6;
        int filled = posts - random.nextInt(2);
        rows.add(
            new StaffRow(
                    "Cadre " + cadre,
                    category,
                    null,
                    random.nextBoolean() ? posts : null,
                    random.nextBoolean() ? filled : null,
                    random.nextInt(4) == 0 ? filled - 1 : null,
                    random.nextInt(4) == 0 ? posts - filled : null)
                .withVacant(random.nextInt(3) == 0 ? posts - filled : null));
      }
      rows.removeIf(row -> !row.hasFigure() || random.nextInt(3) == 0);
      if (!rows.isEmpty()) {
        script.staffing(DAY.plusDays(random.nextInt(40)), rows.toArray(StaffRow[]::new));
      }
    }
    Built site = Built.of(script.history());
    for (String path : List.of("index.html", "staffing.html", "categories/sc.html")) {
      assertThat(site.page(path).text()).doesNotContain("null", " ,", " .", "{");
    }
  }

  @Test
  void aCadreThatMayIncludeAnotherIsNotAddedToIt() {
    Built site = stating(staffRow("Faculty", "SC", 15, 5), staffRow("Professor", "SC", 4, 1));
    assertThat(site.answer("index.html")).isEqualTo("10 reserved posts stood vacant.");
    assertThat(site.rows("staffing.html", "staffing"))
        .containsExactly("SC 15 5 10 – –", "SC 4 1 3 – –");
  }

  @Test
  void goodNewsThatHidesAShortageDoesNotLead() {
    Script script =
        new Script(Method.AS_PUBLISHED)
            .staffing(DAY, staffRow("Faculty", "SC", 15, 5))
            .staffing(DAY.withYear(2099), staffRow("Faculty", "SC", 15, 15));
    assertThat(Built.of(script.history()).answer("index.html"))
        .isEqualTo("The latest figures may not show every shortage.");
  }

  @Test
  void aFindingThatEndedIsListedWithTheEntryThatEndedIt() {
    Built site =
        Built.of(
            new Script(Method.AS_PUBLISHED)
                .staffing(DAY, central("Faculty", 46, 46, 10, 10, 7, 7, 27, 27, 10, 10))
                .staffing(DAY, central("Faculty", 41, 41, 15, 15, 7, 7, 27, 27, 10, 10))
                .history());
    for (String path : List.of("checks.html", "staffing.html")) {
      assertThat(site.page(path).select("#ended ~ .findings li").text())
          .contains("has 10 posts sanctioned")
          .endsWith("Ended by entry 3 (31 March 2024).");
    }
  }

  @Test
  void vacantPostsAreShownOverTimeWithoutTheCorrectedFigures() {
    Built site = Built.staffed();
    assertThat(
            site.page("staffing.html").select("[data-table=vacant-over-time] td:eq(2)").eachText())
        .containsExactly("4 3 filled 6 due", "3 3 filled 6 due");
    assertThat(site.text("data/staffing.csv"))
        .startsWith("date,cadre,category,sanctioned,filled,vacant,due,")
        .contains(
            "\n2023-03-31,Professor,SC,6,3,3,6,2,4,2,,4\n", "\n2023-03-31,Professor,PwBD,1,0,1,,")
        .doesNotContain("Professor,SC,6,6");
  }

  @Test
  void outcomesAreOnTheStaffingPageAndOnTheirCycle() {
    Built site = Built.staffed();
    assertThat(site.text("data/outcomes.csv"))
        .isEqualTo(
            """
            cycle,cadre,department,category,appointed,none_suitable,no_applicant,other
            C1,Professor,Physics,UR,4,0,0,1
            C1,Professor,Physics,SC,0,1,0,0
            C1,Assistant Professor,,OBC,1,2,0,0
            C1,Assistant Professor,,ST,0,0,1,0
            C1,Assistant Professor,,PwBD,1,0,0,0
            """);
    for (String path : List.of("staffing.html", "cycles/1.html")) {
      assertThat(site.page(path).text())
          .contains(
              "reserved posts with an outcome, nobody was found suitable for 3 out of 6.",
              "unreserved posts with an outcome, nobody was found suitable for 0 out of 5.",
              "No outcome is on record for 13 posts of this cycle.");
    }
    assertThat(site.rows("cycles/1.html", "outcomes")).contains("SC Professor · Physics 0 1 0 0");
    assertThat(site.rows("cycles/2.html", "outcomes")).isEmpty();
  }

  @Test
  void theBacklogIsShownBesideTheNoticeThatShouldHaveListedIt() {
    assertThat(Built.staffed().rows("staffing.html", "backlog"))
        .containsExactlyInAnyOrder(
            "SC Professor 2 C1 0 2",
            "OBC Assistant Professor 2 C2 2 0",
            "ST Assistant Professor 1 C2 0 1",
            "SC Professor 3 None yet – –",
            "ST Assistant Professor 1 None yet – –");
  }

  @Test
  void staffingAloneLeadsToNoPageAboutCyclesAndClaimsNoMethod() {
    Document overview = Built.staffingAlone().page("index.html");
    assertThat(overview.select(".tabs a").eachText())
        .containsExactly("Overview", "Staffing", "Categories", "Checks");
    assertThat(overview.select("a").eachAttr("href"))
        .doesNotContain(
            "cycles.html", "departments.html", "totals.html", "deviations.html", "comparison.html");
    assertThat(overview.text()).doesNotContain("As published", "does not know who holds");
  }

  @Test
  void withNoStatementTheSiteSaysThatItDoesNotKnowWhoHoldsThePosts() {
    Built site = Built.under(Method.BALANCED_LOTTERY);
    for (String path : List.of("index.html", "staffing.html", "categories/sc.html")) {
      assertThat(site.page(path).text()).as(path).contains("does not know who holds the posts");
    }
  }

  private static Built stating(StaffRow... rows) {
    return Built.of(new Script(Method.AS_PUBLISHED).staffing(DAY, rows).history());
  }
}
