package org.rosterbook.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.testing.Script.DATE;
import static org.rosterbook.testing.StaffRows.wholeCadre;
import static org.rosterbook.testing.Staffed.SENIOR;
import static org.rosterbook.testing.Staffed.central;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry.Total;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Method;
import org.rosterbook.method.Vacancy;
import org.rosterbook.testing.Script;

class EndedFindingsTest {
  private static final StaffRow[] SC_SHORT = central(SENIOR, 46, 46, 10, 10, 7, 7, 27, 27, 10, 10);
  private static final StaffRow[] HEALTHY = central(SENIOR, 41, 41, 15, 15, 7, 7, 27, 27, 10, 10);

  private final Script script = new Script(Method.POST_BASED);

  @Test
  void aFindingIsListedWithTheEntryThatEndedItUntilItComesBack() {
    script.staffing(DATE, SC_SHORT).staffing(DATE.plusYears(1), SC_SHORT);
    assertThat(ended()).isEmpty();
    script.staffing(DATE.plusYears(2), HEALTHY);
    assertThat(ended()).containsExactly("sanctioned-below-share of 3 by 4");
    script.staffing(DATE.plusYears(3), SC_SHORT);
    assertThat(ended()).isEmpty();
  }

  @Test
  void theNewestEndingComesFirst() {
    script
        .staffing(DATE, SC_SHORT)
        .staffing(DATE.plusYears(1), wholeCadre(SENIOR, 100, 100))
        .staffing(DATE.plusYears(2), HEALTHY);
    assertThat(ended())
        .containsExactly("no-longer-known of 3 by 4", "sanctioned-below-share of 2 by 3");
  }

  @Test
  void aCancellationEndsItsCyclesFindings() {
    script
        .totals(new Total(SENIOR, "SC", 4))
        .cycle(List.of(new Vacancy(SENIOR, "law", 4)))
        .cancel();
    assertThat(ended()).containsExactly("over-ceiling of 2 by 4");
  }

  @Test
  void onlyTheNewestEntriesAreWatched() {
    script.staffing(DATE, SC_SHORT);
    for (int day = 1; day <= 20; day++) {
      script.staffing(DATE.plusDays(day), HEALTHY);
    }
    assertThat(ended()).hasSize(1);
    script.staffing(DATE.plusDays(21), HEALTHY);
    assertThat(ended()).isEmpty();
  }

  private List<String> ended() {
    return Ledger.replay(script.history()).report().ended().stream()
        .map(
            each ->
                "%s of %s by %s"
                    .formatted(each.finding().kind().id(), each.finding().entry(), each.endedBy()))
        .toList();
  }
}
