package org.rosterbook.cli.record;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rosterbook.cli.option.EntryOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.history.Entry.DepartmentChange;
import org.rosterbook.io.BadInputException;
import org.rosterbook.register.DepartmentRequest;
import org.rosterbook.register.Register;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "department",
    description = "Rename, close or reopen a department. It keeps its id and its counts.",
    footer = {
      "  rosterbook department record Botany --rename \"Plant Sciences\" \\",
      "      --date 2031-01-05 --reason \"Statute amended\""
    })
public final class DepartmentCommand implements Action {
  @Mixin EntryOptions entry;

  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "The department, by its present or a former name.")
  String name;

  @Option(
      names = "--reason",
      required = true,
      paramLabel = "TEXT",
      description = "Why it changes, for the site.")
  String reason;

  @Option(
      names = "--rename",
      paramLabel = "NAME",
      description = "Its new name. Its names in other languages go, unless given again.")
  @Nullable String newName;

  @Option(
      names = "--name-in",
      paramLabel = "LANGUAGE=NAME",
      description = "Its name in another language, as in hi=NAME.")
  Map<String, String> translations = new TreeMap<>();

  @Option(names = "--close", description = "Close it.")
  boolean close;

  @Option(names = "--reopen", description = "Reopen it.")
  boolean reopen;

  @Override
  public int run(Terminal terminal) {
    if (close && reopen) {
      throw new BadInputException("--close", "expected --close or --reopen, found both");
    }
    Boolean closed = (close || reopen) ? close : null;
    Register.Recorded<DepartmentChange> recorded =
        entry.record(
            new DepartmentRequest(entry.date, reason, name, newName, translations, closed),
            terminal);
    DepartmentChange change = recorded.outcome();
    terminal.say(
        "Department "
            + change.department().id()
            + " is "
            + change.department().name()
            + ", and is "
            + (change.closed() ? "closed." : "open."));
    return entry.finish(recorded, terminal);
  }
}
