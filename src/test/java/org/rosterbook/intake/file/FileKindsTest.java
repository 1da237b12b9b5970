package org.rosterbook.intake.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.intake.file.Grids.open;
import static org.rosterbook.intake.file.Grids.reader;
import static org.rosterbook.intake.file.Grids.refusal;
import static org.rosterbook.intake.file.Grids.rows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;
import org.rosterbook.testing.tables.Drawing;
import org.rosterbook.testing.tables.TableFormat;
import org.rosterbook.testing.tables.Zips;

/** What holds for every kind of file alike. */
class FileKindsTest {
  private static final Drawing POSTS = Drawing.of("Department|UR|SC", "Law|1|2");
  private static final List<String> WORDS =
      List.of("Law", "2", "01 (UR)", "Café & <Art>", "भाषा", "-", "10");

  @ParameterizedTest
  @EnumSource
  void mergedCellsReachAcrossAndDown(TableFormat format) {
    Drawing table =
        Drawing.of(
                "Posts|||",
                "Department|Post|Vacancies|",
                "||UR|SC",
                "Law|Professor|1|",
                "|Reader|0|2",
                "Total||1|2")
            .merge(0, 0, 0, 3)
            .merge(1, 0, 2, 0)
            .merge(1, 1, 2, 1)
            .merge(1, 2, 1, 3)
            .merge(3, 0, 4, 0)
            .merge(5, 0, 5, 1);
    assertThat(rows(format.write(table)))
        .containsExactly(
            "Posts|←|←|←",
            "Department|Post|Vacancies|←",
            "↑|↑|UR|SC",
            "Law|Professor|1|",
            "↑|Reader|0|2",
            "Total|←|1|2");
  }

  @ParameterizedTest
  @EnumSource(mode = Mode.EXCLUDE, names = "HTML")
  void aRandomTableGivesTheGridOfItsWebPage(TableFormat format) {
    Random random = new Random(11);
    for (int trial = 0; trial < 20; trial++) {
      Drawing table = randomTable(random);
      assertThat(open(format.write(table)).lines().stream().map(GridRow::cells))
          .as(table.toString())
          .containsExactlyElementsOf(
              open(TableFormat.HTML.write(table)).lines().stream().map(GridRow::cells).toList());
    }
  }

  /** Each band of two rows may have a merge. The first row and the last column have none. */
  private static Drawing randomTable(Random random) {
    int width = 3 + random.nextInt(5);
    int bands = 1 + random.nextInt(5);
    Supplier<String> word = () -> WORDS.get(random.nextInt(WORDS.size()));
    Drawing table =
        Drawing.of(
            Stream.generate(() -> Stream.generate(word).limit(width).toList())
                .limit(1 + 2L * bands)
                .toList());
    for (int top = 1; top < 2 * bands; top += 2) {
      int left = random.nextInt(width - 1);
      table =
          table.merge(top, left, top + random.nextInt(2), left + random.nextInt(width - 1 - left));
    }
    return table.paged(2 + random.nextInt(8), 0);
  }

  @ParameterizedTest
  @EnumSource
  void neitherARaisedMarkNorANewParagraphJoinsANumber(TableFormat format) {
    assertThat(rows(format.write(Drawing.of("Department|UR|SC", "Civil\nLaw^a|2^1|1\n2"))))
        .containsExactly("Department|UR|SC", "Civil Law^a|2^1|1 2");
  }

  @ParameterizedTest
  @EnumSource(mode = Mode.EXCLUDE, names = "HTML")
  void anOrdinalAndAStarNeedNoCaret(TableFormat format) {
    assertThat(rows(format.write(Drawing.of("Department|UR", "21^st|2^*")))).endsWith("21st|2*");
  }

  @ParameterizedTest
  @EnumSource(
      mode = Mode.EXCLUDE,
      names = {"XLSX", "XLS", "ODS"})
  void tablesKeepTheirHeadingsAndCanBeReadTogether(TableFormat format) {
    byte[] file =
        format.write(
            POSTS.under("One", "Two", "Three", "Professor"),
            Drawing.of("Department|UR|SC", "Art|3|4").under("Reader"));
    assertThat(refusal(file))
        .startsWith("t: expected one table to read, found \"1\", \"2\"; choose one with [sheet]\n")
        .contains("under \"Reader\", starts with \"Department | UR | SC\"")
        .endsWith("read them together with [sheet] 1,2");
    assertThat(open(file, "1").headings()).containsExactly("Two", "Three", "Professor");
    assertThat(rows(open(file, "2, 1")))
        .containsExactly(
            "Reader|←|←",
            "Department|UR|SC",
            "Art|3|4",
            "Two|←|←",
            "Three|←|←",
            "Professor|←|←",
            "Department|UR|SC",
            "Law|1|2");
    assertThat(refusal(file, "1,3")).startsWith("[sheet]: expected one of \"1\", \"2\"");
  }

  @ParameterizedTest
  @EnumSource
  void theOnlyTableThatFitsIsReadWithANote(TableFormat format) {
    List<String> notes = new ArrayList<>();
    byte[] file =
        format.write(POSTS, Drawing.of("Fee|500", "Last date|June").under("How to apply"));
    assertThat(rows(reader(null, null, notes).open(new TableFile("t", file)))).endsWith("Law|1|2");
    assertThat(notes)
        .last()
        .asString()
        .matches("Of 2 (sheet|table)s, only \"(Posts|1)\" was read.");
  }

  @ParameterizedTest
  @EnumSource(names = {"DOCX", "TAGGED_PDF", "RULED_PDF"})
  void aTableThatMayBeTheRestOfAnotherIsNotPassedOver(TableFormat format) {
    byte[] file =
        format.write(POSTS, Drawing.of("Computer Science and Design|3|4").under("Continued"));
    assertThat(refusal(file))
        .contains(
            "may be the rest of table 1; if it is, use [sheet] 1,2, and if not, use [sheet] 1");
  }

  @ParameterizedTest
  @CsvSource({
    "%PDF-1.7, 'a PDF, found a damaged one'",
    "\u00D0\u00CF\u0011\u00E0\u00A1, 'an .xls workbook, found a damaged one'",
    "PK\3\4broken, a damaged one",
    "\u0089PNG, a picture or a scan",
    "{\\rtf1, (.rtf)",
    "'', found nothing",
    "<html><p>No posts, 'expected a table, found none'"
  })
  void otherFilesAreNamedForWhatTheyAre(String content, String cause) {
    assertThat(refusal(content.getBytes(ISO_8859_1))).startsWith("t: ").contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "xl/workbook.bin, '', (.xlsb)",
    "mimetype, application/vnd.oasis.opendocument.text, an .odt file",
    "posts.csv, '', a zip archive"
  })
  void otherArchivesAreNamedForWhatTheyAre(String part, String content, String cause) {
    assertThat(refusal(Zips.of(Map.of(part, content)))).contains(cause).doesNotContain("damaged");
  }

  @ParameterizedTest
  @CsvSource({"WordDocument, (.doc)", "EncryptedPackage, an Office file with a password"})
  void otherOldOfficeFilesAreNamedForWhatTheyAre(String entry, String cause) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(new byte[10]), entry);
      container.writeFilesystem(bytes);
    }
    assertThat(refusal(bytes.toByteArray())).contains(cause).doesNotContain("damaged");
  }

  @Test
  void csvNeedsNoOtherLibrary() throws Exception {
    URL[] path = {
      GridReader.class.getProtectionDomain().getCodeSource().getLocation(),
      de.siegmar.fastcsv.reader.CsvReader.class.getProtectionDomain().getCodeSource().getLocation()
    };
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> reader = loader.loadClass(GridReader.class.getName());
      Class<?> file = loader.loadClass(TableFile.class.getName());
      Predicate<Object> any = grid -> true;
      Object sought =
          loader
              .loadClass(Sought.class.getName())
              .getMethod("byHeadings", Predicate.class)
              .invoke(null, any);
      Object grid =
          reader
              .getMethod("open", file)
              .invoke(
                  reader.getConstructors()[0].newInstance(null, null, sought, new ArrayList<>()),
                  file.getConstructors()[0].newInstance("t", "Law,1".getBytes(UTF_8)));
      assertThat(grid.toString()).contains("text=Law");
    }
  }
}
