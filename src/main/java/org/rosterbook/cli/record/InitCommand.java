package org.rosterbook.cli.record;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rosterbook.cli.option.RulesOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Summary;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.history.Entry.Institution;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.publish.Repository;
import org.rosterbook.register.InstitutionRequest;
import org.rosterbook.register.Register;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = "Start a history.",
    footer = {
      "  rosterbook init record --name \"Example University\" \\",
      "      --method balanced-roster --repository"
    })
public final class InitCommand implements Action {
  @Parameters(paramLabel = "DIR", description = "The folder for history.json.")
  Path folder;

  @Option(
      names = "--name",
      required = true,
      paramLabel = "NAME",
      description = "The institution's name.")
  String name;

  @Option(
      names = "--method",
      required = true,
      paramLabel = "METHOD",
      completionCandidates = RulesOptions.Methods.class,
      description =
          "Choose post-based if you know who holds the posts, or balanced-roster if you keep a"
              + " running roster. All methods: ${COMPLETION-CANDIDATES}.")
  String method;

  @Mixin RulesOptions rules;

  @Option(
      names = "--demonstration",
      description = "Allow past dates and rounds. Every page will say that it is a demonstration.")
  boolean demonstration;

  @Option(
      names = "--note",
      paramLabel = "TEXT",
      description = "A note on the whole record, for its site.")
  @Nullable String note;

  @Option(
      names = "--repository",
      description =
          "Also write a .gitignore, a GitHub Pages workflow and a copy of Rosterbook's jar.")
  boolean wholeRepository;

  @Override
  public int run(Terminal terminal) {
    Institution institution =
        new InstitutionRequest(name, demonstration, rules.request(method), note).compose();
    Register register = new Register(folder, terminal.clock());
    Repository repository = wholeRepository ? Repository.ofInstitution(folder) : null;
    // The history comes last: once it exists, this command cannot be run again.
    Register.Recorded<Institution> started =
        repository == null
            ? register.start(institution)
            : repository.writeAnd(() -> register.start(institution));
    terminal.say(
        "Started "
            + new HistoryFile(folder).path()
            + " for "
            + institution.name()
            + (demonstration ? ", as a demonstration." : "."));
    terminal.say("Rules: " + institution.rules().description() + ".");
    terminal.caution(started.cautions());
    if (repository != null) {
      terminal.say("Also wrote " + String.join(", ", repository.files()) + ".");
      terminal.say("README.md says how to publish the record on GitHub.");
    }
    if (institution.rules().method().placesNearest()) {
      terminal.say(
          "If the register is already running, say first where it stands: rosterbook set-up"
              + " --help");
    }
    terminal.say(Summary.next(started.ledger().report(), institution.rules(), folder));
    return FINE;
  }
}
