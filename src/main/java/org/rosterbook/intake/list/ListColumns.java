package org.rosterbook.intake.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridReader;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Problems;
import org.rosterbook.io.Text;

/**
 * The rows of a list with fixed columns, which are found by their headings. A list with no header
 * has them in the usual order.
 */
record ListColumns(String source, List<Integer> columns, List<GridRow> rows, GridRow header) {
  /**
   * Reads a list.
   *
   * @param form the usual header, for messages
   * @param headings for each column, which headings stand for it
   * @param point which of the columns holds a number
   */
  static ListColumns read(
      TableFile file, String form, List<Predicate<String>> headings, int point) {
    Grid sheet =
        GridReader.withoutOptions(candidate -> find(candidate, headings, point).isPresent())
            .open(file);
    GridRow first = sheet.lines().get(0);
    Optional<ListColumns> found = find(sheet, headings, point);
    if (found.isEmpty()) {
      throw new BadInputException(
          first.place(),
          "expected the header \"" + form + "\", found " + Text.quote(first.joinedFrom(0)));
    }
    ListColumns list = found.get();
    list.rows().forEach(row -> refuseExtraCells(list.header(), row));
    return list;
  }

  static void refuseExtraCells(GridRow header, GridRow row) {
    List<Integer> headed = header.filled();
    if (!row.joinedFrom(headed.get(headed.size() - 1) + 1).isEmpty()) {
      throw new BadInputException(
          row.place(),
          "expected no more cells than the header has; put a name that holds a comma in quotation"
              + " marks");
    }
  }

  private static Optional<ListColumns> find(
      Grid sheet, List<Predicate<String>> headings, int point) {
    List<GridRow> lines = sheet.lines();
    for (int at = 0; at < lines.size(); at++) {
      GridRow header = lines.get(at);
      List<Integer> usual = IntStream.range(0, headings.size()).boxed().toList();
      if (header.filled().equals(usual) && NumberParser.number(header.own(point)).isPresent()) {
        return at == 0
            ? Optional.of(new ListColumns(sheet.source(), usual, lines, header))
            : Optional.empty();
      }
      List<Integer> columns = columns(header, headings);
      if (columns.size() == headings.size()) {
        List<GridRow> rows =
            lines.subList(at + 1, lines.size()).stream()
                .filter(
                    line -> !line.joinedFrom(0).equals(header.joinedFrom(0)) && !isFootnote(line))
                .toList();
        return Optional.of(new ListColumns(sheet.source(), columns, rows, header));
      }
    }
    return Optional.empty();
  }

  private static List<Integer> columns(GridRow line, List<Predicate<String>> headings) {
    List<Integer> columns = new ArrayList<>();
    for (Predicate<String> heading : headings) {
      List<Integer> found =
          line.filled().stream().filter(at -> heading.test(line.own(at))).toList();
      if (found.size() == 1) {
        columns.add(found.get(0));
      }
    }
    return columns;
  }

  private static boolean isFootnote(GridRow line) {
    return line.filled().size() == 1 && Wording.isFootnote(line.joinedFrom(0));
  }

  /** What the reader makes of each row. All the rows that it refuses are reported together. */
  <T> List<T> readRows(Function<GridRow, T> reader) {
    Problems problems = new Problems();
    List<T> read = new ArrayList<>();
    rows.forEach(row -> problems.attempt(() -> read.add(reader.apply(row))));
    problems.throwIfAny();
    return List.copyOf(read);
  }

  String text(GridRow row, int which) {
    return row.text(columns.get(which));
  }

  String place(GridRow row, int which) {
    return row.place(columns.get(which));
  }
}
