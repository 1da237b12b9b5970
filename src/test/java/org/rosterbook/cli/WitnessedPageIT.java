package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fails;
import static org.rosterbook.cli.Cli.fine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.rosterbook.testing.LocalServer;
import org.rosterbook.testing.Tools;
import org.rosterbook.testing.Trees;

/** What a site publishes of its witnesses, and what a draw's page says of them. */
class WitnessedPageIT extends WitnessScene {
  private static Document page(Path site, String path) throws IOException {
    return Jsoup.parse(site.resolve(path));
  }

  private Document drawPage() throws IOException {
    return page(build("--base-url", "https://" + ORIGIN + "/"), "draws/1.html");
  }

  @Test
  void itSaysAtTheTopThatNobodyWasInTimeUntilSomebodyWas() throws IOException {
    announce(cli, "Honest");
    Path early = cosign(EARLY, cli, ORIGIN);
    assertThat(drawPage().select("#unwitnessed").text())
        .startsWith("Nobody witnessed this draw in time. This site has no outsider’s signature");

    cosignAndKeep(ROUND_TIME.plusSeconds(3600), cli);
    assertThat(drawPage().text())
        .contains("Nobody witnessed", "Saw it too late: 1 hour after the round.");

    fine("witnessed", cli.record, early, "--witness", key);
    Document page = drawPage();
    assertThat(page.select("#unwitnessed")).isEmpty();
    assertThat(page.text())
        .contains(
            "teachers.example Saw it 3 days before the round.",
            "12 September 2023, 11:00:03 UTC",
            key,
            "A key that this site lists proves nothing by itself")
        .doesNotContain("too late", "fictional");
    Path site = cli.scratch.resolve("public");
    String link = page.select("#witnesses + dl a").attr("href");
    assertThat(site.resolve("draws/1.html").resolveSibling(link).normalize())
        .hasSameBinaryContentAs(early);
    assertThat(page(site, "hi/draws/1.html").text())
        .contains("राउंड से 3 दिन पहले देखी।", "अपने आप कुछ साबित नहीं करती");
  }

  @Test
  void itNamesAListedWitnessThatDidNotSeeTheNotice() throws IOException {
    showAnotherWitnessAnotherNotice();
    announce(cli, "The wording that suited");
    cosignAndKeep(EARLY, cli);
    assertThat(drawPage().text())
        .contains("paper.example Listed as a witness, but this site has no", "Ask every witness")
        .doesNotContain("teachers.example Listed");
  }

  @Test
  void aCosignatureForAnotherAddressIsShownAndNotCounted() throws IOException {
    announce(cli, "Honest");
    fine("witnessed", cli.record, cosign(EARLY, cli, "<b>other.example"), "--witness", key);
    assertThat(drawPage().text())
        .contains("Nobody witnessed", "history of <b>other.example", "so it does not count");
  }

  @Test
  void aDrawWithNoRoundIsNeverShownAsWitnessed() throws IOException {
    announce(cli, "1", "Law", "--commit", "Registrar=" + "0".repeat(64));
    cosignAndKeep(EARLY, cli);
    assertThat(drawPage().select("#unwitnessed").text())
        .startsWith("No witness can show that this draw was fair. The draw has no drand round");
  }

  @Test
  void aSitePublishesThemAndIsStillRebuiltToTheByte() throws IOException {
    assertThat(build().resolve("data/witnesses.json")).doesNotExist();
    announce(cli, "Honest");
    Path site = build();
    try (LocalServer server = LocalServer.of(site)) {
      Tools.Run signed =
          Cli.at(EARLY, "witness", server.address(), "--key", keyFile, "--keep", kept);
      fine("witnessed", cli.record, cli.file(signed.out()), "--witness", key);
      build();
      Path folder = site.resolve("data/witnesses");
      Path published = folder.resolve(Trees.read(folder).firstKey());
      assertThat(Files.readString(published)).isEqualTo(signed.out());
      assertThat(fine("verify", site)).contains("byte for byte", "3 days before the round");
      assertThat(fine("verify", server.address(), "--witness", key))
          .contains("byte for byte", "witnessed 1 draw in time");
      assertThat(fine("verify", server.address() + "data/history.json", "--witness", key))
          .contains("witnessed 1 draw in time");

      Cli.write(site.resolve("data/witnesses.json"), "[]");
      assertThat(fails("verify", server.address())).contains("expected a list of witnesses");
      Files.delete(site.resolve("data/witnesses.json"));
      assertThat(fails("verify", site)).contains("the history implies no such file");
    }
  }

  @Test
  void theExamplesWitnessIsMarkedAsFictional() throws IOException {
    Path site = cli.scratch.resolve("example");
    fine("build", "data", "--out", site, "--base-url", "https://example.org/anywhere/");
    assertThat(page(site, "draws/1.html").text())
        .contains(
            "fictional-witness.example Saw it 10 days before", "take its witnesses as fictional")
        .doesNotContain("Nobody witnessed");
  }
}
