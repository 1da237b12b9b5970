package org.rosterbook.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosterbook.register.Register;

/** Setting a record up, putting it right and keeping it safe. */
class DeskRecordIT {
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

  private Visitor recordCycle(Visitor visitor, String cycle, String rows) {
    return visitor.giveVacancies(HEADER + rows).nameCycle(cycle).press("Record");
  }

  @Test
  void aRefusedPointIsLaidOnItsCadre() {
    clerk.open("").follow("Start").type("institution", "Test");
    clerk.tick("method", "balanced-roster", true).next();
    assertThat(clerk.text("#which-roster")).contains("AIIMS New Delhi", "not been checked");
    clerk.fill("Next point for Professor", "12").fill("Next point for Assistant", "870").next();
    assertThat(clerk.text(".mistakes a")).startsWith("Enter the date");
    assertThat(clerk.type("as-on", "2030-01-01").next().text(".mistakes a"))
        .isEqualTo("Next point for Assistant Professor: expected a point from 1 to 200, found 870");
    clerk.fill("Next point for Assistant", "87").next().press("Start the record");
    assertThat(clerk.open("").rows("Where each cadre"))
        .containsExactlyInAnyOrder(
            "Professor Balanced roster 12 (OBC) None",
            "Assistant Professor Balanced roster 87 (SC) None");
  }

  @Test
  void aSetUpShowsACadresOwnSharesAndNamesTheCellThatItCannotRead() {
    clerk.open("").follow("Start").type("institution", "Test");
    clerk.tick("method", "balanced-roster", true).next().type("as-on", "2030-01-01");
    clerk
        .fill("Shares for Professor", "UR=85%,SC=15%")
        .row("backlog", 2, "Law", "Professor", "one?");
    assertThat(clerk.next().text(".mistakes a[href=#backlog]"))
        .contains("C2")
        .doesNotContain("POSTS");
    assertThat(clerk.type("backlog-C2", "1").next().rows("Shares for Professor"))
        .containsExactly("UR (open to all) 85% 17 17", "SC 15% 3 3");
    assertThat(clerk.rows("Backlog")).containsExactly("Law Professor SC 1");
  }

  @Test
  void aSetUpsTwoLikeNamesCanBeToldApart() {
    open.started("university-roster");
    clerk.open("").follow("Say where").type("as-on", "2030-01-01");
    clerk
        .row("backlog", 2, "Geology", "Professor", "1")
        .row("backlog", 3, "Geologe", "Professor", "1");
    assertThat(clerk.next().text(".mistakes")).contains("Names that are really different");
    assertThat(clerk.type("new-name", "Geologe").next().rows("Backlog")).hasSize(2);
  }

  @Test
  void theFirstPageLinksEachEntryAndBothPapers() {
    open.started("university-roster");
    recordCycle(clerk, "1", "Law,Professor,2").open("");
    for (String link : clerk.page.select(".entries a, .papers a").eachAttr("abs:href")) {
      assertThat(clerk.open(link.substring(clerk.home.length())).status()).as(link).isEqualTo(200);
    }
    assertThat(clerk.open("").follow("Entry 2").text("h1")).contains("1");
    assertThat(clerk.open("").follow("Register: Professor").text("main")).contains("Signature");
  }

  @Test
  void aWrongYearGetsACautionInBothLanguages() {
    open.started("university-roster");
    clerk.giveVacancies(HEADER + "Law,Professor,2").next();
    clerk.type("cycle", "1").type("date", "10/01/2031").next();
    assertThat(clerk.text(".callout.warn")).contains("10 January 2031", "No later notice");
    assertThat(clerk.follow("हिन्दी").text(".callout.warn"))
        .contains("जनवरी")
        .doesNotContain("date");
  }

  @Test
  void anUndoneNoticeComesBackToBeCorrectedAndAPublishedOneStays() throws IOException {
    open.started("university-roster");
    String before = open.history();
    clerk.giveVacancies(
        "department,cadre,new posts,replacement ST,PwBD (extra)\nLaw,Professor,20,1,1");
    String done = clerk.nameCycle("1").press("Record").last().uri().toString();
    clerk.open("").follow("Undo").press("Undo this step");
    assertThat(open.history()).isEqualTo(before);
    assertThat(new Visitor(open).open(done.substring(clerk.home.length())).status()).isEqualTo(409);

    clerk.follow("Correct it").type("table-C2", "2").next().next();
    assertThat(clerk.rows("to advertise"))
        .containsExactly("Law Professor New 2 0 2 1 3", "Law Professor Replacement 0 1 1 0 1");
    clerk.press("Record").follow("Publish").follow("Download");
    assertThat(clerk.open("").follow("Undo").text(".mistakes")).contains("cancel the cycle");
    assertThat(clerk.page.select("form")).isEmpty();
    assertThat(clerk.follow("Cancel the newest").text("h1")).startsWith("Why is the cycle");
  }

  @Test
  void aCopyThatPartsFromTheRecordIsNeverTakenInSilence() throws IOException {
    open.started("university-roster");
    byte[] copy;
    try (OpenDesk other = new OpenDesk(scratch.resolve("other")).started("university-roster")) {
      Visitor colleague = recordCycle(new Visitor(other), "1", "Law,Professor,3");
      copy = colleague.open("").follow("Save a copy").last().body();
    }
    recordCycle(clerk, "1", "Law,Professor,2");
    String own = open.history();
    clerk.open("").follow("Open a copy").attach("copy", "copy.zip", copy).next();
    assertThat(clerk.text("main")).contains("part at entry 2", "has 2, and the copy has 3");
    assertThat(clerk.next().text(".mistakes")).contains("Tick the box");
    assertThat(open.history()).isEqualTo(own);
    clerk.tick("replace", "yes", true).next().press("Open the copy");
    assertThat(Register.verified(open.record).cycles().get(0).postsOffered()).isEqualTo(3);
  }

  @Test
  void anOlderCopyThatDropsPublishedEntriesIsWarnedOfUntilTheNextSite() {
    open.started("university-roster");
    byte[] older = clerk.open("copy.zip").last().body();
    assertThat(recordCycle(clerk, "1", "Law,Professor,3").text(".fact"))
        .contains("follow the roster");
    clerk.open("site.zip");
    recordCycle(clerk, "2", "Law,Professor,1");
    clerk.open("").follow("Open a copy").attach("copy", "copy.zip", older).next();
    assertThat(clerk.text(".callout.warn"))
        .contains("entries from 2 to 5", "Entries 2 to 3 were handed out");
    clerk.tick("replace", "yes", true).next().press("Open the copy");
    assertThat(clerk.open("publish").text(".callout.bad")).contains("was opened: 2.");
    assertThat(clerk.follow("Download").open("publish").text(".callout.bad")).isEmpty();
  }

  @Test
  void aCopyThatDoesNotVerifyIsAMistakeOnItsForm() throws IOException {
    open.started("university-roster");
    recordCycle(clerk, "1", "Law,Professor,2");
    for (String content : List.of(open.history().replace("Law", "Art"), "no record")) {
      clerk.open("").follow("Open a copy").attach("history.json", content).next();
      assertThat(clerk.text(".mistakes a[href=#copy]")).startsWith("history.json");
    }
  }

  @Test
  void aPracticeMakesRoomForTheRealRecord() {
    open.started("university-roster");
    clerk.open("").follow("Announce").row("table", 2, "Practice", "Professor", "1").next();
    clerk.open("").follow("End the practice").press("End the practice").follow("Start a record");
    clerk.type("institution", "Real").tick("method", "as-published", true).next().next();
    assertThat(clerk.press("Start the record").open("").text("main"))
        .startsWith("Real")
        .doesNotContain("End the practice");
    assertThat(clerk.follow("Announce").value("table-A2")).isEmpty();
  }

  @Test
  void theSitesNameContactAndLogoCanBeSetAndCleared() {
    open.started("university-roster");
    clerk.open("").follow("Change the site").type("site-name", "Our roster");
    clerk.type("contact", "office@example.edu").attach("crest.txt", "x").next();
    assertThat(clerk.text(".mistakes a[href=#logo]")).contains("PNG");
    clerk.attach("crest.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>").next().press("Save");
    assertThat(clerk.open("preview/").body()).contains("Our roster", "office@example.edu", "logo");
    assertThat(clerk.open("").follow("Change the site").value("site-name")).isEqualTo("Our roster");
    clerk.type("contact", "").next().press("Save");
    assertThat(clerk.open("preview/").body()).contains("Our roster").doesNotContain("office@");
  }

  @Test
  void aDrawsSourcesCanBeReplacedAndAFarRoundGetsACaution() {
    open.started("department-lottery");
    clerk.giveVacancies(HEADER + "Law,Professor,2").nameCycle("1");
    clerk.type("drand-time", "2072-01-20 11:00 IST").next();
    assertThat(clerk.text(".callout.warn")).contains("2072");
    clerk.press("Record").open("").follow("Replace a draw");
    clerk.type("date", "2030-01-11").type("reason", "A wrong year").next();
    clerk.type("drand-time", "2030-01-20 11:00 IST").next().press("Record");
    assertThat(clerk.open("").follow("Run the draw").text("main")).contains("2030-01-20 11:00");
  }
}
