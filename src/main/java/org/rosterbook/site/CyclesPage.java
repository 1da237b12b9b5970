package org.rosterbook.site;

import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Finding;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.site.data.Dataset;
import org.rosterbook.site.render.Cell;
import org.rosterbook.site.render.Grid;

/** The list of cycles, newest first. */
final class CyclesPage {
  private CyclesPage() {}

  static Content of(View view) {
    Grid.Builder grid =
        view.grid("cycles", Dataset.VACANCIES)
            .texts(view.say("column.cycle"), view.say("column.announced"))
            .numbers(view.say("column.vacancies"))
            .texts(view.say("column.draw"));
    for (int index = view.report.cycles().size() - 1; index >= 0; index--) {
      Cycle cycle = view.report.cycles().get(index);
      Notice notice = cycle.notice().entry();
      Cell draw =
          cycle.sources() == null
              ? Cell.text(view.say("cycle.no-draw"))
              : Cell.link(
                  CycleNotes.drawLink(view, cycle).text(), CycleNotes.drawLink(view, cycle).href());
      grid.row(
          view.cycleCell(cycle).noted(cycle.result() == null ? view.say("cycle.pending") : null),
          Cell.text(view.words.date(notice.date())),
          Cells.count(notice.newPosts()),
          cycle.newSources().isEmpty()
              ? draw
              : draw.noted(Findings.name(view, Finding.Kind.SOURCES_REPLACED)).styled("flagged"));
    }
    Body body = new Body().grid(grid);
    return view.content(
        view.report.cycles().isEmpty() ? body.text(view.say("verdict.no-cycle")) : body);
  }
}
