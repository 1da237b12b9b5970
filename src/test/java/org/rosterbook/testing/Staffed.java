package org.rosterbook.testing;

import static org.rosterbook.testing.StaffRows.staffRow;
import static org.rosterbook.testing.StaffRows.withBacklog;
import static org.rosterbook.testing.StaffRows.withByReservation;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.history.Entry.Staffing;
import org.rosterbook.history.History;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Method;
import org.rosterbook.method.Vacancy;

/** Histories of format 2, for tests. */
public final class Staffed {
  public static final String SENIOR = "Professor";
  public static final String JUNIOR = "Assistant Professor";

  private Staffed() {}

  /** A row for each central category: UR, SC, ST, OBC and EWS, as sanctioned and filled in turn. */
  public static StaffRow[] central(String cadre, int... sanctionedAndFilled) {
    List<String> categories = List.of("UR", "SC", "ST", "OBC", "EWS");
    StaffRow[] rows = new StaffRow[sanctionedAndFilled.length / 2];
    for (int index = 0; index < rows.length; index++) {
      rows[index] =
          staffRow(
              cadre,
              categories.get(index),
              sanctionedAndFilled[2 * index],
              sanctionedAndFilled[2 * index + 1]);
    }
    return rows;
  }

  /** IIM Tiruchirappalli's figures of 2024: one statement, and no cycle or department. */
  public static History staffingAlone() {
    return new Script(Method.AS_PUBLISHED)
        .staffing(LocalDate.of(2024, 8, 29), central("Faculty", 40, 40, 15, 2, 6, 0, 24, 4, 9, 0))
        .history();
  }

  /**
   * Statements that are corrected, partial, small and overfilled, outcomes in parts, and each of
   * the five findings about staffing.
   */
  public static History eventful() {
    LocalDate march = LocalDate.of(2023, 3, 31);
    String odd = "Reader " + Histories.ODD;
    return new Script(Method.UNIVERSITY_ROSTER)
        .append(
            new OpeningBalance(
                march,
                "Posts held",
                List.of(new Department("law", "Law", Map.of())),
                List.of(new Posts(SENIOR, "law", "UR", 20), new Posts(JUNIOR, "law", "EWS", 1))))
        .staffing(march, central(SENIOR, 17, 17, 6, 6, 3, 3, 10, 10, 4, 4))
        .append(
            new Staffing(
                march,
                "Reply " + Histories.ODD,
                "The first entry gave sanctioned posts as filled",
                3,
                List.of(
                    staffRow(SENIOR, "UR", 17, 19),
                    withBacklog(withByReservation(staffRow(SENIOR, "SC", 6, 3), 2), 2),
                    withBacklog(withByReservation(staffRow(SENIOR, "ST", 3, 0), 0), 0),
                    withBacklog(withByReservation(staffRow(SENIOR, "OBC", 10, 10), 10), 0),
                    withByReservation(staffRow(SENIOR, "EWS", 3, 0), 0),
                    new StaffRow(SENIOR, null, PwbdPlace.EXTRA, 1, 0, null, null),
                    staffRow(odd, "SC", 4, 1))))
        .department("physics", "Physics", Map.of("hi", "भौतिकी"))
        .announce(
            List.of(new Vacancy(SENIOR, "physics", 7), new Vacancy(JUNIOR, "law", 14)),
            List.of(new Posts(JUNIOR, "law", "EWS", 1)),
            List.of(new Posts(SENIOR, "law", "UR", 1)),
            List.of(new Pwbd(JUNIOR, "law", 0, 1)),
            null)
        .draw()
        .outcome(
            LocalDate.of(2024, 1, 15),
            new OutcomeRow(SENIOR, "physics", "UR", 4, 0, 0, 1),
            new OutcomeRow(SENIOR, "physics", "SC", 0, 1, 0, 0))
        .outcome(
            LocalDate.of(2024, 2, 20),
            new OutcomeRow(JUNIOR, null, "OBC", 1, 2, 0, 0),
            new OutcomeRow(JUNIOR, null, "ST", 0, 0, 1, 0),
            new OutcomeRow(JUNIOR, null, null, 1, 0, 0, 0))
        .staffing(march.plusYears(1), central(JUNIOR, 53, 50, 18, 15, 7, 4, 32, 24, 10, 4))
        .staffing(march.plusYears(1), central(SENIOR, 20, 20, 7, 3, 3, 0, 12, 10, 4, 0))
        .staffing(march.plusYears(1), central("Librarian", 5, 5, 1, 0, 0, 0, 2, 1, 0, 0))
        .on(LocalDate.of(2024, 8, 1))
        .announce(
            List.of(new Vacancy(JUNIOR, "physics", 2)),
            List.of(new Posts(JUNIOR, "law", "OBC", 2)),
            List.of(),
            List.of(),
            null)
        .draw()
        .history();
  }
}
