package org.rosterbook.cli.output;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Offer;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.History;
import org.rosterbook.history.Sources;
import org.rosterbook.io.Shell;
import org.rosterbook.io.Text;
import org.rosterbook.method.Rules;
import org.rosterbook.register.CadrePosition;
import org.rosterbook.register.Register;
import org.rosterbook.seed.Quicknet;

/** What commands say about rules, posts and the next step. */
public final class Summary {
  public static final String DRY_RUN =
      "Dry run: nothing was written. Next: if this is right, run it again without --dry-run.";

  private Summary() {}

  /** As "entry 2: notice, cycle 2031, dated 2031-01-10". */
  public static String entry(ChainedEntry<?> chained) {
    Entry entry = chained.entry();
    return "entry "
        + chained.number()
        + ": "
        + chained.type()
        + (entry instanceof Entry.Institution institution ? ", " + institution.name() : "")
        + (entry instanceof Entry.OfCycle own ? ", cycle " + own.cycle() : "")
        + (entry instanceof Entry.Dated dated ? ", dated " + dated.date() : "");
  }

  public static String size(History history) {
    int entries = history.entries().size();
    return "The history now has "
        + entries
        + (entries == 1 ? " entry" : " entries")
        + ", and the digest "
        + history.digest();
  }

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

  /** Each cadre's next point and backlog, where it has either. */
  public static void positions(Terminal terminal, Ledger ledger) {
    for (CadrePosition position : CadrePosition.all(ledger)) {
      List<String> facts = new ArrayList<>();
      if (position.nextPoint() != null) {
        facts.add("next point " + position.nextPoint() + " (" + position.nextCategory() + ")");
      }
      if (!position.backlog().isEmpty()) {
        facts.add(
            position.backlog().entrySet().stream()
                .map(each -> each.getKey() + " " + each.getValue())
                .collect(joining(", ", "backlog ", "")));
      }
      if (!facts.isEmpty()) {
        terminal.say(position.cadre() + ": " + String.join("; ", facts) + ".");
      }
    }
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
    FindingsText.from(terminal, report, recorded.firstNew());
    terminal.caution(recorded.cautions());
    if (dryRun) {
      terminal.say(DRY_RUN);
    } else {
      terminal.say(size(report.history()));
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
            .orElseGet(() -> beforeANotice(report, general, folder));
  }

  private static String beforeANotice(Report report, Rules general, Path folder) {
    if (general.method().statesTotals() && report.statements().isEmpty()) {
      return "rosterbook staffing "
          + Shell.word(folder)
          + " TABLE --date DATE, so that the worksheet can suggest totals. Or announce with"
          + " --totals.";
    }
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
