package org.rosterbook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fails;
import static org.rosterbook.cli.Cli.fine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.rosterbook.io.ZipArchive;
import org.rosterbook.publish.SiteSettings;
import org.rosterbook.register.Marks;
import org.rosterbook.testing.Trees;

class CopiesTest extends CommandTest {
  private Cli other;

  @BeforeEach
  void announceACycle() {
    fine(cli.init("university-roster").announce("A", "Law,Professor,4\n"));
    other = new Cli(cli.scratch.resolve("other"));
  }

  @Test
  void aSavedCopyHasTheSettingsAndTheMarksAndNoSecret() throws IOException {
    fine("settings", cli.record, "--contact", "The Registrar");
    fine("secret", cli.record.resolve("draw.secret"));
    new Marks(cli.record).handOut(cli.report().history());
    Path copy = save(cli);
    assertThat(unpacked(copy).keySet())
        .containsExactly(Marks.NAME, "history.json", "site/settings.properties");

    fine("open-copy", other.record, copy);
    assertThat(other.text()).isEqualTo(cli.text());
    assertThat(SiteSettings.in(other.record).contact()).isEqualTo("The Registrar");
    assertThat(other.refused("undo", other.record)).contains("handed out");
  }

  @Test
  void aSitesZipGivesTheSameSiteAgainAndCountsAsPublished() throws IOException {
    Path keyFile = cli.scratch.resolve("private");
    String key = fine("witness-key", keyFile, "--name", "teachers.example").strip();
    String signed =
        fine(
            "witness",
            cli.record,
            "--key",
            keyFile,
            "--keep",
            cli.scratch.resolve("kept"),
            "--origin",
            "uni.example");
    fine("witnessed", cli.record, cli.file(signed), "--witness", key);
    fine(cli.announce("B", "Urdu,Professor,1\n"));
    Path logo =
        Cli.write(cli.scratch.resolve("My Crest.SVG"), "<svg xmlns='http://www.w3.org/2000/svg'/>");
    fine("settings", cli.record, "--site-name", "परीक्षण \\ University", "--logo", logo);
    Path site = cli.scratch.resolve("zipped/site");
    fine("build", cli.record, "--out", site);
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (String path : Trees.read(site.getParent()).keySet()) {
      files.put(path, Files.readAllBytes(site.resolveSibling(path)));
    }

    fine("open-copy", other.record, zip(files));
    Path again = cli.scratch.resolve("again");
    fine("build", other.record, "--out", again);
    assertThat(Trees.digests(again)).isEqualTo(Trees.digests(site));
    assertThat(again.resolve("index.html"))
        .content(UTF_8)
        .contains("परीक्षण \\ University", "assets/logo.svg");
    assertThat(other.refused("undo", other.record)).contains("handed out");
  }

  @Test
  void twoClerksAreShownWhereTheyPartAndNothingIsLost() throws IOException {
    fine("open-copy", other.record, save(cli));
    fine(cli.announce("B", "Urdu,Professor,1\n"));
    fine(other.announce("B", "Urdu,Professor,2\n"));
    String own = cli.text();
    Path theirs = save(other);

    assertThat(fine("open-copy", cli.record, theirs, "--dry-run"))
        .contains(
            "part at entry 4", "vacancies[0].count, the record in hand has 1 and the copy has 2");
    assertThat(cli.refused("open-copy", cli.record, theirs))
        .contains("part at entry 4", "--replace");
    fine("open-copy", cli.record, theirs, "--replace");
    assertThat(cli.text()).isEqualTo(other.text());
    assertThat(unpacked(kept("replaced-")).get("history.json")).asString(UTF_8).isEqualTo(own);
  }

  @Test
  void anOlderCopyIsNotTakenInSilence() {
    Path older = save(cli);
    assertThat(fine("open-copy", cli.record, older)).contains("the same history");
    fine(cli.announce("B", "Urdu,Professor,1\n"));
    assertThat(cli.refused("open-copy", cli.record, older))
        .contains("is behind", "ends at entry 3");
  }

  @Test
  void aDamagedRecordIsKeptWhenACopyReplacesIt() throws IOException {
    Path copy = save(cli);
    Cli.write(cli.record.resolve("history.json"), "{ cut");
    assertThat(cli.refused("open-copy", cli.record, copy)).contains("cannot be read");
    fine("open-copy", cli.record, copy, "--replace");
    assertThat(cli.report().cycles()).hasSize(1);
    assertThat(unpacked(kept("replaced-")).get("history.json")).asString(UTF_8).isEqualTo("{ cut");
  }

  @Test
  void whatIsNoRecordIsRefused() throws IOException {
    fails(
        "open-copy",
        other.record,
        cli.file(cli.text().replace("Test University", "Best University")));
    assertThat(other.refused("open-copy", other.record, zip(Map.of("index.html", new byte[1]))))
        .contains("no history.json");
    byte[] whole = Files.readAllBytes(save(cli));
    Path cut = Files.write(cli.scratch.resolve("cut.zip"), Arrays.copyOf(whole, whole.length / 2));
    assertThat(other.refused("open-copy", other.record, cut)).contains("a damaged one");
    assertThat(other.record).doesNotExist();
  }

  @Test
  void aPathInAZipCannotLeadOutOfTheFolder() throws IOException {
    Path zip =
        zip(
            Map.of(
                "history.json",
                cli.text().getBytes(UTF_8),
                "templates/../../escaped.html",
                new byte[1]));
    fine("open-copy", other.record, zip);
    assertThat(Trees.read(other.scratch).keySet())
        .containsExactly("record/.history.lock", "record/history.json");
  }

  @Test
  void practiceIsKeptAndARealRecordIsNeverSetAside() throws IOException {
    assertThat(cli.refused("end-practice", cli.record)).contains("a real record");
    cli = other.init("university-roster", "--demonstration");
    String practice = cli.text();
    fine("end-practice", cli.record);
    cli.init("university-roster");
    assertThat(unpacked(kept("practice-")).get("history.json")).asString(UTF_8).isEqualTo(practice);
  }

  @Test
  void settingsLeaveTheFilesOtherLines() {
    Path file =
        Cli.write(
            cli.record.resolve("site/settings.properties"),
            "# Ours\nname = Old \\\n  name\nname.hi=पुराना\ncontact=Dean");
    fine("settings", cli.record, "--site-name", "New", "--contact", "");
    assertThat(file).content(UTF_8).isEqualTo("# Ours\nname.hi=पुराना\nname=New\n");
    assertThat(cli.refused("settings", cli.record, "--logo", cli.file("a,b")))
        .contains("--logo: expected a PNG");
  }

  private static Path save(Cli from) {
    Path copy = from.scratch.resolve("copy.zip");
    fine("save-copy", from.record, copy);
    return copy;
  }

  private Path zip(Map<String, byte[]> files) throws IOException {
    return Files.write(cli.scratch.resolve("given.zip"), ZipArchive.of(new TreeMap<>(files)));
  }

  private static SortedMap<String, byte[]> unpacked(Path zip) throws IOException {
    return ZipArchive.read(Files.readAllBytes(zip), path -> true, 1 << 20, "the zip");
  }

  private Path kept(String prefix) throws IOException {
    try (Stream<Path> files = Files.list(cli.record)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(prefix))
          .findAny()
          .orElseThrow();
    }
  }
}
