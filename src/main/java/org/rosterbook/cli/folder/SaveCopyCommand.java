package org.rosterbook.cli.folder;

import java.nio.file.Path;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.io.OutputFiles;
import org.rosterbook.publish.RecordCopy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "save-copy",
    description = "Save the history, its witnesses and the site's own files as one zip.",
    footer = "  rosterbook save-copy record record-2031.zip")
public final class SaveCopyCommand implements Action {
  @Parameters(index = "0", paramLabel = "DIR", description = "The folder that holds history.json.")
  Path folder;

  @Parameters(index = "1", paramLabel = "FILE", description = "A new file.")
  Path file;

  @Override
  public int run(Terminal terminal) {
    RecordCopy copy = RecordCopy.of(folder);
    OutputFiles.createPrivate(file, copy.zip(), "a copy");
    terminal.say("Saved " + file + ", with the digest " + copy.history().digest());
    terminal.say("It holds no secret. Next: keep it on another computer or disk.");
    return FINE;
  }
}
