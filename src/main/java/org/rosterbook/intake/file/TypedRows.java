package org.rosterbook.intake.file;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns rows that were typed or pasted into the text of a file, which is read like any other. */
public final class TypedRows {
  /** A tab comes first, since a name copied from a spreadsheet may hold any of the others. */
  private static final List<String> SEPARATORS = List.of("\t", "|", ",", ";");

  private static final Pattern WIDE_GAP = Pattern.compile("(?<=\\S) {2,}+(?=\\S)");
  private static final Pattern STARTS_WITH_FIGURE = Pattern.compile("\\s*+\\p{Nd}");

  private TypedRows() {}

  /** The rows as CSV. */
  public static String csv(List<List<String>> rows) {
    StringWriter text = new StringWriter();
    try (CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      rows.forEach(writer::writeRecord);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /**
   * Pasted lines, whose cells are apart by tabs, bars, commas, semicolons or several spaces.
   *
   * @param header goes above lines that begin with figures, if they have as many cells as it has.
   *     Otherwise nothing is assumed, and the reader asks what the columns hold.
   */
  public static String pasted(String text, List<String> header) {
    String lines = isSpacedOut(text) ? WIDE_GAP.matcher(text).replaceAll("\t") : text;
    String first = firstLine(lines);
    String separator = SEPARATORS.stream().filter(first::contains).findFirst().orElse(",");
    String[] cells = first.split(Pattern.quote(separator), -1);
    boolean lacksHeader =
        cells.length == header.size()
            && Stream.of(cells).anyMatch(cell -> STARTS_WITH_FIGURE.matcher(cell).lookingAt());
    return lacksHeader ? String.join(separator, header) + "\n" + lines : lines;
  }

  private static boolean isSpacedOut(String text) {
    return !text.contains("\t") && SEPARATORS.stream().noneMatch(firstLine(text)::contains);
  }

  private static String firstLine(String text) {
    return text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
  }
}
