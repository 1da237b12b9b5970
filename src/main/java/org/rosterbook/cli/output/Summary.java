package org.rosterbook.cli.output;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Offer;
import org.rosterbook.audit.Report;
import org.rosterbook.history.History;
import org.rosterbook.history.Sources;
import org.rosterbook.io.Shell;
import org.rosterbook.io.Text;
import org.rosterbook.method.Rules;
import org.rosterbook.register.Register;
import org.rosterbook.seed.Quicknet;

/** What commands say about rules, posts and the next step. */
public final class Summary {
  private Summary() {}

  public static String heading(Report report) {
    int entries = report.history().entries().size();
    return report.institution().name()
        + (report.institution().demonstration() ? " (a demonstration): " : ": ")
        + Text.counted(report.cycles().size(), "cycle")
        + ", "
        + Text.counted(report.departments().size(), "department")
        + ", "
        + entries
        + (entries == 1 ? " entry." : " entries.");
  }

  public static void sources(Terminal terminal, Sources sources) {
    for (Sources.Commitment each : sources.commitments()) {
      terminal.say("  the secret of " + each.party() + ", committed as " + each.sha256());
    }
    if (sources.drandRound() != null) {
      terminal.say(
          "  drand quicknet round "
              + sources.drandRound()
              + ", due at "
              + Quicknet.timeOf(sources.drandRound()));
    }
    if (sources.event() != null) {
      terminal.say(
          "  "
              + Text.counted(sources.event().digits(), "digit")
              + " from: "
              + sources.event().description());
    }
  }

  /** A completed cycle's posts, as an advertisement prints them. */
  public static void offers(Terminal terminal, Report report, Cycle cycle) {
    for (Offer offer : cycle.offers()) {
      boolean pwbd = offer.total().pwbdExtra() > 0;
      TextTable table =
          new TextTable(1)
              .row(offer.cadre(), offer.categories(), pwbd ? "PwBD extra" : List.of(), "total");
      BiConsumer<String, Offer.Line> row =
          (name, line) ->
              table.row(name, line.posts(), pwbd ? line.pwbdExtra() : List.of(), line.total());
      offer.lines().forEach(line -> row.accept(report.department(line.department()).name(), line));
      row.accept("Total", offer.total());
      table.print(terminal);
      terminal.say("");
    }
  }

  /** Ends a command that appends: its findings and cautions, the digest and the next step. */
  public static int appended(
      Terminal terminal, Register.Recorded<?> recorded, Path folder, boolean dryRun) {
    Report report = recorded.ledger().report();
    History history = report.history();
    FindingsText.from(terminal, report, recorded.firstNew());
    terminal.caution(recorded.cautions());
    if (dryRun) {
      terminal.say(
          "Dry run: nothing was written. Next: if this is right, run it again without --dry-run.");
    } else {
      terminal.say(
          "The history now has "
              + history.entries().size()
              + " entries, and the digest "
              + history.digest());
      terminal.say(
          report.pending().isPresent()
              ? "Next: publish the notice before any value is known (rosterbook build "
                  + Shell.word(folder)
                  + "), then: "
                  + drawCommand(report.pending().get(), folder)
              : "Next: rosterbook build " + Shell.word(folder));
    }
    return Action.FINE;
  }

  public static String next(Report report, Rules general, Path folder) {
    return "Next: "
        + report
            .pending()
            .map(cycle -> drawCommand(cycle, folder))
            .orElseGet(() -> announceCommand(general, folder));
  }

  public static String announceCommand(Rules general, Path folder) {
    return "rosterbook announce "
        + Shell.word(folder)
        + " TABLE --cycle ID --date DATE"
        + (general.method().isLottery() ? " --drand-time TIME" : "")
        + " --dry-run";
  }

  private static String drawCommand(Cycle cycle, Path folder) {
    StringBuilder command = new StringBuilder("rosterbook draw ").append(Shell.word(folder));
    Sources sources = cycle.sources();
    if (sources != null) {
      sources
          .commitments()
          .forEach(each -> command.append(" --reveal ").append(Shell.word(each.party() + "=FILE")));
      command.append(sources.drandRound() == null ? "" : " --drand-fetch");
      command.append(sources.event() == null ? "" : " --public-value DIGITS");
    }
    return command.toString();
  }
}
