package org.rosterbook.cli.draw;

import java.nio.file.Path;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.publish.SiteFolder;
import org.rosterbook.register.SecretFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "secret",
    description = "Write a new secret to a file, and print its commitment.",
    footer = "  rosterbook secret ~/cycle-2031.secret")
public final class SecretCommand implements Action {
  @Parameters(paramLabel = "FILE", description = "A new file, outside any site or repository.")
  Path file;

  @Override
  public int run(Terminal terminal) {
    SiteFolder.requireOutsideSites(file);
    String commitment = SecretFile.create(file);
    terminal.say(commitment);
    terminal.warn(
        "Keep "
            + file
            + " private until the draw. Next: give the registrar the commitment, for announce"
            + " --commit PARTY=HEX.");
    return FINE;
  }
}
