package org.rosterbook.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.rosterbook.intake.TableReader.Options;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Decoding;
import org.rosterbook.io.Input;

/** Writes tables in each kind of file, and words what was read from them as short lines. */
abstract class TableFixture {
  static final Path SAMPLES = Path.of("src/test/resources/tables");
  static final List<String> CENTRAL = List.of("UR", "SC", "ST", "OBC", "EWS");
  static final Options PLAIN = new Options(CENTRAL, null, Corrections.NONE, null, null);

  @TempDir Path folder;

  static Options cadre(String cadre) {
    return corrected(Input.CADRE.with(cadre));
  }

  static Options corrected(Input.Mention... corrections) {
    return new Options(CENTRAL, null, new Corrections(List.of(corrections)), null, null);
  }

  static Options sheet(String sheet) {
    return new Options(CENTRAL, null, Corrections.NONE, null, sheet);
  }

  static Options encoding(String encoding) {
    return new Options(CENTRAL, null, Corrections.NONE, encoding, null);
  }

  Path file(byte[] content) {
    try {
      return Files.write(folder.resolve("t"), content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A text file of these lines. */
  Path file(String... lines) {
    return file((String.join("\n", lines) + "\n").getBytes(UTF_8));
  }

  List<String> read(String... lines) {
    return read(file(lines), PLAIN);
  }

  /** The table, or a refusal with every cell that is wrong or ambiguous. */
  static VacancyTable vacancies(Path file, Options options) {
    return TableReader.examine(TableFile.read(file), options).table();
  }

  static List<String> read(Path file, Options options) {
    return vacancies(file, options).rows().stream().map(TableFixture::describe).toList();
  }

  /** The rows with neither their order nor the case of their names. */
  static List<String> contents(Path file) {
    return read(file, PLAIN).stream().map(row -> row.toLowerCase(Locale.ROOT)).sorted().toList();
  }

  /** The posts of a table that is refused, once the first remedy of each doubt in turn is taken. */
  List<String> settled(String... lines) {
    TableFile table = TableFile.read(file(lines));
    List<Input.Mention> taken = new ArrayList<>();
    Reading reading = TableReader.examine(table, PLAIN);
    assertThrows(BadInputException.class, reading::table);
    for (int round = 0; round < 3 && !reading.doubts().isEmpty(); round++) {
      taken.addAll(reading.doubts().get(0).remedies().get(0).corrections());
      reading = TableReader.examine(table, corrected(taken.toArray(Input.Mention[]::new)));
    }
    return reading.table().rows().stream().map(TableFixture::describe).toList();
  }

  String refusal(String... lines) {
    return refusal(file(lines), PLAIN);
  }

  /** The causes of a refusal, a line each, without the remedies that follow them. */
  String refusal(Path file, Options options) {
    return refusalOf(() -> vacancies(file, options)).replaceAll("\n  If .*", "");
  }

  String refusalOf(Executable reading) {
    return assertThrows(BadInputException.class, reading)
        .getMessage()
        .replace(folder.resolve("t").toString(), "t");
  }

  static String describe(VacancyTable.Row row) {
    return row.department()
        + "/"
        + row.cadre()
        + (row.kind() == Kind.NEW ? "" : " " + row.kind())
        + " "
        + row.posts()
        + (row.categories().isEmpty() ? "" : " " + row.categories())
        + (row.pwbdInside() == 0 ? "" : " inside " + row.pwbdInside())
        + (row.pwbdExtra() == 0 ? "" : " extra " + row.pwbdExtra());
  }

  static String sample(String name) throws IOException {
    return Decoding.unicode(Files.readAllBytes(SAMPLES.resolve(name)), name);
  }

  static List<List<String>> cells(String text) {
    char separator = text.contains("\t") ? '\t' : text.contains(";") ? ';' : ',';
    return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text).stream()
        .map(record -> record.getFields())
        .toList();
  }

  static byte[] workbook(Consumer<org.dhatim.fastexcel.Workbook> fill) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var book = new org.dhatim.fastexcel.Workbook(bytes, "Test", "1.0")) {
      fill.accept(book);
    }
    return bytes.toByteArray();
  }

  /** The workbook with each of its XML parts changed. */
  byte[] rewrite(byte[] workbook, UnaryOperator<String> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(file(workbook).toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : in.stream().toList()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            change
                .apply(new String(in.getInputStream(entry).readAllBytes(), UTF_8))
                .getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Stores numbers as numbers, as a spreadsheet does. */
  static Worksheet fill(Worksheet sheet, List<List<String>> cells) {
    for (int row = 0; row < cells.size(); row++) {
      for (int column = 0; column < cells.get(row).size(); column++) {
        String text = cells.get(row).get(column);
        if (text.matches("\\d+")) {
          sheet.value(row, column, Double.valueOf(text));
        } else if (!text.isEmpty()) {
          sheet.value(row, column, text);
        }
      }
    }
    return sheet;
  }

  static String htmlTable(List<List<String>> cells) {
    StringBuilder html = new StringBuilder("<table>");
    for (List<String> row : cells) {
      html.append("<tr>");
      row.forEach(
          cell ->
              html.append("<td><p>").append(cell.replace("&", "&amp;")).append("&nbsp;</p></td>"));
    }
    return html.append("</table>").toString();
  }
}
