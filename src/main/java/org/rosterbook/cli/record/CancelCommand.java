package org.rosterbook.cli.record;

import org.rosterbook.audit.Cycle;
import org.rosterbook.cli.option.EntryOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Summary;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.register.CancelRequest;
import org.rosterbook.register.Register;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "cancel",
    description = "Cancel the newest cycle, once it is published. Its page stays, with the reason.",
    footer = {
      "  rosterbook cancel record --cycle 2031 --date 2031-01-12 \\",
      "      --reason \"Law has 2 vacancies, not 20\""
    })
public final class CancelCommand implements Action {
  @Mixin EntryOptions entry;

  @Option(
      names = "--cycle",
      required = true,
      paramLabel = "ID",
      description = "The newest cycle. It must have no draw, outcome or withdrawal.")
  String cycle;

  @Option(
      names = "--reason",
      required = true,
      paramLabel = "TEXT",
      description = "Why it is cancelled, for the site.")
  String reason;

  @Override
  public int run(Terminal terminal) {
    Register.Recorded<Cycle> recorded =
        entry.record(new CancelRequest(cycle, entry.date, reason), terminal);
    terminal.say(
        "Cycle "
            + recorded.outcome().id()
            + " is cancelled. Later cycles are worked out as if it had never been announced. Its"
            + " name stays used.");
    Summary.positions(terminal, recorded.ledger());
    return entry.finish(recorded, terminal);
  }
}
