package org.rosterbook.cli.inspect;

import static java.util.Objects.requireNonNullElse;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.cli.option.RulesOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.ComparisonText;
import org.rosterbook.cli.output.Progress;
import org.rosterbook.cli.output.SimulationJson;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.cli.output.TextTable;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Text;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.odds.Futures;
import org.rosterbook.odds.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description =
        "Show how each method behaves over many futures, like a history's or of a given size.",
    footer = {
      "  rosterbook simulate record --cycles 20",
      "  rosterbook simulate --departments 50 --chance 50 --most 4"
    })
public final class SimulateCommand implements Action {
  private static final int MOST_FUTURES = 100_000;

  /** Some seconds' worth. */
  private static final long LONG_WORK_CELLS = 200_000_000;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description =
          "A history: in each cycle, each department repeats one of its past cycles. Default:"
              + " data.")
  @Nullable Path folder;

  @Option(
      names = "--departments",
      paramLabel = "N",
      description = "In place of a history: the number of departments.")
  @Nullable Integer departments;

  @Option(
      names = "--chance",
      paramLabel = "PERCENT",
      description =
          "With --departments: the chance that one has vacancies in a cycle. Default: 50.")
  @Nullable Integer chance;

  @Option(
      names = "--most",
      paramLabel = "N",
      description = "With --departments: it then has 1 to N. Default: 4.")
  @Nullable Integer most;

  @Option(names = "--cycles", paramLabel = "N", description = "Cycles in each future. Default: 10.")
  int cycles = 10;

  @Option(names = "--futures", paramLabel = "N", description = "How many futures. Default: 100.")
  int futures = 100;

  @Option(names = "--json", description = "Print JSON in place of tables.")
  boolean json;

  @Mixin RulesOptions rulesOptions;

  private record Plan(String cadre, Rules rules, Futures source, long departments) {
    /** The balanced lottery is most of the work, and deals each department k tickets. */
    long cellsInACycle() {
      return departments * rules.shares().denominator() * rules.shares().size();
    }
  }

  @Override
  public int run(Terminal terminal) {
    within("--cycles", cycles, Limits.CYCLES);
    within("--futures", futures, MOST_FUTURES);
    List<Simulation> simulations = new ArrayList<>();
    try (Progress progress = new Progress(terminal, "Reading")) {
      List<Plan> plans =
          departments == null
              ? likeHistory(requireNonNullElse(folder, Path.of("data")))
              : List.of(ofSize(departments));
      long cells = plans.stream().mapToLong(Plan::cellsInACycle).sum() * cycles;
      if (cells >= LONG_WORK_CELLS / futures) {
        Progress.warnOfLongWork(terminal, "simulating " + Text.counted(futures, "future"));
      }
      progress.stage("Simulating", plans.size() * futures);
      plans.forEach(
          plan ->
              Simulation.run(plan.cadre(), plan.rules(), plan.source(), futures, progress::step)
                  .ifPresent(simulations::add));
    }
    if (simulations.isEmpty()) {
      throw new BadInputException("simulate", "expected some vacancies to simulate, found none");
    }
    if (json) {
      terminal.print(SimulationJson.of(simulations));
      return FINE;
    }
    simulations.forEach(simulation -> print(simulation, terminal));
    terminal.say(
        """
        Simulated from a fixed stream, with counts starting at zero. Deviation is posts minus entitlement.
        "All within" is how often a cycle ends with every category within university quota.
        "Depts within" is the share of departments within quota in every category, over every cycle.
        "Small" is how much of their share of the rarest category the smallest quarter of departments got; 1 is all.
        A lottery is drawn once in each future; balanced-lottery's university figures are over all its tickets.
        Next: rosterbook init DIR --name NAME --method METHOD, or rosterbook rules to change a method.\
        """);
    return FINE;
  }

  private Plan ofSize(int size) {
    if (folder != null) {
      throw new BadInputException("--departments", "expected a history or a size, found both");
    }
    within("--departments", size, Limits.DEPARTMENTS);
    int percent = within("--chance", requireNonNullElse(chance, 50), 100);
    int largest = within("--most", requireNonNullElse(most, 4), Limits.POSTS_IN_A_ROW);
    Limits.requireSize(size, cycles, (long) size * cycles * largest, "--most");
    String label = Text.counted(size, "department");
    return new Plan(
        label,
        rulesOptions.request(null).overDefaults(),
        Futures.ofSize(label, size, cycles, percent, largest),
        size);
  }

  private List<Plan> likeHistory(Path history) {
    if (chance != null || most != null) {
      throw new BadInputException(
          chance != null ? "--chance" : "--most", "expected --departments with it, found none");
    }
    Ledger ledger = Ledger.replay(new HistoryFile(history).read());
    List<Cycle> past = ledger.report().cycles();
    Map<List<String>, Integer> largest = new LinkedHashMap<>();
    for (Cycle cycle : past) {
      for (Vacancy each : cycle.notice().entry().vacancies()) {
        largest.merge(List.of(each.cadre(), each.department()), each.posts(), Math::max);
      }
    }
    int size = ledger.departments().size();
    Limits.requireSize(
        size,
        cycles,
        cycles * largest.values().stream().mapToLong(posts -> posts).sum(),
        "--cycles");
    List<Plan> plans = new ArrayList<>();
    for (String cadre : largest.keySet().stream().map(row -> row.get(0)).distinct().toList()) {
      Rules rules = rulesOptions.request(Method.UNIVERSITY_ROSTER.id()).over(ledger.rules(cadre));
      plans.add(new Plan(cadre, rules, Futures.like(cadre, past, cycles), size));
    }
    return plans;
  }

  private void print(Simulation simulation, Terminal terminal) {
    terminal.say(
        simulation.cadre()
            + ": "
            + Text.counted(futures, "future")
            + " of "
            + Text.counted(cycles, "cycle")
            + ".");
    TextTable table =
        new TextTable(1)
            .row(
                "method",
                "dept worst",
                "dept RMS",
                "univ worst",
                "univ RMS",
                "all within",
                "depts within",
                "small " + simulation.rarest());
    for (Simulation.Behaviour each : simulation.methods()) {
      table.row(
          each.method().id(),
          ComparisonText.worst(each.departments()),
          each.departments().rms(3),
          ComparisonText.worst(each.university()),
          each.university().rms(3),
          each.withinQuota().percent(),
          each.departmentsWithinQuota().percent(),
          each.smallDepartmentsPart().rounded(2, RoundingMode.HALF_UP));
    }
    table
        .row("(rounding alone)", "", "", "", simulation.floor().rms(3), "", "", "")
        .print(terminal);
    terminal.say("");
  }

  private static int within(String option, int value, int limit) {
    if (value < 1 || value > limit) {
      throw new BadInputException(option, "expected 1 to " + limit + ", found " + value);
    }
    return value;
  }
}
