package org.rosterbook.odds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.odds.OddsTest.fraction;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Rules.FixedRoster;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Histories;

class ComparisonTest {
  private static final Rules THIRDS =
      Rules.of(
          Method.UNIVERSITY_ROSTER,
          Shares.parse("c1=1/3,c2=2/3"),
          "c2",
          new FixedRoster(List.of("c2", "c2", "c1"), 1, false));
  private static final List<List<Vacancy>> EXAMPLE_1 =
      Collections.nCopies(
          3,
          IntStream.rangeClosed(1, 4)
              .mapToObj(number -> new Vacancy("Cadre", "d" + number, 1 + number % 2))
              .toList());

  private static Performance of(Comparison comparison, Method method) {
    return comparison.methods().stream()
        .filter(each -> each.method() == method)
        .findAny()
        .orElseThrow();
  }

  @Test
  void theTwoRosterMethodsOnThePapersExample1() {
    Comparison comparison = Comparison.of("Cadre", THIRDS, EXAMPLE_1);
    Performance government = of(comparison, Method.UNIVERSITY_ROSTER);
    // Every cell is off by 2/3, 4/3 and 2 in the three cycles.
    assertThat(government.departments())
        .isEqualTo(new Spread(Fraction.of(2), Fraction.of(4 + 16 + 36, 27)));
    assertThat(government.university()).isEqualTo(new Spread(Fraction.ZERO, Fraction.ZERO));
    assertThat(government.leftOut())
        .map(each -> each.department() + " " + each.category())
        .containsExactly("d1 c1", "d2 c2", "d3 c1", "d4 c2");
    Performance court = of(comparison, Method.DEPARTMENT_ROSTER);
    assertThat(court.departments().isWithinQuota()).isTrue();
    assertThat(court.university()).isEqualTo(new Spread(Fraction.of(2), Fraction.of(8, 3)));
    assertThat(court.posts()).map(Odds::least).containsExactly(6, 12);
  }

  /** The formulas against 4,000 real draws, from a fixed stream. */
  @ParameterizedTest
  @EnumSource(names = {"DEPARTMENT_LOTTERY", "UNIVERSITY_LOTTERY", "CONTROLLED_ROUNDING"})
  void exactOddsAgreeWithTheMethodItself(Method method) {
    List<List<Vacancy>> cycles =
        Stream.of(
                EXAMPLE_1.get(0).subList(0, 2),
                EXAMPLE_1.get(0).subList(1, 4),
                EXAMPLE_1.get(0).subList(1, 2))
            .toList();
    Performance exact = of(Comparison.of("Cadre", THIRDS, cycles), method);
    Schedule schedule = new Schedule("Cadre", THIRDS.shares(), cycles);
    Spread.Sum departments = new Spread.Sum(THIRDS.shares());
    Spread.Sum university = new Spread.Sum(THIRDS.shares());
    int draws = 4000;
    int[] totals = new int[draws];
    int leftOut = 0;
    for (int draw = 0; draw < draws; draw++) {
      Walk walk =
          new Walk(schedule, departments, university)
              .follow(schedule.run(Comparison.rulesFor(method, THIRDS), "draw " + draw));
      totals[draw] = walk.totals[0];
      leftOut +=
          schedule
              .leftOut(
                  (row, category) ->
                      Probability.of(walk.counts[2 * row + category] == 0 ? 1 : 0, 1))
              .size();
    }
    assertThat(exact.basis()).isEqualTo(Performance.Basis.EXACT);
    assertThat(exact.departments().worst()).isEqualTo(departments.spread().worst());
    assertThat(exact.university().worst()).isEqualTo(university.spread().worst());
    assertClose(exact.departments().meanSquare(), departments.spread().meanSquare());
    assertClose(exact.university().meanSquare(), university.spread().meanSquare());
    assertClose(exact.expectedLeftOut(), Fraction.of(leftOut, draws));
    IntStream.range(0, 8)
        .forEach(
            posts ->
                assertClose(
                    fraction(exact.posts().get(0).exactly(posts)),
                    fraction(Odds.ofOutcomes(totals).exactly(posts))));
  }

  private static void assertClose(Fraction exact, Fraction sampled) {
    assertThat(exact.minus(sampled).abs()).isLessThan(Fraction.of(3, 100));
  }

  @Test
  void theBalancedLotteryIsLabelledSimulatedUnlessItsTicketsAreTheRealOnes() {
    for (Method method : List.of(Method.BALANCED_LOTTERY, Method.AS_PUBLISHED)) {
      Comparison comparison =
          Comparison.of(
                  Ledger.replay(Histories.random(method, Shares.CENTRAL, 6, 1, 3, 1)).report())
              .get(0);
      assertThat(comparison.recorded().method()).isEqualTo(method);
      assertThat(of(comparison, Method.BALANCED_LOTTERY).basis())
          .isEqualTo(
              method == Method.AS_PUBLISHED
                  ? Performance.Basis.SIMULATED
                  : Performance.Basis.REAL_TICKETS);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 95, 140})
  void theBalancedLotteryIsWithinFivePercentOfTheFloorAndNearlyAlwaysWithinQuota(int departments) {
    Rules rules = Rules.of(Method.BALANCED_LOTTERY, Shares.CENTRAL, "UR", null);
    Simulation simulation =
        Simulation.run("Cadre", rules, Futures.ofSize("Cadre", departments, 10, 50, 4), 5, () -> {})
            .orElseThrow();
    Simulation.Behaviour balanced =
        simulation.methods().stream()
            .filter(each -> each.method() == Method.BALANCED_LOTTERY)
            .findAny()
            .orElseThrow();
    assertThat(balanced.university().meanSquare().over(simulation.floor().meanSquare()))
        .isBetween(Fraction.ONE, Fraction.of(105 * 105, 100 * 100));
    assertThat(fraction(balanced.withinQuota())).isGreaterThanOrEqualTo(Fraction.of(98, 100));
  }
}
