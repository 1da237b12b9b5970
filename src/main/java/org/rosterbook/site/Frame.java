package org.rosterbook.site;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.method.Method;

/**
 * What surrounds every page, which templates see as {@code frame}.
 *
 * @param root the way to the site's root: empty, or ending with a slash
 * @param here the way to this language's folder
 * @param address the page's full address, if the site's is known
 * @param provenance the publisher, the contact, the last entry's date and the history's digest
 */
record Frame(
    String language,
    String title,
    String description,
    Head head,
    String institution,
    String root,
    String here,
    @Nullable String logo,
    @Nullable String address,
    boolean demonstration,
    boolean asPublished,
    List<Tab> tabs,
    List<Translation> translations,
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

  /** What a tab, a search result or a link preview shows. A demonstration says so there too. */
  record Head(String title, String description, String icon) {}

  /** A link of the main navigation, with its {@code aria-current}. */
  record Tab(String text, String href, @Nullable String current) {}

  /** This page in another language. */
  record Translation(String language, String name, String href) {}

  static Frame of(View view, Content content) {
    Publication site = view.site;
    return new Frame(
        view.words.language(),
        content.title(),
        content.description(),
        head(view, content),
        view.institution(),
        view.file(""),
        view.page.up(),
        site.settings.logoPath().map(view::file).orElse(null),
        site.baseUrl == null ? null : site.baseUrl + view.words.folder() + view.page.path(),
        view.report.institution().demonstration(),
        site.uses(Method.AS_PUBLISHED),
        TABS.stream().map(page -> tab(view, page)).toList(),
        site.languages.stream()
            .filter(words -> !words.language().equals(view.words.language()))
            .map(
                words ->
                    new Translation(
                        words.language(),
                        words.say("language.name"),
                        view.file(words.folder() + view.page.path())))
            .toList(),
        more(view),
        provenance(view));
  }

  private static Head head(View view, Content content) {
    String title =
        view.page.equals(Page.OVERVIEW)
            ? content.title()
            : content.title() + " – " + view.institution();
    String mark =
        view.report.institution().demonstration() ? view.say("frame.demonstration") + ": " : "";
    // With no icon named, a browser would ask the server for one.
    return new Head(
        title,
        mark + content.description(),
        view.site.settings.logoPath().map(view::file).orElse("data:,"));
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
