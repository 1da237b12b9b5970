package org.rosterbook.cli.folder;

import java.nio.file.Path;
import org.rosterbook.audit.Report;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.publish.Release;
import org.rosterbook.publish.SiteFiles;
import org.rosterbook.publish.Upgrade;
import org.rosterbook.publish.WitnessRepository;
import org.rosterbook.register.Register;
import org.rosterbook.site.Press;
import org.rosterbook.site.theme.Theme;
import org.rosterbook.site.theme.ThemeNotes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "upgrade",
    description =
        "Put this release's jar and workflow into an institution's repository, or its jar into a"
            + " witness's.",
    footer = "  rosterbook upgrade record")
public final class UpgradeCommand implements Action {
  @Parameters(
      paramLabel = "DIR",
      description = "The folder that init --repository or witness-repository made.")
  Path folder;

  @Option(names = "--dry-run", description = "Show what would change, and write nothing.")
  boolean dryRun;

  @Override
  public int run(Terminal terminal) {
    Upgrade upgrade = Upgrade.of(folder);
    if (!WitnessRepository.isAt(folder)) {
      requireSiteBuilds(terminal);
    }
    if (!dryRun) {
      upgrade.write();
    }
    upgrade.changes().forEach(change -> terminal.say(describe(change)));
    if (upgrade.changes().isEmpty()) {
      terminal.say("The repository is up to date.");
    } else if (dryRun) {
      terminal.say("Dry run: nothing was written. Next: run it again without --dry-run.");
    } else {
      terminal.say("Next: read git diff, then run git add --all, commit and push.");
    }
    return FINE;
  }

  /** A site that this release cannot build must stop the upgrade, and not the next push. */
  private void requireSiteBuilds(Terminal terminal) {
    Report report = Register.verified(folder);
    Theme theme = Theme.beside(folder);
    new SiteFiles(report, Press.of(theme), null).render((path, content) -> {});
    ThemeNotes.of(theme).forEach(note -> terminal.warn("Note: " + note));
    terminal.say(
        "The history verifies, and its site builds, with release " + Release.VERSION + ".");
  }

  private static String describe(Upgrade.Change change) {
    return change.path()
        + switch (change.treatment()) {
          case ADDED -> ": added.";
          case REPLACED -> ": replaced.";
          case EXTENDED -> ": your lines are kept, and this release's new lines follow them.";
          case KEPT ->
              ": NOT UPDATED, because you changed or removed it. This release's text is in "
                  + change.beside()
                  + ". Copy your changes into that file, and rename it to take the old one's"
                  + " place.";
        };
  }
}
