package org.rosterbook.cli.record;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.cli.option.EntryOptions;
import org.rosterbook.cli.option.RulesOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.register.NewRulesRequest;
import org.rosterbook.register.Register;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "rules",
    description = "Change the rules from the next cycle on, for one cadre or for all.",
    footer = {
      "  rosterbook rules record --date 2031-01-05 --reason \"Order of 2 January\" \\",
      "      --cadre Professor --shares UR=77.5%%,SC=15%%,ST=7.5%%"
    })
public final class RulesCommand implements Action {
  @Mixin EntryOptions entry;

  @Option(
      names = "--reason",
      required = true,
      paramLabel = "TEXT",
      description = "Why the rules change, for the site.")
  String reason;

  @Option(
      names = "--cadre",
      paramLabel = "CADRE",
      description = "The one cadre whose rules change. Default: all.")
  @Nullable String cadre;

  @Option(
      names = "--new",
      paramLabel = "NAME",
      description = "Confirm a new cadre whose name is like another's.")
  List<String> confirmed = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      completionCandidates = RulesOptions.Methods.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: the one in force.")
  @Nullable String method;

  @Mixin RulesOptions rules;

  @Override
  public int run(Terminal terminal) {
    Register.Recorded<NewRules> recorded =
        entry.record(
            new NewRulesRequest(entry.date, reason, cadre, confirmed, rules.request(method)),
            terminal);
    NewRules change = recorded.outcome();
    terminal.say(
        "Rules for %s: %s."
            .formatted(
                requireNonNullElse(change.cadre(), "every cadre"), change.rules().description()));

    return entry.finish(recorded, terminal);
  }
}
