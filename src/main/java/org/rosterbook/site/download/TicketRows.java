package org.rosterbook.site.download;

import java.util.List;
import java.util.function.Consumer;
import org.rosterbook.audit.Allocation;
import org.rosterbook.method.Method;
import org.rosterbook.method.Tickets;

/** The rows of the downloads about the balanced lottery's tickets. */
final class TicketRows {
  private TicketRows() {}

  static boolean existUnder(Method method) {
    return method.drawn() == Method.Drawn.TICKET;
  }

  record TicketRow(String cycle, String cadre, int ticket, String category, int cumulative) {}

  static void tickets(Figures figures, Consumer<TicketRow> rows) {
    for (Allocation allocation : figures.report().allocations()) {
      String cycle = figures.report().cycleOf(allocation).id();
      Tickets tickets = allocation.outcome().tickets();
      List<String> ids = allocation.rules().shares().categories();
      for (int ticket = 1; tickets != null && ticket <= tickets.count(); ticket++) {
        for (int category = 0; category < ids.size(); category++) {
          int posts = tickets.total(ticket, category);
          rows.accept(new TicketRow(cycle, allocation.cadre(), ticket, ids.get(category), posts));
        }
      }
    }
  }

  record OutcomeRow(String cycle, String cadre, int ticket, boolean winner, boolean withinQuota) {}

  static void outcomes(Figures figures, Consumer<OutcomeRow> rows) {
    for (Allocation allocation : figures.report().allocations()) {
      String cycle = figures.report().cycleOf(allocation).id();
      Tickets tickets = allocation.outcome().tickets();
      for (int ticket = 1; tickets != null && ticket <= tickets.count(); ticket++) {
        boolean within = tickets.isWithinQuota(ticket);
        rows.accept(
            new OutcomeRow(cycle, allocation.cadre(), ticket, ticket == tickets.winner(), within));
      }
    }
  }
}
