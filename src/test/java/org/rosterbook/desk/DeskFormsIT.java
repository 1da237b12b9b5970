package org.rosterbook.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosterbook.site.theme.Theme;

class DeskFormsIT {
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

  @Test
  void aRefusalIsLinkedToItsFieldAndKeepsWhatWasTyped() {
    assertThat(clerk.open("").follow("Start").next().text(".mistakes a[href=#institution]"))
        .isEqualTo("Enter the name of the institution");
    clerk.type("institution", "Test").tick("method", "post-based", true);
    clerk.type("shares", "UR=50%,SC=15%").next();
    assertThat(clerk.status()).isEqualTo(422);
    assertThat(clerk.page.title()).startsWith("Error: ");
    assertThat(clerk.text(".mistakes a[href=#shares]")).startsWith("Shares: ");
    assertThat(clerk.page.expectFirst("#shares[aria-invalid]").val()).isEqualTo("UR=50%,SC=15%");
    assertThat(open.record).doesNotExist();
  }

  @Test
  void aChangedAnswerLeadsBackToTheCheck() {
    open.started("university-roster");
    clerk.giveVacancies(HEADER + "Law,Professor,2").nameCycle("1").follow("Change: Date");
    assertThat(clerk.type("date", "31/02/2030").next().text(".mistakes a[href=#date]"))
        .startsWith("Date: ");
    assertThat(clerk.type("date", "1/2/2030").next().text("main"))
        .contains("1 February 2030", "You can undo this step until you publish it.");
  }

  @Test
  void aDoubtfulCellIsMarkedAndCanBeCorrected() {
    open.started("university-roster");
    clerk.giveVacancies(HEADER + "Law,Professor,2\nBotany,Professor,some").next();
    assertThat(clerk.text("#row-3 + .queried .mistake")).startsWith("Cell C3: ");
    assertThat(clerk.page.expectFirst("#cell-C3[aria-invalid]").val()).isEqualTo("some");
    assertThat(clerk.type("cell-C3", "3").press("Apply").text(".bar")).startsWith("Ready Total 5");
    assertThat(clerk.command()).endsWith("posts.csv --cell C3=3");
    assertThat(clerk.press("Undo").text(".bar")).startsWith("Counted so far");
  }

  @Test
  void aCategoryThatTheRulesLackStopsAStatementInTheGridAndNamesItsRow() {
    open.started("university-roster", "UR=85%,SC=15%");
    String table = "cadre,category,sanctioned,filled\nProfessor,SC,3,2\nProfessor,ST,0,0\n";
    clerk.open("").follow("Record a staffing");
    clerk.attach("staff.csv", table + "Professor,EWS,2,1").next().next();
    assertThat(clerk.text(".query .mistake"))
        .isEqualTo("staff.csv, row 4: expected one of UR, SC, found EWS");
    assertThat(clerk.tick("leave", "4", true).press("Apply").text(".bar")).startsWith("Ready");
  }

  @Test
  void whatACorrectionReplacedStaysInViewUntilItIsRecorded() {
    open.started("as-published");
    clerk.giveVacancies("Department,Professor\nLaw,1 (OBC) 3 (UR)*");
    assertThat(clerk.text(".query a")).startsWith("Type all its posts in cell B2");
    clerk.type("cell-B2", "2 (OBC)").press("Apply");
    assertThat(clerk.text("#row-2 .replaced")).isEqualTo("The file has “1 (OBC) 3 (UR)*”");
    assertThat(clerk.nameCycle("1").text(".answers"))
        .contains("Read cell B2 as “2 (OBC)”, where the file has “1 (OBC) 3 (UR)*”");
  }

  @Test
  void goingBackAfterRecordingSaysThatItIsRecorded() {
    open.started("university-roster");
    URI check = clerk.giveVacancies(HEADER + "Law,Professor,2").nameCycle("1").last().uri();
    clerk.press("Record").send(HttpRequest.newBuilder(check));
    assertThat(clerk.text("h1")).isEqualTo("This is already recorded");
  }

  @Test
  void aNearNameIsAQuestionWithTwoButtons() {
    open.started("university-roster");
    clerk.giveVacancies(HEADER + "Chemistry,Professor,2").nameCycle("1").press("Record");
    clerk.giveVacancies(HEADER + "Chemistery,Professor,1");
    assertThat(clerk.text(".query .mistake")).isEqualTo("Is “Chemistery” the same as “Chemistry”?");
    assertThat(clerk.press("No, it is another").command()).endsWith("--new Chemistery");
    assertThat(clerk.press("Undo").press("Yes, it is Chemistry").nameCycle("2").text("tbody th"))
        .isEqualTo("Chemistry Chemistry");
  }

  @Test
  void aLongTableComesInPartsAndItsRowsCanBeLeftOut() {
    open.started("university-roster");
    String rows =
        IntStream.rangeClosed(2, 400)
            .mapToObj(row -> "Unit " + row + ",Professor," + (row == 320 ? "some" : "1"))
            .collect(Collectors.joining("\n"));
    clerk
        .giveVacancies(HEADER + rows)
        .tick("leave", "2", true)
        .tick("leave", "3", true)
        .press("Apply");
    assertThat(clerk.page.select("[id^=row-]")).hasSize(150);
    clerk
        .follow("Cell C320")
        .tick("leave", "320", true)
        .press("Rows 1–150")
        .tick("leave", "3", false)
        .press("Apply");
    assertThat(clerk.command()).endsWith("--rows 1,3-319,321-");
    assertThat(clerk.text(".totals")).startsWith("Total 397");
    assertThat(clerk.text("form li")).startsWith("Leave out rows: 2,320");
  }

  @Test
  void aJournalistComparesWithNoRecord() {
    clerk
        .open("")
        .follow("Compare")
        .attach("advert.csv", "department,vacancies\nLaw,3\nBotany,3")
        .next();
    clerk.type("cadre", "Professor").next();
    assertThat(clerk.text("tbody tr")).contains("Department roster 6 0 0 0 0");
    assertThat(clerk.command()).isEqualTo("rosterbook compare advert.csv --cadre Professor");
    assertThat(open.record).doesNotExist();
  }

  @Test
  void bothLanguagesHaveEveryMessageAndNoneIsUnused() throws IOException {
    Theme theme = Theme.builtIn();
    SortedMap<String, String> english = theme.properties("site/messages/en/desk.properties");
    SortedMap<String, String> hindi = theme.properties("site/messages/hi/desk.properties");
    assertThat(hindi.keySet()).isEqualTo(english.keySet());
    english.forEach(
        (key, text) ->
            assertThat(matches("\\{\\d}", hindi.get(key)))
                .as(key)
                .isEqualTo(matches("\\{\\d}", text)));
    Set<String> named = new TreeSet<>();
    for (String folder : List.of("templates/desk", "src/main/java/org/rosterbook/desk")) {
      try (Stream<Path> tree = Files.walk(Path.of(folder))) {
        for (Path file : tree.filter(Files::isRegularFile).toList()) {
          named.addAll(matches("(?<=[\"{])desk\\.[a-z.-]*[a-z](?=[\"(}])", Files.readString(file)));
        }
      }
    }
    assertThat(english.keySet()).containsAll(named);
    String builtFromIds =
        "desk\\.(task|step|lead|label|hint|missing|blank|about|row|term|record|refusal|rare|choice|next|done|consequence)\\..*";
    for (String bundle : List.of("office", "files")) {
      named.addAll(theme.properties("site/messages/en/" + bundle + ".properties").keySet());
    }
    assertThat(english.keySet()).filteredOn(key -> !key.matches(builtFromIds)).isSubsetOf(named);
  }

  private static Set<String> matches(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(found -> found.group())
        .collect(Collectors.toSet());
  }
}
