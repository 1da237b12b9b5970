package org.rosterbook.cli.publish;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Report;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.FindingsText;
import org.rosterbook.cli.output.Progress;
import org.rosterbook.cli.output.Summary;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.io.BadInputException;
import org.rosterbook.publish.SiteFiles;
import org.rosterbook.publish.SiteFolder;
import org.rosterbook.register.Register;
import org.rosterbook.site.Press;
import org.rosterbook.site.SiteBuilder;
import org.rosterbook.site.theme.Theme;
import org.rosterbook.site.theme.ThemeNotes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "build",
    description = "Verify a history, and write its site.",
    footer = {
      "  rosterbook build",
      "  rosterbook build record --out www --base-url https://example.org/roster/"
    })
public final class BuildCommand implements Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The folder that holds history.json. Default: data.")
  Path folder = Path.of("data");

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description =
          "Where the site goes: a new or empty folder, or an earlier build. Default: public.")
  Path out = Path.of("public");

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description = "The site's address, for a feed, a sitemap and link previews.")
  @Nullable String baseUrl;

  @Option(names = "--strict", description = "On any finding, write nothing and exit with 1.")
  boolean strict;

  @Override
  public int run(Terminal terminal) {
    String address = baseUrl == null ? null : SiteBuilder.baseUrl(baseUrl, "--base-url");
    for (String sources : Theme.FOLDERS) {
      if (out.toAbsolutePath()
          .normalize()
          .startsWith(folder.resolve(sources).toAbsolutePath().normalize())) {
        throw new BadInputException(
            "--out",
            "expected another folder, found "
                + out
                + ", where the institution's own "
                + sources
                + " files are read from");
      }
    }
    Progress.warnIfLarge(terminal, new HistoryFile(folder));
    // A core is free while the history is read. Any fault in the theme waits until that is
    // verified.
    CompletableFuture<Press> ready =
        CompletableFuture.supplyAsync(() -> Press.of(Theme.beside(folder)).warmedUp());
    Report report;
    SiteFolder destination = new SiteFolder(out);
    int files = 0;
    List<String> notes = List.of();
    try (Progress progress = new Progress(terminal, "Verifying the history")) {
      report = Register.verified(folder);
      if (!strict || report.findings().isEmpty()) {
        progress.stage("Writing files", 0);
        Press press = ready.join();
        files = destination.write(new SiteFiles(report, press, address), progress::step);
        notes = ThemeNotes.of(press.theme());
      }
    }
    notes.forEach(note -> terminal.warn("Note: " + note));
    terminal.say(Summary.heading(report));
    FindingsText.all(terminal, report);
    String findings = FindingsText.count(report);
    if (files == 0) {
      terminal.warn(
          "With --strict, "
              + findings
              + " stopped the build. Next: build without it, for a site that shows them.");
      return FAILURE;
    }
    destination
        .leftOver()
        .ifPresent(
            old ->
                terminal.warn(
                    "Note: the new site is in place, but older files could not be deleted. Delete "
                        + old
                        + " before you publish."));
    terminal.say("No failure, " + findings + ". Wrote " + files + " files to " + out + ".");
    terminal.say("Next: open " + out.resolve("index.html") + ", and publish that folder.");
    return FINE;
  }
}
