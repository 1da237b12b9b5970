package org.rosterbook.testing;

import static org.rosterbook.testing.Script.DATE;
import static org.rosterbook.testing.StaffRows.staffRow;
import static org.rosterbook.testing.StaffRows.vacantAlone;
import static org.rosterbook.testing.StaffRows.wholeCadre;
import static org.rosterbook.testing.StaffRows.withBacklog;
import static org.rosterbook.testing.StaffRows.withByReservation;
import static org.rosterbook.testing.Staffed.JUNIOR;
import static org.rosterbook.testing.Staffed.SENIOR;
import static org.rosterbook.testing.Staffed.central;

import java.util.List;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.Total;
import org.rosterbook.history.History;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;

/** A history of format 3, for tests. */
public final class Evasive {
  private Evasive() {}

  /** A cancellation, statements with unknown figures, and each finding of sections 11 and 13. */
  public static History eventful() {
    StaffRow[] before = central(SENIOR, 41, 41, 15, 2, 7, 7, 27, 27, 10, 10);
    before[1] = withBacklog(before[1], 13);
    before[3] = withByReservation(before[3], 27);
    Shares bent = Shares.parse("UR=50%,General=48%,SC=1%,ST=1%");
    return new Script(Method.POST_BASED)
        .append(rulesFor(JUNIOR, Rules.of(Method.CONTROLLED_ROUNDING, bent, "UR", null)))
        .staffing(DATE, before)
        .totals(new Total(SENIOR, "UR", 6), new Total(SENIOR, "OBC", 2))
        .cycle(List.of(new Vacancy(SENIOR, "law", 8), new Vacancy(JUNIOR, "law", 1)))
        .outcome(DATE, new OutcomeRow(SENIOR, null, "OBC", 0, 2, 0, 0))
        .outcome(DATE.plusDays(1), new OutcomeRow(SENIOR, null, "OBC", 0, 0, 0, 2))
        .on(DATE.plusDays(2))
        .totals(new Total(SENIOR, "SC", 9))
        .cycle(List.of(new Vacancy(SENIOR, "law", 9)))
        .totals(new Total(SENIOR, "ST", 20))
        .cycle(List.of(new Vacancy(SENIOR, "urdu", 20)))
        .cancel()
        .staffing(DATE.plusDays(3), withBacklog(staffRow(SENIOR, "SC", 10, 2), 0))
        .staffing(DATE.withYear(2099), withByReservation(staffRow(SENIOR, "SC", 15, 900), 900))
        .staffing(DATE, central("Reader", 41, 41, 15, 2, 7, 7, 27, 27, 10, 10))
        .staffing(
            DATE.plusDays(4),
            wholeCadre("Faculty", 300, 250),
            wholeCadre("Reader", 100, 87),
            wholeCadre(JUNIOR, 100, 90),
            vacantAlone(JUNIOR, "SC", 1))
        .history();
  }

  private static NewRules rulesFor(String cadre, Rules rules) {
    return new NewRules(DATE, "Its own shares", cadre, rules, false);
  }
}
