package org.rosterbook.cli.folder;

import java.nio.file.Path;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.OptionNames;
import org.rosterbook.cli.output.Summary;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.io.InputFiles;
import org.rosterbook.io.Shell;
import org.rosterbook.publish.Kinship;
import org.rosterbook.publish.RecordCopy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "open-copy",
    description = "Restore a record from a copy, and keep the record that it replaces.",
    footer = "  rosterbook open-copy record site.zip")
public final class OpenCopyCommand implements Action {
  @Parameters(index = "0", paramLabel = "DIR", description = "The folder for history.json.")
  Path folder;

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "A saved copy, a site's zip or a history.json.")
  Path file;

  @Option(names = "--replace", description = "Take a copy that does not extend the record in DIR.")
  boolean replace;

  @Option(names = "--dry-run", description = "Compare the two, and write nothing.")
  boolean dryRun;

  @Override
  public int run(Terminal terminal) {
    RecordCopy copy =
        RecordCopy.open(file.toString(), InputFiles.read(file, RecordCopy.MOST_BYTES));
    describe(copy.against(folder), terminal);
    copy.lossesIn(folder).forEach(loss -> terminal.say(OptionNames.word(loss)));
    if (dryRun) {
      terminal.say(Summary.DRY_RUN);
      return FINE;
    }
    copy.takeInto(folder, replace)
        .ifPresent(kept -> terminal.say("The record as it was is kept in " + kept + "."));
    terminal.say(Summary.size(copy.history()));
    terminal.say("Next: rosterbook status " + Shell.word(folder));
    return FINE;
  }

  private static void describe(Kinship kinship, Terminal terminal) {
    terminal.say(
        switch (kinship.kind()) {
          case NO_RECORD -> "The copy verifies, and the folder has no record yet.";
          case SAME -> "The copy has the same history as the record in hand.";
          case EXTENDS -> "The copy extends the record in hand.";
          case BEHIND -> "The copy is behind the record in hand.";
          case PARTS ->
              "The copy and the record in hand part at entry " + (kinship.shared() + 1) + ".";
          case UNREADABLE -> "The copy verifies, and the record in hand cannot be read.";
        });
    if (kinship.inHand() != null) {
      terminal.say("  The record in hand goes on with " + Summary.entry(kinship.inHand()));
    }
    if (kinship.inCopy() != null) {
      terminal.say("  The copy goes on with " + Summary.entry(kinship.inCopy()));
    }
    kinship
        .difference()
        .ifPresent(
            first ->
                terminal.say(
                    "  In %s, the record in hand has %s and the copy has %s"
                        .formatted(first.field(), first.expected(), first.found())));
  }
}
