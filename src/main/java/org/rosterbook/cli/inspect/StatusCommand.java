package org.rosterbook.cli.inspect;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rosterbook.audit.CancelledCycle;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.FindingsText;
import org.rosterbook.cli.output.OutcomeText;
import org.rosterbook.cli.output.StaffingText;
import org.rosterbook.cli.output.Summary;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.cli.output.TextTable;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Sources;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.method.Rules;
import org.rosterbook.register.Cautions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "status",
    description = "Say where a history stands, and the next command.",
    footer = "  rosterbook status record")
public final class StatusCommand implements Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The folder that holds history.json. Default: data.")
  Path folder = Path.of("data");

  @Override
  public int run(Terminal terminal) {
    Ledger ledger = Ledger.replay(new HistoryFile(folder).read());
    Report report = ledger.report();
    terminal.say(Summary.heading(report));
    Rules general = ledger.rules(null);
    terminal.say("Rules: " + general.description() + ".");
    for (String cadre : ledger.cadres()) {
      Rules own = ledger.rules(cadre);
      if (!own.sameAs(general) || own.isReserved(general.unreserved())) {
        terminal.say("Rules for " + cadre + ": " + own.description() + ".");
      }
    }

    cycles(terminal, report);
    report.cycles().stream()
        .filter(cycle -> !cycle.selections().isEmpty())
        .forEach(cycle -> terminal.say(OutcomeText.summary(cycle)));
    Summary.positions(terminal, ledger);
    StaffingText.latest(terminal, report);
    StaffingText.unstated(report)
        .ifPresent(gap -> terminal.say("Who holds the posts is not known: " + gap + "."));
    Optional<Sources> awaited = report.pending().map(Cycle::sources);
    if (awaited.isPresent()) {
      terminal.say("The draw awaits:");
      Summary.sources(terminal, awaited.get());
    }
    terminal.caution(Cautions.standing(ledger, terminal.clock().instant()));
    FindingsText.unexaminedIfNone(terminal, report);
    terminal.say(
        FindingsText.count(report) + ". The history's digest is " + report.history().digest());
    terminal.say(Summary.next(report, general, folder));
    return FINE;
  }

  private static void cycles(Terminal terminal, Report report) {
    List<Cycle> cycles =
        Stream.concat(
                report.cycles().stream(), report.cancelled().stream().map(CancelledCycle::cycle))
            .sorted(Comparator.comparingInt(Cycle::number))
            .toList();
    if (!cycles.isEmpty()) {
      TextTable table = new TextTable(3).row("cycle", "date", "state", "new posts");
      for (Cycle cycle : cycles) {
        Notice notice = cycle.notice().entry();
        table.row(cycle.id(), notice.date(), state(cycle, report), notice.newPosts());
      }
      table.print(terminal);
    }
  }

  private static String state(Cycle cycle, Report report) {
    if (report.cycle(cycle.id()).isEmpty()) {
      return "cancelled";
    }
    if (cycle.result() == null) {
      return "awaits its draw";
    }
    return cycle.advertisements().isEmpty() ? "allocated" : "advertised";
  }
}
