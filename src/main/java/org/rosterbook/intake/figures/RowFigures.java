package org.rosterbook.intake.figures;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.layout.Context;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Header;
import org.rosterbook.intake.layout.Placeholder;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.layout.TableLayout.Owner;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.Input;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** Reads the figures of one row. Its first doubt is raised. */
record RowFigures(Topic topic, Header header, GridRow row, Owner owner, Context context) {
  List<Figure> read() {
    boolean total = owner.stated().isTotal();
    if (topic == Topic.OUTCOME && !total) {
      requireDepartment();
    }
    List<Figure> figures = header.figures().stream().map(this::figure).toList();
    if (topic == Topic.OUTCOME
        && !total
        && figures.stream().allMatch(figure -> figure.value() == null)) {
      throw Doubt.inRow(row, "expected figures, found none")
          .offer(context.corrections().leaveOut(row))
          .raised();
    }
    return figures;
  }

  private void requireDepartment() {
    if (header.has(Meaning.DEPARTMENT) && row.text(header.department()).isEmpty()) {
      throw Doubt.inCell(
              row,
              header.department(),
              "expected a department, found a blank, which may mean the one above or all of them")
          .offerCell(Phrase.message("tables.if.row-of-department"), Remedy.NAME)
          .offer(context.corrections().leaveOut(Phrase.message("tables.if.all-departments"), row))
          .raised();
    }
  }

  private Figure figure(Column column) {
    int index = column.index();
    Label stated = context.agreed(owner.stated(), column.label(), row, index);
    String ownDepartment = row.text(header.department()).isEmpty() ? "" : owner.department();
    Figure figure =
        new Figure(
            row,
            column,
            new Figure.Coverage(stated, ownDepartment),
            new Figure.Coverage(stated.or(owner.implied()), owner.department()),
            value(index, stated.or(owner.implied())));
    requirePlaced(figure);
    return figure;
  }

  /** Accreditation reports merge one figure over the genders, or else give it for each. */
  private @Nullable Integer value(int index, Label label) {
    int first = index;
    while (first > 0 && header.columns().get(first - 1).is(Meaning.ONE_GENDER)) {
      first--;
    }
    if (first == index) {
      return ownValue(index);
    }
    if (IntStream.rangeClosed(first + 1, index)
        .allMatch(at -> row.cell(at).origin() == GridRow.Origin.LEFT)) {
      return ownValue(first);
    }
    Integer total = ownValue(index);
    List<Integer> genders =
        IntStream.range(first, index)
            .boxed()
            .flatMap(at -> Stream.ofNullable(ownValue(at)))
            .toList();
    Integer sum = genders.stream().mapToInt(Integer::intValue).sum();
    boolean allGiven = genders.size() == index - first;
    // Posts have no gender. Once unmerged, their figure stands in one of its cells or in all.
    boolean wasMerged =
        (label.measure() == Measure.SANCTIONED || label.measure() == Measure.VACANT)
            && (total == null
                ? genders.size() == 1
                : allGiven && genders.stream().allMatch(total::equals));
    if (wasMerged) {
      return genders.get(0);
    }
    if (allGiven && row.text(index).isEmpty()) {
      return sum;
    }
    if (!genders.isEmpty() && !sum.equals(total)) {
      throw Doubt.inCell(
              row, index, Phrase.message("tables.genders", sum, Text.quote(row.text(index))))
          .offer(Remedy.anotherFigure())
          .offerCell(Phrase.message("tables.if.total-wrong"), sum.toString())
          .raised();
    }
    return total;
  }

  private @Nullable Integer ownValue(int index) {
    GridRow.Cell cell = row.cell(index);
    // Among outcomes a blank is 0, which "NA" may not be.
    boolean unknown = topic == Topic.STAFFING && NumberParser.isNotApplicable(cell.text());
    if (cell.text().isEmpty() || unknown) {
      return null;
    }
    if (cell.origin() != GridRow.Origin.OWN) {
      throw notAFigure(index, "expected a figure of its own, found a merged cell").raised();
    }
    OptionalInt number = NumberParser.signed(cell.text());
    if (number.isEmpty() || Math.abs(number.getAsInt()) > Limits.POSTS_IN_A_HISTORY) {
      Doubt doubt =
          notAFigure(
              index,
              Phrase.message(
                  "tables.not-a-figure", Limits.POSTS_IN_A_HISTORY, Text.quote(cell.text())));
      boolean marked =
          Wording.hasMark(cell.text())
              && !cell.text().contains("%")
              && NumberParser.signed(Wording.withoutMarks(cell.text())).isPresent();
      throw (marked ? doubt.recurringAs(Doubt.Recurrence.MARK) : doubt).raised();
    }
    return number.getAsInt();
  }

  private Doubt notAFigure(int index, Object cause) {
    return Doubt.inCell(row, index, cause)
        .offerCell(Phrase.message("tables.if.figure-known"), Remedy.POSTS);
  }

  /**
   * A figure needs a measure and, unless it is a total, a cadre. An outcome needs a category too.
   */
  private void requirePlaced(Figure figure) {
    Label label = figure.label();
    int index = figure.column().index();
    if (label.measure() == null && !(label.isTotal() && topic == Topic.OUTCOME)) {
      String expected =
          "expected a heading that says what it counts ("
              + context.glossary().measuresInWords()
              + ")";
      String place = row.source() + ", column " + CellAddress.letters(index);
      throw Doubt.inTable(place, expected + ", found none")
          .offer(
              Phrase.message("tables.if.a-measure"),
              Remedy.setColumn(index, Placeholder.MEANING.name()))
          .offer(Phrase.message("tables.if.column-unwanted"), Remedy.setColumn(index, "ignore"))
          .raised();
    }
    if (figure.value() != null && figure.value() < 0 && label.measure() != Measure.VACANT) {
      throw figure.doubt("expected 0 or more, found " + figure.value()).raised();
    }
    if (!label.isTotal() && label.cadre() == null) {
      Remedy one =
          new Remedy(Phrase.message("tables.if.one-cadre"), List.of(Input.CADRE.with(Remedy.NAME)));
      throw missing(Meaning.CADRE, "expected a cadre for the figures, found none", one).raised();
    }
    if (topic == Topic.OUTCOME && !label.isTotal() && !label.hasCategoryOrPwbd()) {
      Remedy one =
          new Remedy(
              Phrase.message("tables.if.one-category"),
              List.of(Remedy.setColumn(index, Placeholder.CATEGORY.name())));
      throw missing(Meaning.ROW_LABEL, "expected a category for the figures, found none", one)
          .raised();
    }
  }

  /** The doubt is the row's if the table has a column for what it lacks, and else the table's. */
  private Doubt missing(Meaning meaning, String cause, Remedy forTheTable) {
    return header.labels().stream()
        .filter(column -> column.is(meaning) && row.text(column.index()).isEmpty())
        .findFirst()
        .map(
            column ->
                Doubt.inCell(row, column.index(), cause)
                    .offerCell(Phrase.message("tables.if.known"), Remedy.NAME)
                    .offer(context.corrections().leaveOut(row)))
        .orElseGet(() -> Doubt.inTable(row.source(), cause).offer(forTheTable));
  }
}
