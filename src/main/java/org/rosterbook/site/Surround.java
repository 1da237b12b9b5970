package org.rosterbook.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rosterbook.method.Method;
import org.rosterbook.site.render.Templates;

/**
 * The navigation and the footer, which their templates see as {@code surround}. Thousands of pages
 * have the same ones, so each is rendered once.
 *
 * @param provenance the publisher, the contact, the last entry's date and the history's digest
 */
record Surround(
    List<Tab> tabs,
    boolean demonstration,
    boolean asPublished,
    List<Link> more,
    List<Fact> provenance) {

  private static final List<Page> TABS =
      List.of(
          Page.OVERVIEW,
          Page.CYCLES,
          Page.DEPARTMENTS,
          Page.CATEGORIES,
          Page.TOTALS,
          Page.DEVIATIONS,
          Page.COMPARISON,
          Page.CHECKS,
          Page.DOWNLOADS);
  private static final List<Page> MORE =
      List.of(
          Page.CHECKING,
          Page.VERIFIER,
          Page.METHODS,
          Page.LIMITS,
          Page.RULES,
          Page.ODDS,
          Page.ENTRIES,
          Page.GLOSSARY);

  /** A link of the main navigation, with its {@code aria-current}. */
  record Tab(String text, String href, @Nullable String current) {}

  record Html(String navigation, String footer) {}

  /** The same for pages whose surround is the same: those of one folder, below the top. */
  static String key(View view) {
    String path = view.page.path();
    int slash = path.indexOf('/');
    return view.words.folder() + (slash < 0 ? path : path.substring(0, slash));
  }

  static Html render(View view, Templates templates) {
    Surround surround =
        new Surround(
            TABS.stream().map(page -> tab(view, page)).toList(),
            view.report.institution().demonstration(),
            view.site.uses(Method.AS_PUBLISHED),
            more(view),
            provenance(view));
    UnaryOperator<String> html =
        name -> new String(templates.render(name, view.words, Map.of("surround", surround)), UTF_8);
    return new Html(html.apply("navigation"), html.apply("footer"));
  }

  private static Tab tab(View view, Page page) {
    String current = page.equals(view.page) ? "page" : view.page.isUnder(page) ? "true" : null;
    return new Tab(view.say(page.nameKey()), view.href(page), current);
  }

  private static List<Link> more(View view) {
    List<Link> links = new ArrayList<>(view.site.markdown.ownLinks(view));
    for (Page page : MORE) {
      if (view.site.hasOdds || !page.equals(Page.ODDS)) {
        links.add(view.link(page));
      }
    }
    return links;
  }

  private static List<Fact> provenance(View view) {
    Publication site = view.site;
    String language = view.words.language();
    List<Fact> facts = new ArrayList<>();
    facts.add(
        Fact.of(
            view.say("frame.publisher"),
            site.settings.text("publisher", language).orElse(view.institution())));
    site.settings
        .text("contact", language)
        .ifPresent(contact -> facts.add(Addresses.fact(view.say("frame.contact"), contact)));
    facts.add(
        Fact.of(
            view.say("frame.date"),
            site.date == null ? view.say("frame.date.none") : view.words.date(site.date)));
    facts.add(Fact.code(view.say("frame.digest"), view.report.history().digest()));
    return facts;
  }
}
