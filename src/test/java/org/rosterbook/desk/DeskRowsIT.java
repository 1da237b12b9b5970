package org.rosterbook.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables that are typed, pasted or started from the record. */
class DeskRowsIT {
  private static final String HEADER = "department,cadre,vacancies\n";

  @TempDir Path scratch;
  private OpenDesk open;
  private Visitor clerk;

  @BeforeEach
  void start() {
    open = new OpenDesk(scratch);
    clerk = new Visitor(open);
  }

  @AfterEach
  void stop() {
    open.close();
    clerk.requireNoOptionsAndNoDeadLinks();
  }

  private Visitor announce() {
    return clerk.open("").follow("Announce");
  }

  private Visitor name(String cycle) {
    return clerk.type("cycle", cycle).type("date", "10/01/2030").next();
  }

  @Test
  void typedRowsGoStraightToTheDetailsAndKeepEachKindApart() {
    open.started("university-roster");
    announce().row("table", 2, "Law", "Professor", "4", "1", "", "", "1").press("Add more rows");
    assertThat(clerk.page.select(".typed tbody tr")).hasSize(8);
    clerk.row("table", 9, "Urdu", "Professor", "3").next();
    name("1");
    assertThat(clerk.text("table:contains(to advertise) thead"))
        .isEqualTo("Department Cadre Kind UR SC OBC Posts PwBD, within the categories");
    assertThat(clerk.rows("to advertise"))
        .containsExactly(
            "Law Professor New 3 0 1 4 1",
            "Law Professor Backlog 0 1 0 1 0",
            "Urdu Professor New 2 1 0 3 0");
  }

  @Test
  void backAndAChangeOfLanguageFindWhatWasTyped() {
    open.started("university-roster");
    announce().row("table", 2, "Law", "Professor", "4").next();
    assertThat(clerk.back().value("table-C2")).isEqualTo("4");
    clerk.next().type("cycle", "First").type("date", "31/02/2030").next();
    assertThat(clerk.back().value("date")).isEqualTo("31/02/2030");
    assertThat(clerk.type("note", "Not sent").press("हिन्दी").value("note")).isEqualTo("Not sent");
    assertThat(clerk.value("cycle")).isEqualTo("First");
    assertThat(announce().text(".callout")).contains("gave earlier");
    assertThat(clerk.press("Clear them").value("table-A2")).isEmpty();
  }

  @Test
  void backFindsTheGridsCorrectionsAndLaterPagesOutliveAChangedTable() {
    open.started("university-roster");
    clerk.giveVacancies(HEADER + "Law,Professor,some").type("cell-C2", "3").next();
    assertThat(clerk.back().text(".bar")).startsWith("Ready Total 3");
    assertThat(clerk.press("Undo").text(".bar")).startsWith("Counted so far");
    clerk.type("cell-C2", "3").nameCycle("First");
    assertThat(clerk.giveVacancies(HEADER + "Law,Professor,4").next().value("cycle"))
        .isEqualTo("First");
  }

  @Test
  void replacementsAndExtraPwbdPostsGetColumnsWhenAskedFor() {
    open.started("university-roster");
    announce().row("table", 2, "Law", "Professor", "2", "", "", "", "1").press("Add columns");
    clerk.type("table-H2", "1").type("table-J2", "1").next();
    assertThat(name("1").rows("to advertise"))
        .containsExactly("Law Professor New 2 0 2 1 1 3", "Law Professor Replacement 0 1 1 0 0 1");
  }

  @Test
  void aPastedRowThatRepeatsATypedRowIsAskedAbout() {
    open.started("university-roster");
    announce().row("table", 2, "Law", "Professor", "2").type("table-pasted", "Law,Professor,3");
    assertThat(clerk.next().text(".bar")).startsWith("Counted so far");
  }

  @Test
  void aNameInCapitalsIsNoBlankToFillIn() {
    open.started("university-roster");
    clerk.giveVacancies(HEADER + "Law,Professor (EX-CADRE/Contractual),2");
    assertThat(clerk.text(".query button")).contains("EX-CADRE");
  }

  @Test
  void postsFilledBeyondTheSanctionHideNoVacantPost() {
    open.started("university-roster");
    String table = "cadre,category,sanctioned,filled\nProfessor,UR,10,12\nProfessor,SC,5,1";
    clerk.open("").follow("Record a staffing").attach("staff.csv", table).next();
    assertThat(clerk.text(".totals")).contains("Vacant 4");
  }

  @Test
  void pastedRowsJoinTypedRowsWithOrWithoutHeadings() {
    open.started("university-roster");
    for (String pasted :
        List.of("Law\tProfessor\t2\r\n", "S.No.\tName of Department\tProfessor\n1\tLaw\t2")) {
      announce().row("table", 2, "Law", "Professor", "", "1").type("table-pasted", pasted).next();
      assertThat(name("1").rows("as it was read"))
          .containsExactly("Law (new) Professor New 2", "Law (new) Professor Backlog 1 1");
    }
  }

  @Test
  void twoTablesThatCannotBeJoinedAreBothKept() {
    open.started("university-roster");
    announce().row("table", 2, "Law", "Professor", "1").type("table-pasted", "Art,some").next();
    assertThat(clerk.text(".mistakes")).contains("given in two ways");
    assertThat(List.of(clerk.value("table-A2"), clerk.value("table-pasted")))
        .containsExactly("Law", "Art,some");
    clerk.type("table-pasted", "").row("table", 3, "Art", "Professor", "1");
    clerk.attach("posts.csv", HEADER + "Urdu,Professor,1").next();
    assertThat(clerk.text(".mistakes")).contains("given in two ways");
    assertThat(clerk.value("table-A3")).isEqualTo("Art");
  }

  @Test
  void aRowCanBeAddedToAFile() {
    open.started("university-roster");
    clerk.giveVacancies(HEADER + "Law,Professor,2").press("Add a row");
    clerk.row("table", 3, "Art", "Professor", "1").next();
    assertThat(name("1").rows("as it was read"))
        .containsExactly("Law (new) Professor New 2", "Art (new) Professor New 1");
  }

  @Test
  void theReadyTableIsReadOnceItIsFilledInAndHoldsNoFormula() {
    open.started("university-roster");
    String ready = announce().follow("Download this table").body();
    assertThat(clerk.giveVacancies(ready + "Law,Professor,2,,1,,\n").text(".bar"))
        .startsWith("Ready Total 3 Professor 3 Backlog 1");
    announce().row("table", 2, "=1+1", "Professor", "1").press("Add more rows");
    assertThat(clerk.follow("Download this table").body()).contains("\n =1+1,");
  }

  @Test
  void proseLeadsToTypedRowsWhichAPrintedTotalChecks() {
    open.started("university-roster");
    announce().attach("notice.html", "<html><p>Three posts of Professor in Law.</p></html>").next();
    clerk.follow("Type the rows").row("table", 2, "Law", "Professor", "2");
    assertThat(clerk.text("main")).doesNotContain("notice.html.");
    assertThat(clerk.type("printed-total", "3").next().text(".query")).contains("2", "3");
    assertThat(clerk.back().type("table-C2", "3").next().text("h1")).startsWith("Name and date");
  }

  @Test
  void oneOfSeveralTablesIsChosenWithAButton() {
    open.started("university-roster");
    String table =
        "<h2>%s</h2><table><tr><th>Department<th>Cadre<th>Vacancies<tr><td>%s<td>Professor<td>%d"
            + "</table>";
    String page = table.formatted("North", "Law", 2) + table.formatted("South", "Art", 5);
    announce().attach("posts.html", "<html>" + page).next();
    assertThat(clerk.text(".query")).contains("North", "South");
    assertThat(clerk.press("Read table 2").text(".bar")).startsWith("Ready Total 5");
  }

  @Test
  void oneInstitutionOfSeveralIsChosenWithAButton() {
    open.started("university-roster");
    clerk.open("").follow("Record a staffing");
    clerk.attach(
        "all.csv",
        """
        University,Cadre,Sanctioned,Filled
        North University,Professor,20,15
        South University,Professor,30,10
        """);
    assertThat(clerk.next().press("Institution: South").text(".bar"))
        .startsWith("Ready Sanctioned 30 Filled 10");
  }

  @Test
  void categoriesThatDoNotCountAreNotTotalled() {
    open.started("university-roster");
    clerk.giveVacancies("department,cadre,UR,SC\nLaw,Professor,1,2");
    assertThat(clerk.text(".callout")).contains("do not count");
    assertThat(clerk.text(".totals")).isEqualTo("Total 3 Professor 3");
    assertThat(clerk.nameCycle("1").rows("as it was read"))
        .containsExactly("Law (new) Professor New 3");
  }

  @Test
  void aTableThatWouldBeRefusedLaterIsNotReady() {
    open.started("as-published");
    assertThat(clerk.giveVacancies(HEADER + "Law,Professor,3").text(".bar")).startsWith("Counted");
    assertThat(clerk.text(".query")).contains("choose “Change the rules”");
    clerk.giveVacancies("department,cadre,SC\nLaw,Professor,1").nameCycle("1").press("Record");
    clerk.open("").follow("Record an advertisement").attach("a.csv", HEADER + "Law,Professor,1");
    assertThat(clerk.next().text(".bar")).startsWith("Counted");
    clerk.open("").follow("Record an outcome").type("table-E2", "1").next();
    assertThat(clerk.text(".query")).contains("in Law", "lower the number appointed");
    assertThat(clerk.follow("हिन्दी").text("main > *:not(.command)"))
        .doesNotContain("xpected", "rows.csv");
    clerk.follow("English");
    assertThat(clerk.text(".bar")).startsWith("Counted");
  }

  @Test
  void outcomesAndACorrigendumStartFromTheCyclesPosts() {
    open.started("as-published");
    clerk.giveVacancies("department,cadre,UR,SC\nArt,Professor,1,0\nLaw,Professor,2,1");
    clerk.nameCycle("1").press("Record");
    clerk.open("").follow("Record an advertisement").next();
    clerk.type("date", "2030-02-01").type("reference", "1/2030").next();
    assertThat(clerk.press("Record").page.select(".findings li:contains(differs)")).isEmpty();

    clerk.open("").follow("Record an advertisement");
    clerk.type("table-pasted", "department,cadre,UR,SC\nLaw,Professor,1,2").next().next();
    clerk.type("date", "2030-02-02").type("reference", "Corrigendum").next();
    assertThat(clerk.text(".findings")).contains("Law").doesNotContain("Art");

    clerk.open("").follow("Record an outcome");
    int row = clerk.value("table-C3").equals("SC") ? 3 : 4;
    clerk.row("table", row, "Law", "Professor", "SC", "0", "1").next();
    clerk.type("date", "2030-06-01").next().press("Record");
    assertThat(clerk.open("").rows("Where each cadre"))
        .containsExactly("Professor As published – SC 1");
    assertThat(announce().text("main")).contains("Backlog that waits for Professor: SC 1.");
  }

  @Test
  void postBasedTotalsComeFromTheWorksheetOrAreStated() throws IOException {
    clerk.open("").follow("Start").type("institution", "Test");
    assertThat(clerk.page.select("[name=method]").eachAttr("value"))
        .startsWith("post-based", "balanced-roster");
    clerk.tick("method", "post-based", true).next().type("as-on", "2030-01-01");
    List<String> sanctioned = List.of("41", "15", "7", "27", "10");
    List<String> filled = List.of("41", "5", "7", "17", "10");
    for (int index = 0; index < 5; index++) {
      clerk.type("staffing-C" + (index + 2), sanctioned.get(index));
      clerk.type("staffing-D" + (index + 2), filled.get(index));
    }
    assertThat(clerk.next().rows("sanctioned and filled"))
        .hasSize(5)
        .contains("Professor SC 15 5 10");
    clerk.press("Start the record");
    announce().row("table", 2, "Law", "Professor", "20").next();
    assertThat(name("1").text(".worksheet")).contains("Need", "Rosterbook’s own");
    assertThat(clerk.next().rows("to advertise")).containsExactly("Law Professor New 10 4 6 20");

    clerk.follow("Change: New posts for Professor");
    String field = clerk.page.expectFirst("fieldset").id();
    clerk.type(field + "-0", "12").type(field + "-1", "7").next();
    assertThat(clerk.text(".mistakes a")).startsWith("New posts for Professor: ").contains("19");
    clerk.type(field + "-1", "8").next();
    assertThat(clerk.command()).endsWith("Professor:UR=12,SC=8");
    assertThat(clerk.press("Record").rows("to advertise"))
        .containsExactly("Law Professor New 12 8 20");

    announce().row("table", 2, "Law", "Professor", "2").next();
    assertThat(name("2").text("main li")).contains("counted twice");
    assertThat(clerk.next().status()).isEqualTo(422);
  }
}
