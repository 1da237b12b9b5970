package org.rosterbook.audit.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rosterbook.audit.Failure;
import org.rosterbook.audit.FailureException;
import org.rosterbook.audit.Report;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.site.theme.FindingWords;
import org.rosterbook.testing.Forger;
import org.rosterbook.testing.Script;

/** Each check, made to fail. Halves and two posts a department leave no room to round. */
class ChecksTest {
  private static final String FIRST = "/entries/2/tables/0/rows/0/cumulative";
  private static final String SECOND = "/entries/4/tables/0/rows/0/cumulative";

  private static Forger history(Method method) {
    Script script =
        new Script("U", Rules.of(method, Shares.parse("UR=50%,SC=50%"), "UR", null))
            .department("law", "Law", Map.of());
    return new Forger(
        script
            .cycle(List.of(new Vacancy("Professor", "law", 2)))
            .cycle(List.of(new Vacancy("Professor", "law", 2)))
            .history());
  }

  private static void assertFails(Forger forger, String failure) {
    assertThatThrownBy(() -> Ledger.replay(forger.rechain().read()))
        .isInstanceOfSatisfying(
            FailureException.class,
            failed -> assertThat(failed.failures()).map(Failure::toString).contains(failure));
  }

  @Test
  void addsUp() {
    assertFails(
        history(Method.DEPARTMENT_LOTTERY).set(FIRST, "[2,1]"),
        "entry 3, field tables[0].rows[0].cumulative: cycle C1, Professor, Law: the table does not"
            + " add up, with 3 posts for 2 vacancies");
  }

  @Test
  void monotonic() {
    assertFails(
        history(Method.UNIVERSITY_ROSTER).set(SECOND, "[4,0]"),
        "entry 5, field tables[0].rows[0].cumulative[1]: cycle C2, Professor, Law, SC: not"
            + " monotonic, falling from 1 to 0");
  }

  @Test
  void departmentQuota() {
    assertFails(
        history(Method.DEPARTMENT_LOTTERY).set(FIRST, "[2,0]"),
        "entry 3, field tables[0].rows[0].cumulative[1]: cycle C1, Professor, Law, SC: outside"
            + " department quota, with 0 against an entitlement of 1");
  }

  @Test
  void universityQuota() {
    assertFails(
        history(Method.UNIVERSITY_LOTTERY).set(SECOND, "[3,1]"),
        "entry 5, field tables[0].rows: cycle C2, Professor, SC: outside university quota, with 1"
            + " against an entitlement of 2");
  }

  @Test
  void cycleQuota() {
    assertFails(
        history(Method.CONTROLLED_ROUNDING).set(SECOND, "[3,1]"),
        "entry 5, field tables[0].rows[0].cumulative[1]: cycle C2, Professor, Law, SC: this cycle's"
            + " own posts are outside quota, with 0 against an entitlement of 1");
  }

  @Test
  void replay() {
    assertFails(
        history(Method.DEPARTMENT_ROSTER).set(FIRST, "[0,2]"),
        "entry 3, field tables[0].rows[0].cumulative[0]: cycle C1, Professor, Law, UR: the result"
            + " records 0 where replay gives 1");
  }

  @Test
  void aTableMustHaveItsRows() {
    assertFails(
        history(Method.DEPARTMENT_ROSTER).remove("/entries/2/tables"),
        "entry 3, field tables: expected 1 tables, one for each cadre, found 0");
    assertFails(
        history(Method.DEPARTMENT_ROSTER).set(FIRST, "[2]"),
        "entry 3, field tables[0].rows[0].cumulative: expected 2 counts, found 1");
  }

  @Test
  void aRosterThatIsNotTheModelCannotBeCalledOne() {
    assertFails(
        history(Method.DEPARTMENT_ROSTER).set("/entries/0/rules/roster/points/1", "\"UR\""),
        "entry 1, field rules.roster.points: expected the model roster of these shares, found"
            + " another");
  }

  @Test
  void aQuotaThatWasNeverPromisedGivesAFindingWithBothNumbers() {
    Script script = new Script(Method.DEPARTMENT_ROSTER).department("law", "Law", Map.of());
    Report report = script.cycle(List.of(new Vacancy("Professor", "law", 3))).ledger.report();
    assertThat(report.findings())
        .map(finding -> FindingWords.forPrograms(report, finding))
        .containsExactly(
            "cycle C1, Professor, UR: outside university quota, with 3 against an entitlement of"
                + " 1.215",
            "cycle C1, Professor, Law, UR: outside department quota, with 3 against an entitlement"
                + " of 1.215");
  }
}
