package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Report;
import org.rosterbook.method.Tickets;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.site.chart.TicketChart;
import org.rosterbook.site.context.CycleLink;
import org.rosterbook.site.context.PageContext;

/**
 * The balanced lottery's winner among all tickets, and how each ticket fared.
 *
 * @param wonIn the earlier cycle that picked the winner, or null if this one did
 * @param groups the tickets that have the same totals, commonest first
 */
record TicketOutcome(
    @Nullable CycleLink wonIn,
    TicketChart chart,
    List<String> categories,
    List<Row<Group, Integer>> groups,
    List<Fraction> means,
    List<Fraction> entitlements) {

  record Group(int tickets, boolean hasWinner, boolean withinQuota) {}

  static TicketOutcome of(PageContext context, Allocation allocation, Tickets tickets) {
    Allocation first = firstOfPeriod(context.report, allocation);
    List<String> categories = allocation.rules().shares().categories();
    return new TicketOutcome(
        first.cycle() == allocation.cycle() ? null : context.cycle(context.report.cycleOf(first)),
        TicketChart.of(tickets),
        categories,
        groups(tickets, categories.size()),
        IntStream.range(0, categories.size()).mapToObj(tickets::mean).toList(),
        IntStream.range(0, categories.size())
            .mapToObj(allocation.cumulative()::totalEntitlement)
            .toList());
  }

  /** The allocation in whose cycle the period's winning ticket was picked. */
  static Allocation firstOfPeriod(Report report, Allocation allocation) {
    return report.periods(allocation.cadre()).get(allocation.period() - 1).allocations().stream()
        .filter(Allocation::drawn)
        .findFirst()
        .orElseThrow();
  }

  private static List<Row<Group, Integer>> groups(Tickets tickets, int categories) {
    Map<List<Integer>, List<Integer>> byTotals = new LinkedHashMap<>();
    for (int ticket = 1; ticket <= tickets.count(); ticket++) {
      List<Integer> totals = new ArrayList<>();
      for (int category = 0; category < categories; category++) {
        totals.add(tickets.total(ticket, category));
      }
      byTotals.computeIfAbsent(totals, absent -> new ArrayList<>()).add(ticket);
    }
    List<Row<Group, Integer>> groups = new ArrayList<>();
    byTotals.forEach(
        (totals, own) ->
            groups.add(
                new Row<>(
                    new Group(
                        own.size(),
                        own.contains(tickets.winner()),
                        tickets.isWithinQuota(own.get(0))),
                    totals)));
    groups.sort(Comparator.comparingInt(group -> -group.heading().tickets()));
    return groups;
  }
}
