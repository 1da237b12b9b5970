package org.rosterbook.site.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.rosterbook.audit.Cycle;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Department;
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

  private static Line line(PageContext context, ChainedEntry<?> chained) {
    EntryRow row = EntryRow.of(context.report, chained);
    Entry entry = chained.entry();
    String institution = context.report.institution().name();
    return switch (entry.kind()) {
      case INSTITUTION, NEW_RULES -> new Line(row, institution, Route.top("rules").path());
      case OPENING_BALANCE -> new Line(row, institution, Route.top("entries").path());
      case STAFFING -> new Line(row, institution, Route.top("staffing").path());
      case DEPARTMENT_CHANGE -> {
        Department department = ((DepartmentChange) entry).department();
        yield new Line(row, department.name(), Route.department(department.id()).path());
      }
      case NEW_SOURCES -> ofCycle(context, row, Route::draw);
      case NOTICE, RESULT, WITHDRAWAL, ADVERTISEMENT, OUTCOME, CANCELLATION ->
          ofCycle(context, row, Route::cycle);
    };
  }

  private static Line ofCycle(PageContext context, EntryRow row, IntFunction<Route> page) {
    Cycle cycle = context.site.cycle(requireNonNull(row.cycle()));
    return new Line(row, cycle.id(), page.apply(cycle.number()).path());
  }
}
