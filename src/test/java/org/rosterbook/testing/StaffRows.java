package org.rosterbook.testing;

import org.rosterbook.history.StaffRow;

/** Makes the rows of staffing statements. */
public final class StaffRows {
  private StaffRows() {}

  /** A category's row with the two figures that format 2 needs. */
  public static StaffRow staffRow(String cadre, String category, int sanctioned, int filled) {
    return new StaffRow(cadre, category, null, sanctioned, filled, null, null);
  }

  public static StaffRow wholeCadre(String cadre, int sanctioned, int filled) {
    return staffRow(cadre, null, sanctioned, filled);
  }

  public static StaffRow filledAlone(String cadre, String category, int filled) {
    return new StaffRow(cadre, category, null, null, filled, null, null);
  }

  public static StaffRow vacantAlone(String cadre, String category, int vacant) {
    return new StaffRow(cadre, category, null, null, null, vacant, null, null);
  }

  public static StaffRow withByReservation(StaffRow row, int posts) {
    return new StaffRow(
        row.cadre(),
        row.category(),
        row.pwbd(),
        row.sanctioned(),
        row.filled(),
        row.vacantAlone(),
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
        row.vacantAlone(),
        row.byReservation(),
        posts);
  }
}
