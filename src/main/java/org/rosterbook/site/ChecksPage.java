package org.rosterbook.site;

import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Check;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Period;
import org.rosterbook.method.Property;
import org.rosterbook.site.data.Dataset;
import org.rosterbook.site.render.Cell;
import org.rosterbook.site.render.Grid;

/** Every finding, and how each check fared in each cycle. */
final class ChecksPage {
  private static final int SHOWN_OF_A_KIND = 200;

  private ChecksPage() {}

  static Content of(View view) {
    Body body =
        new Body()
            .text(view.say("checks.text"))
            .text(view.say("checks.not-proved"), view.link(Page.CHECKING));
    List<Finding> findings = view.report.findings();
    body.heading("findings", view.words.count("findings", findings.size()))
        .text(view.say("checks.findings"));
    Findings.byKind(findings)
        .forEach(
            (kind, own) -> {
              body.heading(
                  kind.id(), view.say("overview.kind", Findings.name(view, kind), own.size()));
              Findings.list(view, body, own, SHOWN_OF_A_KIND, false);
            });
    body.heading("checks", view.say("checks.meaning"))
        .facts(
            Stream.of(Property.values())
                .map(
                    property ->
                        Fact.of(
                            view.say("check." + property.id()),
                            view.say("check." + property.id() + ".text")))
                .toList());
    view.report.periods().forEach(period -> body.grid(table(view, period)));
    return view.content(body);
  }

  private static Grid.Builder table(View view, Period period) {
    Grid.Builder grid =
        view.grid("checks", Dataset.CHECKS, view.period(period.cadre(), period.number()))
            .texts(view.say("column.cycle"));
    period.last().checks().forEach(check -> grid.texts(view.say("check." + check.property().id())));
    for (Allocation allocation : period.allocations()) {
      grid.row(
          Cells.row(
              view.cycleCell(view.cycleOf(allocation)),
              allocation.checks().stream().map(check -> cell(view, check)).toList()));
    }
    return grid;
  }

  private static Cell cell(View view, Check check) {
    Cell cell =
        check.holds()
            ? Cell.text(view.say("checks.holds"))
            : Cell.text(view.words.count("breaches", check.breaches().size())).styled("flagged");
    return cell.noted(view.say(check.promised() ? "property.promised" : "property.not-promised"));
  }
}
