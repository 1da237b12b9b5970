package org.rosterbook.cli.record;

import java.nio.file.Path;
import org.rosterbook.cli.option.EntryOptions;
import org.rosterbook.cli.option.TableOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.OutcomeText;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.register.OutcomeRequest;
import org.rosterbook.register.Register;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "outcome",
    description = "Record which of a cycle's posts were filled, and why the others were not.",
    footer = "  rosterbook outcome record selections.csv --cycle 2031 --date 2031-09-30")
public final class OutcomeCommand implements Action {
  @Mixin EntryOptions entry;

  @Parameters(
      index = "1",
      paramLabel = "TABLE",
      description =
          "Posts by cadre and category, and perhaps by department: appointed, none suitable, no"
              + " applicant, other.")
  Path file;

  @Option(
      names = "--cycle",
      required = true,
      paramLabel = "ID",
      description = "The cycle that offered the posts.")
  String cycle;

  @Mixin FigureOptions figures;
  @Mixin TableOptions reading;

  @Override
  public int run(Terminal terminal) {
    OutcomeRequest request =
        new OutcomeRequest(
            reading.table(file), cycle, entry.date, figures.source, figures.note, figures.replaces);
    Register.Recorded<OutcomeRequest.Taken> recorded = entry.record(request, terminal);
    recorded.outcome().table().notes().forEach(terminal::say);
    OutcomeText.recorded(terminal, recorded.ledger().report(), recorded.outcome().before());
    return entry.finish(recorded, terminal);
  }
}
