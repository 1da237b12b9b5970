package org.rosterbook.site.download;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Listing;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Suggestion;
import org.rosterbook.audit.Worksheet;
import org.rosterbook.method.Placing;

/** The rows of the downloads about how a cycle's list was made, and how it was placed. */
final class PlacingRows {
  private PlacingRows() {}

  record PlacedRow(
      String cycle, String cadre, int point, String category, Listing department, Listing inTurn) {}

  static void placings(Figures figures, Consumer<PlacedRow> rows) {
    Report report = figures.report();
    Map<String, Listing> departments = new HashMap<>(report.departments());
    for (Allocation allocation : report.allocations()) {
      Placing placing = allocation.outcome().placing();
      if (placing == null) {
        continue;
      }
      String cycle = report.cycleOf(allocation).id();
      for (Placing.Post post : placing.posts()) {
        rows.accept(
            new PlacedRow(
                cycle,
                allocation.cadre(),
                post.point(),
                allocation.rules().shares().categories().get(post.category()),
                requireNonNull(departments.get(post.department())),
                requireNonNull(departments.get(post.inTurn()))));
      }
    }
  }

  record WorksheetRow(
      String cycle,
      String cadre,
      String category,
      @Nullable Integer due,
      @Nullable Integer held,
      @Nullable Integer carried,
      @Nullable Integer need,
      @Nullable Integer suggested,
      int posts) {}

  static void worksheets(Figures figures, Consumer<WorksheetRow> rows) {
    for (Cycle cycle : figures.report().cycles()) {
      for (Suggestion suggestion : cycle.suggestions()) {
        for (String id :
            requireNonNull(cycle.rules().get(suggestion.cadre())).shares().categories()) {
          rows.accept(worksheetRow(cycle, suggestion, id));
        }
      }
    }
  }

  private static WorksheetRow worksheetRow(Cycle cycle, Suggestion suggestion, String id) {
    String cadre = suggestion.cadre();
    int posts = cycle.notice().entry().totalsOf(cadre).getOrDefault(id, 0);
    if (!(suggestion instanceof Worksheet sheet)) {
      return new WorksheetRow(cycle.id(), cadre, id, null, null, null, null, null, posts);
    }
    for (Worksheet.Line line : sheet.lines()) {
      Worksheet.Need need = line.need();
      if (need.category().equals(id)) {
        return new WorksheetRow(
            cycle.id(),
            cadre,
            id,
            need.due(),
            need.held(),
            need.carried(),
            need.posts(),
            line.suggested(),
            posts);
      }
    }
    return new WorksheetRow(
        cycle.id(), cadre, id, null, null, null, null, sheet.unreservedPosts(), posts);
  }
}
