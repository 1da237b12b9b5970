package org.rosterbook.intake.figures;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.name.Names;
import org.rosterbook.intake.words.Label;
import org.rosterbook.io.Phrase;

/**
 * A cell in a column of figures.
 *
 * @param stated what its own row and column say of it
 * @param scope the same, with what it takes from the rows above and from a person's answers
 * @param value null for a blank, and for "NA"
 */
record Figure(
    GridRow row, Column column, Coverage stated, Coverage scope, @Nullable Integer value) {
  /**
   * The posts that a figure counts. A total covers every cadre, department or category that it does
   * not name.
   *
   * @param department empty if it names none
   */
  record Coverage(Label label, String department) {
    String cadreKey() {
      return Names.key(Objects.requireNonNullElse(label.cadre(), ""));
    }

    String departmentKey() {
      return Names.key(department);
    }

    boolean covers(Coverage part) {
      return (label.cadre() == null || cadreKey().equals(part.cadreKey()))
          && (department.isEmpty() || departmentKey().equals(part.departmentKey()))
          && (!label.hasCategoryOrPwbd()
              || (Objects.equals(label.category(), part.label.category())
                  && label.isPwbd() == part.label.isPwbd()));
    }
  }

  Label label() {
    return scope.label();
  }

  Figure withDefaults(Label defaults) {
    return new Figure(
        row, column, stated, new Coverage(label().or(defaults), scope.department()), value);
  }

  Doubt doubt(Object cause) {
    return Doubt.inCell(row, column.index(), cause)
        .offerCell(Phrase.message("tables.if.figure-known"), Remedy.POSTS);
  }
}
