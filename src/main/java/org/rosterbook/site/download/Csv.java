package org.rosterbook.site.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Listing;
import org.rosterbook.io.Components;
import org.rosterbook.rounding.Fraction;

/** Writes CSV in UTF-8: records for programs, and plain rows for people's spreadsheets. */
public final class Csv {
  /** What makes a spreadsheet run a cell, with the full-width forms that some also take. */
  private static final String FORMULA_STARTS = "=+-@\t\r＝＋－＠";

  private final Map<Fraction, String> spellings = new HashMap<>();

  private Csv() {}

  /** The column of a component such as {@code firstPoint} is {@code first_point}. */
  static String columnName(RecordComponent component) {
    return component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
  }

  /**
   * Short rows are filled with empty cells. Without the byte-order mark, Excel would read Hindi in
   * the computer's own code page.
   */
  public static byte[] forSpreadsheet(List<List<?>> rows) {
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    Csv csv = new Csv();
    StringWriter text = new StringWriter().append('\uFEFF');
    try (CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.CRLF).build(text)) {
      String[] fields = new String[width];
      for (List<?> row : rows) {
        Arrays.setAll(fields, column -> column < row.size() ? csv.field(row.get(column)) : "");
        writer.writeRecord(fields);
      }
    } catch (IOException impossible) {
      throw new IllegalStateException("writing rows to memory failed", impossible);
    }
    return text.toString().getBytes(UTF_8);
  }

  /** A column for each component, with LF and no byte-order mark. */
  static <R extends Record> byte[] of(Class<R> type, Consumer<Consumer<R>> rows) {
    List<RecordComponent> columns = List.of(type.getRecordComponents());
    Csv csv = new Csv();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvWriter writer =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(bytes, UTF_8)) {
      writer.writeRecord(columns.stream().map(Csv::columnName).toList());
      Field[] components = Components.of(type).toArray(Field[]::new);
      String[] fields = new String[columns.size()];
      rows.accept(
          row -> {
            for (int index = 0; index < fields.length; index++) {
              fields[index] = csv.field(Components.read(components[index], row));
            }
            writer.writeRecord(fields);
          });
    } catch (IOException impossible) {
      throw new IllegalStateException("writing records to memory failed", impossible);
    }
    return bytes.toByteArray();
  }

  /** Text is kept from being run. A department is its current name, and null is an empty cell. */
  private String field(@Nullable Object cell) {
    if (cell instanceof String text) {
      return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
    if (cell instanceof Listing department) {
      return field(department.name());
    }
    if (cell instanceof Fraction fraction) {
      return spellings.computeIfAbsent(fraction, Fraction::toString);
    }
    return cell instanceof BigDecimal decimal
        ? decimal.toPlainString()
        : Objects.toString(cell, "");
  }
}
