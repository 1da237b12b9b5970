package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rosterbook.cli.Cli.fine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rosterbook.register.Marks;
import org.rosterbook.register.Undo;
import org.rosterbook.seed.Quicknet;
import org.rosterbook.testing.Beacon;
import org.rosterbook.testing.Tools;
import org.rosterbook.testing.Trees;

class UndoTest extends CommandTest {
  private static final String LAW = "Law,Professor,4\n";
  private static final long ROUND = 1000;
  private static final Instant BEFORE_THE_ROUND = Quicknet.timeOf(ROUND).minusSeconds(60);

  @Test
  void aNoticeAndItsResultAreOneStepAndTheBytesComeBack() throws IOException {
    cli.init("university-roster");
    fine(cli.announce("A", LAW));
    String before = cli.text();
    fine(cli.announce("B", "Urdu,Professor,40\n"));
    String withTheSlip = cli.text();

    Map<String, String> files = Trees.digests(cli.record);
    assertThat(fine("undo", cli.record, "--dry-run"))
        .contains("entry 4: notice, cycle B", "entry 5: result", "cannot know of every upload");
    assertThat(Trees.digests(cli.record)).isEqualTo(files);

    fine("undo", cli.record);
    assertThat(cli.text()).isEqualTo(before);
    assertThat(keptFile()).hasContent(withTheSlip);
    fine("open-copy", cli.record, keptFile());
    assertThat(cli.text()).isEqualTo(withTheSlip);
  }

  @Test
  void aMistypedYearPointsToUndoAndNoLongerBlocks() {
    cli.init("university-roster");
    assertThat(fine("announce", cli.record, table(), "--cycle", "A", "--date", "2030-12-20"))
        .contains("more than three months ahead: 2030-12-20", "undo it before you publish");
    assertThat(cli.refused(cli.announce("B", LAW)))
        .contains("--date: expected a date on or after the notice of 2030-12-20", "undo", "cancel");
    fine("undo", cli.record);
    fine(cli.announce("A", LAW));
  }

  @Test
  void theFormatGoesBack() {
    String before = cli.init("university-roster").text();
    fine(
        "staffing",
        cli.record,
        cli.file("cadre,category,sanctioned,filled\nProfessor,SC,6,2"),
        "--date",
        "2029-03-31");
    assertThat(fine("undo", cli.record)).contains("goes back to format 1");
    assertThat(cli.text()).isEqualTo(before);
  }

  @Test
  void theFirstEntryGoesOnlyWhenAskedFor() throws IOException {
    String misspelt = cli.init("university-roster").text();
    assertThat(cli.refused("undo", cli.record)).contains("--first-entry");
    fine("undo", cli.record, "--first-entry");
    assertThat(keptFile()).hasContent(misspelt);
    cli.init("as-published");
  }

  @Test
  void whatWasHandedOutStaysAndWhatCameLaterGoes() {
    cli.init("university-roster");
    fine(cli.announce("A", LAW));
    new Marks(cli.record).handOut(cli.report().history());
    fine(cli.announce("B", "Urdu,Professor,1\n"));
    fine("undo", cli.record);
    assertThat(cli.refused("undo", cli.record))
        .contains("entry 2 cannot be undone", "handed out", "cancel the cycle");
  }

  @Test
  void aCosignedStepStays() {
    cli.init("university-roster");
    fine(cli.announce("A", LAW));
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
    fine("undo", cli.record);
    assertThat(cli.refused("undo", cli.record)).contains("teachers.example has cosigned it");
  }

  @Test
  void aCommittedStepIsPointedOutAndAPushedOneStays() {
    Tools.require("git");
    cli.init("university-roster");
    fine(cli.announce("A", LAW));
    git("init", "-q");
    assertThat(fine("undo", cli.record, "--dry-run")).doesNotContain("git");
    git("add", "history.json");
    git("commit", "-qm", "Announce");
    assertThat(fine("undo", cli.record, "--dry-run")).contains("a commit that is not pushed");

    String remote = cli.scratch.resolve("remote").toString();
    git("init", "-q", "--bare", remote);
    git("remote", "add", "origin", remote);
    git("push", "-q", "origin", "HEAD:refs/heads/main");
    fine(cli.announce("B", "Urdu,Professor,1\n"));
    fine("undo", cli.record);
    assertThat(cli.refused("undo", cli.record)).contains("git has pushed it");
  }

  @Test
  void aRealDrawIsNeverRepeated() {
    cli.init("department-lottery");
    announceForTheRound();
    assertThat(Cli.at(BEFORE_THE_ROUND, "undo", cli.record, "--dry-run").exit()).isZero();
    assertThat(Cli.at(Quicknet.timeOf(ROUND), "undo", cli.record).err())
        .contains("round, 1000, is out");
    fine("draw", cli.record, "--drand-signature", Beacon.signature(ROUND));
    assertThat(cli.refused("undo", cli.record)).contains("a draw is never repeated");
  }

  @Test
  void aDemonstrationUndoesItsDrawAndThenItsNotice() {
    String empty = cli.init("department-lottery", "--demonstration").text();
    announceForTheRound();
    String pending = cli.text();
    fine("draw", cli.record, "--drand-signature", Beacon.signature(ROUND));
    fine("undo", cli.record);
    assertThat(cli.text()).isEqualTo(pending);
    fine("undo", cli.record);
    assertThat(cli.text()).isEqualTo(empty);
  }

  @Test
  void aSecondClickUndoesNoSecondStep() {
    cli.init("university-roster");
    fine(cli.announce("A", LAW));
    fine(cli.announce("B", "Urdu,Professor,1\n"));
    String shown = cli.report().history().digest();
    Undo undo = new Undo(cli.record, Cli.CLOCK);
    undo.carryOut(shown);
    assertThatThrownBy(() -> undo.carryOut(shown)).hasMessageContaining("has changed");
    assertThat(cli.report().cycles()).hasSize(1);
  }

  private void announceForTheRound() {
    Object[] notice = {"announce", cli.record, table(), "--cycle", "A", "--date", "2023-08-23"};
    assertThat(Cli.at(BEFORE_THE_ROUND, notice, "--drand-round", ROUND).err()).isEmpty();
  }

  private Path table() {
    return cli.file("department,cadre,vacancies\n" + LAW);
  }

  private Path keptFile() throws IOException {
    try (Stream<Path> files = Files.list(cli.record)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("undone-"))
          .findAny()
          .orElseThrow();
    }
  }

  private void git(String... arguments) {
    Stream<String> git =
        Stream.of("git", "-c", "user.name=Test", "-c", "user.email=test@example.org");
    Tools.Run run =
        Tools.run(
            cli.record, Map.of(), Stream.concat(git, Stream.of(arguments)).toArray(String[]::new));
    assertThat(run.exit()).as(run.err()).isZero();
  }
}
