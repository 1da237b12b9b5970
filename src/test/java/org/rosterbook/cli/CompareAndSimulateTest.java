package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fine;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.rosterbook.testing.Tools;

class CompareAndSimulateTest extends CommandTest {
  private static final Path ADVERTS = Path.of("src/test/resources/tables/adverts");

  @Test
  void tablesGiveTheSameComparisonAsAHistoryOfThem() {
    Path table = ADVERTS.resolve("jipmer-karaikal-2019.csv");
    fine(
        "announce",
        cli.init("as-published").record,
        table,
        "--cycle",
        "2019",
        "--date",
        "2019-03-04");
    JsonNode direct = Cli.json(fine("compare", table, "--json"));
    assertThat(direct).isEqualTo(Cli.json(fine("compare", cli.record, "--json")));
    assertThat(direct.at("/comparisons/0/recorded/posts").findValuesAsText("least"))
        .containsExactly("24", "9", "3", "14", "5");
    assertThat(direct.at("/comparisons/0/methods").findValuesAsText("basis"))
        .containsExactly("certain", "certain", "exact", "exact", "exact", "simulated", "certain");
  }

  @Test
  void theTableLabelsWhatIsAModelOrASimulation() {
    assertThat(fine("compare", ADVERTS.resolve("esic-2022.csv"), ADVERTS.resolve("esic-2025.csv")))
        .contains(
            "734 posts in 25 departments over 2 cycles", "a model roster, not an official one")
        .containsPattern("balanced-lottery +simulated")
        .containsPattern("\\(entitlement\\) +297.27 +110.1 +55.05 +198.18 +73.4");
  }

  @Test
  void aHistoryTakesNoOtherRulesAndNeedsACycle() {
    assertThat(cli.init("as-published").refused("compare", cli.record)).contains("found none");
    assertThat(cli.refused("compare", cli.record, "--shares", "a=50%,b=50%"))
        .contains("it has its own rules");
    assertThat(cli.refused("simulate", cli.record)).contains("found none");
  }

  @Test
  void simulateIsRepeatableAndShowsProgressOnlyOnATerminal() {
    Object[] command = {"simulate", "--departments", 8, "--futures", 3};
    Tools.Run piped = Cli.run(command);
    Tools.Run watched = Cli.onTerminal(command);
    assertThat(piped.err()).isEmpty();
    assertThat(watched.err()).contains("Simulating [", "/3").endsWith("\r");
    assertThat(watched.out()).isEqualTo(piped.out()).containsPattern("university-lottery .* 100%");
    assertThat(cli.refused("simulate", "--departments", 5001)).contains("expected 1 to 5000");
    assertThat(cli.refused("simulate", "--departments", 5000, "--most", 100))
        .contains("1000000 posts");
  }

  @Test
  void theBalancedRosterKeepsNearlyEveryDepartmentWithinQuota() {
    JsonNode methods =
        Cli.json(
                fine(
                    "simulate",
                    "--departments",
                    20,
                    "--chance",
                    60,
                    "--most",
                    3,
                    "--futures",
                    20,
                    "--json"))
            .at("/simulations/0/methods");
    JsonNode inTurn = methods.get(0);
    JsonNode nearest = methods.get(6);

    assertThat(nearest.get("method").asText()).isEqualTo("balanced-roster");
    assertThat(nearest.get("university")).isEqualTo(inTurn.get("university"));
    assertThat(nearest.get("departmentsWithinQuota").decimalValue())
        .isGreaterThanOrEqualTo(new BigDecimal("0.99"));
    assertThat(inTurn.get("departmentsWithinQuota").decimalValue())
        .isLessThan(new BigDecimal("0.5"));
  }

  @Test
  void theSmallestDepartmentsPartIsTheirPostsOverTheirEntitlement() {
    fine(
        cli.init("university-roster")
            .announce("1", "Art,Professor,13\nLaw,Professor,2\nUrdu,Professor,13\n"));
    JsonNode simulation =
        Cli.json(fine("simulate", cli.record, "--cycles", 1, "--futures", 1, "--json"))
            .at("/simulations/0");

    // Law takes point 14, which is ST, and its two vacancies are entitled to 0.15.
    assertThat(simulation.get("rarestCategory").asText()).isEqualTo("ST");
    assertThat(simulation.at("/methods/0/smallDepartmentsPart").decimalValue())
        .isEqualByComparingTo("6.666667");
  }

  @Test
  void futuresOfAHistoryRepeatItsDepartmentsCycles() {
    fine(cli.init("department-roster").announce("1", "Law,Professor,3\n"));
    JsonNode simulation =
        Cli.json(fine("simulate", cli.record, "--cycles", 1, "--futures", 2, "--json"))
            .at("/simulations/0");
    assertThat(simulation.get("subject").asText()).isEqualTo("Professor");
    assertThat(simulation.at("/methods/1/departments/worst").asText()).isEqualTo("1.785");
  }
}
