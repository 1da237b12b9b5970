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
    name = "opening-balance",
    description =
        "Declare posts given before the history began, for backlog and replacements to match.",
    footer = {
      "  rosterbook opening-balance record held.csv --date 2031-01-05 \\",
      "      --reason \"Register as at 1 January\""
    })
public final class OpeningBalanceCommand implements Action {
  @Mixin EntryOptions entry;

  @Parameters(
      index = "1",
      paramLabel = "TABLE",
      description = "The posts, by department, cadre and category.")
  Path file;

  @Option(
      names = "--reason",
      required = true,
      paramLabel = "TEXT",
      description = "Where the figures come from, for the site.")
  String reason;

  @Mixin TableOptions reading;

  @Override
  public int run(Terminal terminal) {
    return entry.recordPosts(
        PostsRequest.openingBalance(reading.table(file), entry.date, reason), terminal);
  }
}
