package org.rosterbook.intake.layout;

import java.util.List;
import org.rosterbook.intake.cell.CadreCell;
import org.rosterbook.intake.cell.Cadres;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.io.Text;

/** A list of one cadre's posts may slip in another's, as "Associate Professor (Nursing)". */
final class StrayCadre {
  private StrayCadre() {}

  /** Refuses a department's cell that holds a cadre other than those named for the row. */
  static void refuse(Header header, GridRow row, List<String> named, Context context) {
    int column = header.department();
    String text = row.own(column);
    if (named.isEmpty()
        || !Cadres.areMentionedIn(text)
        || context.corrections().givesCell(row, column)) {
      return;
    }
    CadreCell other =
        CadreCell.read(text, context.vocabulary())
            .filter(cell -> !cell.subject().isEmpty() && !cell.cadres().equals(named))
            .orElse(null);
    if (other == null) {
      return;
    }
    String cadre = other.cadres().get(0);
    int cadreColumn =
        header.has(Meaning.CADRE) ? header.column(Meaning.CADRE) : header.columns().size();
    throw Doubt.inCell(
            row,
            column,
            "expected a department with posts of " + named.get(0) + ", found " + Text.quote(text))
        .offer(
            "the row's cadre is " + cadre,
            Remedy.setCell(row.number(), column, other.subject()),
            Remedy.setCell(row.number(), cadreColumn, cadre),
            Remedy.setColumn(cadreColumn, "cadre"))
        .offerCell("it is all a department's name", text)
        .raised();
  }
}
