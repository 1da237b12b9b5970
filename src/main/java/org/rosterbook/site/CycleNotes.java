package org.rosterbook.site;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Finding;

/** What several pages say about a cycle. */
final class CycleNotes {
  private CycleNotes() {}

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

  static Link drawLink(View view, Cycle cycle) {
    return new Link(
        view.say(cycle.result() == null ? "cycle.draw.pending" : "cycle.draw"),
        view.href(Page.draw(cycle.number())));
  }

  /** Each cadre's method and shares in a cycle. */
  static List<Fact> rules(View view, Cycle cycle) {
    List<Fact> facts = new ArrayList<>();
    cycle
        .rules()
        .forEach(
            (cadre, rules) -> {
              facts.add(
                  Fact.of(
                      view.say("cycle.cadre", view.cadre(cadre), cycle.id()),
                      view.method(rules.method())));
              facts.add(
                  Fact.of(
                      view.say("column.share"),
                      rules.shares().toString().replace(",", ", ").replace("=", " ")));
            });
    return facts;
  }
}
