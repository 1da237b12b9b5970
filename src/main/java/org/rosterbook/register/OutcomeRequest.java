package org.rosterbook.register;

import static org.rosterbook.io.Text.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Selection;
import org.rosterbook.history.Entry.Outcomes;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.intake.figures.Topic;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problems;

/**
 * A request to record what became of some or all of a cycle's posts.
 *
 * @param replaces the number of an outcome entry of the cycle that was wrong
 */
public record OutcomeRequest(
    TableSource table,
    String cycle,
    String date,
    @Nullable String source,
    @Nullable String note,
    @Nullable String replaces)
    implements TableRequest<OutcomeRequest.Taken> {

  /**
   * The table as read.
   *
   * @param before the cycle's rows of outcomes that stood before it
   */
  public record Taken(FigureTable table, List<Selection> before) {}

  @Override
  public Taken applyTo(Draft draft) {
    String id = Answers.name(cycle, Input.CYCLE);
    Known known = Known.in(draft.ledger());
    NameMatcher names = table.names(known);
    FigureTable read = table.readFigures(Topic.OUTCOME, known, names);
    List<Selection> before =
        draft.ledger().report().cycle(id).map(Cycle::selections).orElse(List.of());
    List<OutcomeRow> rows =
        rows(read, names).stream().filter(row -> row.total() > 0 || cancels(row, before)).toList();
    if (rows.isEmpty()) {
      throw new BadInputException(table.name(), "expected at least one outcome, found none");
    }
    Outcomes outcomes =
        new Outcomes(
            id,
            Answers.date(date),
            Answers.optionalText(source, Input.SOURCE_OF_FIGURES),
            Answers.optionalText(note, Input.NOTE),
            Answers.optionalEntry(replaces, Input.REPLACED_ENTRY),
            rows);
    draft.ledger().append(outcomes);
    return new Taken(read, before);
  }

  private static List<OutcomeRow> rows(FigureTable read, NameMatcher names) {

    Problems problems = new Problems();
    List<OutcomeRow> rows = new ArrayList<>();
    for (FigureTable.Row row : read.rows()) {
      String department = row.department();
      if (department != null && names.newcomers().contains(names.find(department).orElseThrow())) {
        problems.add(
            row.place(),
            "expected a department of the history, found "
                + quote(department)
                + "; if it has another name there, add ",
            Input.SAME_NAME.with(department + "=NAME"));
      } else if (row.pwbd() == PwbdPlace.INSIDE) {
        problems.add(
            row.place(),
            "expected each post once, found PwBD posts that the categories count too; leave them"
                + " out with ",
            Input.ROWS,
            " or ",
            Input.COLUMN);
      }
      rows.add(
          new OutcomeRow(
              names.cadre(row.cadre()),
              department == null ? null : names.departmentId(department),
              row.category(),
              row.figure(Measure.APPOINTED),
              row.figure(Measure.NONE_SUITABLE),
              row.figure(Measure.NO_APPLICANT),
              row.figure(Measure.OTHER)));
    }
    problems.throwIfAny();
    return rows;
  }

  /** A row of zeros says nothing, unless it takes back outcomes that were recorded. */
  private static boolean cancels(OutcomeRow zeros, List<Selection> before) {
    return before.stream()
        .map(Selection::row)
        .filter(row -> row.total() > 0 && row.cadre().equals(zeros.cadre()))
        .filter(row -> Objects.equals(row.category(), zeros.category()))
        .anyMatch(row -> zeros.department() == null || zeros.department().equals(row.department()));
  }
}
