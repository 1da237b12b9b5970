package org.rosterbook.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.rosterbook.audit.Report;
import org.rosterbook.history.Entry;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.register.Register;
import org.rosterbook.testing.tables.Drawing;
import org.rosterbook.testing.tables.TableFormat;

/** A clerk's jobs in Chromium, with no terminal. */
class DeskBrowserIT {
  @TempDir Path scratch;
  private OpenDesk open;
  private BrowsingClerk clerk;

  @BeforeEach
  void start() throws IOException {
    open = new OpenDesk(scratch);
    clerk = new BrowsingClerk(scratch);
  }

  @AfterEach
  void stop() {
    if (clerk != null) {
      clerk.close();
    }
    open.close();
  }

  @Test
  void fromAnEmptyFolderAndAPdfToADownloadedSite() throws IOException {
    Path pdf = scratch.resolve("vacancies 2031.pdf");
    Files.write(
        pdf,
        TableFormat.TAGGED_PDF.write(
            Drawing.of(
                "S.No.|Department|Professor|Grade II|Total",
                "1|Chemistry|1|3|4",
                "2|Economics|l|2|3",
                "3|Law|-|2|2",
                "|Total|2|7|9")));
    List<String> commands = new ArrayList<>();
    clerk.open(open).look("empty").click("Start a record").click("Continue").look("mistake");
    clerk.type("Name of the institution", "उदाहरण \"Example\" University");
    clerk.choose("University roster").click("Continue").click("Continue");
    commands.add(clerk.text(".command code"));
    clerk.click("Start the record").click("Announce a cycle").attach("File", pdf).click("Continue");
    clerk.driver.findElement(By.cssSelector("#column-D [value='Assistant Professor']")).click();
    clerk.click("Apply my changes").look("grid").type("Cell C3", "1").click("Continue");
    clerk.type("Name of the cycle", "2031-32").type("Date", "10/01/2031").click("Continue");
    commands.add(clerk.text(".command code"));
    clerk.click("Record the cycle").click("Publish the site").look("publish");
    SortedMap<String, String> site = OpenDesk.unzip(Files.readAllBytes(downloadSite()));
    assertThat(site.get("data/history.json")).isEqualTo(open.history());
    assertThat(site.get("data/allocations.csv")).contains("2031-32,Professor,Economics,UR,1");

    Files.createDirectories(open.record.resolve("site/assets"));
    Files.writeString(open.record.resolve("site/assets/site.js"), "document.title = 'scripted'");
    ChromeDriver preview = clerk.click("Preview the site").driver;
    assertThat(preview.getTitle()).contains("Example");
    assertThat(preview.executeScript("return origin")).isEqualTo("null");
    assertThat(preview.findElement(By.className("masthead")).getCssValue("background-color"))
        .isEqualTo("rgba(18, 53, 91, 1)");

    assertThat(commands.get(1)).contains("--column 'D=Assistant Professor' --cell C3=1");
    open.requireSameHistoryFrom(commands);
  }

  @Test
  void aRunningRegisterReachesItsAdvertisementAndItsSiteInTwelveScreens() throws IOException {
    clerk.open(open).click("Start a record").type("Name of the institution", "Example University");
    clerk.choose("Balanced roster").click("Continue").look("running");
    clerk.type("Next point for Assistant Professor", "87").type("Next point for Professor", "12");
    clerk.type("Department, row 2", "Law").type("Cadre, row 2", "Professor").type("SC, row 2", "1");
    clerk.type("Department, row 3", "Urdu").type("Cadre, row 3", "Assistant Professor");
    clerk.type("ST, row 3", "2").type("Date of these", "01/01/2030").click("Continue");
    clerk.look("start-check").click("Start the record").click("Announce a cycle").look("rows");
    clerk.paste(
        "Pasted rows",
        """
        Botany\tAssistant Professor\t3
        Hindi\tAssistant Professor\t2
        Law\tAssistant Professor\t1
        Law\tProfessor\t2
        Physics\tProfessor\t1
        """);
    clerk.click("Continue").type("Name of the cycle", "2030").type("Date", "10/01/2030");
    clerk.click("Continue").look("check").doubleClick("Record the cycle").look("done");
    String table = clerk.readBeside("Table for the advertisement of cycle 2030");
    Path zip =
        clerk
            .click("Publish the site")
            .download("Download the site (zip)", "site-to-entry-" + entries() + ".zip");

    assertThat(clerk.screens()).isLessThanOrEqualTo(12);
    assertThat(table).contains("Backlog", "Botany", "Urdu");
    assertThat(OpenDesk.unzip(Files.readAllBytes(zip)).get("data/history.json"))
        .isEqualTo(open.history());
    Report report = Register.verified(open.record);
    assertThat(report.findings()).allMatch(finding -> finding.kind().isInformation());
    // Points 87 to 92 are SC UR OBC EWS UR UR, and points 12 to 14 are OBC UR ST.
    assertThat(clerk.back().text("tfoot")).isEqualTo("Total 4 2 3 2 1 12");
    assertThat(clerk.open(open).look("home").text(".positions tbody"))
        .contains(
            "Assistant Professor Balanced roster 93 (OBC)", "Professor Balanced roster 15 (SC)");
  }

  @Test
  void aWrongYearCountAndNameAreEachUndoneBeforePublishing() throws IOException {
    open.startedForReal("balanced-roster");
    announce("Chemestry", "30", "2030", "10/01/2031");
    undo().click("Continue").type("Date", "10/01/2030").click("Continue").click("Record the cycle");
    undo().type("New posts, row 2", "3");
    recordAsItWas();
    undo().type("Department, row 2", "Chemistry");
    recordAsItWas();

    try (OpenDesk faultless = new OpenDesk(scratch.resolve("no slips"))) {
      new Visitor(faultless.startedForReal("balanced-roster"))
          .giveVacancies("department,cadre,vacancies\nChemistry,Professor,3")
          .nameCycle("2030")
          .press("Record");
      assertThat(open.history()).isEqualTo(faultless.history());
    }
  }

  @Test
  void aWrongYearCountAndNameAreEachCorrectedAfterPublishing() throws IOException {
    open.startedForReal("balanced-roster");
    announce("Chemestry", "30", "2030", "10/01/2031");
    publish();
    assertThat(clerk.open(open).click("Undo the last step").text(".mistakes"))
        .contains("cancel the cycle");
    cancel("The year was wrong").click("Continue").type("Date", "10/01/2030");
    clerk.type("Name of the cycle", "2030-A").click("Continue").click("Record the cycle");
    publish();
    cancel("The count was wrong").type("New posts, row 2", "3").click("Continue");
    clerk.type("Name of the cycle", "2030-B").click("Continue").click("Record the cycle");
    publish();
    clerk.open(open).click("Rename or close a department").look("department");
    clerk.type("New name", "Chemistry").type("Date", "12/01/2030").type("Reason", "Misspelt");
    clerk.click("Continue").click("Record the change");

    Report report = Register.verified(open.record);
    assertThat(summary(report)).isEqualTo("2030-01-10: 3 in Chemistry");
    assertThat(report.cancelled()).hasSize(2);
    assertThat(clerk.open(open).text(".positions tbody")).contains("4 (OBC)");
  }

  @Test
  void aLostComputersRecordIsRestoredFromTheLastPublishedZip() throws IOException {
    open.startedForReal("balanced-roster");
    announce("Chemistry", "3", "2030", "10/01/2030");
    Path zip = publish();
    try (OpenDesk other = new OpenDesk(scratch.resolve("new computer"))) {
      clerk.open(other).click("Open a copy").attach("Copy", zip).click("Continue").look("copy");
      clerk.click("Open the copy");
      assertThat(other.history()).isEqualTo(open.history());
      assertThat(clerk.open(other).text(".positions tbody")).contains("4 (OBC)");
      assertThat(clerk.click("Undo the last step").text(".mistakes")).contains("cannot be undone");
    }
  }

  @Test
  void theBackButtonAndTheEnterKeyLoseNothing() {
    open.startedForReal("balanced-roster");
    clerk.open(open).click("Announce a cycle").type("Department, row 2", "Law");
    clerk.type("Cadre, row 2", "Professor").type("New posts, row 2", "2");
    clerk.pressEnterIn("New posts, row 2").type("Name of the cycle", "2030");
    clerk.type("Date", "31/02/2030").click("Continue").type("Date", "1/2/2030").click("Continue");
    assertThat(clerk.back().value("Date")).isEqualTo("1/2/2030");
    assertThat(clerk.back().back().value("Department, row 2")).isEqualTo("Law");

    // Chromium shows the page that it kept or, once a cookie has changed, asks the desk again.
    clerk.paste("Pasted rows", "Art,Professor,3").click("Continue").back().click("Continue");
    clerk.driver.executeScript("document.cookie = 'changed=yes'");
    assertThat(clerk.back().value("Department, row 3")).isEqualTo("Art");
    assertThat(clerk.click("Continue").click("Continue").text("tfoot")).endsWith("Total 5");
  }

  private void announce(String department, String posts, String cycle, String date) {
    clerk.open(open).click("Announce a cycle").type("Department, row 2", department);
    clerk.type("Cadre, row 2", "Professor").type("New posts, row 2", posts).click("Continue");
    clerk.type("Name of the cycle", cycle).type("Date", date).click("Continue");
    clerk.click("Record the cycle");
  }

  private BrowsingClerk undo() {
    clerk.open(open).click("Undo the last step").click("Undo this step");
    return clerk.click("Correct it and announce it again");
  }

  private void recordAsItWas() {
    clerk.click("Continue").click("Continue").click("Record the cycle");
  }

  private BrowsingClerk cancel(String reason) {
    clerk.open(open).click("Cancel the newest cycle").type("Date", "02/01/2030");
    clerk.type("Reason", reason).click("Continue").click("Cancel the cycle");
    return clerk.click("Correct it and announce it again");
  }

  private Path publish() throws IOException {
    clerk.click("Publish the site");
    return downloadSite();
  }

  private Path downloadSite() throws IOException {
    return clerk.download("Download the site (zip)", "site-to-entry-" + entries() + ".zip");
  }

  private int entries() {
    return new HistoryFile(open.record).read().entries().size();
  }

  /** The one cycle that stands, which has one row. */
  private static String summary(Report report) {
    assertThat(report.cycles()).hasSize(1);
    Entry.Notice notice = report.cycles().get(0).notice().entry();
    String department = report.department(notice.vacancies().get(0).department()).name();
    return notice.date() + ": " + notice.newPosts() + " in " + department;
  }
}
