package org.rosterbook.intake.layout;

import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.words.Label;

/**
 * A row and what it is.
 *
 * @param words the text of a row that has no figures in its columns, or else nothing
 * @param label the cadre or kind that a section names, or what a total says that it sums. A row of
 *     figures with no name at all is a total whose label says nothing.
 */
public record Line(GridRow row, RowKind kind, String words, Label label) {
  static Line of(GridRow row, RowKind kind) {
    return new Line(row, kind, "", Label.NOTHING);
  }

  Line as(RowKind other) {
    return new Line(row, other, words, label);
  }

  /** Whether it is a heading that names the kind of the posts below it. */
  boolean namesKind() {
    return is(RowKind.SECTION) && label.kind() != null;
  }

  boolean namesCadre() {
    return is(RowKind.SECTION) && label.cadre() != null;
  }

  public boolean is(RowKind other) {
    return kind == other;
  }
}
