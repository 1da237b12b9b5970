package org.rosterbook.intake.figures;

import java.util.Locale;

/**
 * What a column of a table of figures holds.
 *
 * @param facets what its heading says of its figures
 */
record FigureColumn(int index, String heading, Holds holds, Facets facets) {
  enum Holds {
    CADRE,
    DEPARTMENT,
    /** Categories, or any other words that label a row's figures, such as "Sanctioned". */
    CATEGORY,
    FIGURES,
    IGNORE,
    UNKNOWN;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  boolean labelsRows() {
    return holds == Holds.CADRE || holds == Holds.DEPARTMENT || holds == Holds.CATEGORY;
  }

  String word() {
    String said = facets.words();
    return said.isEmpty() ? holds.word() : said;
  }
}
