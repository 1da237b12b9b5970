package org.rosterbook.cli.record;

import java.nio.file.Path;
import org.rosterbook.cli.option.EntryOptions;
import org.rosterbook.cli.option.TableOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.register.PostsRequest;
import org.rosterbook.register.TableSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "advertised",
    description = "Record what a cycle's advertisement printed or, run again, a corrigendum.",
    footer = {
      "  rosterbook advertised record printed.html --cycle 2031 --date 2031-02-01 \\",
      "      --reference \"Advertisement 1/2031\""
    })
public final class AdvertisedCommand implements Action {
  @Mixin EntryOptions entry;

  @Parameters(
      index = "1",
      paramLabel = "TABLE",
      description = "All its posts by category, as they now stand, for each cadre that it covers.")
  Path file;

  @Option(
      names = "--cycle",
      required = true,
      paramLabel = "ID",
      description = "The cycle that it advertises.")
  String cycle;

  @Option(
      names = "--reference",
      required = true,
      paramLabel = "TEXT",
      description = "The advertisement's number or address.")
  String reference;

  @Option(
      names = "--changes-only",
      description = "The table has only the departments that change. The others keep their posts.")
  boolean changesOnly;

  @Mixin TableOptions reading;

  @Override
  public int run(Terminal terminal) {
    TableSource table = reading.table(file);
    return entry.recordPosts(
        changesOnly
            ? PostsRequest.corrigendum(table, cycle, entry.date, reference)
            : PostsRequest.advertisement(table, cycle, entry.date, reference),
        terminal);
  }
}
