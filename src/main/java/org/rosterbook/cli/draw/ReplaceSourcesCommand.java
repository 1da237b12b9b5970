package org.rosterbook.cli.draw;

import org.rosterbook.cli.option.EntryOptions;
import org.rosterbook.cli.option.SourceOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Summary;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.history.Sources;
import org.rosterbook.register.NewSourcesRequest;
import org.rosterbook.register.Register;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "replace-sources",
    description =
        "Name other sources for a draw whose own have failed. This is a finding for good.",
    footer = {
      "  rosterbook replace-sources record --date 2031-01-21 \\",
      "      --reason \"The observer lost her secret\" --drand-time \"2031-01-28 11:00 IST\""
    })
public final class ReplaceSourcesCommand implements Action {
  @Mixin EntryOptions entry;

  @Option(
      names = "--reason",
      required = true,
      paramLabel = "TEXT",
      description = "Why the sources failed, for the site.")
  String reason;

  @Mixin SourceOptions sourceOptions;

  @Override
  public int run(Terminal terminal) {
    Register.Recorded<Sources> recorded =
        entry.record(new NewSourcesRequest(entry.date, reason, sourceOptions.request()), terminal);
    terminal.say("The draw will now rest on:");
    Summary.sources(terminal, recorded.outcome());

    return entry.finish(recorded, terminal);
  }
}
