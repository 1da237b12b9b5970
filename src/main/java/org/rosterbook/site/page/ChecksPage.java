package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Matter;
import org.rosterbook.audit.Period;
import org.rosterbook.method.Property;
import org.rosterbook.site.context.CycleLink;
import org.rosterbook.site.context.PageContext;

/**
 * Every finding, and how each check fared in each cycle.
 *
 * @param properties the id of every check
 */
public record ChecksPage(
    int findings,
    List<String> unexamined,
    List<FindingList.Group> kinds,
    FindingList ended,
    List<String> properties,
    List<PeriodChecks> periods) {
  private static final int SHOWN_OF_A_KIND = 200;

  record PeriodChecks(String name, List<String> properties, List<Row<CycleLink, Checked>> cycles) {}

  record Checked(int breaches, boolean promised) {}

  public static ChecksPage of(PageContext context) {
    List<Matter> findings = context.site.matters;
    return new ChecksPage(
        findings.size(),
        context.unexamined(),
        FindingList.byKind(context, findings, SHOWN_OF_A_KIND),
        FindingList.ended(context, finding -> true),
        Stream.of(Property.values()).map(Property::id).toList(),
        context.report.periods().stream().map(period -> checks(context, period)).toList());
  }

  private static PeriodChecks checks(PageContext context, Period period) {
    List<Row<CycleLink, Checked>> cycles = new ArrayList<>();
    for (Allocation allocation : period.allocations()) {
      List<Checked> cells =
          allocation.checks().stream()
              .map(check -> new Checked(check.breaches().size(), check.promised()))
              .toList();
      cycles.add(new Row<>(context.cycle(context.report.cycleOf(allocation)), cells));
    }
    List<String> properties =
        period.last().checks().stream().map(check -> check.property().id()).toList();
    return new PeriodChecks(context.period(period), properties, cycles);
  }
}
