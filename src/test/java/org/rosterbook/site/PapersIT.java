package org.rosterbook.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.history.History;
import org.rosterbook.method.Method;
import org.rosterbook.method.Vacancy;
import org.rosterbook.site.context.Routes;
import org.rosterbook.testing.Script;
import org.rosterbook.testing.Staffed;

/** The office's two papers: the table for the advertisement, and each cadre's register. */
class PapersIT {
  private static final String PROFESSOR = "Professor";
  private static final Built TWO_YEARS = Built.of(twoYears(Method.UNIVERSITY_ROSTER));

  /** The model roster begins UR UR UR OBC UR UR SC OBC. */
  private static History twoYears(Method method) {
    return new Script(method)
        .department("physics", "Physics", Map.of("hi", "भौतिकी"))
        .department("law", "=Law", Map.of())
        .cycle(List.of(new Vacancy(PROFESSOR, "physics", 3), new Vacancy(PROFESSOR, "law", 2)))
        .on(LocalDate.of(2024, 8, 1))
        .announce(
            List.of(new Vacancy(PROFESSOR, "physics", 3)),
            List.of(new Posts(PROFESSOR, "law", "OBC", 1)),
            List.of(new Posts(PROFESSOR, "physics", "UR", 2)),
            List.of(new Pwbd(PROFESSOR, "physics", 1, 1)),
            null)
        .draw()
        .history();
  }

  @Test
  void theAdvertisementsTableKeepsEachKindOfPostApart() {
    assertThat(
            TWO_YEARS.page("cycles/2.html").select("[data-table=offer-part]").stream()
                .map(part -> part.select("figcaption, tbody").text()))
        .containsExactly(
            "Professor, cycle C2: New posts Physics 1 1 0 1 0 3",
            "Professor, cycle C2: Backlog posts =Law 0 0 0 1 0 1",
            "Professor, cycle C2: Replacement posts Physics 2 0 0 0 0 2",
            "Professor, cycle C2: PwBD posts Physics 1 1");
    assertThat(TWO_YEARS.rows("cycles/2.html", "offer"))
        .containsExactly("=Law 0 0 0 1 0 0 1 0", "Physics 3 1 0 1 0 1 6 1");
    assertThat(TWO_YEARS.rows("cycles/1.html", "offer-part")).isEmpty();
  }

  @Test
  void itsSpreadsheetHasAByteOrderMarkAndKeepsTextAsText() {
    assertThat(TWO_YEARS.text("cycles/2.csv"))
        .isEqualTo(
            """
            \uFEFFCycle,Cadre,Department,Kind,UR,SC,ST,OBC,EWS,"PwBD, extra",Total,"PwBD, within the categories"
            Cycle C2,Professor,Physics,New posts,1,1,0,1,0,0,3,0
            Cycle C2,Professor,'=Law,Backlog posts,0,0,0,1,0,0,1,0
            Cycle C2,Professor,Physics,Replacement posts,2,0,0,0,0,0,2,0
            Cycle C2,Professor,Physics,PwBD posts,,,,,,1,1,1
            Cycle C2,Professor,All departments,All posts,3,1,0,2,0,1,7,1
            """
                .replace("\n", "\r\n"));
    assertThat(TWO_YEARS.text("hi/cycles/2.csv"))
        .startsWith("\uFEFFचक्र,")
        .contains(",भौतिकी,नए पद,1,1,");
  }

  @Test
  void pwbdPostsStandBesideFourPerCent() {
    for (String path : List.of("cycles/2.html", "index.html")) {
      assertThat(TWO_YEARS.page(path).select(".pwbd").text())
          .contains("2 of this notice’s 7 posts", "4% comes to 0.28", "not a finding");
    }
  }

  @Test
  void aRegisterGoesPointByPointAndIsTotalledAfterEachYear() {
    assertThat(TWO_YEARS.rows("registers/1.html", "register-points"))
        .containsExactly(
            "1 UR Physics Cycle C1",
            "2 UR Physics Cycle C1",
            "3 UR Physics Cycle C1",
            "4 OBC =Law Cycle C1",
            "5 UR =Law Cycle C1",
            "6 UR Physics Cycle C2",
            "7 SC Physics Cycle C2",
            "8 OBC Physics Cycle C2");
    Element secondYear = TWO_YEARS.page("registers/1.html").select("section").get(1);
    assertThat(secondYear.select("h2").text()).isEqualTo("2024");
    assertThat(secondYear.select("[data-table=register-account] tbody tr").eachText())
        .containsExactly(
            "New posts brought forward 4 0 0 1 0 5",
            "New posts 1 1 0 1 0 3",
            "New posts carried forward 5 1 0 2 0 8",
            "Share comes to 3.240 1.200 0.600 2.160 0.800 8",
            "Backlog posts 0 0 0 1 0 1",
            "Replacement posts 2 0 0 0 0 2",
            "PwBD, within the categories – – – – – 1",
            "PwBD, extra – – – – – 1");
    assertThat(secondYear.select(".signatures li")).hasSize(3);
    assertThat(TWO_YEARS.text("registers/1.csv"))
        .contains("\r\n2023,4,OBC,'=Law,Cycle C1,,,\r\n", "\r\n2024,New posts,1,1,0,1,0,3\r\n");
  }

  @Test
  void withNoFixedRosterARegisterGoesYearByYear() {
    Document page = Built.of(twoYears(Method.BALANCED_LOTTERY)).page("registers/1.html");
    assertThat(page.select("[data-table]").eachAttr("data-table"))
        .containsExactly("register-account", "register-account");
  }

  @Test
  void theBacklogCarriedForwardIsTheNextYearsBroughtForward() {
    Built site = Built.staffed();
    Document page = site.page(Routes.registers(site.report().history()).get(Staffed.JUNIOR).path());
    Elements years = page.select("section");
    assertThat(years.get(0).select("tr:contains(on record)").eachText())
        .containsExactly(
            "Appointments on record 0 0 0 1 0 1", "Backlog on record, carried forward 0 0 1 2 0 3");
    assertThat(years.get(1).select("tr:contains(on record)").eachText())
        .containsExactly(
            "Backlog on record, brought forward 0 0 1 2 0 3",
            "Backlog on record, carried forward 0 0 1 0 0 1");
  }
}
