package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Period;
import org.rosterbook.seed.Sha256;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Trees;

class CycleTest extends CommandTest {
  @Test
  void aCycleGoesFromSecretsToAResultAndEachCommandSaysWhatIsNext() throws IOException {
    assertThat(fine("init", cli.record, "--name", "U", "--method", "department-lottery"))
        .contains("Next: rosterbook announce");
    Path secret = cli.scratch.resolve("a=b.secret");
    String commitment = fine("secret", secret);
    assertThat(commitment).isEqualTo(Sha256.of(Files.readAllBytes(secret)) + "\n");
    String notice =
        fine(
            cli.announce(
                "2030/1",
                "Law,Professor,4\n",
                "--commit",
                "Dean=of Law=" + commitment,
                "--public-source",
                "Dice",
                "--digits",
                4));
    assertThat(notice)
        .contains(
            cli.report().history().digest(), "--reveal 'Dean=of Law=FILE' --public-value DIGITS");
    assertThat(fine("status", cli.record)).contains("awaits its draw", "Next: rosterbook draw");
    assertThat(cli.text()).doesNotContain(Files.readString(secret));

    assertThat(cli.refused("draw", cli.record, "--public-value", "42"))
        .contains("expected the secret of \"Dean=of Law\"", "expected exactly 4 digits");
    assertThat(
            cli.refused(
                "draw",
                cli.record,
                "--public-value",
                "0042",
                "--reveal",
                "Dean=of Law=" + cli.file("0".repeat(64))))
        .contains("--reveal: expected the secret of");
    assertThat(
            fine("draw", cli.record, "--public-value", "0042", "--reveal", "Dean=of Law=" + secret))
        .contains("is drawn", "Next: rosterbook build");
    assertThat(
            cli.refused(
                "draw", cli.record, "--public-value", "0043", "--reveal", "Dean=of Law=" + secret))
        .contains("never repeated");
    assertThat(fine("status", cli.record)).contains("allocated", "Next: rosterbook announce");

    assertThat(
            cli.refused(cli.announce("2", "Urdu,Professor,1\n", "--commit", "Other=" + commitment)))
        .contains("--commit", "used before");
    assertThat(
            cli.refused(cli.announce("2", "Law,Professor,1\n", "--commit", "Other=" + commitment)))
        .contains("used before");
    assertThat(cli.refused(cli.announce("2", "Urdu,Professor,1\n")))
        .contains("expected a source of randomness");
    assertThat(fine(cli.announce("2", "Law,Professor,1\n"))).contains("result at once");
    assertThat(fine("draw", cli.record)).contains("Nothing to draw");
    assertThat(cli.report().history().entries()).hasSize(5);
  }

  @Test
  void aSecretIsPrivateAndNeverOverwritten() throws IOException {
    Path secret = cli.scratch.resolve("s");
    fine("secret", secret);
    String content = Files.readString(secret);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(secret)))
        .isEqualTo("rw-------");
    assertThat(cli.refused("secret", secret)).contains("never overwritten");
    assertThat(secret).hasContent(content);
  }

  @Test
  void aSecretCannotReachTheSiteBeforeItIsRevealed() throws IOException {
    Path secret = cli.init("balanced-lottery").record.resolve("site/key.secret");
    Files.createDirectories(secret.getParent());
    String commit = "A=" + fine("secret", secret);
    String content = Files.readString(secret);
    assertThat(
            cli.refused(
                cli.announce(
                    "1", "Law,Professor,1\n", "--commit", commit, "--note", "It is " + content)))
        .contains("holds the secret");
    fine(cli.announce("1", "Law,Professor,1\n", "--commit", commit));
    Path out = cli.scratch.resolve("out");
    fine("build", cli.record, "--out", out);
    assertThat(Trees.read(out).values()).noneMatch(file -> file.contains(content));
    Cli.write(cli.record.resolve("site/pages/en/notes.md"), "# Notes\n\n" + content);
    assertThat(cli.refused("build", cli.record, "--out", out))
        .contains("site/pages/en/notes.md: holds the secret");
    assertThat(cli.refused("secret", out.resolve("data/new"))).contains("expected a private place");
  }

  @Test
  void aHistoryIsNeverReplaced() {
    assertThat(
            cli.init("as-published")
                .refused("init", cli.record, "--name", "Other", "--method", "as-published"))
        .contains("never replaced");
  }

  @Test
  void badOptionsAndBadCellsComeAllAtOnce() {
    assertThat(
            cli.refused(
                "init", cli.record, "--name", "U", "--method", "dice", "--shares", "a=1%,b=2%"))
        .contains("--method: expected one of", "--shares: expected shares that add up");
    assertThat(cli.record).doesNotExist();
    cli.init("balanced-lottery");
    Path table = cli.file("department,cadre,vacancies\nLaw,Professor,many\nUrdu,Professor,-2\n");
    assertThat(
            cli.refused(
                "announce",
                cli.record,
                table,
                "--cycle",
                "1",
                "--date",
                "31/02/2030",
                "--commit",
                "A=12",
                "--digits",
                3))
        .contains("--date:", "--commit:", "--digits:", "\"many\"", "\"-2\"", table.toString());
  }

  @Test
  void onlyADrawInARealHistoryRefusesAPastDate() {
    Path table = cli.init("balanced-lottery").file("department,cadre,vacancies\nLaw,Professor,1\n");
    assertThat(
            cli.refused(
                "announce",
                cli.record,
                table,
                "--cycle",
                "1",
                "--date",
                "30/12/2029",
                "--public-source",
                "Dice",
                "--digits",
                3))
        .contains("expected today or later");
    fine(cli.change("rules", "--method", "university-roster"));
    assertThat(fine("announce", cli.record, table, "--cycle", "1", "--date", "04/03/2019"))
        .contains("dated 2019-03-04");
    assertThat(cli.refused("announce", cli.record, table, "--cycle", "2", "--date", "2019-03-03"))
        .contains("--date: expected a date on or after");
    assertThat(cli.refused(cli.announce("1", "Law,Professor,1\n")))
        .contains("--cycle: expected a new cycle");
  }

  @Test
  void aDryRunShowsTheTableAsUnderstoodAndWritesNothing() {
    String before = cli.init("university-roster").text();
    assertThat(
            fine(
                cli.announceTable(
                    "1",
                    "S.No.,Subject,Gen.,SC,Total\n1,Law,02,-,02\n",
                    "--cadre",
                    "Asst. Prof.",
                    "--dry-run")))
        .containsPattern("Law \\(new\\) +Assistant Professor +new +2\n")
        .contains("Only the totals of new posts count", "nothing was written");
    assertThat(cli.text()).isEqualTo(before);
  }

  @Test
  void asPublishedNeedsEveryPostsCategory() {
    cli.init("as-published", "--shares", "UR=77.5%,SC=15%,ST=7.5%");
    assertThat(cli.refused(cli.announce("1", "Law,Professor,1\n")))
        .contains("row 2: expected these posts by category");
    assertThat(
            cli.refused(
                cli.announceTable("1", "department,cadre,UR,OBC,total\nLaw,Professor,1,1,2\n")))
        .contains("found posts for OBC");
    fine(cli.announceTable("1", "department,cadre,UR,SC,total\nLaw,Professor,1,1,2\n"));
    assertThat(cli.posts(1, "law")).isEqualTo("UR SC");
  }

  @Test
  void anInstitutionsOwnRosterRunsFromItsStartInItsOrder() {
    cli.init(
        "university-roster",
        "--roster",
        cli.file("point,category\n1,UR\n2,SC\n3,ST\n4,OBC\n5,EWS\n"),
        "--start",
        4);
    fine(
        cli.announce(
            "1", "Law,Professor,2\nUrdu,Professor,1\n", "--order", cli.file("Urdu\nLaw\n")));
    fine(cli.announce("2", "Law,Professor,1\nUrdu,Professor,1\n"));
    assertThat(
            List.of(
                cli.posts(1, "urdu"),
                cli.posts(1, "law"),
                cli.posts(2, "urdu"),
                cli.posts(2, "law")))
        .containsExactly("OBC", "EWS UR", "SC", "ST");
  }

  @Test
  void departmentsTakeEnglishAlphabeticalOrderAndNewcomersTheirPlaceInIt() {
    fine(
        cli.init("university-roster")
            .announce(
                "1",
"""
zoology,Professor,1
Écologie,Professor,1
Arts,Professor,1
Art History,Professor,1
"""));
    assertThat(fine(cli.announce("2", "Law,Professor,1\n")))
        .contains("Order of departments: Art History; Arts; Écologie; Law; zoology.");
  }

  @Test
  void aRunningDepartmentRegisterStartsWhereItStands() {
    Path starts = cli.init("department-roster").file("department,cadre,point\nLaw,Professor,7\n");
    fine(cli.announce("1", "Law,Professor,2\nUrdu,Professor,2\n", "--starts", starts));
    assertThat(List.of(cli.posts(1, "law"), cli.posts(1, "urdu")))
        .containsExactly("SC OBC", "UR UR");
    assertThat(cli.refused(cli.announce("2", "Law,Professor,1\n", "--starts", starts)))
        .contains("only with a department's first vacancy");
    fine(
        cli.announce(
            "2",
            "Hindi,Professor,1\n",
            "--starts",
            cli.file("department,cadre,point\nHindi,Professor,5\n")));
    assertThat(cli.findings(Finding.Kind.LATE_START)).hasSize(1);
  }

  @Test
  void spellingMakesNoNewDepartmentAndANearMissAsks() {
    fine(
        cli.init("university-roster")
            .announce("1", "Environmental Science,Professor,1\nPhysics & Astronomy,Professor,1\n"));
    fine(cli.announce("2", "PHYSICS  and astronomy,professor,1\n"));
    String rows = "Environment Science,Professor,1\n";
    assertThat(cli.refused(cli.announce("3", rows)))
        .contains(
            "row 2: is \"Environment Science\" the department \"Environmental Science\"?",
            "--new 'Environment Science'");
    assertThat(cli.refused(cli.announce("3", "Law,Profesor,1\n")))
        .contains("the cadre \"Professor\"?");
    assertThat(cli.refused(cli.announce("3", rows, "--same", "Environment Science=Ecology")))
        .contains("--same: expected a known name");
    fine(cli.announce("3", rows, "--same", "Environment Science=Environmental Science"));
    assertThat(cli.report().departments())
        .containsOnlyKeys("environmental-science", "physics-astronomy");
    fine(cli.announce("4", rows, "--new", "Environment Science"));
    assertThat(cli.report().departments()).hasSize(3);
  }

  @Test
  void namesWithNoLatinLettersGetIdsOfTheirOwnAndTranslationsAreKept() {
    Path names =
        cli.init("university-roster")
            .file("department,language,name\nLaw,hi,विधि\nUnknown,hi,अज्ञात\n");
    fine(
        cli.announce(
            "1", "हिन्दी,Professor,1\nसंस्कृत,Professor,1\nLaw,Professor,1\n", "--names", names));
    fine(cli.announce("2", "विधि,Professor,1\n"));
    assertThat(cli.report().departments()).containsOnlyKeys("department", "department-2", "law");
    assertThat(cli.report().department("law").department().names()).isEqualTo(Map.of("hi", "विधि"));
  }

  @Test
  void helpHasExamplesAndMistakesPointToIt() {
    for (String command : Rosterbook.commandLine("").getSubcommands().keySet()) {
      assertThat(fine(command, "--help"))
          .contains("Examples:", "rosterbook " + command)
          .doesNotContain("%%", "${");
      assertThat(fine("completion")).contains("_picocli_rosterbook_" + command.replace("-", ""));
    }
    assertThat(fine("--version"))
        .matches("rosterbook \\d+\\.\\d+\\.\\d+ \\(history format 3\\)\\s+");
    assertThat(cli.refused()).contains("Usage: rosterbook");
    assertThat(cli.refused("biuld")).contains("Did you mean", "rosterbook --help");
    assertThat(cli.refused("announce", "--digits", "x")).contains("rosterbook announce --help");
    assertThat(cli.refused("status", cli.record))
        .contains("expected a history, found no such file");
  }

  @Test
  void signsTellNamesApart() {
    fine(cli.init("university-roster").announce("1", "C++ Lab,Professor,1\nC$ Lab,Professor,1\n"));
    assertThat(cli.report().departments()).containsOnlyKeys("c-lab", "c-lab-2");
    assertThat(cli.refused(cli.announce("2", "C Lab,Professor,1\n"))).contains("--same");
  }

  @Test
  void aRosterThatMissesItsSharesIsPointedOutAndItsStartIsNotCarriedToAnotherMethod() {
    Path roster = cli.file("point,category\n1,UR\n2,UR\n");
    assertThat(
            fine(
                "init",
                cli.record,
                "--name",
                "U",
                "--method",
                "university-roster",
                "--roster",
                roster,
                "--start",
                2))
        .contains("the roster gives UR 2 points, where its share comes to 0.81");
    assertThat(fine(cli.change("rules", "--method", "department-roster"))).contains("from point 1");
  }

  @Test
  void theThreeTeachingCadresAreNeverTakenForOneAnother() {
    fine(cli.init("university-roster").announce("1", "Law,Professor,1\n"));
    fine(cli.announce("2", "Law,Associate Professor,1\nLaw,Assistant Professor,1\n"));
    assertThat(cli.report().periods())
        .map(Period::cadre)
        .containsExactlyElementsOf(Histories.CADRES);
  }
}
