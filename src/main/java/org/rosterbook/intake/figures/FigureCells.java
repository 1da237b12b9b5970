package org.rosterbook.intake.figures;

import static org.rosterbook.io.Text.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.figures.FigureColumn.Holds;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.io.Input;
import org.rosterbook.io.Limits;

/** Reads the rows under one header, from the top down. A row's first doubt is raised. */
final class FigureCells {
  private final FacetReader reader;
  private final Corrections corrections;
  private final List<FigureColumn> labels;
  private final List<FigureColumn> counted;

  /** The last label in each column, for the rows that leave it blank. */
  private final Map<Integer, Facets> above = new HashMap<>();

  private Facets lastSection = Facets.NONE;

  FigureCells(FacetReader reader, Corrections corrections, List<FigureColumn> columns) {
    this.reader = reader;
    this.corrections = corrections;
    labels = columns.stream().filter(FigureColumn::labelsRows).toList();
    counted = columns.stream().filter(column -> column.holds() == Holds.FIGURES).toList();
  }

  List<Figure> read(GridRow row, Facets section) {
    requireWhole(row);
    if (!section.equals(lastSection)) {
      above.clear();
      lastSection = section;
    }
    Facets stated = Facets.NONE;
    for (FigureColumn column : labels) {
      if (!row.text(column.index()).isEmpty()) {
        Facets label = new LabelCells(reader, corrections).read(row, column);
        stated = together(stated, label, row, column.index());
        above.put(column.index(), label);
      }
    }
    if (row.texts().findFirst().flatMap(reader::read).filter(Facets::total).isPresent()) {
      // The word often stands in the column of serial numbers.
      stated = stated.withTotal(true);
    }
    if (stated.equals(Facets.NONE) && !labels.isEmpty()) {
      int first = labels.get(0).index();
      throw Doubt.inCell(row, first, "expected a label for this row's figures, found none")
          .offerCell("the row is a total", "Total")
          .offerCell("it is not", Remedy.NAME)
          .raised();
    }
    Facets carried = carried(row, stated.total());
    stated = stated.withTotal(stated.total() || carried.total());
    Facets defaults =
        carried.or(section).or(Facets.ofNames(corrections.cadre(), corrections.department()));
    List<Figure> figures = new ArrayList<>();
    for (FigureColumn column : counted) {
      Facets own = together(stated, column.facets(), row, column.index());
      Figure figure =
          new Figure(row, column.index(), own, own.or(defaults), value(row, column.index()));
      requirePlaced(figure);
      figures.add(figure);
    }
    if (!stated.total() && figures.stream().allMatch(figure -> figure.value() == null)) {
      throw Doubt.inRow(row, "expected figures, found none")
          .offer(corrections.leaveOut(row))
          .raised();
    }
    return figures;
  }

  private void requireWhole(GridRow row) {
    for (FigureColumn column : labels) {
      int index = column.index();
      if (row.mayContinue() && row.text(index).isEmpty() && !corrections.givesCell(row, index)) {
        throw Doubt.inCell(
                row, index, "this row begins a page, and may be the rest of the row before it")
            .offerCell("it is a row of its own", Remedy.NAME)
            .offer(corrections.leaveOut(row))
            .raised();
      }
    }
  }

  /** A blank label repeats the one above, in a row that has a label further right. */
  private Facets carried(GridRow row, boolean total) {
    Facets carried = Facets.NONE;
    int last =
        labels.stream()
            .mapToInt(FigureColumn::index)
            .filter(at -> !row.text(at).isEmpty())
            .max()
            .orElse(-1);
    for (FigureColumn column : labels) {
      int index = column.index();
      if (!row.text(index).isEmpty()) {
        continue;
      }
      if (column.holds() == Holds.DEPARTMENT && reader.topic() == Topic.OUTCOME && !total) {
        throw Doubt.inCell(
                row,
                index,
                "expected a department, found a blank, which may mean the one above or all of them")
            .offerCell("the row is for one department", Remedy.NAME)
            .offer(corrections.leaveOut("it is for all of them, and you will record it apart", row))
            .raised();
      }
      Facets label = above.get(index);
      if (label != null && index < last) {
        carried = carried.or(label).withTotal(carried.total() || label.total());
      }
    }
    return carried;
  }

  private Facets together(Facets one, Facets other, GridRow row, int index) {
    Optional<Facets> both = one.and(other);
    if (both.isEmpty()) {
      String cause = "expected labels that agree, found " + one.words() + " and " + other.words();
      throw Doubt.inCell(row, index, cause).offer(corrections.leaveOut(row)).raised();
    }
    return both.get();
  }

  private @Nullable Integer value(GridRow row, int index) {
    GridRow.Cell cell = row.cell(index);
    // Among outcomes a blank is 0, which "NA" may not be.
    boolean unknown = reader.topic() == Topic.STAFFING && NumberParser.isNotApplicable(cell.text());
    if (cell.text().isEmpty() || unknown) {
      return null;
    }
    OptionalInt number = Figure.number(cell.text());
    if (cell.origin() != GridRow.Origin.OWN) {
      throw notAFigure(row, index, "expected a figure of its own, found a merged cell");
    }
    if (number.isEmpty() || Math.abs(number.getAsInt()) > Limits.POSTS_IN_A_HISTORY) {
      String expected = "expected a whole number of at most " + Limits.POSTS_IN_A_HISTORY;
      throw notAFigure(row, index, expected + ", found " + quote(cell.text()));
    }
    return number.getAsInt();
  }

  private static Doubt.Raised notAFigure(GridRow row, int index, String cause) {
    return Doubt.inCell(row, index, cause).offerCell("you know the figure", Remedy.POSTS).raised();
  }

  /** Requires the figure to have a measure and, unless it is a total, a cadre and a category. */
  private void requirePlaced(Figure figure) {
    Facets facets = figure.facets();
    GridRow row = figure.row();
    int index = figure.column();
    if (facets.measure() == null && !(facets.total() && reader.topic() == Topic.OUTCOME)) {
      String expected =
          "expected a heading that says what it counts (" + reader.topic().words() + ")";
      String place = row.source() + ", column " + CellAddress.letters(index);
      throw Doubt.inTable(place, expected + ", found none")
          .offer("it is one of those", Remedy.setColumn(index, "MEANING"))
          .offer("the column is not to be read", Remedy.setColumn(index, "ignore"))
          .raised();
    }
    if (figure.value() != null && figure.value() < 0 && facets.measure() != Measure.VACANT) {
      throw figure.doubt("expected 0 or more, found " + figure.value()).raised();
    }
    if (!facets.total() && facets.cadre() == null) {
      throw missing(row, Holds.CADRE, "the table is of one cadre", Input.CADRE.with(Remedy.NAME))
          .raised();
    }
    if (!facets.total() && !facets.hasCategory()) {
      Input.Mention heading = Remedy.setColumn(index, "CATEGORY");
      throw missing(row, Holds.CATEGORY, "this column is of one category", heading).raised();
    }
  }

  /** The doubt is the row's if the table has a column for what it lacks, and else the table's. */
  private Doubt missing(GridRow row, Holds holds, String condition, Input.Mention forTheTable) {
    String cause = "expected a " + holds.word() + " for the figures, found none";
    for (FigureColumn column : labels) {
      if (column.holds() == holds && row.text(column.index()).isEmpty()) {
        return Doubt.inCell(row, column.index(), cause)
            .offerCell("you can tell the " + holds.word(), Remedy.NAME)
            .offer(corrections.leaveOut(row));
      }
    }
    return Doubt.inTable(row.source(), cause).offer(condition, forTheTable);
  }
}
