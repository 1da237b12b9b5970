package org.rosterbook.site.answer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Statement;
import org.rosterbook.history.StaffRow;
import org.rosterbook.history.StaffTotals;

/**
 * A row of a staffing statement, or the sum of some rows. A figure is null if any row lacks it.
 * Rows never offset one another: a person too many in one row fills no post in another.
 *
 * @param vacant the sanctioned posts that nobody holds
 * @param beyond the people in post beyond the sanctioned posts
 * @param belowDue how many fewer people are in post than the due; null for the unreserved category
 * @param shortfall the same, counting only the people who were appointed by reservation
 */
public record Staff(
    @Nullable Integer sanctioned,
    @Nullable Integer filled,
    @Nullable Integer vacant,
    int beyond,
    @Nullable Integer due,
    @Nullable Integer belowDue,
    @Nullable Integer byReservation,
    @Nullable Integer shortfall,
    @Nullable Integer backlog) {

  public static Staff of(Statement.Line line) {
    StaffRow row = line.row();
    Integer vacant = row.vacant();
    return new Staff(
        row.sanctioned(),
        row.filled(),
        row.empty(),
        vacant == null ? 0 : Math.max(0, -vacant),
        line.due(),
        line.belowDue(),
        row.byReservation(),
        line.shortfall(),
        row.backlog());
  }

  /** The totals of some statements, whose cadres must not overlap. */
  public static Staff total(List<Statement> statements) {
    List<StaffRow> rows = statements.stream().flatMap(each -> each.rows().stream()).toList();
    StaffTotals totals = StaffTotals.of(rows);
    List<StaffRow> wholes = rows.stream().filter(StaffRow::wholeCadre).toList();
    List<StaffRow> stated = wholes.size() == statements.size() ? wholes : List.of();
    return new Staff(
        totals.sanctioned(),
        totals.filled(),
        totals.vacant(),
        totals.beyond(),
        /* due= */ null,
        /* belowDue= */ null,
        StaffTotals.sum(stated, StaffRow::byReservation),
        /* shortfall= */ null,
        StaffTotals.sum(stated, StaffRow::backlog));
  }

  /** There must be at least one line. */
  public static Staff sum(List<Statement.Line> lines) {
    return lines.stream().map(Staff::of).reduce(Staff::plus).orElseThrow();
  }

  private Staff plus(Staff other) {
    return new Staff(
        both(sanctioned, other.sanctioned),
        both(filled, other.filled),
        both(vacant, other.vacant),
        beyond + other.beyond,
        both(due, other.due),
        both(belowDue, other.belowDue),
        both(byReservation, other.byReservation),
        both(shortfall, other.shortfall),
        both(backlog, other.backlog));
  }

  private static @Nullable Integer both(@Nullable Integer one, @Nullable Integer other) {
    return one == null || other == null ? null : one + other;
  }
}
