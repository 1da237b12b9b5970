package org.rosterbook.cli.record;

import java.nio.file.Path;
import org.rosterbook.cli.option.EntryOptions;
import org.rosterbook.cli.option.TableOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.StaffingText;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.register.Register;
import org.rosterbook.register.StaffingRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "staffing",
    description = "Record the posts that were sanctioned and filled on a date.",
    footer = {
      "  rosterbook staffing record staff.csv --date 2031-03-31 \\",
      "      --source \"Annual report, page 41\""
    })
public final class StaffingCommand implements Action {
  @Mixin EntryOptions entry;

  @Parameters(
      index = "1",
      paramLabel = "TABLE",
      description =
          "Posts by cadre and category: sanctioned, and filled or vacant. It may also give those"
              + " filled by reservation, and the backlog.")
  Path file;

  @Mixin FigureOptions figures;
  @Mixin TableOptions reading;

  @Override
  public int run(Terminal terminal) {
    StaffingRequest request =
        new StaffingRequest(
            reading.table(file), entry.date, figures.source, figures.note, figures.replaces);
    Register.Recorded<FigureTable> recorded = entry.record(request, terminal);
    recorded.outcome().notes().forEach(terminal::say);
    StaffingText.recorded(terminal, recorded.ledger());
    return entry.finish(recorded, terminal);
  }
}
