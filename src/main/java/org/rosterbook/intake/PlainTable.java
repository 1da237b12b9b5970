package org.rosterbook.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.intake.PostsTable.Column;
import org.rosterbook.intake.PostsTable.Line;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.file.TypedRows;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.Tokens;

/** Writes what was read as CSV that the reader takes again with no correction. */
public final class PlainTable {
  private record Field(String heading, Function<Line, String> value) {
    Field(String heading, Column column) {
      this(heading, line -> Objects.toString(column.figure(line), ""));
    }
  }

  private PlainTable() {}

  /** The posts, a row for each department, cadre and kind. */
  public static String of(PostsTable posts) {
    List<Field> fields = new ArrayList<>();
    fields.add(new Field("department", Line::department));
    fields.add(new Field("cadre", Line::cadre));
    if (posts.kinds().stream().anyMatch(kind -> kind != Kind.NEW)) {
      fields.add(new Field("kind", line -> line.kind().word()));
    }
    List<String> used = posts.categories();
    if (used.isEmpty()) {
      fields.add(new Field("vacancies", Column.POSTS));
    } else {
      for (String id :
          Stream.concat(posts.categoryOrder().stream(), used.stream()).distinct().toList()) {
        fields.add(new Field(id, Column.ofCategory(id)));
      }
    }
    if (posts.sum(Column.PWBD_INSIDE) > 0) {
      fields.add(new Field("PwBD (inside)", Column.PWBD_INSIDE));
    }
    if (posts.sum(Column.PWBD_EXTRA) > 0) {
      fields.add(new Field("PwBD (extra)", Column.PWBD_EXTRA));
    }
    if (!used.isEmpty()) {
      fields.add(new Field("total", Column.TOTAL));
    }
    List<List<String>> records = new ArrayList<>();
    records.add(fields.stream().map(Field::heading).toList());
    for (Line line : posts.lines()) {
      records.add(fields.stream().map(field -> field.value().apply(line)).toList());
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

  /** Any rows as CSV, in which a spreadsheet takes no cell for a formula. */
  public static String csv(List<List<String>> records) {
    return TypedRows.csv(
        records.stream().map(cells -> cells.stream().map(PlainTable::inert).toList()).toList());
  }

  /**
   * A spreadsheet takes no cell that starts with a space for a formula, and the reader trims it.
   */
  private static String inert(String cell) {
    return cell.matches("[=+@-].*") && !NumberParser.isNil(cell) ? " " + cell : cell;
  }
}
