package org.rosterbook.intake.file.found;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A sheet of a workbook, or a table of a document.
 *
 * @param page the page of a PDF on which it begins, from 1
 * @param headings the last few paragraphs above the table
 * @param cells where two ranges overlap, the later one counts
 * @param continuingRows the rows that may be the rest of a row on the page before
 */
public record FoundTable(
    String name,
    @Nullable Integer page,
    List<String> headings,
    FoundCells cells,
    Set<Integer> continuingRows) {
  /** A table of a file that has no fixed pages. */
  public FoundTable(String name, List<String> headings, FoundCells cells) {
    this(name, /* page= */ null, headings, cells, Set.of());
  }

  /** What messages call the table with this number. */
  public static String place(String source, int number) {
    return source + ", table " + number;
  }
}
