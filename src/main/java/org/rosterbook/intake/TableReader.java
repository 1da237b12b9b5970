package org.rosterbook.intake;

import de.siegmar.fastcsv.reader.CsvReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.input.BadInputException;
import org.rosterbook.input.Decoding;
import org.rosterbook.input.InputFiles;
import org.rosterbook.input.Limits;
import org.rosterbook.input.Text;

/** Reads a plain CSV table of vacancies. */
public final class TableReader {
  /** What the rules and the command line say about a table. */
  public record Options(
      List<String> categories,
      @Nullable String unreserved,
      @Nullable String cadre,
      @Nullable String encoding,
      @Nullable String sheet) {}

  private TableReader() {}

  public static VacancyTable read(Path file, Options options) {
    List<List<String>> lines = lines(file);
    List<VacancyTable.Row> rows = new ArrayList<>();
    for (int at = 1; at < lines.size(); at++) {
      String place = file + ", row " + (at + 1);
      List<String> cells = lines.get(at);
      Map<String, Integer> counts = new LinkedHashMap<>();
      VacancyTable.Kind kind = VacancyTable.Kind.NEW;
      int total = 0;
      int pwbd = 0;
      for (int column = 2; column < cells.size(); column++) {
        String heading = lines.get(0).get(column);
        String cell = cells.get(column);
        switch (Words.key(heading)) {
          case "kind" -> kind = VacancyTable.Kind.valueOf(cell.toUpperCase(java.util.Locale.ROOT));
          case "total", "vacancies" -> total = Integer.parseInt(cell);
          case "pwbd" -> pwbd = Integer.parseInt(cell);
          default -> counts.put(heading, Integer.parseInt(cell));
        }
      }
      int posts = counts.isEmpty() ? total : counts.values().stream().mapToInt(n -> n).sum();
      counts.values().removeIf(n -> n == 0);
      int extra = total - posts;
      if (extra != 0 && extra != pwbd) {
        throw new BadInputException(place, "the row adds up to " + posts + ", not " + total);
      }
      if (total > 0) {
        rows.add(
            new VacancyTable.Row(
                Text.tidy(cells.get(0)),
                Names.cadre(cells.get(1)),
                kind,
                posts,
                counts,
                pwbd - extra,
                extra,
                place));
      }
    }
    return new VacancyTable(rows, List.of());
  }

  static List<List<String>> lines(Path file) {
    String text = Decoding.unicode(InputFiles.read(file, Limits.TABLE_BYTES), file.toString());
    List<List<String>> lines = new ArrayList<>();
    CsvReader.builder().ofCsvRecord(text).forEach(record -> lines.add(record.getFields()));
    return lines;
  }
}
