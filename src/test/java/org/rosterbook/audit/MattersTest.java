package org.rosterbook.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.testing.StaffRows.staffRow;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rosterbook.audit.Matter.Side;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.History;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Script;
import org.rosterbook.testing.Staffed;

class MattersTest {
  private static final Shares HALVES = Shares.parse("UR=50%,SC=50%");

  private final Script script = new Script("U", Rules.of(Method.AS_PUBLISHED, HALVES, "UR", null));

  @Test
  void aGapThatLastsIsOneMatterWithItsNewestFigures() {
    publish("UR", 2);
    publish("UR", 2);
    Report report = script.ledger.report();
    assertThat(report.findings()).hasSize(8);
    List<Matter> matters = Matters.of(report);
    assertThat(matters)
        .extracting(matter -> matter.finding().subject().category() + " " + matter.side())
        .containsExactly("SC TOO_FEW", "SC TOO_FEW", "UR TOO_MANY", "UR TOO_MANY");
    assertThat(matters).allMatch(matter -> matter.finding().gap().equals(Fraction.of(2)));
    assertThat(matters).noneMatch(Matter::closed);
  }

  @Test
  void aGapThatChangesSidesIsTwoMattersOfWhichTheFirstHasClosed() {
    publish("UR", 2);
    publish("SC", 4);
    assertThat(Matters.of(script.ledger.report()))
        .filteredOn(matter -> matter.reserved() && matter.finding().subject().department() == null)
        .extracting(matter -> matter.side() + " " + matter.closed())
        .containsExactly("TOO_FEW true", "TOO_MANY false");
  }

  @Test
  void aMatterIsNewOnlyIfItsFiguresAre() {
    publish("UR", 2);
    script.cycle(List.of(new Vacancy("Reader", "law", 1, Map.of("UR", 1), 0)));
    assertThat(Matters.of(script.ledger.report())).hasSize(4).noneMatch(each -> each.isNewFrom(4));
    publish("UR", 2);
    assertThat(Matters.of(script.ledger.report())).hasSize(4).allMatch(each -> each.isNewFrom(6));
  }

  @Test
  void whatNewRulesCostACategoryIsOneMatterThatEachDepartmentStillHas() {
    script.cycle(
        List.of(
            new Vacancy("Professor", "law", 1, Map.of("UR", 1), 0),
            new Vacancy("Professor", "urdu", 1, Map.of("UR", 1), 0)));
    Rules later = Rules.of(Method.AS_PUBLISHED, Shares.parse("UR=40%,SC=60%"), "UR", null);
    script.append(new NewRules(Script.DATE, "Change", null, later, /* correction= */ false));
    publish("SC", 1);
    assertThat(Matters.of(script.ledger.report()))
        .filteredOn(matter -> matter.finding().kind() == Finding.Kind.ENTITLEMENT_DROPPED)
        .singleElement()
        .satisfies(
            matter -> {
              assertThat(matter.side()).isEqualTo(Side.TOO_FEW);
              assertThat(matter.finding().subject().department()).isNull();
              assertThat(matter.byDepartment()).containsOnlyKeys("law", "urdu");
            });
  }

  @Test
  void noFindingIsLostOrCountedTwice() {
    for (History history : List.of(Histories.eventful(), Staffed.eventful())) {
      Report report = Ledger.replay(history).report();
      assertThat(Matters.of(report).stream().flatMap(matter -> matter.findings().stream()))
          .containsExactlyInAnyOrderElementsOf(report.findings());
    }
  }

  @Test
  void whatWasNotLookedAtFollowsFromWhatIsOnRecord() {
    publish("UR", 1);
    assertThat(Unexamined.in(script.ledger.report()))
        .containsExactly(Unexamined.STAFFING, Unexamined.OUTCOMES, Unexamined.TRUTH);
    script.outcome(Script.DATE, new OutcomeRow("Professor", null, "UR", 1, 0, 0, 0));
    script.staffing(Script.DATE, staffRow("Reader", "SC", 1, 1));
    assertThat(Unexamined.in(script.ledger.report()))
        .containsExactly(
            Unexamined.SOME_CADRES, Unexamined.DUE, Unexamined.NEEDS, Unexamined.TRUTH);
    assertThat(Unexamined.in(Ledger.replay(Staffed.staffingAlone()).report()))
        .containsExactly(Unexamined.SHORTFALL, Unexamined.CYCLES, Unexamined.TRUTH);
  }

  private void publish(String category, int posts) {
    script.cycle(List.of(new Vacancy("Professor", "law", posts, Map.of(category, posts), 0)));
  }
}
