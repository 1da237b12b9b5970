package org.rosterbook.cli.publish;

import java.nio.file.Path;
import org.rosterbook.audit.FailureException;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Progress;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.io.BadInputException;
import org.rosterbook.publish.Preview;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "serve",
    description = "Preview a history's site on this machine, and rebuild it on each change.",
    footer = "  rosterbook serve record --port 8080")
public final class ServeCommand implements Action {
  private static final int POLL_MILLIS = 50;
  private static final String STILL_SERVING = "Still serving the last good site.";

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The folder that holds history.json. Default: data.")
  Path folder = Path.of("data");

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on loopback; 0 takes any free one. Default: 8000.")
  int port = 8000;

  @Override
  public int run(Terminal terminal) {
    Progress.warnIfLarge(terminal, new HistoryFile(folder));

    try (Preview preview = new Preview(folder, port)) {
      terminal.say(
          "Next: open " + preview.address() + " and reload it after each change. Ctrl-C stops.");
      showNotes(preview, terminal);
      while (true) {
        terminal.out().flush();
        Thread.sleep(POLL_MILLIS);
        refresh(preview, terminal);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return FINE;
    }
  }

  private static void showNotes(Preview preview, Terminal terminal) {
    preview.notes().forEach(note -> terminal.warn("Note: " + note));
  }

  private static void refresh(Preview preview, Terminal terminal) {
    try {
      if (preview.refresh()) {
        terminal.say("Rebuilt.");
        showNotes(preview, terminal);
      }
    } catch (BadInputException refused) {
      terminal.warnOfProblems(refused.problems());
      terminal.warn(STILL_SERVING);
    } catch (FailureException failed) {
      terminal.warn(failed.getMessage() + "\n" + STILL_SERVING);
    }
  }
}
