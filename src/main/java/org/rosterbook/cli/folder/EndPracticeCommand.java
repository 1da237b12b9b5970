package org.rosterbook.cli.folder;

import java.nio.file.Path;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.publish.RecordCopy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "end-practice",
    description = "Keep a demonstration as a zip, and clear its folder for the real record.",
    footer = "  rosterbook end-practice record")
public final class EndPracticeCommand implements Action {
  @Parameters(paramLabel = "DIR", description = "The folder that holds history.json.")
  Path folder;

  @Override
  public int run(Terminal terminal) {
    terminal.say("The demonstration is kept in " + RecordCopy.endPractice(folder) + ".");
    terminal.say("The site's settings stay. Next: rosterbook init --help");
    return FINE;
  }
}
