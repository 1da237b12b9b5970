package org.rosterbook.cli.inspect;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.cli.option.RulesOptions;
import org.rosterbook.cli.option.TableOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.ComparisonJson;
import org.rosterbook.cli.output.ComparisonText;
import org.rosterbook.cli.output.Progress;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.io.BadInputException;
import org.rosterbook.register.Compared;
import org.rosterbook.register.TableSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Show what every method would do with a history's vacancies, or with tables.",
    footer = {
      "  rosterbook compare record",
      "  rosterbook compare 2022.csv 2025.xlsx --shares UR=50.5%%,SC=15%%,ST=7.5%%,OBC=27%%"
    })
public final class CompareCommand implements Action {
  @Parameters(
      arity = "0..*",
      paramLabel = "DIR|TABLE",
      description = "A history, or one table for each cycle, oldest first. Default: data.")
  List<Path> inputs = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON in place of tables.")
  boolean json;

  @Mixin RulesOptions rulesOptions;
  @Mixin TableOptions reading;

  @Option(
      names = "--order",
      paramLabel = "FILE",
      description = "Every department, one a line, in order. Default: English alphabetical.")
  @Nullable Path order;

  @Override
  public int run(Terminal terminal) {
    Path first = inputs.isEmpty() ? Path.of("data") : inputs.get(0);
    boolean history =
        inputs.isEmpty() || Files.isDirectory(first) || first.toString().endsWith(".json");
    Compared compared;
    try (Progress progress = new Progress(terminal, "Reading")) {
      compared = history ? ofHistory(first, progress) : ofTables(progress);
    }

    if (json) {
      terminal.print(ComparisonJson.of(compared));
    } else {
      compared.notes().forEach(terminal::say);
      new ComparisonText(terminal, compared.departmentName()).print(compared.comparisons());
    }
    return FINE;
  }

  private Compared ofHistory(Path path, Progress progress) {
    if (inputs.size() > 1 || rulesOptions.anyGiven() || order != null || reading.correctsATable()) {
      throw new BadInputException(
          path.toString(),
          "expected a history alone, since it has its own rules, found tables or options for tables"
              + " too");
    }
    Report report =
        Ledger.replay(
                Files.isRegularFile(path) ? HistoryFile.read(path) : new HistoryFile(path).read())
            .report();
    progress.stage("Comparing", 0);
    return Compared.ofHistory(report, path.toString());
  }

  private Compared ofTables(Progress progress) {
    if (inputs.size() > 1) {
      reading.requireNoneForOneTable();
    }
    progress.stage("Comparing", 0);
    List<TableSource> tables = inputs.stream().map(reading::table).toList();
    return Compared.ofTables(tables, rulesOptions.request(null), order);
  }
}
