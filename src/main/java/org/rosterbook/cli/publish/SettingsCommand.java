package org.rosterbook.cli.publish;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.InputFiles;
import org.rosterbook.io.Shell;
import org.rosterbook.publish.SiteSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "settings",
    description =
        "Set the name, contact and logo that the site shows. The history does not change.",
    footer = "  rosterbook settings record --contact registrar@example.edu --logo crest.png")
public final class SettingsCommand implements Action {
  @Parameters(paramLabel = "DIR", description = "The folder that holds history.json.")
  Path folder;

  @Option(
      names = "--site-name",
      paramLabel = "NAME",
      description = "The name to show. Empty text gives the history's own.")
  @Nullable String name;

  @Option(
      names = "--contact",
      paramLabel = "TEXT",
      description = "Whom a reader should ask. Empty text removes it.")
  @Nullable String contact;

  @Option(names = "--logo", paramLabel = "FILE", description = "A PNG, JPEG, SVG or WebP file.")
  @Nullable Path logo;

  @Override
  public int run(Terminal terminal) {
    new HistoryFile(folder).requireHistory();
    if (name == null && contact == null && logo == null) {
      throw new BadInputException(
          "settings", "expected --site-name, --contact or --logo, found none");
    }
    SiteSettings.Logo image =
        logo == null
            ? null
            : new SiteSettings.Logo(
                logo.toString(), InputFiles.read(logo, SiteSettings.Logo.MOST_BYTES));
    new SiteSettings(name, contact, image).saveIn(folder);
    terminal.say("The settings are saved. Next: rosterbook build " + Shell.word(folder));
    return FINE;
  }
}
