package org.rosterbook.intake;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.intake.posts.VacancyTable.Row;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.Tokens;

/** Writes what was read as CSV that the reader takes again with no correction. */
public final class PlainTable {
  private record Field(String heading, Function<Row, Object> value) {}

  private PlainTable() {}

  /**
   * The posts, a row for each department, cadre and kind.
   *
   * @param categories the ids in the institution's rules
   */
  public static String of(VacancyTable table, List<String> categories) {
    List<Row> rows = table.rows();
    List<String> used = rows.stream().flatMap(row -> row.categories().keySet().stream()).toList();
    List<Field> fields = new ArrayList<>();
    fields.add(new Field("department", Row::department));
    fields.add(new Field("cadre", Row::cadre));
    if (rows.stream().anyMatch(row -> row.kind() != Kind.NEW)) {
      fields.add(new Field("kind", row -> row.kind().word()));
    }
    if (used.isEmpty()) {
      fields.add(new Field("vacancies", Row::posts));
    } else {
      for (String id : Stream.concat(categories.stream(), used.stream()).distinct().toList()) {
        fields.add(
            new Field(
                id, row -> row.categories().isEmpty() ? "" : row.categories().getOrDefault(id, 0)));
      }
    }
    if (rows.stream().anyMatch(row -> row.pwbdInside() > 0)) {
      fields.add(new Field("PwBD (inside)", Row::pwbdInside));
    }
    if (rows.stream().anyMatch(row -> row.pwbdExtra() > 0)) {
      fields.add(new Field("PwBD (extra)", Row::pwbdExtra));
    }
    if (!used.isEmpty()) {
      fields.add(new Field("total", row -> row.posts() + row.pwbdExtra()));
    }
    List<List<String>> records = new ArrayList<>();
    records.add(fields.stream().map(Field::heading).toList());
    for (Row row : rows) {
      records.add(fields.stream().map(field -> field.value().apply(row).toString()).toList());
    }
    return csv(records);
  }

  public static String of(FigureTable table) {
    return csv(table.plain());
  }

  /** The grid, for a person to mend. Every cell keeps its address. */
  public static String of(Grid grid) {
    int width = grid.width();
    List<List<String>> records = new ArrayList<>();
    for (GridRow row : grid.lines()) {
      while (records.size() + 1 < row.number()) {
        records.add(List.of(""));
      }
      // CSV has no merged cells: a name may be repeated below, but a figure would count twice.
      records.add(
          IntStream.range(0, width)
              .mapToObj(at -> Tokens.hasDigit(row.text(at)) ? row.own(at) : row.text(at))
              .toList());
    }
    return csv(records);
  }

  private static String csv(List<List<String>> records) {
    StringWriter text = new StringWriter();
    try (CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      records.forEach(cells -> writer.writeRecord(cells.stream().map(PlainTable::inert).toList()));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /**
   * A spreadsheet takes no cell that starts with a space for a formula, and the reader trims it.
   */
  private static String inert(String cell) {
    return cell.matches("[=+@-].*") && !NumberParser.isNil(cell) ? " " + cell : cell;
  }
}
