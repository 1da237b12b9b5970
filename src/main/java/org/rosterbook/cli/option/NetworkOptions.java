package org.rosterbook.cli.option;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Download;
import picocli.CommandLine.Option;

/** For the commands that fetch an address when asked to. */
public final class NetworkOptions {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long to wait for each reply from the web. Default: 30.")
  int seconds = 30;

  private @Nullable Download download;

  /** One for the whole command, so that a password that a proxy refused is not sent again. */
  public synchronized Download download(Terminal terminal) {
    if (seconds < 1) {
      throw new BadInputException("--timeout", "expected at least 1 second, found " + seconds);
    }
    if (download == null) {
      download = new Download(Duration.ofSeconds(seconds), terminal.environment());
    }
    return download;
  }
}
