package org.rosterbook.intake.file;

import java.util.List;
import java.util.function.Predicate;

/**
 * How to know the table that is sought, among a file's tables or a text's possible separators.
 *
 * @param fits whether its headings are plainly those that are sought
 * @param mayFit whether they could be; asked only if no table fits
 * @param hasCounts false for a blank form, a list of people and the like, which are left out
 * @param reads whether it is read with no question
 * @param areParts whether the headings above several tables show them to be parts of one
 */
public record Sought(
    Predicate<Grid> fits,
    Predicate<Grid> mayFit,
    Predicate<Grid> hasCounts,
    Predicate<Grid> reads,
    Predicate<List<TableList.Entry>> areParts) {
  /** A table that is known by its headings alone. */
  public static Sought byHeadings(Predicate<Grid> fits) {
    return new Sought(fits, grid -> false, grid -> true, fits, tables -> false);
  }
}
