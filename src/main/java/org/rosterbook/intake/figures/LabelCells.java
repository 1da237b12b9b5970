package org.rosterbook.intake.figures;

import static org.rosterbook.io.Text.quote;

import java.util.Optional;
import org.rosterbook.intake.figures.FigureColumn.Holds;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.words.CadreCell;
import org.rosterbook.intake.words.NameCell;
import org.rosterbook.intake.words.TotalWords;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;

/** Reads a cell that labels its row with a cadre, a department or a category. A doubt is raised. */
record LabelCells(FacetReader reader, Corrections corrections) {
  Facets read(GridRow row, FigureColumn column) {
    int index = column.index();
    String text = row.text(index);
    Optional<Facets> said = reader.read(text).filter(facets -> !facets.equals(Facets.NONE));
    if (said.isPresent() && (said.get().total() || column.holds() == Holds.CATEGORY)) {
      return said.get();
    }
    if (column.holds() == Holds.CATEGORY) {
      String known = String.join(", ", reader.vocabulary().categories()) + " or PwBD";
      String cause = "expected one of the categories " + known + ", found " + quote(text);
      throw Doubt.inCell(row, index, cause)
          .offerCell("it means one of them", "CATEGORY")
          .offer(corrections.leaveOut(row))
          .raised();
    }
    boolean vouched = corrections.isOwnCadre(text) || corrections.givesCell(row, index);
    if (TotalWords.mayBeTotal(text) && !vouched) {
      throw Doubt.inCell(
              row,
              index,
              "expected a name or a total, found " + quote(text) + ", which may be either")
          .offerCell("it is a name", text)
          .offer(corrections.leaveOut(row))
          .raised();
    }
    return column.holds() == Holds.DEPARTMENT
        ? Facets.ofNames(null, name(text, "department", row, index))
        : Facets.ofNames(cadre(row, index), null);
  }

  private String cadre(GridRow row, int index) {
    String text = name(row.text(index), "cadre", row, index);
    if (corrections.isOwnCadre(text)) {
      return text;
    }
    CadreCell cell = CadreCell.read(text, reader.vocabulary()).orElse(null);
    if (cell == null
        || cell.cadres().size() != 1
        || cell.kind() != null
        || !cell.subject().isEmpty()) {
      throw Doubt.inCell(row, index, "expected one cadre and nothing more, found " + quote(text))
          .offerCell("you can tell the cadre", Remedy.NAME)
          .offer("all of it is the cadre's name", Input.NEW_NAME.with(text))
          .raised();
    }
    return cell.cadres().get(0);
  }

  private static String name(String text, String noun, GridRow row, int index) {
    try {
      return NameCell.accept(text, noun, row.place(index));
    } catch (BadInputException refused) {
      throw Doubt.inCell(row, index, refused.problems().get(0).what())
          .offerCell("you can tell the " + noun, Remedy.NAME)
          .raised();
    }
  }
}
