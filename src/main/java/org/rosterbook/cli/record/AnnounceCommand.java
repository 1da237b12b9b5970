package org.rosterbook.cli.record;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.cli.option.EntryOptions;
import org.rosterbook.cli.option.SourceOptions;
import org.rosterbook.cli.option.TableOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.MatchedText;
import org.rosterbook.cli.output.Summary;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.history.Sources;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;
import org.rosterbook.register.NoticeFacts;
import org.rosterbook.register.NoticeRequest;
import org.rosterbook.register.Register;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "announce",
    description = "Record a cycle's vacancies and, for a lottery, the sources of its draw.",
    footer = {
      "  rosterbook announce record posts.xlsx --cycle 2031 --date 10/01/2031 --dry-run",
      "  rosterbook announce record posts.csv --cycle 2031 --date 2031-01-10 \\",
      "      --drand-time \"2031-01-20 11:00 IST\""
    })
public final class AnnounceCommand implements Action {
  @Mixin EntryOptions entry;

  @Parameters(
      index = "1",
      paramLabel = "TABLE",
      description = "The vacancies: a spreadsheet, CSV, PDF, Word file or saved web page.")
  Path file;

  @Option(
      names = "--cycle",
      required = true,
      paramLabel = "ID",
      description = "The cycle's name, such as 2031-32.")
  String cycle;

  @Option(
      names = "--totals",
      paramLabel = "CADRE:TOTALS",
      description =
          "Under post-based, a cadre's new posts by category, as in Professor:UR=5,SC=2. Default:"
              + " the worksheet's suggestion.")
  List<String> totals = new ArrayList<>();

  @Mixin SourceOptions sourceOptions;
  @Mixin TableOptions reading;

  @Option(
      names = "--order",
      paramLabel = "FILE",
      description =
          "Every department, one a line, in the order that they take a shared roster. Default:"
              + " English alphabetical.")
  @Nullable Path order;

  @Option(
      names = "--starts",
      paramLabel = "FILE",
      description =
          "Under department-roster, where running registers stand: department,cadre,point.")
  @Nullable Path starts;

  @Option(
      names = "--names",
      paramLabel = "FILE",
      description = "New departments' names in other languages: department,language,name.")
  @Nullable Path translations;

  @Option(
      names = "--source",
      paramLabel = "TEXT",
      description = "Where the figures came from, for the site.")
  @Nullable String source;

  @Option(names = "--note", paramLabel = "TEXT", description = "A note on the cycle, for the site.")
  @Nullable String note;

  @Override
  public int run(Terminal terminal) {
    NoticeRequest request =
        new NoticeRequest(
            cycle,
            entry.date,
            reading.table(file),
            sourceOptions.request(),
            read(order),
            read(starts),
            read(translations),
            source,
            note,
            totals);
    Register.Recorded<NoticeRequest.Announced> recorded = entry.record(request, terminal);
    NoticeRequest.Announced announced = recorded.outcome();
    Report report = recorded.ledger().report();
    Cycle opened = report.lastCycle().orElseThrow();
    announced.table().table().notes().forEach(terminal::say);
    MatchedText.offerIds(terminal, announced.table());
    if (entry.dryRun) {
      MatchedText.show(terminal, announced.table().shownForNotice(recorded.ledger()::rules));
    }
    describe(announced, recorded.ledger(), terminal);
    Sources sources = opened.sources();
    if (sources == null) {
      terminal.say("Nothing is drawn, so the cycle has its result at once:");
      Summary.offers(terminal, report, opened);
    } else {
      terminal.say("The draw will rest on:");
      Summary.sources(terminal, sources);
    }
    if (!entry.dryRun) {
      terminal.say(
          "The notice's digest, to print and hand to outsiders: " + opened.notice().digest());
    }
    return entry.finish(recorded, terminal);
  }

  private static @Nullable TableFile read(@Nullable Path list) {
    return list == null ? null : TableFile.read(list);
  }

  private static void describe(
      NoticeRequest.Announced announced, Ledger ledger, Terminal terminal) {
    Notice notice = announced.notice();
    int carried = notice.carried().stream().mapToInt(Posts::count).sum();
    int extra = notice.pwbd().stream().mapToInt(Pwbd::extra).sum();
    terminal.say(
        "Cycle "
            + notice.cycle()
            + ", dated "
            + notice.date()
            + ": "
            + Text.counted(notice.newPosts(), "new post")
            + (carried == 0 ? "" : ", " + carried + " backlog or replacement")
            + (extra == 0 ? "" : ", " + extra + " extra for PwBD")
            + "; "
            + Text.counted(notice.departments().size(), "new department")
            + ".");
    for (Phrase fact : NoticeFacts.of(ledger, announced)) {
      if (NoticeFacts.beginsAWorksheet(fact)) {
        terminal.say("");
      }
      terminal.say(fact);
    }
  }
}
