package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fails;
import static org.rosterbook.cli.Cli.fine;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.audit.Statement;
import org.rosterbook.history.ChainedEntry;

class StaffingCommandsTest extends CommandTest {
  private static final String STAFF = "cadre,category,sanctioned,filled\n";
  private static final String OUTCOMES = "cadre,category,appointed,none suitable,no applicant\n";

  /** Made-up figures, in the columns of an answer in Parliament. */
  private static final String PARLIAMENT =
      """
      Teaching positions as on 01.04.2026
      Name of Post,Sanctioned,,,,,,,Existing,,,,,,,Vacant,,,,,,
      ,GEN,SC,ST,OBC,EWS,PwD,Total,GEN,SC,ST,OBC,EWS,PwD,Total,GEN,SC,ST,OBC,EWS,PwD,Total
      Professor,17,6,3,10,3,1,40,14,2,0,3,0,0,19,3,4,3,7,3,1,21
      Assistant Professor,47,18,9,32,10,4,120,49,15,7,24,4,2,101,-2,3,2,8,6,2,19
      Total,64,24,12,42,13,5,160,63,17,7,27,4,2,120,1,7,5,15,9,3,40
      """;

  @Test
  void aHistoryOfFormatOneTakesAStatementAndKeepsEveryDigest() throws IOException {
    withACycle();
    Path older = Files.copy(cli.record.resolve("history.json"), cli.scratch.resolve("older.json"));
    List<ChainedEntry<?>> before = cli.report().history().entries();

    assertThat(fine(staffing(PARLIAMENT))).contains("from format 1 to format 2");
    assertThat(cli.text()).startsWith("{\n  \"format\": 2,");
    assertThat(cli.report().history().entries().subList(0, before.size())).isEqualTo(before);
    JsonNode verdict = Cli.json(fine("verify", cli.record, "--against", older, "--json"));
    assertThat(verdict.get("entriesVouchedFor").asInt()).isEqualTo(before.size());
    assertThat(fine(staffing(PARLIAMENT)))
        .doesNotContain("format")
        .contains("corrects all that entry 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "as on 01.04.2026",
        "(As of 1st April 2026)",
        "as at April 1 2026",
        "1 अप्रैल 2026 की स्थिति"
      })
  void aTablesOwnDateIsPointedOutOnlyIfItDiffers(String phrase) {
    cli.init("as-published");
    String table = PARLIAMENT.replace("as on 01.04.2026", phrase);
    assertThat(fine(staffing(table, "--dry-run")))
        .contains("as on 2026-04-01, but the entry is dated 2029-03-31");
    assertThat(fine("staffing", cli.record, cli.file(table), "--date", "2026-04-01"))
        .doesNotContain("but the entry is dated");
  }

  @Test
  void anOuterFormatThatDoesNotFitTheEntriesIsBadInput() {
    withACycle();
    assertThat(
            cli.refused(
                "verify", cli.file(cli.text().replaceFirst("\"format\": 1", "\"format\": 2"))))
        .contains("field format: expected 1, found 2");
    fine(staffing(PARLIAMENT));
    assertThat(
            cli.refused(
                "verify", cli.file(cli.text().replaceFirst("\"format\": 2", "\"format\": 1"))))
        .contains("field format: expected 2, found 1");
  }

  @Test
  void aStatementNeedsNoCycleAndItsFindingSaysWhatItRestsOn() {
    cli.init("as-published");
    assertThat(fine(staffing(PARLIAMENT)))
        .contains(
            "21 vacant of 120 posts; reserved posts vacant: 21", "No shortfall is worked out");
    JsonNode findings = Cli.json(fine("verify", cli.record, "--json")).get("findings");
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).get("restsOn")).hasToString("[2]");
    assertThat(findings.get(0).get("message").asText())
        .contains(
            "Assistant Professor, EWS",
            "10 posts sanctioned",
            "12",
            "entry 2, the staffing of 2029-03-31");
    fails("verify", cli.record, "--strict");
  }

  @Test
  void verifyAndStatusSayWhoseStaffingItDoesNotKnow() {
    withACycle();
    assertThat(fine("verify", cli.record)).contains("no staffing statement is recorded.");
    assertThat(fine("status", cli.record)).contains("Who holds the posts is not known");
    fine(staffing(STAFF + "Librarian,SC,1,0"));
    assertThat(fine("verify", cli.record))
        .contains(
            "no staffing statement is recorded for Professor.", "the history only states them");
    fine(staffing(STAFF + "Professor,SC,6,2"));
    assertThat(fine("status", cli.record))
        .contains("4 vacant of 6 posts")
        .doesNotContain("not known");
  }

  @Test
  void cadresAreMatchedAsInANotice() {
    withACycle();
    assertThat(cli.refused(staffing(STAFF + "Profesor,SC,1,0")))
        .contains("--same Profesor=Professor");
    fine(staffing(STAFF + "Profesor,SC,1,0", "--same", "Profesor=Professor"));
    assertThat(cli.report().statements()).extracting(Statement::cadre).containsExactly("Professor");
  }

  @Test
  void refusalsNameTheOptionThatSettlesThem() {
    withACycle();
    assertThat(cli.refused(staffing(STAFF + "Professor,SC,6,two"))).contains("--cell D2=POSTS");
    assertThat(cli.refused(staffing(STAFF + "Professor,SC,6,2", "--replaces", "2")))
        .contains("--replaces:");
    assertThat(cli.refused(staffing(STAFF + "Professor,SC,6,2", "--column", "C=posts")))
        .contains("--column:");
    assertThat(cli.refused(outcome(OUTCOMES + "Professor,SC,1,1,1")))
        .contains("at most the 2 posts");
    assertThat(cli.refused(outcome(OUTCOMES + "Professor,SC,1,0,0", "--department", "Music")))
        .contains("--same Music=NAME");
  }

  @Test
  void outcomesComeInPartsAndZerosTakeOneBack() {
    withACycle();
    assertThat(
            fine(
                outcome(
                    OUTCOMES + "Professor,SC,1,1,0\nProfessor,ST,0,0,0", "--department", "law")))
        .contains("outcomes for 2 of its 3 posts: 1 appointed, 1 none suitable");
    assertThat(fine(outcome(OUTCOMES + "Professor,General,1,0,0"))).contains("3 of its 3 posts");
    assertThat(fine(outcome(OUTCOMES + "Professor,SC,0,0,0")))
        .contains("1 of its 3 posts", "no longer count");
  }

  @Test
  void readTellsTheKindOfTableAndWritesOneThatGivesTheSameEntry() throws IOException {
    Path plain = cli.scratch.resolve("plain.csv");
    assertThat(fine("read", cli.file(PARLIAMENT), "--out", plain))
        .contains("[filled SC]", "rosterbook staffing");
    assertThat(
            Cli.json(fine("read", cli.file(OUTCOMES + "Professor,SC,1,1,0"), "--json"))
                .at("/figures/topic")
                .asText())
        .isEqualTo("outcome");
    cli.init("as-published");
    fine(staffing(PARLIAMENT));
    fine(staffing(Files.readString(plain)));
    List<ChainedEntry<?>> entries = cli.report().history().entries();
    assertThat(entries.get(2).entry()).isEqualTo(entries.get(1).entry());
  }

  @Test
  void theManualShowsWhatTheCommandPrints() throws IOException {
    String manual = Files.readString(Path.of("docs/staffing.md"));
    cli.init("as-published");
    assertThat(fine("staffing", cli.record, cli.file(block(manual, "csv")), "--date", "2024-08-29"))
        .startsWith(block(manual, "text"));
  }

  private static String block(String manual, String language) {
    return manual.split("```" + language + "\n", -1)[1].split("```", -1)[0];
  }

  private void withACycle() {
    cli.init("as-published");
    fine(cli.announceTable("A", "department,cadre,UR,SC\nLaw,Professor,1,2"));
  }

  private Object[] staffing(String table, Object... options) {
    return with(options, "staffing", cli.record, cli.file(table), "--date", "2029-03-31");
  }

  private Object[] outcome(String table, Object... options) {
    return with(
        options, "outcome", cli.record, cli.file(table), "--cycle", "A", "--date", "2030-06-30");
  }

  private static Object[] with(Object[] options, Object... arguments) {
    return Stream.concat(Stream.of(arguments), Stream.of(options)).toArray();
  }
}
