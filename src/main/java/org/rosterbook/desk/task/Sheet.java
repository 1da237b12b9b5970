package org.rosterbook.desk.task;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.desk.http.Uploads;
import org.rosterbook.intake.file.TypedRows;

/**
 * A table that is typed into a form. Every row has a cell under each heading.
 *
 * @param headings in the reader's own words
 */
public record Sheet(List<String> headings, List<List<String>> rows) {
  /** The columns that say which posts a row is about. The others hold figures. */
  private static final List<String> NAMES = List.of("department", "cadre", "category", "kind");

  /** From rows whose first has the headings. */
  static Sheet of(List<List<String>> lines) {
    return new Sheet(lines.get(0), lines.subList(1, lines.size()));
  }

  /** The headings of a table that has a row for each department and cadre. */
  static List<String> byDepartment(List<String> figures) {
    return Stream.concat(Stream.of("department", "cadre"), figures.stream()).toList();
  }

  public static boolean holdsNames(String heading) {
    return NAMES.contains(heading);
  }

  /** The headings, and then the rows. */
  public List<List<String>> lines() {
    return Stream.concat(Stream.of(headings), rows.stream()).toList();
  }

  /** Whether any row has a figure, or something typed in a figure's place. */
  boolean hasFigures() {
    return rows.stream().anyMatch(this::hasFigures);
  }

  private boolean hasFigures(List<String> row) {
    return columns().anyMatch(at -> !holdsNames(headings.get(at)) && !row.get(at).isEmpty());
  }

  /**
   * As a file. A row that the form offered and that was given no figure says nothing, so it becomes
   * an empty line. Each cell thus keeps the address that the form shows.
   */
  Uploads.Held asFile(Sheet offered) {
    List<List<String>> said =
        lines().stream()
            .map(row -> !hasFigures(row) && offered.rows().contains(row) ? blankRow() : row)
            .toList();
    return new Uploads.Held(TypedRows.csv(said).getBytes(UTF_8), lines(), "");
  }

  /**
   * With another sheet's rows and columns. Two rows about the same posts become one, unless both
   * fill the same column: then both stay, and the reader asks about them.
   */
  public Sheet joinedWith(Sheet other) {
    List<String> all =
        Stream.concat(headings.stream(), other.headings().stream()).distinct().toList();
    Sheet own = under(all);
    List<List<String>> joined = new ArrayList<>(own.rows());
    for (List<String> row : other.under(all).rows()) {
      IntStream.range(0, joined.size())
          .filter(index -> own.canMerge(joined.get(index), row))
          .findFirst()
          .ifPresentOrElse(
              index -> joined.set(index, own.overlaid(joined.get(index), row)),
              () -> joined.add(row));
    }
    return new Sheet(all, joined);
  }

  private boolean canMerge(List<String> one, List<String> other) {
    return columns()
        .allMatch(
            at ->
                holdsNames(headings.get(at))
                    ? one.get(at).equalsIgnoreCase(other.get(at))
                    : one.get(at).isEmpty() || other.get(at).isEmpty());
  }

  private List<String> overlaid(List<String> one, List<String> other) {
    return columns().mapToObj(at -> one.get(at).isEmpty() ? other.get(at) : one.get(at)).toList();
  }

  private Sheet under(List<String> wider) {
    return new Sheet(
        wider,
        rows.stream()
            .map(
                row ->
                    wider.stream()
                        .map(headings::indexOf)
                        .map(at -> at < 0 ? "" : row.get(at))
                        .toList())
            .toList());
  }

  public List<String> blankRow() {
    return Collections.nCopies(headings.size(), "");
  }

  private IntStream columns() {
    return IntStream.range(0, headings.size());
  }
}
