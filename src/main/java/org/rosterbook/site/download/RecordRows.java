package org.rosterbook.site.download;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Check;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Listing;
import org.rosterbook.audit.Report;
import org.rosterbook.method.Books;
import org.rosterbook.method.Rules;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.RosterBook;
import org.rosterbook.rounding.Shares;
import org.rosterbook.site.theme.FindingWords;

/** The rows of the downloads about the record itself: its rules, checks and findings. */
final class RecordRows {
  private RecordRows() {}

  record FindingRow(
      String kind,
      int entry,
      @Nullable String cycle,
      @Nullable String cadre,
      @Nullable Listing department,
      @Nullable String category,
      @Nullable Fraction found,
      @Nullable Fraction expected,
      String message) {}

  static void findings(Figures figures, Consumer<FindingRow> rows) {
    Report report = figures.report();
    for (Finding finding : report.findings()) {
      Finding.Subject subject = finding.subject();
      rows.accept(
          new FindingRow(
              finding.kind().id(),
              finding.entry(),
              finding.cycle(),
              subject.cadre(),
              subject.department() == null ? null : report.department(subject.department()),
              subject.category(),
              finding.found(),
              finding.expected(),
              FindingWords.forPrograms(report, finding)));
    }
  }

  record CheckRow(String cycle, String cadre, String check, boolean promised, int breaches) {}

  static void checks(Figures figures, Consumer<CheckRow> rows) {
    for (Allocation allocation : figures.report().allocations()) {
      String cycle = figures.report().cycleOf(allocation).id();
      for (Check check : allocation.checks()) {
        String id = check.property().id();
        rows.accept(
            new CheckRow(cycle, allocation.cadre(), id, check.promised(), check.breaches().size()));
      }
    }
  }

  record ShareRow(
      int entry, @Nullable String cadre, String method, String category, Fraction share) {}

  static void rules(Figures figures, Consumer<ShareRow> rows) {
    for (StatedRules stated : figures.rules()) {
      Shares shares = stated.rules().shares();
      String method = stated.rules().method().id();
      for (int category = 0; category < shares.size(); category++) {
        String id = shares.categories().get(category);
        rows.accept(
            new ShareRow(stated.entry(), stated.cadre(), method, id, shares.share(category)));
      }
    }
  }

  record BookRow(String book, int point, String category, int rosters) {}

  static void bookColumns(Figures figures, Consumer<BookRow> rows) {
    for (Map.Entry<String, Shares> named : StatedRules.books(figures.rules()).entrySet()) {
      RosterBook book = Books.of(named.getValue());
      List<String> ids = book.shares().categories();
      for (int point = 1; point <= book.size(); point++) {
        List<Integer> counts = book.column(point - 1);
        for (int category = 0; category < counts.size(); category++) {
          rows.accept(new BookRow(named.getKey(), point, ids.get(category), counts.get(category)));
        }
      }
    }
  }

  record RosterRow(int entry, boolean model, int point, String category) {}

  static void fixedRosters(Figures figures, Consumer<RosterRow> rows) {
    for (StatedRules stated : figures.rules()) {
      Rules.FixedRoster roster = stated.rules().roster();
      for (int point = 1; roster != null && point <= roster.points().size(); point++) {
        rows.accept(
            new RosterRow(stated.entry(), roster.model(), point, roster.points().get(point - 1)));
      }
    }
  }

  record OrderRow(String cycle, int place, Listing department) {}

  static void order(Figures figures, Consumer<OrderRow> rows) {
    for (Cycle cycle : figures.report().cycles()) {
      int place = 0;
      for (String id : cycle.order()) {
        rows.accept(new OrderRow(cycle.id(), ++place, figures.report().department(id)));
      }
    }
  }
}
