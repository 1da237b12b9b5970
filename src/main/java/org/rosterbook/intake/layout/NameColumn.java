package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.words.NameCell;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Phrase;

/**
 * A column of departments or cadres, read from the top down. A merged cell saved as CSV leaves
 * blanks below the name. A blank takes the name above only if the table plainly works so: it never
 * writes a name twice, and the blank is not the only one.
 */
final class NameColumn {

  private final String noun;
  private final Set<String> written = new HashSet<>();
  private final List<Doubt> blanks = new ArrayList<>();
  private String above = "";
  private boolean underHeading;
  private boolean repeats;
  private boolean evident;

  NameColumn(String noun) {
    this.noun = noun;
  }

  /**
   * The row's name.
   *
   * @param continuesRow whether something else shows that the row belongs with the one above
   */
  String read(GridRow row, int column, boolean continuesRow) {
    String text = row.text(column);
    if (above.isEmpty() || !(text.isEmpty() || RowWords.isDitto(text))) {
      if (above.isEmpty() || !text.equals(above)) {
        above = accept(row, column, noun);
      }
      underHeading = false;
      repeats |= !row.own(column).isEmpty() && !written.add(text);
    } else if (text.isEmpty() && !underHeading) {
      blanks.add(
          Doubt.inCell(
                  row,
                  column,
                  noun.equals("cadre")
                      ? Phrase.message("tables.blank-cadre")
                      : Phrase.message("tables.blank-department"))
              .offerCell(Phrase.message("tables.if.as-above"), above));
      evident |= continuesRow || blanks.size() > 1;
    }
    return above;
  }

  /** A heading ends the reach of the name above, and may give the next name. */
  void restart(String heading) {
    above = heading;
    underHeading = !heading.isEmpty();
    turnPage();
  }

  /** A new page may write its names afresh. */
  void turnPage() {
    written.clear();
  }

  boolean isUnderHeading() {
    return underHeading;
  }

  void finish(Context context) {
    if (!blanks.isEmpty() && evident && !repeats) {
      String rows = RowRanges.inWords(blanks.stream().map(Doubt::row));
      context.note("The blank " + noun + " in " + rows + " was taken from the row above.");
    } else {
      blanks.forEach(context::ask);
    }
  }

  /** The name in a cell, which must be fit to store. */
  static String accept(GridRow row, int column, String noun) {
    String text = row.text(column);
    try {
      return NameCell.accept(RowWords.isDitto(text) ? "" : text, noun, row.place(column));
    } catch (BadInputException refused) {
      Doubt doubt = Doubt.inCell(row, column, refused.problems().get(0).what());
      throw NameCell.isMarked(text)
          ? doubt
              .offerCell(Phrase.message("tables.if.mark-idle"), Wording.withoutMarks(text))
              .recurringAs(Doubt.Recurrence.MARK)
              .raised()
          : doubt.offerCell(Phrase.message("tables.if.name-known"), Remedy.NAME).raised();
    }
  }
}
