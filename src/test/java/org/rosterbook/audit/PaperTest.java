package org.rosterbook.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.audit.replay.Checks;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Rules.FixedRoster;
import org.rosterbook.method.Vacancy;
import org.rosterbook.odds.Adversary;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Shares;
import org.rosterbook.rounding.Table;
import org.rosterbook.testing.Script;

/** The figures of Evren and Khanna, arXiv 2111.11963. */
class PaperTest {
  private static final Shares TENTH = Shares.parse("c1=10%,c2=90%");

  private static Table table(int[] first, int[] second) {
    return new Table(TENTH, new TreeMap<>(Map.of("d1", first, "d2", second)));
  }

  private static Fraction deviation(Table table, int row, int category) {
    return Fraction.of(table.scaledDeviation(row, category), table.shares().denominator());
  }

  private static String fractional(Table table) {
    return Stream.of(
            table.entitlement(0, 0),
            table.entitlement(0, 1),
            table.entitlement(1, 0),
            table.entitlement(1, 1),
            table.totalEntitlement(0),
            table.totalEntitlement(1))
        .map(Fraction::toString)
        .collect(Collectors.joining(" "));
  }

  @Test
  void section2sFractionalTablesAndItsVerdictsOnR1AndR2() {
    Table firstOfR1 = table(new int[] {1, 8}, new int[] {1, 7});
    Table firstOfR2 = table(new int[] {0, 9}, new int[] {0, 8});
    Table second = table(new int[] {3, 23}, new int[] {1, 14});
    assertThat(fractional(firstOfR1)).isEqualTo("0.9 8.1 0.8 7.2 1.7 15.3");
    assertThat(fractional(second)).isEqualTo("2.6 23.4 1.5 13.5 4.1 36.9");
    assertThat(deviation(second, 1, 0)).hasToString("-0.5");
    assertThat(List.of(firstOfR1, firstOfR2))
        .allMatch(first -> Checks.monotonic(first, second).isEmpty());
    assertThat(List.of(firstOfR1, firstOfR2, second))
        .allMatch(each -> Checks.departmentQuota(each).isEmpty());
    assertThat(List.of(firstOfR1, second)).allMatch(each -> Checks.universityQuota(each).isEmpty());
    assertThat(Checks.universityQuota(firstOfR2))
        .containsExactly(
            new Check.Breach(null, "c1", 0, Fraction.of(17, 10)),
            new Check.Breach(null, "c2", 17, Fraction.of(153, 10)));
  }

  private static List<String> example1(Method method) {
    Script script =
        new Script(
            "Example 1",
            Rules.of(
                method,
                Shares.parse("c1=1/3,c2=2/3"),
                "c2",
                new FixedRoster(List.of("c2", "c2", "c1"), 1, false)));
    for (int cycle = 0; cycle < 3; cycle++) {
      script.cycle(
          IntStream.rangeClosed(1, 4)
              .mapToObj(number -> new Vacancy("Cadre", "d" + number, 1 + number % 2))
              .toList());
    }
    return script.ledger.report().periods().get(0).allocations().stream()
        .map(
            each ->
                IntStream.range(0, 4)
                    .mapToObj(row -> Arrays.toString(each.cumulative().row(row)))
                    .collect(Collectors.joining()))
        .toList();
  }

  @Test
  void example1UnderTheGovernmentsSolution() {
    assertThat(example1(Method.UNIVERSITY_ROSTER))
        .containsExactly(
            "[0, 2][1, 0][0, 2][1, 0]", "[0, 4][2, 0][0, 4][2, 0]", "[0, 6][3, 0][0, 6][3, 0]");
  }

  @Test
  void example1UnderTheCourtsSolution() {
    assertThat(example1(Method.DEPARTMENT_ROSTER))
        .containsExactly(
            "[0, 2][0, 1][0, 2][0, 1]", "[1, 3][0, 2][1, 3][0, 2]", "[2, 4][1, 2][2, 4][1, 2]");
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 40, 400})
  void example2DrivesDepartmentBiasPastAnyBoundUnderUniversityQuota(int rounds) {
    List<Adversary.Move> moves = Adversary.threeDepartments(Method.UNIVERSITY_LOTTERY, rounds);
    Table last = moves.get(moves.size() - 1).cumulative();
    assertThat(moves).allMatch(move -> Checks.universityQuota(move.cumulative()).isEmpty());
    assertThat(last.posts("d1", 0) + last.posts("d2", 1)).isZero();
    assertThat(Collections.max(List.of(deviation(last, 0, 1), deviation(last, 1, 0))))
        .isGreaterThanOrEqualTo(Fraction.of(rounds, 4));
  }

  @Test
  void example3ForcesADeviationOf25AfterAnEvenSplit() {
    List<Adversary.Move> moves = Adversary.hundredDepartments(Method.BALANCED_LOTTERY);
    assertThat(moves.get(0).cumulative().totalPosts(0)).isEqualTo(50);
    assertThat(Checks.departmentQuota(moves.get(1).cumulative())).isEmpty();
    assertThat(moves.get(1).cumulative().totalDeviation(1)).isEqualTo(Fraction.of(25));
  }

  /** For 253 posts the paper's table prints 197/38/18, which the model roster does not give. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UR=77.5%,SC=15%,ST=7.5%         | 528  | [410, 79, 39]
          UR=50.5%,SC=15%,ST=7.5%,OBC=27% | 1149 | [581, 172, 86, 310]
          UR=77.5%,SC=15%,ST=7.5%         | 253  | [198, 37, 18]
          """)
  void banarasHinduUniversityAsOneUnit(String shares, int posts, String expected) {
    Script script =
        new Script("BHU", Rules.of(Method.UNIVERSITY_ROSTER, Shares.parse(shares), "UR", null));
    Table table =
        script
            .cycle(List.of(new Vacancy("Cadre", "all", posts)))
            .ledger
            .report()
            .periods()
            .get(0)
            .last()
            .cumulative();
    assertThat(Arrays.toString(table.row(0))).isEqualTo(expected);
  }
}
