package org.rosterbook.intake.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.intake.file.Grids.open;
import static org.rosterbook.intake.file.Grids.refusal;
import static org.rosterbook.intake.file.Grids.replace;
import static org.rosterbook.intake.file.Grids.rows;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.io.Limits;
import org.rosterbook.testing.tables.Drawing;
import org.rosterbook.testing.tables.RawPdf;
import org.rosterbook.testing.tables.TableFormat;
import org.rosterbook.testing.tables.Zips;

class FileLimitsTest {
  private static final Drawing POSTS = Drawing.of("Department|UR", "Law|2");
  private static final String UNPACKED =
      "t: expected at most 67108864 bytes when unpacked, found more";

  private final RawPdf pdf = new RawPdf();

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  @Test
  void bytesInAFile() {
    assertThat(refusal(new byte[Limits.TABLE_BYTES + 1]))
        .isEqualTo("t: expected at most 16777216 bytes, found more");
  }

  @Test
  void unpackedBytesOfAnArchive() {
    assertThat(
            refusal(Zips.of(Map.of("content.xml", " ".repeat(Limits.WORKBOOK_UNPACKED_BYTES + 1)))))
        .isEqualTo(UNPACKED);
  }

  @Test
  void unpackedBytesOfAStreamThatIsPackedTwice() {
    String packed = RawPdf.deflate(RawPdf.deflate(" ".repeat(Limits.WORKBOOK_UNPACKED_BYTES + 1)));
    pdf.page(pdf.stream("/Filter[/FlateDecode/FlateDecode]", packed), "", "");
    assertThat(refusal(pdf.finish(9, 9, ""))).isEqualTo(UNPACKED);
  }

  @Test
  void rowsAndColumns() {
    assertThat(rows(bytes("Department,UR" + "\n".repeat(Limits.TABLE_ROWS - 1) + "x"))).hasSize(2);
    assertThat(refusal(bytes("Department,UR" + "\n".repeat(Limits.TABLE_ROWS) + "x")))
        .contains("at most 100000 rows");
    assertThat(open(bytes("Department" + ",x".repeat(Limits.TABLE_COLUMNS - 1))).width())
        .isEqualTo(500);
    assertThat(refusal(bytes("Department" + ",x".repeat(Limits.TABLE_COLUMNS))))
        .contains("at most 500 columns");
    assertThat(refusal(bytes("<table><tr><td colspan=500>a<td>b</table>")))
        .contains("at most 500 columns");
    byte[] far =
        Zips.rewrite(
            TableFormat.XLSX.write(POSTS), xml -> xml.replaceAll("( r='[AB]?)2'", "$1100001'"));
    assertThat(refusal(far)).contains("at most 100000 rows");
    assertThat(refusal(replace(TableFormat.DOCX.write(POSTS), "w:val='1'", "w:val='2000000000'")))
        .contains("at most 500 columns");
  }

  @Test
  void cellsThatMergesAndRepeatsCover() {
    assertThat(refusal(bytes("<table><tr><td colspan=500 rowspan=0>x" + "<tr>".repeat(10_000))))
        .contains("at most 5000000 cells");
    byte[] ods = TableFormat.ODS.write(POSTS);
    assertThat(
            refusal(
                replace(
                    ods,
                    "<table:table-row>",
                    "<table:table-row table:number-rows-repeated='2000000000'>")))
        .contains("at most 100000 rows");
    assertThat(
            refusal(
                replace(
                    ods,
                    "office:value='2'",
                    "office:value='2' table:number-columns-repeated='2000000000'")))
        .contains("at most 500 columns");
  }

  @ParameterizedTest
  @EnumSource(names = {"XLSX", "ODS", "DOCX"})
  void noEntityIsExpanded(TableFormat format, @TempDir Path folder) throws IOException {
    URI other = Files.writeString(folder.resolve("other"), "Art").toUri();
    for (String entity : List.of("'Art'", "SYSTEM '" + other + "'")) {
      String declaration = "<!DOCTYPE d [<!ENTITY e " + entity + ">]>";
      byte[] file =
          Zips.rewrite(
              format.write(POSTS),
              xml -> xml.contains("Law") ? declaration + xml.replace("Law", "&e;") : xml);
      assertThat(refusal(file)).contains("damaged");
    }
  }

  @Test
  void nestingAndElements() {
    byte[] docx = TableFormat.DOCX.write(POSTS);
    assertThat(refusal(replace(docx, "<w:p/>", "<a>".repeat(300) + "</a>".repeat(300))))
        .contains("at most 200 levels of nesting");
    assertThat(refusal(replace(docx, "<w:p/>", "<a/>".repeat(Limits.DOCUMENT_ELEMENTS))))
        .contains("at most 1000000 XML elements");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Department,UR\nLaw,", "<table><tr><td>Law<td>"})
  void charactersOfACellInText(String start) {
    assertThat(refusal(bytes(start + "x".repeat(Limits.CELL_CHARACTERS + 1))))
        .endsWith("expected at most 1000000 characters in a cell, found more");
  }

  @Test
  void cellsOfAllTheSheets() {
    Drawing sheet = Drawing.of("x");
    byte[] ods = TableFormat.ODS.write(sheet, sheet, sheet, sheet, sheet, sheet);
    byte[] tall =
        replace(ods, "<table:table-row>", "<table:table-row table:number-rows-repeated='99000'>");

    assertThat(
            refusal(
                replace(
                    tall,
                    "office:value-type=",
                    "table:number-columns-repeated='40' office:value-type=")))
        .isEqualTo("t: expected at most 20000000 cells in all, found more");
  }

  @ParameterizedTest
  @EnumSource(names = {"XLSX", "ODS", "DOCX"})
  void charactersOfACell(TableFormat format) {
    byte[] file = format.write(POSTS);
    String longest = "x".repeat(Limits.CELL_CHARACTERS);

    assertThat(rows(replace(file, "Law", longest))).endsWith(longest + "|2");
    assertThat(refusal(replace(file, "Law", longest + "<!---->x")))
        .isEqualTo("t: expected at most 1000000 characters in a cell or a paragraph, found more");
  }

  @ParameterizedTest
  @ValueSource(ints = {500, 508, 509, 510, 3_900})
  void aTableAfterManyOpenTagsIsRead(int open) {
    String table =
        "<table><tr><td>Department<td>UR<tr><td><b>Law</b><td><b>2<sup>1</sup></b></table>";

    assertThat(rows(bytes("<p>" + "<font>".repeat(open) + table)))
        .containsExactly("Department|UR", "Law|2^1");
    assertThat(refusal(bytes("<p>" + "<font>".repeat(open + Limits.WEB_TABLE_NESTING) + table)))
        .contains("at most 4000 tags left open");
  }

  @Test
  void theLaterRowsOfALargeWebPageKeepTheirMarksAndMerges() {
    Grid grid =
        Grids.openWithDoubts(
            bytes(
                "<table><tr><td>Department<td>UR"
                    + "<tr><td><b><i><u>Law</u></i></b><td><b><i><u>1</u></i></b>".repeat(12_000)
                    + "<tr><td rowspan=2>Art<td>2<span class=up>1</span><tr hidden><td>3</table>"
                    + "<style>.up {vertical-align: super}</style>"));

    assertThat(rows(grid)).hasSize(12_003).endsWith("Law|1", "Art|2^1", "↑|3");
    assertThat(grid.doubts()).map(doubt -> doubt.cell().toString()).containsExactly("B12003");
  }

  @Test
  void pages() {
    IntStream.rangeClosed(0, Limits.PDF_PAGES).forEach(page -> pdf.page(""));
    assertThat(refusal(pdf.finish(9, 9, "")))
        .isEqualTo("t: expected at most 500 pages, found more");
  }

  @Test
  void aFormThatDrawsItself() {
    String form = pdf.next();
    pdf.stream("/Subtype/Form/BBox[0 0 9 9]", "/X Do /X Do %" + "x".repeat(1_000_000));
    pdf.page(pdf.stream("", "/X Do"), "/XObject<</X " + form + ">>", "");
    assertThat(refusal(pdf.finish(9, 9, ""))).contains("500000000 steps");
  }

  @Test
  void tagsInACircle() {
    String tag = pdf.add("<</S/Table/K[" + pdf.next() + "]>>");
    pdf.page(pdf.text(1, 1, 5, "Law"));
    assertThat(refusal(pdf.finish(99, 99, "/StructTreeRoot<</K " + tag + ">>")))
        .contains("found only text");
  }

  @Test
  void pagesInACircle() {
    pdf.page("");
    String file = new String(pdf.finish(9, 9, ""), ISO_8859_1);
    assertThat(refusal(file.replace("/Kids[5", "/Kids[2").getBytes(ISO_8859_1)))
        .contains("damaged");
  }
}
