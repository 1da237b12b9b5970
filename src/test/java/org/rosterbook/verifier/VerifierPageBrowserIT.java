package org.rosterbook.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.rosterbook.audit.Finding;
import org.rosterbook.history.History;
import org.rosterbook.io.Limits;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.site.theme.Theme;
import org.rosterbook.testing.Beacon;
import org.rosterbook.testing.Evasive;
import org.rosterbook.testing.FirstRelease;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.LocalServer;
import org.rosterbook.testing.Script;

/** What a reader sees on the verifier's page. */
class VerifierPageBrowserIT {
  @TempDir static Path folder;
  private static Browser browser;
  private static Path page;

  @BeforeAll
  static void start() {
    browser = new Browser();
    page = Browser.publish(Samples.EVENTFUL, folder);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void passesEveryStepAndLinksEachRound() {
    browser.open(page);
    assertThat(browser.text("#verdict"))
        .startsWith("Every entry agrees")
        .contains("Cycle C4 is announced", "only a witness can show", "Read the findings");
    assertThat(browser.steps().values()).hasSize(9).containsOnly("Passed");
    assertThat(browser.text("#subject"))
        .contains(Histories.ODD, "A demonstration", "1 August 2023", Samples.EVENTFUL.digest());
    assertThat(browser.text("#rounds")).contains(Beacon.signature(1000));
    String drand =
        "https://api.drand.sh/52db9ba70e0cc0f6eaf7803dd07447a1f5477735fd3f661792ba94600c84e971/public/";
    assertThat(browser.driver.findElements(By.cssSelector("#rounds a")))
        .extracting(link -> link.getDomAttribute("href"))
        .containsExactly(drand + 1, drand + 1000, drand + 1001);
  }

  @Test
  void asksItsServerForNothingButItself() throws IOException {
    List<String> asked = new CopyOnWriteArrayList<>();
    try (LocalServer server =
        new LocalServer(
            "/",
            exchange -> {
              asked.add(exchange.getRequestURI().getPath());
              exchange.getResponseHeaders().set("Content-Type", "text/html");
              LocalServer.reply(exchange, 200, Files.readAllBytes(page));
            })) {
      browser.driver.manage().logs().get("browser");
      browser.open(server.address() + "verifier.html");
      assertThat(browser.text("#verdict")).startsWith("Every entry agrees");
      assertThat(browser.driver.manage().logs().get("browser").getAll()).isEmpty();
      Object fetched = browser.driver.executeScript("return fetch('other').then(() => 1, () => 0)");
      assertThat(fetched).as("the policy forbids a request").isEqualTo(0L);
      assertThat(asked).containsExactly("/verifier.html");
    }
  }

  @Test
  void keepsAHistorysTextAsText() {
    String name = "</script><!--<script>document.title='run'</script><img src=x>";
    History history =
        new Script(name, Rules.of(Method.AS_PUBLISHED, Samples.HALVES, "UR", null)).history();
    browser.open(Browser.publish(history, folder.resolve("odd")));
    assertThat(browser.text("#subject")).contains(name, history.digest());
    // The page has five script elements of its own: its code, and four blocks of data.
    assertThat(browser.driver.findElements(By.cssSelector("img, script"))).hasSize(5);
    assertThat(browser.steps()).contains(entry("replay", "Nothing to check"));
  }

  @Test
  void catchesAForgerWhoStaysWithinQuota() {
    Rules rules = Rules.of(Method.BALANCED_LOTTERY, Samples.HALVES, "UR", null);
    List<Vacancy> one = List.of(new Vacancy("Professor", "law", 1));
    History history = new Script("Halves", rules).cycle(one).cycle(one).history();
    byte[] forged =
        Forgeries.forge(
            history,
            file -> {
              ArrayNode row = (ArrayNode) file.at("/entries/2/tables/0/rows/0/cumulative");
              row.add(row.remove(0));
            });
    browser.open(page);
    browser.choose(Browser.write(folder.resolve("forged.json"), forged));

    assertThat(Verdict.ofJava(forged)).isEqualTo(Verdict.failure(3));
    assertThat(browser.text("#verdict"))
        .startsWith("This history fails at entry 3")
        .contains("tables[0].rows[0].cumulative[0]", "the method gives");
    Map<String, String> steps = browser.steps();
    assertThat(steps.remove("form")).isEqualTo("Passed");
    assertThat(steps.remove("replay")).isEqualTo("Failed");
    assertThat(steps.values()).hasSize(7).containsOnly("Not completed");
    assertThat(browser.text("#details")).isEmpty();
    assertThat(browser.text("#subject")).contains("forged.json").doesNotContain("Digest");
  }

  @Test
  void refusesAFalseSignature() {
    browser.open(page);
    browser.choose(Browser.write(folder.resolve("false.json"), Samples.falselySigned()));
    assertThat(browser.text("#verdict"))
        .startsWith("This history fails at entry 3")
        .contains("This is not drand’s signature for round 1000.");
    assertThat(browser.steps()).contains(entry("drand", "Failed"));
  }

  @Test
  void namesTheCadresWhosePostsTheInstitutionStated() {
    browser.open(Browser.publish(Samples.small(Method.POST_BASED), folder.resolve("stated")));
    assertThat(browser.text("#verdict.good")).contains("stated the totals by category in these");
    browser.choose(
        Browser.write(
            folder.resolve("published.json"), Samples.bytes(Samples.small(Method.AS_PUBLISHED))));
    assertThat(browser.text("#verdict.good"))
        .contains("so no method decided it")
        .doesNotContain("totals");
  }

  @Test
  void listsEveryFindingThatJavaHas() {
    browser.open(page);
    browser.driver.findElement(By.id("finding-count")).click();
    assertThat(browser.driver.findElements(By.cssSelector("#finding-list li li")))
        .hasSameSizeAs(Verdict.ofJava(Samples.bytes(Samples.EVENTFUL)).findings());
    assertThat(browser.text("#finding-list"))
        .startsWith("A draw’s sources were set aside")
        .contains(
            "Entry 6, Cycle C1, Professor, Physical Sciences, OBC: 1 post withdrawn, and 1 still"
                + " owed.")
        .contains("Reason given: Withdrawn " + Histories.ODD);
  }

  @Test
  void marksAsInformationTheKindsThatJavaDoes() {
    browser.open(page);
    assertThat(browser.driver.executeScript("return KINDS_FOR_INFORMATION"))
        .asInstanceOf(LIST)
        .hasSameElementsAs(
            Stream.of(Finding.Kind.values())
                .filter(Finding.Kind::isInformation)
                .map(Finding.Kind::id)
                .toList());
    browser.choose(
        Browser.write(folder.resolve("evasive.json"), Samples.bytes(Evasive.eventful())));
    browser.driver.findElement(By.id("finding-count")).click();
    assertThat(browser.text("#finding-list"))
        .contains("Two cadres may count the same posts (for information)")
        .doesNotContain("A cycle was cancelled (for");
  }

  @Test
  void worksInTheTemplateAndMessagesOfTheFirstRelease() {
    Theme theme = Theme.beside(FirstRelease.FOLDER.resolve("theme"));
    browser.open(Browser.publish(Samples.EVENTFUL, theme, folder.resolve("first")));
    assertThat(browser.driver.findElements(By.id("witness-form"))).isEmpty();
    assertThat(browser.text("#verdict")).startsWith("Every entry agrees");
    assertThat(browser.steps().values()).hasSize(9).containsOnly("Passed");
    assertThat(browser.text("#steps")).doesNotContain("never checks");
    assertThat(browser.driver.findElements(By.cssSelector("#finding-list li li"))).isNotEmpty();
  }

  @Test
  void needsNoneOfTheCryptographyThatAPlainHttpAddressLacks() {
    browser.openAfter("delete Crypto.prototype.subtle", page);
    assertThat(browser.driver.executeScript("return crypto.subtle")).isNull();
    assertThat(browser.steps().values()).containsOnly("Passed");
  }

  @Test
  void takesADroppedFileAndNamesThePlaceThatIsMalformed() {
    browser.open(page);
    browser.driver.executeScript(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[0]], "dropped.json"));
        document.querySelector("h1").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        """,
        Samples.EVENTFUL.text().replaceFirst("\"count\": 3", "\"count\": 3.0"));
    browser.awaitVerdictOn("dropped.json");
    assertThat(browser.text("#verdict"))
        .startsWith("This file cannot be read")
        .contains("Entry 2. Field vacancies[1].count. Expected plain digits");
    assertThat(browser.steps().values())
        .containsOnlyOnce("Failed")
        .containsOnly("Failed", "Not run");
  }

  @Test
  void refusesAFileThatIsTooLarge() {
    browser.open(page);
    browser.driver.executeScript(
        "return check(new Blob([new Uint8Array(arguments[0])]), () => 'large')",
        Limits.HISTORY_BYTES + 1);
    assertThat(browser.text("#verdict")).contains("Expected a file of at most 64 MiB.");
  }

  @Test
  void looksForAPrintedDigestInWhicheverHistoryIsShown() {
    browser.open(page);
    String digest = Samples.EVENTFUL.entries().get(1).digest();
    WebElement input = browser.driver.findElement(By.id("printed"));
    assertThat(browser.text("#notices")).contains(digest);
    input.sendKeys(digest.substring(0, 32) + " ");
    assertThat(browser.text("#lookup")).startsWith("Enter all 64");
    input.sendKeys(digest.substring(32).replace('a', 'A'));
    assertThat(browser.text("#lookup"))
        .isEqualTo("Found. It is the digest of entry 2, the notice of cycle C1.");

    byte[] other = Samples.bytes(Samples.small(Method.BALANCED_LOTTERY));
    browser.choose(Browser.write(folder.resolve("other.json"), other));
    assertThat(browser.text("#verdict")).startsWith("Every entry agrees");
    assertThat(browser.text("#lookup")).startsWith("Not found");
  }

  @Test
  void showsProgressOnALargeHistoryAndDropsARunThatIsOvertaken() {
    History large = Histories.random(Method.BALANCED_LOTTERY, Shares.CENTRAL, 140, 3, 3, 1);
    browser.open(page);
    // The timer can fire only if the run gives way to the page.
    Object seen =
        browser.driver.executeScript(
            """
            const seen = new Set();
            const timer = setInterval(() => seen.add(byId("progress").value));
            const overtaken = check(new Blob([arguments[0]]), () => "first");
            return check(new Blob([arguments[0]]), () => "second")
              .then(() => overtaken)
              .then(() => (clearInterval(timer), [...seen]));
            """,
            large.text());
    assertThat((List<?>) seen).hasSizeGreaterThan(1);
    assertThat(browser.text("#subject")).contains("second", large.digest());

    browser.driver.executeScript(
        "return Promise.all([check(new Blob([arguments[0]]), () => 'slow'),"
            + " check(new Blob(['{']), () => 'quick')])",
        large.text());
    assertThat(browser.text("#verdict")).startsWith("This file cannot be read");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Blob.prototype.arrayBuffer = () => Promise.reject(new Error('refused'))",
        "BigInt = undefined",
        "JSON.parse = undefined"
      })
  void showsEveryStepAsNotRunWhenTheBrowserLacksSomething(String lack) {
    browser.openAfter(lack, page);
    assertNothingWasChecked();
  }

  @Test
  void aCopySavedWithItsVerdictShowsItOnlyAfterCheckingAgain() {
    browser.open(page);
    String saved = "<!DOCTYPE html>" + browser.driver.getPageSource();
    assertThat(saved).contains("data-state=\"passed\">Passed");
    Path copy = Browser.write(folder.resolve("saved.html"), saved.getBytes(UTF_8));
    browser.open(copy);
    assertThat(browser.text("#verdict")).startsWith("Every entry agrees");

    String edited = saved.replace("const QUIET_SWEEPS = 3", "const QUIET_SWEEPS = 4");
    browser.open(Browser.write(folder.resolve("edited.html"), edited.getBytes(UTF_8)));
    assertNothingWasChecked();

    browser.driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    try {
      browser.open(copy);
      assertNothingWasChecked();
    } finally {
      browser.driver.executeCdpCommand(
          "Emulation.setScriptExecutionDisabled", Map.of("value", false));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"verifier.html", "hi/verifier.html"})
  void isAccessibleOnANarrowScreenInLightAndDark(String path) {
    byte[] broken =
        Forgeries.forge(
            Samples.EVENTFUL,
            file -> ((ObjectNode) file.findParent("seed")).put("seed", "0".repeat(64)));
    browser.driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    try {
      browser.open(folder.resolve(path));
      browser.driver.findElement(By.id("finding-count")).click();
      browser.driver.findElement(By.id("printed")).sendKeys(Samples.EVENTFUL.digest());
      browser.assertAccessible();
      browser.choose(Browser.write(folder.resolve("broken".repeat(20) + ".json"), broken));
      assertThat(browser.text("#verdict")).contains("0".repeat(64));
      browser.assertAccessible();
    } finally {
      browser.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  private static void assertNothingWasChecked() {
    assertThat(browser.text("main"))
        .contains("has not been checked")
        .doesNotContain("entry agrees");
    assertThat(browser.steps().values()).hasSize(9).containsOnly("Not run");
  }
}
