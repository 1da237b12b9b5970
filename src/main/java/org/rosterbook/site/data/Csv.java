package org.rosterbook.site.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.rounding.Fraction;

/** A CSV file being written: UTF-8 with no byte-order mark, and LF line ends. */
final class Csv {
  /** What makes a spreadsheet run a cell, with the full-width forms that some also take. */
  private static final String FORMULA_STARTS = "=+-@\t\r＝＋－＠";

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final CsvWriter writer =
      CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(bytes, UTF_8);
  private final Map<Fraction, String> spellings = new HashMap<>();

  Csv(Dataset dataset) {
    writer.writeRecord(dataset.columns());
  }

  /** A string is text, and is kept from being run. Null is an empty cell. */
  void row(@Nullable Object... cells) {
    String[] fields = new String[cells.length];
    for (int index = 0; index < cells.length; index++) {
      fields[index] = field(cells[index]);
    }
    writer.writeRecord(fields);
  }

  byte[] finish() {
    try {
      writer.close();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private String field(@Nullable Object cell) {
    if (cell instanceof String text) {
      return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
    if (cell instanceof Fraction fraction) {
      return spellings.computeIfAbsent(fraction, Fraction::toString);
    }
    if (cell instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    return cell == null ? "" : cell.toString();
  }
}
