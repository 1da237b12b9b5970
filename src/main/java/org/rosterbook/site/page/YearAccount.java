package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.BacklogLine;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Offer;
import org.rosterbook.audit.Selection;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Table;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.theme.Messages;

/** The totals that close a year of a cadre's register. */
final class YearAccount {
  private final PageContext context;
  private final Messages messages;
  private final String cadre;
  private final List<Cycle> cycles;
  private final List<String> categories;

  /** The cycles are of one year and one period, oldest first, and each has posts of the cadre. */
  YearAccount(PageContext context, String cadre, List<Cycle> cycles) {
    this.context = context;
    this.messages = context.messages;
    this.cadre = cadre;
    this.cycles = cycles;
    categories = offers().flatMap(offer -> offer.categories().stream()).distinct().toList();
  }

  /** Empty before the cadre's first vacancy. */
  static Optional<Allocation> allocation(Cycle cycle, String cadre) {
    return cycle.allocations().stream().filter(each -> each.cadre().equals(cadre)).findAny();
  }

  List<String> categories() {
    return categories;
  }

  /** Each row has a figure for each category, and then their total. */
  List<Row<String, Object>> rows() {
    List<Row<String, Object>> rows = new ArrayList<>();
    Cycle last = cycles.get(cycles.size() - 1);
    allocation(last, cadre).ifPresent(end -> rows.addAll(newPosts(end)));
    Stream.of(
            row(messages.say("register.backlog.brought"), backlogBefore(cycles.get(0).number())),
            posts(
                messages.say("offer.backlog"), cycle -> cycle.notice().entry().backlog().stream()),
            posts(
                messages.say("offer.replacement"),
                cycle -> cycle.notice().entry().replacements().stream()),
            pwbd(messages.say("kind.pwbd-inside"), Offer.Line::pwbdInside),
            pwbd(messages.say("kind.pwbd-extra"), Offer.Line::pwbdExtra),
            posts(
                messages.say("cycle.withdrawals"),
                cycle ->
                    cycle.withdrawals().stream().flatMap(each -> each.entry().posts().stream())),
            row(messages.say("register.appointed"), this::appointed),
            row(messages.say("register.backlog.carried"), backlogBefore(last.number() + 1)))
        // A row of zeros would claim to know what a record may only have left out.
        .filter(row -> !row.cells().get(categories.size()).equals(0))
        .forEach(rows::add);
    return rows;
  }

  private List<Row<String, Object>> newPosts(Allocation end) {
    Table soFar = end.cumulative();
    ToIntFunction<String> thisYear =
        id ->
            cycles.stream()
                .flatMap(cycle -> allocation(cycle, cadre).stream())
                .mapToInt(each -> each.posts().totalPosts(id))
                .sum();
    List<Row<String, Object>> rows = new ArrayList<>();
    rows.add(
        row(
            messages.say("register.brought"),
            id -> soFar.totalPosts(id) - thisYear.applyAsInt(id)));
    rows.add(row(messages.say("offer.new"), thisYear));
    rows.add(row(messages.say("register.carried"), soFar::totalPosts));
    if (end.rules().method().statesTotals()) {
      return rows;
    }
    List<Object> shares = new ArrayList<>();
    Fraction vacancies = Fraction.of(soFar.totalVacancies());
    for (String id : categories) {
      shares.add(context.site.balances.aligned(end.rules().shareOf(id).times(vacancies)));
    }
    shares.add(soFar.totalVacancies());
    rows.add(new Row<>(messages.say("column.entitlement"), shares));
    return rows;
  }

  private Row<String, Object> posts(String heading, Function<Cycle, Stream<Posts>> stated) {
    Map<String, Integer> sums =
        cycles.stream()
            .flatMap(stated)
            .filter(row -> row.cadre().equals(cadre))
            .collect(Collectors.toMap(Posts::category, Posts::count, Integer::sum));
    return row(heading, id -> sums.getOrDefault(id, 0));
  }

  /** Such posts have no category on record, so they have only a total. */
  private Row<String, Object> pwbd(String heading, ToIntFunction<Offer.Line> figure) {
    List<Object> cells = new ArrayList<>(Collections.nCopies(categories.size(), null));
    cells.add(offers().map(Offer::total).mapToInt(figure).sum());
    return new Row<>(heading, cells);
  }

  private int appointed(String category) {
    return cycles.stream()
        .flatMap(cycle -> cycle.selections().stream())
        .map(Selection::row)
        .filter(row -> row.cadre().equals(cadre) && category.equals(row.category()))
        .mapToInt(OutcomeRow::appointed)
        .sum();
  }

  /**
   * The backlog that waited for the cadre's first notice from that cycle on, or else waits today.
   */
  private ToIntFunction<String> backlogBefore(int number) {
    String next =
        context.report.cycles().stream()
            .filter(cycle -> cycle.number() >= number && cycle.notice().entry().hasPostsIn(cadre))
            .map(Cycle::id)
            .findFirst()
            .orElse(null);
    Map<String, Integer> waiting =
        context.report.backlog().stream()
            .filter(line -> line.cadre().equals(cadre) && Objects.equals(line.cycle(), next))
            .collect(Collectors.toMap(BacklogLine::category, BacklogLine::waiting));
    return id -> waiting.getOrDefault(id, 0);
  }

  private Stream<Offer> offers() {
    return cycles.stream()
        .flatMap(cycle -> cycle.offers().stream())
        .filter(offer -> offer.cadre().equals(cadre));
  }

  private Row<String, Object> row(String heading, ToIntFunction<String> figure) {
    List<Integer> figures = categories.stream().map(figure::applyAsInt).toList();
    List<Object> cells = new ArrayList<>(figures);
    cells.add(figures.stream().mapToInt(Integer::intValue).sum());
    return new Row<>(heading, cells);
  }
}
