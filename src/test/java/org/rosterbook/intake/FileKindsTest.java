package org.rosterbook.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileKindsTest extends TableFixture {
  private static final String TABLE = "department,cadre,vacancies\nCafé Studies,Professor,2\n";
  private static final String ROW = "Café Studies/Professor 2";
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeNeedsNoOption(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      assertThat(read(file((mark + TABLE).getBytes(Charset.forName(charset))), PLAIN))
          .containsExactly(ROW);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {";", "\t", "|", " , "})
  void theSeparatorIsFound(String separator) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = "Posts, by department, for 2019, as approved\n" + TABLE.replace(",", separator);
      assertThat(read(text.replace("\n", end))).containsExactly(ROW);
    }
  }

  @Test
  void aFirstLineMayNameTheSeparator() {
    assertThat(read("sep=^", TABLE.replace(',', '^'))).containsExactly(ROW);
  }

  @Test
  void aCodePageMustBeNamedUnlessItCannotMatter() {
    Path file = file(TABLE.getBytes(WINDOWS));
    assertThat(refusal(file, PLAIN)).startsWith("t, line 2: ").contains("--encoding windows-1252");
    assertThat(read(file, encoding("cp1252"))).containsExactly(ROW);
    assertThat(refusal(file, encoding("ansi?"))).startsWith("--encoding: expected an encoding");
    assertThat(read(file(TABLE.replace("Café", "Women’s").getBytes(WINDOWS)), PLAIN))
        .containsExactly("Women’s Studies/Professor 2");
    assertThat(read(file(TABLE), encoding("cp1252"))).containsExactly(ROW);
  }

  @ParameterizedTest
  @CsvSource({
    "%PDF-1.7, a PDF",
    "\u00D0\u00CF\u0011\u00E0\u00A1, an old .xls",
    "PK\3\4mimetypeapplication/vnd.oasis.opendocument.spreadsheet, (.ods)",
    "PK\3\4broken, a damaged one",
    "'', found nothing",
    "<html><p>No posts, 'expected a table, found none'",
    "'department,cadre,vacancies', expected rows of posts"
  })
  void otherFilesAreNamedForWhatTheyAre(String content, String cause) {
    assertThat(refusal(file(content.getBytes(ISO_8859_1)), PLAIN))
        .startsWith("t: ")
        .contains(cause);
  }

  @Test
  void mergedCellsReachAcrossAndDown() throws IOException {
    String table =
        "Posts,,,\nDepartment,Post,Vacancies,\n,,UR,SC\nLaw,Professor,1,0\n,Reader,0,2\nTotal,,1,2";
    Path book =
        book(
            table,
            sheet -> {
              sheet.range(0, 0, 0, 3).merge();
              sheet.range(1, 0, 2, 0).merge();
              sheet.range(1, 2, 1, 3).merge();
              sheet.range(3, 0, 4, 0).merge();
              sheet.range(5, 0, 5, 1).merge();
            });
    List<String> expected = List.of("Law/Professor 1 {UR=1}", "Law/Reader 2 {SC=2}");
    assertThat(read(book, PLAIN)).isEqualTo(expected);
    assertThat(
            read(
                "<table><caption>Posts</caption><tfoot><tr><td colspan=2>Total<td>1<td>2</tfoot>",
                "<thead><tr><th rowspan=2>Department<th rowspan=2>Post<th"
                    + " colspan=2>Vacancies<tr><th>UR<th>SC</thead>",
                "<tr><td rowspan=2>Law<td>Professor<td>1<td>0<tr><td>Reader<td>0<td>2</table>"))
        .isEqualTo(expected);
  }

  @Test
  void aFigureMergedOverTwoRowsIsRefused() throws IOException {
    Path book = book("Department,Professor\nLaw,3\nArt,", sheet -> sheet.range(1, 1, 2, 1).merge());
    assertThat(refusal(book, PLAIN))
        .startsWith("t, sheet \"Posts\", cell B3: expected a figure of its own");
  }

  @Test
  void aFormulaGivesItsSavedValueOrIsRefused() throws IOException {
    byte[] book =
        workbook(empty -> fill(empty.newWorksheet("Posts"), cells(TABLE)).formula(1, 2, "1+1"));
    assertThat(refusal(file(book), PLAIN)).contains("cell C2: expected a value, found a formula");
    byte[] saved = rewrite(book, xml -> xml.replace("</f>", "</f><v>2.0000000000000004</v>"));
    assertThat(read(file(saved), PLAIN)).containsExactly(ROW);
  }

  @Test
  void aFormulaMayGiveABlank() throws IOException {
    byte[] book =
        workbook(
            empty ->
                fill(empty.newWorksheet("Posts"), cells("Department,Professor,Reader\nLaw,1,"))
                    .formula(1, 2, "T(1)"));
    byte[] saved =
        rewrite(
            book,
            xml ->
                xml.replaceAll(
                    "<c r=\"C2\".*?</c>", "<c r=\"C2\" t=\"str\"><f>T(1)</f><v></v></c>"));
    assertThat(read(file(saved), PLAIN)).containsExactly("Law/Professor 1");
  }

  @Test
  void aSheetCalledBacklogIsNotReadAsNewPosts() throws IOException {
    assertThat(
            refusal(
                file(workbook(book -> fill(book.newWorksheet("Backlog"), cells(TABLE)))), PLAIN))
        .contains("add a column headed Kind");
  }

  @Test
  void aDateOrAPercentageIsNotACount() throws IOException {
    for (String format : List.of("d-mmm", "0%")) {
      assertThat(refusal(book(TABLE, sheet -> sheet.style(1, 2).format(format).set()), PLAIN))
          .contains("cell C2", "2 shown as " + format);
    }
    assertThat(read(book(TABLE, sheet -> sheet.style(1, 2).format("00;[Red]-00").set()), PLAIN))
        .containsExactly(ROW);
  }

  @Test
  void hiddenCellsAreRefused() throws IOException {
    assertThat(refusal(book(TABLE, sheet -> sheet.hideRow(1)), PLAIN))
        .contains("cell A2", "unhide its row");
    assertThat(refusal(book(TABLE, sheet -> sheet.hideColumn(2)), PLAIN))
        .contains("cell C1", "unhide its column");
    assertThat(refusal(htmlTable(cells(TABLE)).replace(">2", "><del>1</del>2")))
        .contains("cell C2", "struck out");
  }

  @Test
  void aRaisedMarkIsNotADigit() {
    assertThat(refusal(htmlTable(cells(TABLE)).replace(">2", ">2<sup>1</sup>")))
        .startsWith("t, table 1, cell C2: a mark");
  }

  @Test
  void theOnlySheetOfPostsIsReadAndTwoNeedAChoice() throws IOException {
    for (VisibilityState second : List.of(VisibilityState.HIDDEN, VisibilityState.VISIBLE)) {
      file(
          workbook(
              book -> {
                book.newWorksheet("Cover").value(0, 0, "Recruitment");
                fill(book.newWorksheet("2019"), cells(TABLE));
                fill(book.newWorksheet("Old"), cells(TABLE.replace('2', '5')))
                    .setVisibilityState(second);
              }));
      if (second == VisibilityState.HIDDEN) {
        assertThat(read(folder.resolve("t"), PLAIN)).containsExactly(ROW);
      }
    }
    Path book = folder.resolve("t");
    assertThat(refusal(book, PLAIN)).contains("found \"2019\", \"Old\"; choose one with --sheet");
    assertThat(read(book, sheet("2019"))).containsExactly(ROW);
    assertThat(read(book, sheet("old")))
        .isEqualTo(read(book, sheet("3")))
        .containsExactly("Café Studies/Professor 5");
    assertThat(refusal(book, sheet("4"))).startsWith("--sheet: expected one of \"Cover\"");
  }

  @Test
  void aPageMayHoldOtherTablesAndDeclareItsEncoding() {
    String posts = htmlTable(cells(TABLE));
    String page =
        "<html><meta charset='iso-8859-1'><table><tr><td><table><tr><td>Home</table><td>"
            + posts
            + "</table>";
    assertThat(read(file(page.getBytes(WINDOWS)), PLAIN)).containsExactly(ROW);
    Path twice = file(page + posts.replace('2', '5'));
    assertThat(refusal(twice, PLAIN)).contains("found \"2\", \"3\"; choose one with --sheet");
    assertThat(read(twice, sheet("2"))).containsExactly(ROW);
  }

  private Path book(String table, Consumer<Worksheet> change) throws IOException {
    return file(workbook(book -> change.accept(fill(book.newWorksheet("Posts"), cells(table)))));
  }
}
