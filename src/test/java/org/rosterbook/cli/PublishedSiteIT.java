package org.rosterbook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rosterbook.cli.Cli.fails;
import static org.rosterbook.cli.Cli.fine;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Download;
import org.rosterbook.publish.LiveSite;
import org.rosterbook.publish.Preview;
import org.rosterbook.testing.LocalServer;
import org.rosterbook.testing.Trees;

class PublishedSiteIT extends CommandTest {
  private Path out;

  @BeforeEach
  void buildASite() {
    out = cli.scratch.resolve("www");
    fine(cli.init("department-roster").announce("1", "Law,Professor,3\n"));
    Cli.write(cli.record.resolve("site/pages/en/about-us.md"), "# About us\n\nText.\n");
    fine("build", cli.record, "--out", out, "--base-url", "https://example.org/roster");
  }

  private static void edit(Path file, String from, String to) throws IOException {
    assertThat(Files.readString(file)).contains(from);
    Files.writeString(file, Files.readString(file).replace(from, to));
  }

  @Test
  void buildRemovesItsOwnStalePages() throws IOException {
    assertThat(Trees.read(out).keySet()).anyMatch(path -> path.contains("about-us"));
    Files.delete(cli.record.resolve("site/pages/en/about-us.md"));
    fine("build", cli.record, "--out", out);
    fine("build", cli.record, "--out", cli.scratch.resolve("fresh"));
    assertThat(Trees.digests(out)).isEqualTo(Trees.digests(cli.scratch.resolve("fresh")));
    assertThat(Trees.read(out).keySet()).noneMatch(path -> path.contains("about-us"));
  }

  @Test
  void buildRefusesAFolderThatHoldsAnythingElse() throws IOException {
    Cli.write(out.resolve("data/thesis.txt"), "mine");
    Map<String, String> before = Trees.digests(cli.scratch);
    assertThat(cli.refused("build", cli.record, "--out", out))
        .contains("did not write: \"data/thesis.txt\"");
    assertThat(cli.refused("build", cli.record, "--out", cli.record)).contains("\"history.json\"");
    assertThat(cli.refused("build", cli.record, "--out", out.resolve("index.html")))
        .contains("found a file");
    assertThat(Trees.digests(cli.scratch)).isEqualTo(before);
  }

  @Test
  void aBuildThatStopsLeavesTheLastSiteAndNothingElse() throws IOException {
    Map<String, String> before = Trees.digests(out);
    assertThat(fails("build", cli.record, "--out", out, "--strict")).contains("--strict");
    Path page =
        Cli.write(
            cli.record.resolve("site/pages/en/about-us.md"),
            "# About us\n\n[Gone](nowhere.html)\n");
    assertThat(cli.refused("build", cli.record, "--out", out)).contains("nowhere.html");
    Files.delete(page);
    edit(cli.record.resolve("history.json"), "[3, 0, 0, 0, 0]", "[2, 1, 0, 0, 0]");
    assertThat(fails("build", cli.record, "--out", out))
        .contains("entry 3, field tables[0].rows[0].cumulative[0]");
    assertThat(Trees.digests(out)).isEqualTo(before);
    assertThat(cli.scratch.toFile().list()).noneMatch(name -> name.startsWith("."));
  }

  @Test
  void verifyTakesAFolderAFileOrAnAddress() throws IOException {
    assertThat(fine("verify", cli.record))
        .contains("nothing holds its last digest")
        .doesNotContain("byte for byte");
    assertThat(fine("verify", out.resolve("data/history.json"))).doesNotContain("byte for byte");
    assertThat(fine("verify", out)).contains("byte for byte");
    try (LocalServer server = LocalServer.of(out)) {
      assertThat(fine("verify", server.address()))
          .contains("byte for byte", "holds no other pages");
      assertThat(fine("verify", server.address() + "index.html#top")).contains("byte for byte");
      assertThat(fine("verify", server.address() + "data/history.json"))
          .doesNotContain("byte for byte");
      assertThat(cli.refused("verify", server.address() + "elsewhere"))
          .contains("expected a history");
      edit(out.resolve("index.html"), "Test University", "Best University");
      assertThat(fails("verify", server.address())).contains("index.html: line");
    }
  }

  @Test
  void anEditedMissingOrAddedFileIsCaught() throws IOException {
    edit(out.resolve("data/allocations.csv"), "Law,UR,3,3", "Law,UR,2,2");
    Files.delete(out.resolve("index.html"));
    Cli.write(out.resolve("results.html"), "<p>All is well");
    Files.copy(cli.record.resolve("history.json"), out.resolve("history.json"));
    assertThat(fails("verify", out))
        .contains(
            "data/allocations.csv: line 2 should read",
            "Law,UR,3,3",
            "index.html: the file is missing",
            "\"results.html\": the history implies no such file");
  }

  @Test
  void tamperingWithTheManifestCannotSwitchTheCheckOffInSilence() throws IOException {
    edit(out.resolve("data/manifest.json"), "\"version\": \"", "\"version\": \"9");
    assertThat(fine("verify", out)).contains("THE PAGES WERE NOT CHECKED");
    assertThat(fails("verify", out, "--strict")).contains("another release");
    Files.delete(out.resolve("data/manifest.json"));
    assertThat(fails("verify", out)).contains("the pages cannot be checked");
  }

  @Test
  void aSiteThatReplacesATemplateIsNotVouchedFor() throws IOException {
    Path template;
    try (Stream<Path> templates = Files.list(Path.of("templates"))) {
      template = templates.filter(Files::isRegularFile).sorted().findFirst().orElseThrow();
    }
    Cli.write(cli.record.resolve(template), Files.readString(template) + "\n");
    fine("build", cli.record, "--out", out);
    assertThat(fine("verify", out)).contains("THAT THE PAGES ARE HONEST", template.toString());
  }

  @Test
  void onlyAnOutsidersCopyOrDigestShowsThatTheEndWasCut() {
    Path early = Cli.write(cli.scratch.resolve("early.json"), cli.text());
    fine(cli.announce("2", "Law,Professor,1\n"));
    String printed = cli.report().cycles().get(1).notice().digest();
    assertThat(
            fine(
                "verify",
                cli.record,
                "--against",
                out,
                "--expect",
                printed.toUpperCase(Locale.ROOT)))
        .contains(
            "only extends the older copy, which ends at entry 3",
            "Entry 4 (notice) has the expected digest");
    fine("verify", early);
    assertThat(fails("verify", early, "--against", cli.record))
        .contains("entry 4, field type: the older copy has 5 entries");
    assertThat(fails("verify", early, "--expect", printed)).contains("no entry has the digest");
    assertThat(cli.refused("verify", early, "--expect", "abc")).contains("expected 64 hex digits");
  }

  @Test
  void jsonGivesEveryVerdict() throws IOException {
    JsonNode fine = Cli.json(fine("verify", out, "--json"));
    assertThat(fine.get("verdict").asText()).isEqualTo("verifies");
    assertThat(
            fine.at("/findings/1/department").asText()
                + " "
                + fine.at("/findings/1/expected").asText())
        .isEqualTo("Law 1.215");
    edit(cli.record.resolve("history.json"), "Test University", "Best University");
    JsonNode failure = Cli.json(Cli.run("verify", cli.record, "--json").out());
    assertThat(
            failure.get("verdict").asText()
                + " "
                + failure.at("/failures/0/entry")
                + " "
                + failure.at("/failures/0/field").asText())
        .isEqualTo("failure 2 previous");
    assertThat(Cli.json(Cli.run("verify", cli.file("{"), "--json").out()).get("verdict").asText())
        .isEqualTo("bad-input");
  }

  @Test
  void thePreviewRebuildsOnChangeAndKeepsTheLastGoodSite() {
    Download download = new Download(Duration.ofSeconds(30), Map.of());
    try (Preview preview = new Preview(cli.record, 0)) {
      Function<String, Optional<String>> get =
          path ->
              download
                  .get(URI.create(preview.address() + path), 1 << 20)
                  .map(bytes -> new String(bytes, UTF_8));
      assertThat(get.apply("").orElseThrow()).contains("Test University");
      assertThat(get.apply("history.json")).isEmpty();
      assertThat(preview.refresh()).isFalse();
      fine(cli.announce("2", "Urdu,Professor,1\n"));
      assertThat(preview.refresh()).isTrue();
      Cli.write(cli.record.resolve("history.json"), "{");
      assertThatThrownBy(preview::refresh).isInstanceOf(BadInputException.class);
      assertThat(get.apply("data/allocations.csv").orElseThrow()).contains("Urdu");
    }
  }

  @Test
  void aRebuiltPreviewIsWhatAFreshBuildGivesAfterAnyChange() {
    LiveSite live = new LiveSite(cli.record);
    Path messages = cli.record.resolve("site/messages/en/site.properties");
    List<Runnable> changes =
        List.of(
            () -> fine(cli.announce("2", "Urdu,Professor,1\n")),
            () -> Cli.write(messages, "column.posts=Seats"),
            () -> Cli.write(messages, "column.posts=Chairs"),
            () -> fine(cli.announce("3", "Urdu,Professor,2\n")));
    for (Runnable change : changes) {
      Map<String, byte[]> before = live.current().files();
      change.run();
      Map<String, byte[]> fresh = new LiveSite(cli.record).current().files();
      assertThat(fresh.get("departments/urdu.html"))
          .isNotEqualTo(before.get("departments/urdu.html"));
      assertThat(live.current().files()).containsExactlyEntriesOf(fresh);
    }
  }

  @Test
  void thePreviewGivesImagesAndFontsTheirTypes() throws IOException {
    Map<String, String> types =
        Map.of("a.jpeg", "image/jpeg", "a.webp", "image/webp", "a.woff2", "font/woff2");
    types.keySet().forEach(name -> Cli.write(cli.record.resolve("site/assets/" + name), "bytes"));
    try (Preview preview = new Preview(cli.record, 0)) {
      for (Map.Entry<String, String> type : types.entrySet()) {
        URI address = URI.create(preview.address() + "assets/" + type.getKey());
        assertThat(address.toURL().openConnection(Proxy.NO_PROXY).getContentType())
            .isEqualTo(type.getValue());
      }
    }
  }

  @Test
  void theFolderKeepsItsModeAndIsNeverAmongTheSources() throws IOException {
    Files.setPosixFilePermissions(out, PosixFilePermissions.fromString("rwxr-x---"));
    fine("build", cli.record, "--out", out);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(out)))
        .isEqualTo("rwxr-x---");
    assertThat(cli.refused("build", cli.record, "--out", cli.record.resolve("templates/out")))
        .contains("--out: expected another folder");
  }

  @Test
  void aPendingCycleShowsItsNewMethodAndItsDrawNamesTheWinnerInADownload() throws IOException {
    fine(cli.change("rules", "--method", "balanced-lottery"));
    fine(cli.announce("2", "Law,Professor,1\n", "--public-source", "Dice", "--digits", 1));
    fine("build", cli.record, "--out", out);
    for (String page : List.of("index.html", "cycles/2.html")) {
      assertThat(Jsoup.parse(out.resolve(page)).text())
          .contains("Professor, cycle 2 Balanced lottery");
    }
    fine("draw", cli.record, "--public-value", 3);
    fine("build", cli.record, "--out", out);
    int winner = cli.report().cycles().get(1).allocations().get(0).outcome().tickets().winner();
    assertThat(Files.readAllLines(out.resolve("data/ticket-outcomes.csv")))
        .filteredOn(line -> line.contains(",true,"))
        .containsExactly("2,Professor," + winner + ",true,true");
    assertThat(Jsoup.parse(out.resolve("comparison.html")).text())
        .contains("Held on these tickets");
  }
}
