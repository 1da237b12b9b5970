package org.rosterbook.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Report;
import org.rosterbook.method.Tickets;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.site.data.Dataset;
import org.rosterbook.site.render.Cell;
import org.rosterbook.site.render.Figure.Panel;
import org.rosterbook.site.render.Grid;
import org.rosterbook.site.render.Mark;

/**
 * The balanced lottery's part of a draw's page: the winner among all tickets, and how each fared.
 */
final class BalancedDraw {
  private static final int ACROSS = 10;
  private static final int IN_A_PANEL = 50;
  private static final int STEP_X = 32;
  private static final int STEP_Y = 24;

  private BalancedDraw() {}

  static void story(View view, Body body) {
    body.heading("story", view.say("story"))
        .steps(
            Stream.of("story.tickets", "story.fair", "story.winner", "story.swap", "story.posts")
                .map(view::say)
                .toList());
  }

  /** The allocation in whose cycle the period's winning ticket was picked. */
  static Allocation firstOfPeriod(Report report, Allocation allocation) {
    return report.periods(allocation.cadre()).get(allocation.period() - 1).allocations().stream()
        .filter(Allocation::drawn)
        .findFirst()
        .orElseThrow();
  }

  static void tickets(View view, Body body, Allocation allocation) {
    Tickets tickets = requireNonNull(allocation.outcome().tickets());
    Cycle first = view.cycleOf(firstOfPeriod(view.report, allocation));
    if (first.number() == allocation.cycle()) {
      body.text(view.say("tickets.picked", tickets.winner(), tickets.count()));
    } else {
      body.text(
          view.say("tickets.kept", tickets.winner()),
          new Link(view.say("draw.title", first.id()), view.href(Page.draw(first.number()))));
    }
    List<Panel> panels = new ArrayList<>();
    for (int from = 1; from <= tickets.count(); from += IN_A_PANEL) {
      panels.add(panel(view, tickets, from, Math.min(tickets.count(), from + IN_A_PANEL - 1)));
    }
    String title =
        view.say("chart.tickets", tickets.winner(), tickets.countWithinQuota(), tickets.count());
    body.figure(view.figure("tickets", title, panels, Dataset.TICKET_OUTCOMES))
        .grid(outcomes(view, allocation, tickets));
  }

  private static Panel panel(View view, Tickets tickets, int from, int to) {
    List<Mark> marks = new ArrayList<>();
    int outside = 0;
    for (int ticket = from; ticket <= to; ticket++) {
      int x = (ticket - from) % ACROSS * STEP_X + 1;
      int y = (ticket - from) / ACROSS * STEP_Y + 1;
      boolean within = tickets.isWithinQuota(ticket);
      boolean won = ticket == tickets.winner();
      outside += within ? 0 : 1;
      marks.add(
          Mark.box(
              (won ? "solid" : "tile") + (within ? "" : " outside"), x, y, STEP_X - 3, STEP_Y - 3));
      marks.add(Mark.label(won ? "mid reversed" : "mid", x + 14, y + 15, Integer.toString(ticket)));
    }
    return new Panel(
        null,
        view.say("chart.tickets.alt", from, to, outside),
        ACROSS * STEP_X,
        ((to - from) / ACROSS + 1) * STEP_Y,
        marks);
  }

  /** The tickets grouped by their totals, commonest first, above their mean and the entitlement. */
  private static Grid.Builder outcomes(View view, Allocation allocation, Tickets tickets) {
    List<String> categories = allocation.rules().shares().categories();
    Map<List<Integer>, List<Integer>> groups = new LinkedHashMap<>();
    for (int ticket = 1; ticket <= tickets.count(); ticket++) {
      List<Integer> totals = new ArrayList<>();
      for (int category = 0; category < categories.size(); category++) {
        totals.add(tickets.total(ticket, category));
      }
      groups.computeIfAbsent(totals, absent -> new ArrayList<>()).add(ticket);
    }
    Grid.Builder grid =
        view.grid("tickets", Dataset.TICKETS, view.cadre(allocation.cadre()))
            .note(view.say("table.tickets.note"))
            .texts(view.say("column.tickets"))
            .numbers(categories);
    groups.entrySet().stream()
        .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
        .forEachOrdered(
            group ->
                grid.row(
                    Cells.row(
                        header(view, tickets, group.getValue()), Cells.counts(group.getKey()))));
    Function<IntFunction<Fraction>, List<Cell>> figures =
        of ->
            IntStream.range(0, categories.size())
                .mapToObj(of)
                .map(Numbers::exact)
                .map(Cell::number)
                .toList();
    return grid.total(Cells.row(Cell.text(view.say("tickets.mean")), figures.apply(tickets::mean)))
        .total(
            Cells.row(
                Cell.text(view.say("column.entitlement")),
                figures.apply(allocation.cumulative()::totalEntitlement)));
  }

  private static Cell header(View view, Tickets tickets, List<Integer> group) {
    boolean won = group.contains(tickets.winner());
    List<String> notes = new ArrayList<>();
    if (won) {
      notes.add(view.say("tickets.winner"));
    }
    if (!tickets.isWithinQuota(group.get(0))) {
      notes.add(view.say("quota.outside"));
    }
    return Cell.text(view.words.count("tickets", group.size()))
        .noted(notes.isEmpty() ? null : String.join("; ", notes))
        .styled(won ? "marked" : "");
  }
}
