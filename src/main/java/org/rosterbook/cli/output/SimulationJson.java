package org.rosterbook.cli.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.rosterbook.odds.Simulation;
import org.rosterbook.odds.Spread;

/** What {@code simulate --json} prints. Exact figures are text, and rounded ones are numbers. */
public record SimulationJson(List<Subject> simulations) {
  private static final int PLACES = 6;

  record Subject(
      String subject, int futures, BigDecimal floorRms, List<Run> methods, String rarestCategory) {}

  record Run(
      String method,
      Level departments,
      Level university,
      BigDecimal allWithinUniversityQuota,
      BigDecimal departmentsWithinQuota,
      BigDecimal smallDepartmentsPart) {}

  record Level(String worst, BigDecimal rms) {}

  public static SimulationJson of(List<Simulation> simulations) {
    return new SimulationJson(simulations.stream().map(SimulationJson::subject).toList());
  }

  private static Subject subject(Simulation simulation) {
    return new Subject(
        simulation.cadre(),
        simulation.futures(),
        simulation.floor().rms(PLACES),
        simulation.methods().stream().map(SimulationJson::run).toList(),
        simulation.rarest());
  }

  private static Run run(Simulation.Behaviour each) {
    return new Run(
        each.method().id(),
        level(each.departments()),
        level(each.university()),
        each.withinQuota().rounded(PLACES),
        each.departmentsWithinQuota().rounded(PLACES),
        each.smallDepartmentsPart().rounded(PLACES, RoundingMode.HALF_UP));
  }

  private static Level level(Spread spread) {
    return new Level(spread.worst().toString(), spread.rms(PLACES));
  }
}
