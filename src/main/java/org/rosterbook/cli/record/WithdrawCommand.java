package org.rosterbook.cli.record;

import java.nio.file.Path;
import org.rosterbook.cli.option.EntryOptions;
import org.rosterbook.cli.option.TableOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.register.PostsRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "withdraw",
    description = "Record a cycle's new posts that will not be filled. A reserved one stays owed.",
    footer = {
      "  rosterbook withdraw record withdrawn.csv --cycle 2031 --date 2031-03-02 \\",
      "      --reason \"Sanction lapsed\""
    })
public final class WithdrawCommand implements Action {
  @Mixin EntryOptions entry;

  @Parameters(
      index = "1",
      paramLabel = "TABLE",
      description = "The posts withdrawn, by department, cadre and category.")
  Path file;

  @Option(
      names = "--cycle",
      required = true,
      paramLabel = "ID",
      description = "The cycle that gave them.")
  String cycle;

  @Option(
      names = "--reason",
      required = true,
      paramLabel = "TEXT",
      description = "Why they are withdrawn, for the site.")
  String reason;

  @Mixin TableOptions reading;

  @Override
  public int run(Terminal terminal) {
    return entry.recordPosts(
        PostsRequest.withdrawal(reading.table(file), cycle, entry.date, reason), terminal);
  }
}
