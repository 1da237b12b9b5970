package org.rosterbook.cli.record;

import java.nio.file.Path;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Summary;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.history.History;
import org.rosterbook.io.Shell;
import org.rosterbook.register.Undo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "undo",
    description = "Take back the last step, if it is not yet published.",
    footer = {"  rosterbook undo record --dry-run", "  rosterbook undo record"})
public final class UndoCommand implements Action {
  @Parameters(paramLabel = "DIR", description = "The folder that holds history.json.")
  Path folder;

  @Option(names = "--dry-run", description = "Show what would be taken back, and write nothing.")
  boolean dryRun;

  @Option(
      names = "--first-entry",
      description = "Take back even the step that began the history, so that init can run again.")
  boolean firstEntry;

  @Override
  public int run(Terminal terminal) {
    Undo undo = new Undo(folder, terminal.clock());
    if (firstEntry) {
      undo = undo.evenTheFirstEntry();
    }
    Undo.Undone undone = dryRun ? undo.preview() : undo.carryOut(/* digestShown= */ null);
    terminal.say(dryRun ? "This would take back:" : "Taken back:");
    undone.removed().forEach(entry -> terminal.say("  " + Summary.entry(entry)));
    terminal.caution(undone.cautions());
    if (dryRun) {
      terminal.say(Summary.DRY_RUN);
      return FINE;
    }
    terminal.say(
        "The history as it was is kept in "
            + undone.keptIn()
            + ". To bring it back: rosterbook open-copy "
            + Shell.word(folder)
            + " "
            + Shell.word(undone.keptIn()));
    History left = undone.left();
    if (left == null) {
      terminal.say("The folder has no history now. Next: rosterbook init --help");
    } else {
      terminal.say(Summary.size(left));
      terminal.say(
          "Next: record the step as it should be. A site that was built before still shows the old"
              + " step, so build it again.");
    }
    return FINE;
  }
}
