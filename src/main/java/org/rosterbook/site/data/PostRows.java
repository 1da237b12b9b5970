package org.rosterbook.site.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Report;
import org.rosterbook.method.Tickets;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Table;

/** The rows of the downloads that count posts. Departments go by their current names. */
final class PostRows {
  private final Report report;

  PostRows(Report report) {
    this.report = report;
  }

  void allocations(Csv csv) {
    eachAllocation(
        (cycle, allocation) -> {
          Table table = allocation.cumulative();
          List<String> categories = table.shares().categories();
          Map<Long, Fraction> entitlements = new HashMap<>();
          for (int row = 0; row < table.rows(); row++) {
            String id = table.departments().get(row);
            String name = name(id);
            int added = allocation.posts().rowOf(id);
            for (int category = 0; category < categories.size(); category++) {
              csv.row(
                  cycle,
                  allocation.cadre(),
                  name,
                  categories.get(category),
                  added < 0 ? 0 : allocation.posts().posts(added, category),
                  table.posts(row, category),
                  entitlements.computeIfAbsent(
                      table.scaledEntitlement(row, category),
                      scaled -> Fraction.of(scaled, table.shares().denominator())));
            }
          }
        });
  }

  void tickets(Csv csv) {
    eachAllocation(
        (cycle, allocation) -> {
          Tickets tickets = allocation.outcome().tickets();
          List<String> categories = allocation.rules().shares().categories();
          for (int ticket = 1; tickets != null && ticket <= tickets.count(); ticket++) {
            for (int category = 0; category < categories.size(); category++) {
              csv.row(
                  cycle,
                  allocation.cadre(),
                  ticket,
                  categories.get(category),
                  tickets.total(ticket, category));
            }
          }
        });
  }

  /** Gives each allocation with its cycle's id. */
  void eachAllocation(BiConsumer<String, Allocation> action) {
    for (Cycle cycle : report.cycles()) {
      cycle.allocations().forEach(allocation -> action.accept(cycle.id(), allocation));
    }
  }

  private String name(String department) {
    return report.department(department).name();
  }
}
