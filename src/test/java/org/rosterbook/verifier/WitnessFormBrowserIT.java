package org.rosterbook.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.rosterbook.audit.FailureException;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.WitnessCheck;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.History;
import org.rosterbook.history.Sources;
import org.rosterbook.site.theme.Theme;
import org.rosterbook.testing.Script;
import org.rosterbook.witness.Cosignature;
import org.rosterbook.witness.CosignedFile;
import org.rosterbook.witness.SigningKey;
import org.rosterbook.witness.WitnessKey;
import org.rosterbook.witness.Witnesses;

/** What a reader sees who gives the verifier's page a witness's key and checkpoints. */
class WitnessFormBrowserIT {
  private static final History DRAWN = Samples.drawnFromRound1000("Halves");
  private static final long ROUND = Instant.parse("2023-08-23T15:59:24Z").getEpochSecond();
  private static final long TWO_AND_A_HALF_DAYS = 60 * 3600;
  private static final byte[] IN_TIME = noticeSeen(DRAWN, ROUND - TWO_AND_A_HALF_DAYS);
  private static final String ADDRESS = "https://" + Cosigner.ORIGIN + "/";

  @TempDir static Path folder;
  private static Browser browser;
  private static Path page;

  @BeforeAll
  static void start() {
    browser = new Browser();
    page = Browser.publish(DRAWN, folder);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void open() {
    browser.open(page);
  }

  @Test
  void saysHowLongBeforeTheRoundTheNoticeWasSeen() {
    assertThat(browser.text("#witnesses")).contains("A key that this site lists proves nothing");
    assertThat(ask(Cosigner.key(), ADDRESS, IN_TIME))
        .startsWith("teachers.example saw every draw’s notice in time")
        .contains("first 2 of this history’s 3 entries", "Cycle C1", "2 days before")
        .contains("Ask every witness");
    assertThat(browser.text("#witnesses")).doesNotContain("public before");
    browser.assertAccessible();
  }

  @Test
  void saysItInHindi() {
    browser.open(folder.resolve("hi/verifier.html"));
    assertThat(ask(Cosigner.key(), ADDRESS, IN_TIME)).contains("2 दिन पहले");
  }

  @Test
  void doesNotPassALateCosignature() {
    assertThat(ask(Cosigner.key(), ADDRESS, noticeSeen(DRAWN, ROUND)))
        .startsWith("teachers.example does not vouch for every draw")
        .contains("only after");
  }

  @Test
  void showsThatTheWitnessSawAnotherHistory() {
    byte[] fork = noticeSeen(Samples.drawnFromRound1000("Another wording"), ROUND - 1);
    assertThat(ask(Cosigner.key(), ADDRESS, IN_TIME, fork))
        .startsWith("A file below does not agree")
        .contains("checkpoint-1", "signed a different history")
        .doesNotContain("days before");
  }

  @Test
  void namesTheSiteThatACheckpointIsFor() {
    assertThat(ask(Cosigner.key(), "example.org", IN_TIME))
        .startsWith("No checkpoint here shows")
        .contains("another address: " + Cosigner.ORIGIN);
  }

  @Test
  void asksForAWholeKeyAndAnAddress() {
    assertThat(ask(Cosigner.key().substring(1), ADDRESS)).startsWith("This is not a witness’s key");
    open();
    assertThat(ask(Cosigner.key(), "")).startsWith("Enter the address");
  }

  @Test
  void forgetsItsAnswerWhenTheQuestionOrTheHistoryChanges() {
    assertThat(ask(Cosigner.key(), ADDRESS, IN_TIME)).contains("in time");
    browser.driver.findElement(By.id("witness-origin")).sendKeys(" ");
    assertThat(browser.text("#testimony")).isEmpty();
    assertThat(ask("", "")).contains("in time");
    browser.choose(Browser.write(folder.resolve("other.json"), Samples.bytes(Samples.EVENTFUL)));
    assertThat(browser.text("#testimony")).isEmpty();
    assertThat(ask("", "")).contains("signed a different history");
  }

  @Test
  void usesTheCheckpointsThatTheSiteLists() {
    Cosignature listed = Cosigner.cosign(DRAWN, 2, ROUND - TWO_AND_A_HALF_DAYS, Cosigner.ORIGIN);
    Report report = Ledger.replay(DRAWN).report().with(Witnesses.NONE.with(listed));
    browser.open(Browser.publish(report, Theme.builtIn(), folder.resolve("listing")));
    assertThat(ask(Cosigner.key(), ADDRESS)).contains("in time", "2 days before");
  }

  @Test
  void isNotGreenOnceSourcesWereReplaced() {
    History replaced =
        Samples.waitingForRound("Replaced", 999)
            .append(new NewSources("C1", Script.DATE, "Slip", new Sources(List.of(), 1000L, null)))
            .draw()
            .history();
    browser.open(Browser.publish(replaced, folder.resolve("replaced")));
    assertThat(browser.text("#verdict")).contains("The sources of cycle C1 were replaced");
    ask(Cosigner.key(), ADDRESS, Cosigner.cosign(replaced, ROUND - 1));
    assertThat(browser.text("#testimony .warn"))
        .contains("does not rule out another draw", "may have seen what the earlier sources gave");
  }

  @Test
  void norOnceACycleWasCancelledWhileItWaitedForItsDraw() {
    History cancelled = Samples.waitingForRound("Cancelled", 999).cancel().history();
    browser.open(Browser.publish(cancelled, folder.resolve("cancelled")));
    ask(Cosigner.key(), ADDRESS, Cosigner.cosign(cancelled, ROUND - 9));
    assertThat(browser.text("#testimony .warn"))
        .contains("Cycle C1 was cancelled while it waited for its draw");
  }

  @Test
  void namesAListedWitnessThatDidNotSeeTheNotice() {
    WitnessKey other = SigningKey.generate("paper.example", "name").publicKey();
    Witnesses listed = Witnesses.NONE.withAddress(other, "https://paper.example/signed.txt");
    Report report = Ledger.replay(DRAWN).report().with(listed);
    browser.open(Browser.publish(report, Theme.builtIn(), folder.resolve("absent")));
    ask(Cosigner.key(), ADDRESS, IN_TIME);
    assertThat(browser.text("#testimony .warn"))
        .contains("Cycle C1, paper.example: Listed as a witness, but");
    browser.assertAccessible();
  }

  @Test
  void passesExactlyTheFilesThatJavaPasses() {
    String inTime = new String(IN_TIME, UTF_8);
    String late = note(DRAWN, 3, ROUND, Cosigner.ORIGIN);
    History fork = Samples.drawnFromRound1000("Another wording");
    Map<String, Boolean> files = new LinkedHashMap<>();
    files.put(late + inTime, true);
    files.put(note(DRAWN, 2, ROUND - 1, Cosigner.ORIGIN).replace("\n", "\r\n"), true);
    files.put(inTime + "\n" + note(fork, 2, 1, "other.example"), true);
    files.put(late, false);
    files.put(note(DRAWN, 0, 1, Cosigner.ORIGIN), false);
    files.put(note(DRAWN, 1, 1, Cosigner.ORIGIN), false);
    files.put(note(DRAWN, 2, 1, "other.example"), false);
    files.put(inTime + note(fork, 2, 1, Cosigner.ORIGIN), false);
    files.put(inTime + late.replace("\n3\n", "\n2\n"), false);
    files.put(inTime + note(DRAWN, 2, 1L << 40, Cosigner.ORIGIN), false);
    files.put(inTime + "Regards,\n", false);
    Report report = Ledger.replay(DRAWN).report();
    files.forEach(
        (file, passes) -> {
          open();
          ask(Cosigner.key(), ADDRESS, file.getBytes(UTF_8));
          assertThat(browser.driver.findElements(By.cssSelector("#testimony .good")))
              .as(file)
              .hasSize(passes ? 1 : 0);
          assertThat(javaPasses(report, file)).as(file).isEqualTo(passes);
        });
  }

  private static boolean javaPasses(Report report, String file) {
    List<WitnessKey> keys = List.of(WitnessKey.parse(Cosigner.key(), "key"));
    try {
      WitnessCheck.of(
          report,
          keys,
          Cosigner.ORIGIN,
          1,
          List.of(new CosignedFile("file", file.getBytes(UTF_8))));
      return true;
    } catch (FailureException failed) {
      return false;
    }
  }

  private static String note(History history, int size, long time, String origin) {
    return Cosigner.cosign(history, size, time, origin).note();
  }

  private static byte[] noticeSeen(History history, long time) {
    return note(history, 2, time, Cosigner.ORIGIN).getBytes(UTF_8);
  }

  private static String ask(String key, String address, byte[]... checkpoints) {
    browser.driver.findElement(By.id("witness-key")).sendKeys(key);
    browser.driver.findElement(By.id("witness-origin")).sendKeys(address);
    for (int index = 0; index < checkpoints.length; index++) {
      Path file = Browser.write(folder.resolve("checkpoint-" + index), checkpoints[index]);
      browser.driver.findElement(By.id("witness-files")).sendKeys(file.toString());
    }
    browser.driver.findElement(By.cssSelector("#witness-form button")).click();
    browser.await("#testimony .callout:not(.plain)");
    return browser.text("#testimony");
  }
}
