package org.rosterbook.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Cycle.Placed;
import org.rosterbook.audit.Finding;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.site.data.Dataset;
import org.rosterbook.site.data.OtherPosts;
import org.rosterbook.site.render.Cell;
import org.rosterbook.site.render.Grid;

/** A cycle: its table for the advertisement, which is all that prints, and then the workings. */
final class CyclePage {
  private static final int FINDINGS_SHOWN = 10;

  private final View view;
  private final Cycle cycle;
  private final Notice notice;
  private final CycleTables tables;

  private CyclePage(View view, Cycle cycle) {
    this.view = view;
    this.cycle = cycle;
    notice = cycle.notice().entry();
    tables = new CycleTables(view, cycle);
  }

  record Model(
      Link parent, List<Link> contents, List<Body.Block> printed, List<Body.Block> workings) {}

  static Content of(View view, Cycle cycle) {
    CyclePage page = new CyclePage(view, cycle);
    Body workings = page.workings();
    return new Content(
        "cycle",
        view.say("cycle.title", cycle.id()),
        view.say(
            cycle.result() == null ? "cycle.summary.pending" : "cycle.summary",
            view.words.date(page.notice.date())),
        new Model(
            view.link(Page.CYCLES),
            workings.contents(),
            page.printed().blocks(),
            workings.blocks()));
  }

  /** The list of cycles, newest first. */
  static Content list(View view) {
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
              : Cell.link(drawLink(view, cycle).text(), drawLink(view, cycle).href());
      grid.row(
          view.cycleCell(cycle).noted(cycle.result() == null ? view.say("cycle.pending") : null),
          Cell.text(view.words.date(notice.date())),
          Cells.count(notice.vacancies().stream().mapToInt(Vacancy::posts).sum()),
          cycle.newSources().isEmpty()
              ? draw
              : draw.noted(Findings.name(view, Finding.Kind.SOURCES_REPLACED)).styled("flagged"));
    }
    Body body = new Body().grid(grid);
    return view.content(
        view.report.cycles().isEmpty() ? body.text(view.say("verdict.no-cycle")) : body);
  }

  /** Points to the cycle that awaits its result, if there is one. */
  static void pendingNote(View view, Body body) {
    view.report
        .pending()
        .ifPresent(
            cycle ->
                body.note(
                    "callout",
                    view.say(
                        "cycle.pending.note",
                        cycle.id(),
                        view.words.date(cycle.notice().entry().date())),
                    new Link(
                        view.say("cycle.pending.link"), view.href(Page.cycle(cycle.number())))));
  }

  /** Warns that a cycle's table no longer says all there is to say about its posts. */
  static void laterChanges(View view, Body body, Cycle cycle) {
    String page = view.href(Page.cycle(cycle.number()));
    if (!cycle.withdrawals().isEmpty()) {
      body.note(
          "callout warn",
          view.say("cycle.withdrawn.note"),
          new Link(view.say("cycle.withdrawals"), page + "#withdrawals"));
    }
    if (view.report.findings().stream()
        .anyMatch(
            each ->
                each.kind() == Finding.Kind.ADVERTISEMENT_DIFFERS
                    && cycle.id().equals(each.cycle()))) {
      body.note(
          "callout warn",
          view.say("cycle.differs.note"),
          new Link(view.say("cycle.advertisements"), page + "#advertisements"));
    }
  }

  private static Link drawLink(View view, Cycle cycle) {
    return new Link(
        view.say(cycle.result() == null ? "cycle.draw.pending" : "cycle.draw"),
        view.href(Page.draw(cycle.number())));
  }

  private Body printed() {
    Body body = new Body();
    if (!cycle.newSources().isEmpty()) {
      body.note("callout bad", view.say("cycle.replaced.note"), drawLink(view, cycle));
    }
    laterChanges(view, body, cycle);
    List<Fact> facts = new ArrayList<>();
    Optional.ofNullable(notice.source())
        .ifPresent(source -> facts.add(Addresses.fact(view.say("cycle.source"), source)));
    Optional.ofNullable(notice.note())
        .ifPresent(note -> facts.add(Fact.of(view.say("cycle.note"), note)));

    facts.add(Fact.code(view.say("cycle.digest"), cycle.notice().digest()));
    body.facts(facts);
    if (cycle.sources() != null) {
      body.note("unprinted", view.say("cycle.has-draw"), drawLink(view, cycle));
    }
    body.heading("posts", view.say(cycle.result() == null ? "cycle.vacancies" : "cycle.posts"))
        .finder();
    if (cycle.result() == null) {
      body.grid(tables.vacancies()).grid(tables.carried());
    }
    cycle.offers().forEach(offer -> body.grid(tables.offer(offer)));
    Caveats.add(view, body, cycle.rules().values());
    return body;
  }

  private Body workings() {
    Body body = new Body();
    Findings.section(
        view,
        body,
        view.report.findings().stream().filter(each -> cycle.id().equals(each.cycle())).toList(),
        FINDINGS_SHOWN);
    if (cycle.result() != null && !OtherPosts.inNotice(cycle).isEmpty()) {
      body.heading("carried", view.say("cycle.carried")).grid(tables.carried());
    }
    withdrawals(body);
    advertisements(body);
    cycle.allocations().forEach(allocation -> allocation(body, allocation));
    if (cycle.rules().values().stream().anyMatch(rules -> rules.method().poolsDepartments())) {
      body.heading("order", view.say("cycle.order"))
          .text(view.say("cycle.order.text"))
          .grid(tables.order());
    }
    return body;
  }

  private void withdrawals(Body body) {
    if (!cycle.withdrawals().isEmpty()) {
      body.heading("withdrawals", view.say("cycle.withdrawals"))
          .text(view.say("cycle.withdrawals.text"));
    }
    for (Placed<Withdrawal> placed : cycle.withdrawals()) {
      Withdrawal withdrawal = placed.entry();
      body.grid(
          Tables.posts(
                  view,
                  view.say("cycle.withdrawn", view.words.date(withdrawal.date())),
                  withdrawal.posts())
              .note(view.say("reason", withdrawal.reason())));
    }
  }

  private void advertisements(Body body) {
    for (int index = 0; index < cycle.advertisements().size(); index++) {
      if (index == 0) {
        body.heading("advertisements", view.say("cycle.advertisements"));
      }
      Advertisement printed = cycle.advertisements().get(index).entry();
      String caption =
          view.say(
              cycle.isCorrigendum(index) ? "cycle.corrigendum" : "cycle.advertisement",
              view.words.date(printed.date()));
      body.grid(
          Tables.posts(view, caption, printed.posts())
              .note(view.say("cycle.reference", printed.reference())));
    }
  }

  private void allocation(Body body, Allocation allocation) {
    Rules rules = allocation.rules();
    body.heading(view.say("cycle.account", view.period(allocation.cadre(), allocation.period())));
    List<Fact> facts =
        new ArrayList<>(List.of(Fact.of(view.say("column.method"), view.method(rules.method()))));
    facts.addAll(RulesPage.rosterFacts(view, rules));
    body.facts(facts);
    if (allocation.vacancies().isEmpty()) {
      body.text(view.say("cycle.no-vacancies"));
    } else if (rules.method().isLottery() && !allocation.drawn()) {
      body.text(view.say("cycle.drawn-earlier"));
    }
    body.grid(tables.points(allocation)).grid(tables.cumulative(allocation));
  }
}
