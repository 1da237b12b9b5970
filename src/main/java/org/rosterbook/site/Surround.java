package org.rosterbook.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Report;
import org.rosterbook.history.History;
import org.rosterbook.site.context.Addresses;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.context.Route;
import org.rosterbook.site.markdown.MarkdownFiles;
import org.rosterbook.site.theme.Messages;

/**
 * What the templates of the navigation and the footer see as {@code surround}.
 *
 * @param more the footer's links
 * @param provenance the publisher, the contact, the last entry's date and the history's digest
 */
record Surround(
    List<Tab> tabs,
    boolean demonstration,
    boolean unofficial,
    boolean asPublished,
    List<Link> more,
    List<Fact> provenance) {

  /** A link of the main navigation, with its {@code aria-current}. */
  record Tab(String text, String href, @Nullable String current) {}

  /** A line of the footer. With {@code code}, its text is a digest. */
  record Fact(String label, String text, @Nullable String href, boolean code) {}

  static Surround of(PageContext context, MarkdownFiles markdown, Set<Route> routes) {
    List<Tab> tabs = new ArrayList<>();
    for (Route route : present(Pages.TABS, routes, context.report)) {
      String current = context.route.isTop() ? "page" : "true";
      tabs.add(
          new Tab(
              name(context, route),
              context.href(route),
              route.section().equals(context.route.section()) ? current : null));
    }
    List<Link> more = new ArrayList<>(markdown.ownLinks(context));
    present(Pages.FOOTER, routes, context.report)
        .forEach(route -> more.add(new Link(name(context, route), context.href(route))));
    boolean asPublished =
        context.report.cycles().stream()
            .flatMap(cycle -> cycle.rules().values().stream())
            .anyMatch(rules -> rules.method().keepsPublished());
    return new Surround(
        tabs,
        context.report.institution().demonstration(),
        context.site.settings.isUnofficial(),
        asPublished,
        more,
        provenance(context));
  }

  private static List<Route> present(List<String> names, Set<Route> routes, Report report) {
    return names.stream()
        .filter(name -> hasFigures(name, report))
        .map(Route::top)
        .filter(routes::contains)
        .toList();
  }

  /** A page with nothing to show keeps its address and says so, but no menu leads to it. */
  private static boolean hasFigures(String page, Report report) {
    return switch (page) {
      case "staffing" ->
          !report.statements().isEmpty()
              || report.cycles().stream().anyMatch(cycle -> !cycle.selections().isEmpty());
      case "cycles" -> !report.cycles().isEmpty() || !report.cancelled().isEmpty();
      case "departments" -> !report.departments().isEmpty();
      case "totals", "deviations", "comparison" -> !report.periods().isEmpty();
      default -> true;
    };
  }

  private static String name(PageContext context, Route route) {
    return context.messages.say("page." + route.section());
  }

  private static List<Fact> provenance(PageContext context) {
    Messages messages = context.messages;
    History history = context.report.history();
    String date =
        context
            .report
            .dateOf(history.last().number())
            .map(messages::spell)
            .orElse(messages.say("frame.date.none"));
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact(messages.say("frame.publisher"), context.publisher(), null, false));
    context
        .site
        .settings
        .text("contact", messages.language())
        .map(Addresses::link)
        .ifPresent(
            link ->
                facts.add(
                    new Fact(messages.say("frame.contact"), link.text(), link.href(), false)));
    facts.add(new Fact(messages.say("frame.date"), date, null, false));
    facts.add(new Fact(messages.say("frame.digest"), history.digest(), null, true));
    return facts;
  }
}
