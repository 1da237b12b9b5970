package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.rosterbook.audit.CancelledCycle;
import org.rosterbook.audit.Report;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.DepartmentChange;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.context.Route;
import org.rosterbook.site.download.EntryRow;

/** The history, an entry a row, and the opening balances, which belong to no cycle. */
public record EntriesPage(List<Line> entries, List<ExplainedPosts> openingBalances) {
  /**
   * A row of {@code entries.csv}.
   *
   * @param subject the name of its cycle, its department or the institution
   * @param page the path of the page that shows what it says
   */
  public record Line(EntryRow row, String subject, String page) {}

  public static EntriesPage of(PageContext context) {
    List<ExplainedPosts> balances = new ArrayList<>();
    for (ChainedEntry<?> chained : context.report.history().entries()) {
      if (chained.entry() instanceof OpeningBalance balance) {
        balances.add(
            new ExplainedPosts(
                balance.date(), balance.reason(), PostsLine.statedBy(context, chained)));
      }
    }
    return new EntriesPage(lines(context), balances);
  }

  /** Oldest first. */
  public static List<Line> lines(PageContext context) {
    return context.report.history().entries().stream().map(each -> line(context, each)).toList();
  }

  /** The page that shows what the entry says. */
  public static Route routeOf(Report report, ChainedEntry<?> chained) {
    Entry entry = chained.entry();
    return switch (entry.kind()) {
      case INSTITUTION, NEW_RULES -> Route.top("rules");
      case OPENING_BALANCE -> Route.top("entries");
      case STAFFING -> Route.top("staffing");
      case DEPARTMENT_CHANGE -> Route.department(((DepartmentChange) entry).department().id());
      case NEW_SOURCES -> Route.draw(cycleNumber(report, (Entry.OfCycle) entry));
      case NOTICE, RESULT, WITHDRAWAL, ADVERTISEMENT, OUTCOME, CANCELLATION ->
          Route.cycle(cycleNumber(report, (Entry.OfCycle) entry));
    };
  }

  private static int cycleNumber(Report report, Entry.OfCycle entry) {
    return Stream.concat(
            report.cycles().stream(), report.cancelled().stream().map(CancelledCycle::cycle))
        .filter(cycle -> cycle.id().equals(entry.cycle()))
        .findAny()
        .orElseThrow()
        .number();
  }

  private static Line line(PageContext context, ChainedEntry<?> chained) {
    EntryRow row = EntryRow.of(context.report, chained);
    String subject =
        chained.entry() instanceof DepartmentChange change
            ? change.department().name()
            : Objects.requireNonNullElse(row.cycle(), context.report.institution().name());
    return new Line(row, subject, routeOf(context.report, chained).path());
  }
}
