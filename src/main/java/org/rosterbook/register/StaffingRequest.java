package org.rosterbook.register;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.Entry.Staffing;
import org.rosterbook.history.StaffRow;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.intake.figures.Topic;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problems;

/**
 * A request to record the posts sanctioned and filled on a date. It gives the table as read.
 *
 * @param replaces the number of a staffing entry that was wrong
 */
public record StaffingRequest(
    TableSource table,
    String date,
    @Nullable String source,
    @Nullable String note,
    @Nullable String replaces)
    implements TableRequest<FigureTable> {

  @Override
  public FigureTable applyTo(Draft draft) {
    Known known = Known.in(draft.ledger());
    NameMatcher names = table.names(known);
    FigureTable read = table.readFigures(Topic.STAFFING, known, names);
    List<String> categories = known.categories();
    requireKnownCategories(read, categories);
    List<StaffRow> rows =
        read.rows().stream()
            .filter(row -> isKnown(row, categories))
            .map(row -> row.staffRow(names.cadre(row.cadre())))
            .toList();
    if (rows.isEmpty()) {
      throw new BadInputException(
          table.name(), "expected figures for " + String.join(", ", categories) + ", found none");
    }
    LocalDate day = Answers.date(date);
    Staffing staffing =
        new Staffing(
            day,
            Answers.optionalText(source, Input.SOURCE_OF_FIGURES),
            Answers.optionalText(note, Input.NOTE),
            Answers.optionalEntry(replaces, Input.REPLACED_ENTRY),
            rows);
    draft.ledger().append(staffing);
    return read.recordedFor(day);
  }

  /**
   * Refuses each row with posts or people in a category that the rules have never had. A printed
   * form may have a column of zeros for such a category, and that is passed over.
   */
  public static void requireKnownCategories(FigureTable table, List<String> categories) {
    Problems problems = new Problems();
    for (FigureTable.Row row : table.rows()) {
      if (!isKnown(row, categories)
          && Stream.of(Measure.SANCTIONED, Measure.FILLED, Measure.VACANT)
              .anyMatch(measure -> row.figure(measure) > 0)) {
        problems.add(
            row.place(),
            "expected one of " + String.join(", ", categories) + ", found " + row.category());
      }
    }
    problems.throwIfAny();
  }

  private static boolean isKnown(FigureTable.Row row, List<String> categories) {
    return row.category() == null || categories.contains(row.category());
  }
}
