package org.rosterbook.site.download;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.BacklogLine;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Listing;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Selection;
import org.rosterbook.audit.Statement;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.history.StaffRow;

/** The rows of the downloads about who holds the posts, and who was appointed. */
final class StaffingRows {
  private StaffingRows() {}

  record StatedRow(
      LocalDate date,
      String cadre,
      @Nullable String category,
      @Nullable Integer sanctioned,
      @Nullable Integer filled,
      @Nullable Integer vacant,
      @Nullable Integer due,
      @Nullable Integer byReservation,
      @Nullable Integer shortfall,
      @Nullable Integer backlog,
      @Nullable String pwbd,
      int entry) {}

  static void staffing(Figures figures, Consumer<StatedRow> rows) {
    for (Statement statement : figures.report().standingStatements()) {
      for (Statement.Line line : statement.lines()) {
        StaffRow row = line.row();
        rows.accept(
            new StatedRow(
                statement.date(),
                row.cadre(),
                row.wholeCadre() ? null : row.label(),
                row.sanctioned(),
                row.filled(),
                row.vacant(),
                line.due(),
                row.byReservation(),
                line.shortfall(),
                row.backlog(),
                row.pwbd() == null ? null : row.pwbd().id(),
                statement.entry().number()));
      }
    }
  }

  static void backlog(Figures figures, Consumer<BacklogLine> rows) {
    figures.report().backlog().forEach(rows);
  }

  record SelectionRow(
      String cycle,
      String cadre,
      @Nullable Listing department,
      String category,
      int appointed,
      int noneSuitable,
      int noApplicant,
      int other) {}

  static void outcomes(Figures figures, Consumer<SelectionRow> rows) {
    Report report = figures.report();
    for (Cycle cycle : report.cycles()) {
      for (Selection selection : cycle.selections()) {
        OutcomeRow row = selection.row();
        rows.accept(
            new SelectionRow(
                cycle.id(),
                row.cadre(),
                row.department() == null ? null : report.department(row.department()),
                row.label(),
                row.appointed(),
                row.noneSuitable(),
                row.noApplicant(),
                row.other()));
      }
    }
  }
}
