package org.rosterbook.site.answer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Statement;
import org.rosterbook.history.StaffRow;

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
    int sanctioned,
    int filled,
    int vacant,
    int beyond,
    @Nullable Integer due,
    @Nullable Integer belowDue,
    @Nullable Integer byReservation,
    @Nullable Integer shortfall,
    @Nullable Integer backlog) {

  public static Staff of(Statement.Line line) {
    StaffRow row = line.row();
    Integer due = line.due();
    return new Staff(
        row.sanctioned(),
        row.filled(),
        line.empty(),
        Math.max(0, -row.vacant()),
        due,
        due == null || !line.reserved() ? null : Math.max(0, due - row.filled()),
        row.byReservation(),
        line.shortfall(),
        row.backlog());
  }

  /** There must be at least one line. */
  public static Staff sum(List<Statement.Line> lines) {
    return lines.stream().map(Staff::of).reduce(Staff::plus).orElseThrow();
  }

  private Staff plus(Staff other) {
    return new Staff(
        sanctioned + other.sanctioned,
        filled + other.filled,
        vacant + other.vacant,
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
