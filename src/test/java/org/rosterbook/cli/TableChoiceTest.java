package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.rosterbook.cli.Cli.fine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rosterbook.intake.TableReader;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.file.TableList;
import org.rosterbook.intake.file.found.NoTable;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problem;
import org.rosterbook.testing.tables.Drawing;
import org.rosterbook.testing.tables.RawPdf;
import org.rosterbook.testing.tables.TableFormat;

/** Which of a file's tables is read, and how much of it is printed. */
class TableChoiceTest {
  private static final Drawing FORM =
      Drawing.of("S. No.|Subject|Post|Degree", "1|||", "2|||").under("Form");
  private static final Drawing PEOPLE =
      Drawing.of("S. No.|Name|Department|Designation", "1|A. Rao|Law|Professor").under("Staff");
  private static final Drawing SCIENCE =
      Drawing.of("Department|Post|UR", "Botany|Professor|2").under("Science");
  private static final Drawing ARTS =
      Drawing.of("Department|Post|UR", "Music|Professor|1").under("Arts");

  @TempDir Path folder;

  private Path file(byte[] content) throws IOException {
    return Files.write(folder.resolve("file"), content);
  }

  private static Problem refusal(byte[] content) {
    TableReader.Options plain =
        new TableReader.Options(List.of("UR", "SC"), null, Corrections.NONE, null, null);
    return catchThrowableOfType(
            BadInputException.class, () -> TableReader.examine(new TableFile("t", content), plain))
        .problems()
        .get(0);
  }

  @ParameterizedTest
  @EnumSource
  void theOnlyTableWithPostsIsTakenUnasked(TableFormat format) throws IOException {
    Drawing subjects = Drawing.of("Department|Post|Field", "Botany|Professor|Moss").under("Fields");

    assertThat(fine("read", file(format.write(FORM, SCIENCE, subjects, PEOPLE))))
        .contains("2 posts in 1 department", "2\" was read.");
  }

  @Test
  void theOthersAreListedUnderTheirNumbersInTheWholeFile() throws IOException {
    byte[] pdf = TableFormat.RULED_PDF.write(FORM, SCIENCE, PEOPLE, ARTS);
    List<String> header = List.of("Department", "Post", "UR");

    assertThat(refusal(pdf).detail(TableList.class))
        .contains(
            new TableList(
                List.of(
                    new TableList.Entry("2", 2, "Science", header),
                    new TableList.Entry("4", 4, "Arts", header)),
                Input.SHEET.with("2,4"),
                true));
    assertThat(Cli.run("read", file(pdf)).err())
        .contains("--sheet 4: on page 4, under \"Arts\", starts with \"Department | Post | UR\"");
    assertThat(Cli.json(Cli.run("read", file(pdf), "--json").out()).findValues("arguments"))
        .map(Object::toString)
        .containsExactly("[\"--sheet\",\"2\"]", "[\"--sheet\",\"4\"]", "[\"--sheet\",\"2,4\"]");
    assertThat(fine("read", file(pdf), "--sheet", "2,4")).contains("3 posts in 2 departments");
  }

  @Test
  void tablesUnderEachCadreAndItsCountAreOneAdvertisement() throws IOException {
    Drawing first = Drawing.of("Department|UR", "Law|2").under("1. Professor – 2 Posts");
    Drawing second = Drawing.of("Department|UR", "Art|1");
    Drawing other = second.under("2. Associate Professor – 1 Post");

    assertThat(fine("read", file(TableFormat.DOCX.write(first, other))))
        .containsPattern("Art +Associate Professor")
        .contains("3 posts in 2 departments");
    assertThat(refusal(TableFormat.DOCX.write(first, second.under("Professor – 1 Post"))).message())
        .startsWith("expected one table to read");
  }

  @Test
  void tablesThatCannotBeReadTogetherAreNotOfferedSo() {
    Problem twice = refusal(TableFormat.HTML.write(SCIENCE, SCIENCE));

    assertThat(twice.detail(TableList.class).orElseThrow().together()).isNull();
    assertThat(twice.message()).doesNotContain("together");
  }

  @Test
  void severalStaffingTablesAreListedWithNoTopicNamed() throws IOException {
    Drawing staff = Drawing.of("Cadre|Category|Sanctioned|Filled", "Professor|UR|5|4");
    Path file = file(TableFormat.HTML.write(FORM, staff.under("2030"), staff.under("2031")));

    assertThat(Cli.run("read", file).err()).contains("--sheet 3: under \"2031\"");
  }

  @Test
  void aFileWithNoTableOfPostsLeadsToTyping() {
    RawPdf prose = new RawPdf();
    prose.page(prose.text(9, 9, 9, "Two posts of Professor are vacant."));
    List<Problem> refusals =
        List.of(
            refusal(TableFormat.DOCX.write(FORM, PEOPLE)),
            refusal(prose.finish(400, 400, "")),
            refusal("<p>Two posts are vacant.".getBytes(StandardCharsets.UTF_8)),
            refusal("GIF89a".getBytes(StandardCharsets.UTF_8)));

    assertThat(refusals)
        .allMatch(each -> each.message().contains("Type its rows at the desk"))
        .map(each -> each.detail(NoTable.class).orElseThrow())
        .containsExactly(NoTable.NO_POSTS, NoTable.PROSE, NoTable.PROSE, NoTable.SCAN);
  }

  @Test
  void aColumnTooNarrowToMakeOutSpoilsOnlyItsOwnTable() throws IOException {
    RawPdf pdf = new RawPdf();
    pdf.page(
        "100 620 300 80 re 200 620 m 200 700 l 300 620 m 300 700 l 100 660 m 400 660 l S\n"
            + row(pdf, 680, "Department", "Post", "UR")
            + row(pdf, 640, "Law", "Professor", "2")
            + pdf.text(100, 560, 10, "Other matter")
            + "100 420 200 80 re 196 420 m 196 500 l 200.5 420 m 200.5 500 l 100 460 m 300 460 l"
            + " S\n"
            + row(pdf, 480, "Item", "Note")
            + row(pdf, 440, "Lamp", "Old")
            + pdf.text(197, 440, 4, "i"));
    Path file = file(pdf.finish(800, 800, ""));

    assertThat(fine("read", file)).contains("2 posts in 1 department");
    assertThat(Cli.run("read", file, "--sheet", 2).err())
        .contains("\"i\" stands beside this cell, in a column too narrow")
        .doesNotContain("damaged");
  }

  private static String row(RawPdf pdf, int y, String... cells) {
    return IntStream.range(0, cells.length)
        .mapToObj(at -> pdf.text(105 + 100 * at, y, 10, cells[at]))
        .collect(Collectors.joining());
  }

  @Test
  void aLongTableIsCutOnlyOnTheTerminalAndKeepsItsDoubtfulRows() throws IOException {
    String rows =
        IntStream.rangeClosed(1, 400)
            .mapToObj(number -> "Unit " + number + ",Professor,1\n")
            .collect(Collectors.joining("", "department,cadre,vacancies\n", ""));
    Path table = Cli.write(folder.resolve("long.csv"), rows);
    Path out = folder.resolve("out.csv");

    assertThat(fine("read", table, "--out", out))
        .contains("Only 120 of the 401 rows are shown. To see all, add --all.", "400 posts in")
        .doesNotContain("Unit 200");
    assertThat(out).hasContent(rows);
    assertThat(fine("read", table, "--all")).contains("Unit 200").doesNotContain("are shown");
    assertThat(Cli.json(fine("read", table, "--json")).get("posts")).hasSize(400);
    Cli.write(table, rows.replace("Unit 200,Professor,1", "Unit 200,Professor,some"));
    assertThat(Cli.run("read", table).out()).contains("Unit 200").doesNotContain("Unit 201");
  }
}
