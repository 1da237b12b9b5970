package org.rosterbook.intake.figures;

import static org.rosterbook.io.Text.quote;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rosterbook.intake.figures.FigureColumn.Holds;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.words.HeadingWords;
import org.rosterbook.intake.words.Role;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;

/**
 * Says what each column holds, from the rows of its header and a person's corrections.
 *
 * @param header no rows where the table has none
 * @param body at least one row
 */
record FigureColumns(
    FacetReader reader, Corrections corrections, List<GridRow> header, List<GridRow> body) {
  private static final Map<String, Holds> CORRECTIONS =
      Map.of(
          "cadre", Holds.CADRE,
          "department", Holds.DEPARTMENT,
          "category", Holds.CATEGORY,
          "ignore", Holds.IGNORE);

  /** The columns that have a heading, or anything below it. */
  List<FigureColumn> find(int width) {
    List<FigureColumn> columns = new ArrayList<>();
    for (int index = 0; index < width; index++) {
      List<String> headings = headings(index);
      if (!cells(index).isEmpty() || !headings.isEmpty()) {
        FigureColumn guess = guess(index, headings);
        String given = corrections.columns().get(index);
        columns.add(given == null ? guess : corrected(guess, headings, given));
      }
    }
    return columns.stream().map(column -> withRealTotal(column, columns)).toList();
  }

  List<Doubt> doubts(List<FigureColumn> columns) {
    GridRow top = header.isEmpty() ? body.get(0) : header.get(header.size() - 1);
    List<Doubt> doubts = new ArrayList<>();
    Set<Holds> seen = EnumSet.noneOf(Holds.class);
    for (FigureColumn column : columns) {
      int index = column.index();
      Doubt doubt = null;
      if (column.holds() == Holds.UNKNOWN) {
        boolean figures = cells(index).stream().anyMatch(Figure::looksLikeOne);
        String expected = "expected a heading such as cadre, category, " + reader.topic().words();
        String found = column.heading().isEmpty() ? "none" : quote(column.heading());
        doubt =
            Doubt.inCell(top, index, expected + ", found " + found)
                .offerColumn("it is one of those", figures ? "MEANING" : "cadre");
      } else if (!seen.add(column.holds())
          && (column.holds() == Holds.CADRE || column.holds() == Holds.DEPARTMENT)) {
        doubt =
            Doubt.inCell(
                top, index, "expected one column for the " + column.word() + ", found a second");
      }
      if (doubt != null) {
        doubts.add(doubt.offerColumn("the column is not to be read", "ignore"));
      }
    }
    return doubts;
  }

  /** From the top row down. In plain text, a heading that spans columns stands in the first. */
  private List<String> headings(int index) {
    List<String> headings = new ArrayList<>();
    for (int level = 0; level < header.size(); level++) {
      GridRow row = header.get(level);
      int from = index;
      while (from > 0
          && row.cell(from).text().isEmpty()
          && hasHeadingBelow(level, from)
          && hasHeadingBelow(level, from - 1)) {
        from--;
      }
      String text = row.cell(from).text();
      if (!text.isEmpty() && !headings.contains(text)) {
        headings.add(text);
      }
    }
    return headings;
  }

  private boolean hasHeadingBelow(int level, int index) {
    return header.stream().skip(level + 1L).anyMatch(row -> !row.cell(index).text().isEmpty());
  }

  private List<String> cells(int index) {
    return body.stream().map(row -> row.own(index)).filter(text -> !text.isEmpty()).toList();
  }

  private FigureColumn guess(int index, List<String> headings) {
    String heading = String.join(" ", headings);
    Optional<Facets> facets = Optional.of(Facets.NONE);
    for (String each : headings) {
      facets = facets.flatMap(soFar -> reader.read(each).flatMap(soFar::and));
    }
    // A heading can also be one phrase that is broken over two rows.
    facets = facets.or(() -> reader.read(heading)).filter(said -> !said.equals(Facets.NONE));
    if (facets.isPresent()) {
      return new FigureColumn(index, heading, Holds.FIGURES, facets.get());
    }
    return new FigureColumn(index, heading, holds(index, headings), Facets.NONE);
  }

  private Holds holds(int index, List<String> headings) {
    List<String> cells = cells(index);
    if (cells.isEmpty() || headings.stream().anyMatch(HeadingWords::isDerived)) {
      return Holds.IGNORE;
    }
    boolean labels = cells.stream().allMatch(cell -> reader.read(cell).isPresent());
    return switch (Role.of(headings.isEmpty() ? "" : headings.get(headings.size() - 1))) {
      case CADRE -> Holds.CADRE;
      case CATEGORY -> Holds.CATEGORY;
      case DEPARTMENT, SUBJECT, UNIT, SCHOOL -> labels ? Holds.CATEGORY : Holds.DEPARTMENT;
      case SERIAL -> Holds.IGNORE;
      case ASIDE -> labels ? Holds.CATEGORY : Holds.IGNORE;
      case KIND, OTHER -> labels ? Holds.CATEGORY : Holds.UNKNOWN;
    };
  }

  /** A correction keeps whatever else the headings say: "filled" under "SC" is filled SC posts. */
  private FigureColumn corrected(FigureColumn guess, List<String> headings, String given) {
    Holds holds = CORRECTIONS.get(Tokens.key(given));
    if (holds != null) {
      return new FigureColumn(guess.index(), guess.heading(), holds, Facets.NONE);
    }
    Facets facets = reader.read(given).orElse(Facets.NONE);
    if (facets.equals(Facets.NONE)) {
      throw new BadInputException(
          Input.COLUMN,
          "expected for column " + CellAddress.letters(guess.index()),
          " one of cadre, department, category, total, ignore, " + reader.topic().words(),
          ", or a category such as SC, found " + quote(given));
    }
    for (String heading : headings) {
      Facets said = reader.read(heading).orElse(Facets.NONE);
      boolean sums = facets.total() || (said.total() && !facets.hasCategory());
      Facets kept = facets.total() ? Facets.NONE.withMeasure(said.measure()) : said;
      facets = facets.or(kept).withTotal(sums);
    }
    return new FigureColumn(guess.index(), guess.heading(), Holds.FIGURES, facets);
  }

  /** "Total sanctioned" is no sum if it is the only column of sanctioned posts. */
  private static FigureColumn withRealTotal(FigureColumn column, List<FigureColumn> all) {
    Facets facets = column.facets();
    boolean hasParts =
        all.stream()
            .filter(other -> other.holds() == Holds.FIGURES && !other.facets().total())
            .anyMatch(other -> other.facets().measure() == facets.measure());
    return !facets.total() || facets.measure() == null || hasParts
        ? column
        : new FigureColumn(
            column.index(), column.heading(), column.holds(), facets.withTotal(false));
  }
}
