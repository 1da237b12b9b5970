package org.rosterbook.cli;

import static org.rosterbook.io.Text.quote;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.rosterbook.audit.FailureException;
import org.rosterbook.cli.draw.DrawCommand;
import org.rosterbook.cli.draw.ReplaceSourcesCommand;
import org.rosterbook.cli.draw.SecretCommand;
import org.rosterbook.cli.folder.EndPracticeCommand;
import org.rosterbook.cli.folder.OpenCopyCommand;
import org.rosterbook.cli.folder.SaveCopyCommand;
import org.rosterbook.cli.folder.UpgradeCommand;
import org.rosterbook.cli.inspect.CompareCommand;
import org.rosterbook.cli.inspect.ReadCommand;
import org.rosterbook.cli.inspect.SimulateCommand;
import org.rosterbook.cli.inspect.StatusCommand;
import org.rosterbook.cli.inspect.VerifyCommand;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.cli.publish.BuildCommand;
import org.rosterbook.cli.publish.ServeCommand;
import org.rosterbook.cli.publish.SettingsCommand;
import org.rosterbook.cli.record.AdvertisedCommand;
import org.rosterbook.cli.record.AnnounceCommand;
import org.rosterbook.cli.record.CancelCommand;
import org.rosterbook.cli.record.DepartmentCommand;
import org.rosterbook.cli.record.DeskCommand;
import org.rosterbook.cli.record.InitCommand;
import org.rosterbook.cli.record.OpeningBalanceCommand;
import org.rosterbook.cli.record.OutcomeCommand;
import org.rosterbook.cli.record.RulesCommand;
import org.rosterbook.cli.record.SetUpCommand;
import org.rosterbook.cli.record.StaffingCommand;
import org.rosterbook.cli.record.UndoCommand;
import org.rosterbook.cli.record.WithdrawCommand;
import org.rosterbook.cli.witness.WitnessCommand;
import org.rosterbook.cli.witness.WitnessKeyCommand;
import org.rosterbook.cli.witness.WitnessRepositoryCommand;
import org.rosterbook.cli.witness.WitnessedCommand;
import org.rosterbook.history.History;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Text;
import org.rosterbook.publish.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The command line: the list of commands, and the one place where errors become exit codes. */
@Command(
    name = "rosterbook",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND",
    description = "Keeps, checks and publishes a university's record of reserved teaching posts.",
    footer = {
      "%nExamples:",
      "  rosterbook build                    build the example's site into public",
      "  rosterbook compare vacancies.csv    see what each method would do",
      "  rosterbook announce --help          one command's options and examples",
      "%nAny command takes --arguments-from FILE: a UTF-8 file, one argument a line.",
      "%nExit codes: 0 fine, 1 a check failed, 2 bad input or usage."
    })
final class Rosterbook {
  private static final List<Class<? extends Action>> COMMANDS =
      List.of(
          DeskCommand.class,
          InitCommand.class,
          SetUpCommand.class,
          ReadCommand.class,
          StaffingCommand.class,
          AnnounceCommand.class,
          OutcomeCommand.class,
          UndoCommand.class,
          CancelCommand.class,
          StatusCommand.class,
          BuildCommand.class,
          ServeCommand.class,
          VerifyCommand.class,
          CompareCommand.class,
          SimulateCommand.class,
          RulesCommand.class,
          DepartmentCommand.class,
          OpeningBalanceCommand.class,
          WithdrawCommand.class,
          AdvertisedCommand.class,
          SecretCommand.class,
          DrawCommand.class,
          ReplaceSourcesCommand.class,
          SettingsCommand.class,
          SaveCopyCommand.class,
          OpenCopyCommand.class,
          EndPracticeCommand.class,
          WitnessedCommand.class,
          WitnessKeyCommand.class,
          WitnessRepositoryCommand.class,
          WitnessCommand.class,
          UpgradeCommand.class,
          CompletionCommand.class);

  private Rosterbook() {}

  static int run(Terminal terminal, String... arguments) {
    int exit = dispatch(terminal, arguments);
    // A PrintWriter keeps its errors until it is asked, and asking flushes it.
    if (terminal.out().checkError()) {
      terminal.warn(
          "standard output: cannot be written, so what the command printed is not whole. Any entry"
              + " or file that it wrote is kept.");
      return exit == Action.FINE ? Action.BAD_INPUT : exit;
    }
    terminal.err().flush();
    return exit;
  }

  private static int dispatch(Terminal terminal, String... typed) {
    try {
      String[] arguments = Arguments.ofThisSystem().read(typed);
      ParseResult parsed =
          commandLineFor(arguments)
              .setOut(terminal.out())
              .setErr(terminal.err())
              .parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return Action.FINE;
      }
      if (!parsed.hasSubcommand()) {
        parsed.commandSpec().commandLine().usage(terminal.err());
        return Action.BAD_INPUT;
      }
      return ((Action) parsed.subcommand().commandSpec().userObject()).run(terminal);
    } catch (ParameterException usage) {
      terminal.warn(String.valueOf(usage.getMessage()));
      CommandLine.UnmatchedArgumentException.printSuggestions(usage, terminal.err());
      terminal.warn("Next: " + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help");
      return Action.BAD_INPUT;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError thrown) {
      return explain(thrown, terminal);
    }
  }

  private static CommandLine commandLineFor(String[] arguments) {
    if (arguments.length == 1 && List.of("--version", "-V").contains(arguments[0])) {
      return withCommands(List.of());
    }
    return commandLine(arguments.length == 0 ? "" : arguments[0]);
  }

  /** The commands. Reading all their options is slow, so one that is named is loaded alone. */
  static CommandLine commandLine(String named) {
    List<Class<? extends Action>> only =
        COMMANDS.stream()
            .filter(command -> command != CompletionCommand.class) // It describes all the others.
            .filter(command -> command.getAnnotation(Command.class).name().equals(named))
            .toList();
    return withCommands(only.isEmpty() ? COMMANDS : only);
  }

  private static CommandLine withCommands(List<Class<? extends Action>> commands) {
    CommandLine root = new CommandLine(new Rosterbook());
    commands.forEach(root::addSubcommand);
    root.getCommandSpec()
        .version("rosterbook " + Release.VERSION + " (history format " + History.FORMAT + ")");
    for (CommandLine command : root.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      spec.addOption(
          CommandLine.Model.OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
      spec.usageMessage()
          .sortOptions(false)
          .sortSynopsis(false)
          .footerHeading("%nExamples:%n")
          .longOptionsMaxWidth(28);
    }
    return root.setExpandAtFiles(false)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
  }

  /** Says what went wrong, and gives the exit code. */
  static int explain(Throwable thrown, Terminal terminal) {
    if (thrown instanceof FailureException failed) {
      terminal.warnOfFailures(failed.failures());
      terminal.warn(
          "This does not verify ("
              + Text.counted(failed.failures().size(), "failure")
              + "), and nothing was written. Next: compare it with a copy that you trust.");
      return Action.FAILURE;
    }
    if (thrown instanceof BadInputException refused) {
      terminal.warnOfProblems(refused.problems());
      if (!refused.changedAFile()) {
        terminal.warn("Nothing was changed.");
      }
    } else if (thrown instanceof InvalidPathException path) {
      terminal.warn(
          quote(path.getInput())
              + ": expected a path that this system can name; try a UTF-8 locale, such as"
              + " LC_ALL=C.UTF-8");
    } else if (thrown instanceof OutOfMemoryError) {
      terminal.warn(
          "Out of memory. Next: run again with more, for example with JAVA_TOOL_OPTIONS=-Xmx4g.");
    } else if (thrown instanceof CompletionException && thrown.getCause() != null) {
      return explain(thrown.getCause(), terminal);
    } else {
      terminal.warn(
          "A fault in Rosterbook stopped the command; please report it, with these lines:");
      thrown.printStackTrace(terminal.err());
    }
    return Action.BAD_INPUT;
  }
}
