package org.rosterbook.intake.layout;

import java.util.List;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.words.TotalWords;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** Tells the department of Yoga from a total, for which Hindi has the same word. */
record SumOrYoga(Header header, Context context) {
  /** With fewer figures, Yoga's own posts may well equal their sum by chance. */
  private static final int FEWEST_FIGURES_IN_A_SUM = 4;

  /** The doubt about a total that does not agree, with a remedy first if its row may be Yoga's. */
  static Doubt offerAsDepartment(Doubt wrongTotal, GridRow row) {
    return row.filled().stream()
        .filter(column -> TotalWords.isSumOrYoga(row.own(column)))
        .findFirst()
        .map(column -> Remedy.setCell(row.number(), column, row.own(column)))
        .map(
            asTyped ->
                wrongTotal.offerFirst(
                    new Remedy(Phrase.message("tables.if.row-is-department"), List.of(asTyped))))
        .orElse(wrongTotal);
  }

  /** The word is no total in a row that has what only a department's rows have. */
  boolean isDepartment(GridRow row) {
    return TotalWords.isSumOrYoga(row.text(header.department()))
        && (header.hasSerialNumber(row)
            || !row.text(header.column(Meaning.CADRE)).isEmpty()
            || context.parser().isBareName(row.text(header.column(Meaning.CATEGORY)))
            || context.corrections().givesCell(row, header.department()));
  }

  /** Only the row that closes a table or a section is taken for a sum, unasked. */
  boolean isUnclear(List<Line> body, int at, int lastPosts) {
    Line line = body.get(at);
    GridRow row = line.row();
    int column = header.department();
    if (!TotalWords.isSumOrYoga(row.own(column)) || context.corrections().givesCell(row, column)) {
      return false;
    }
    if (line.is(RowKind.POSTS)) {
      boolean english = header.columns().get(column).heading().matches("\\p{ASCII}+");
      return !english && row.own(header.column(Meaning.SERIAL)).isEmpty();
    }
    boolean closes = at > lastPosts || !body.get(at + 1).is(RowKind.POSTS);
    int summed = 0;
    while (summed < at && body.get(at - summed - 1).is(RowKind.POSTS)) {
      summed++;
    }
    boolean sumsSeveral = summed > 1 && summed * header.counts().size() >= FEWEST_FIGURES_IN_A_SUM;
    boolean lacksWhatRowsHave = header.has(Meaning.CADRE) || header.has(Meaning.SERIAL);
    return line.is(RowKind.TOTAL) && !lacksWhatRowsHave && !(closes && sumsSeveral);
  }

  Doubt doubt(GridRow row) {
    String name = row.own(header.department());
    return Doubt.inCell(
            row, header.department(), Phrase.message("tables.sum-or-yoga", Text.quote(name)))
        .offerCell(Phrase.message("tables.if.department"), name)
        .offerCell(Phrase.message("tables.if.total"), "Total");
  }
}
