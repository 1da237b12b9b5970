package org.rosterbook.cli;

import java.time.Duration;
import org.rosterbook.input.BadInputException;
import org.rosterbook.input.Download;
import picocli.CommandLine.Option;

/** For the commands that fetch an address when asked to. */
final class NetworkOptions {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long to wait for each reply from the web. Default: 30.")
  int seconds = 30;

  Download download() {
    if (seconds < 1) {
      throw new BadInputException("--timeout", "expected at least 1 second, found " + seconds);
    }
    return new Download(Duration.ofSeconds(seconds));
  }
}
