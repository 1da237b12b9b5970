package org.rosterbook.cli.option;

import java.nio.file.Path;
import org.rosterbook.cli.output.MatchedText;
import org.rosterbook.cli.output.Summary;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.register.MatchedTable;
import org.rosterbook.register.Register;
import org.rosterbook.register.Request;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every command that appends a dated entry takes. */
public final class EntryOptions {
  @Parameters(index = "0", paramLabel = "DIR", description = "The folder that holds history.json.")
  public Path folder;

  @Option(
      names = "--date",
      required = true,
      paramLabel = "DATE",
      description = "The entry's date: YYYY-MM-DD, or day first.")
  public String date;

  @Option(names = "--dry-run", description = "Show what would be recorded, and write nothing.")
  public boolean dryRun;

  public <T> Register.Recorded<T> record(Request<T> request, Terminal terminal) {
    Register register = new Register(folder, terminal.clock());
    return dryRun ? register.dryRun(request) : register.record(request);
  }

  /** The whole of a command that records a table's posts by category. */
  public int recordPosts(Request<MatchedTable> request, Terminal terminal) {
    Register.Recorded<MatchedTable> recorded = record(request, terminal);
    recorded.outcome().table().notes().forEach(terminal::say);
    MatchedText.show(terminal, recorded.outcome());
    terminal.say("Only the posts by category are recorded, without their kind or PwBD figures.");
    return finish(recorded, terminal);
  }

  public int finish(Register.Recorded<?> recorded, Terminal terminal) {
    return Summary.appended(terminal, recorded, folder, dryRun);
  }
}
