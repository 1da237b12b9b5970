package org.rosterbook.cli.output;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Offer;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.History;
import org.rosterbook.history.Sources;
import org.rosterbook.intake.PostsTable;
import org.rosterbook.intake.PostsTable.Column;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.io.Shell;
import org.rosterbook.io.Text;
import org.rosterbook.method.Rules;
import org.rosterbook.register.CadrePosition;
import org.rosterbook.register.PostsToAdvertise;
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

  /** A completed cycle's posts as an advertisement prints them, in a table for each cadre. */
  public static void offers(Terminal terminal, Report report, Cycle cycle) {
    List<PostsTable.Line> lines = PostsToAdvertise.of(report, cycle).lines();
    for (Offer offer : cycle.offers()) {
      List<PostsTable.Line> own =
          lines.stream().filter(line -> line.cadre().equals(offer.cadre())).toList();
      offer(offer.cadre(), new PostsTable(offer.categories(), own)).print(terminal);
      terminal.say("");
    }
  }

  /** Every category has its column, even with no post. A line names its kind unless it is new. */
  private static TextTable offer(String cadre, PostsTable posts) {
    List<Column> columns =
        new ArrayList<>(posts.categoryOrder().stream().map(Column::ofCategory).toList());
    Stream.of(Column.PWBD_EXTRA, Column.TOTAL, Column.PWBD_INSIDE)
        .filter(column -> posts.sum(column) > 0)
        .forEach(columns::add);
    TextTable table = new TextTable(1).row(cadre, columns.stream().map(Column::heading).toList());
    for (PostsTable.Line line : posts.lines()) {
      table.row(
          line.department() + (line.kind() == Kind.NEW ? "" : " (" + line.kind().word() + ")"),
          columns.stream().map(column -> requireNonNullElse(column.figure(line), 0)).toList());
    }
    return table.row("Total", columns.stream().map(posts::sum).toList());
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
