package org.rosterbook.testing;

import org.rosterbook.history.StaffRow;

/** Makes the rows of staffing statements. */
public final class StaffRows {
  private StaffRows() {}

  /** A category's row with the two figures that every statement gives. */
  public static StaffRow staffRow(String cadre, String category, int sanctioned, int filled) {
    return new StaffRow(cadre, category, null, sanctioned, filled, null, null);
  }

  public static StaffRow withByReservation(StaffRow row, int posts) {
    return new StaffRow(
        row.cadre(),
        row.category(),
        row.pwbd(),
        row.sanctioned(),
        row.filled(),
        posts,
        row.backlog());
  }

  public static StaffRow withBacklog(StaffRow row, int posts) {
    return new StaffRow(
        row.cadre(),
        row.category(),
        row.pwbd(),
        row.sanctioned(),
        row.filled(),
        row.byReservation(),
        posts);
  }
}
