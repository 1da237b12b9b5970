package org.rosterbook.intake.layout;

import org.rosterbook.intake.file.GridRow;
import org.rosterbook.io.Phrase;

/** The question about a row of totals that does not agree with the rows that it sums. */
public final class TotalRows {
  private TotalRows() {}

  /** The doubt, with each way on in which the printed figure is right. */
  public static Doubt doubt(GridRow row, int column, Phrase cause, Corrections corrections) {
    Doubt doubt = SumOrYoga.offerAsDepartment(Doubt.inCell(row, column, cause), row);
    if (!corrections.rows().equals(RowRanges.ALL)) {
      doubt = doubt.offer(corrections.leaveOut(Phrase.message("tables.if.counts-left-out"), row));
    }
    return doubt.offer(Remedy.anotherFigure());
  }
}
