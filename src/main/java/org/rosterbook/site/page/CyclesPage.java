package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.audit.Cycle;
import org.rosterbook.site.context.CycleLink;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.context.PageContext;

/** The list of cycles, newest first, and of the cadres' registers. */
public record CyclesPage(
    List<Line> cycles, List<CancelledPage.Cancelled> cancelled, List<Link> registers) {
  record Line(CycleLink cycle, int vacancies) {}

  public static CyclesPage of(PageContext context) {
    List<Line> lines = new ArrayList<>();
    for (Cycle cycle : context.report.cycles()) {
      lines.add(0, new Line(context.cycle(cycle), cycle.notice().entry().newPosts()));
    }
    return new CyclesPage(
        lines,
        context.report.cancelled().stream()
            .map(each -> CancelledPage.Cancelled.of(context, each))
            .toList(),
        context.registers());
  }
}
