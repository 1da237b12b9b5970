package org.rosterbook.site;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds every page, which templates see as {@code frame}.
 *
 * @param root the way to the site's root: empty, or ending with a slash
 * @param here the way to this language's folder
 * @param address the page's full address, if the site's is known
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
    List<Translation> translations,
    Surround.Html surround) {

  /** What a tab, a search result or a link preview shows. A demonstration says so there too. */
  record Head(String title, String description, String icon) {}

  /** This page in another language. */
  record Translation(String language, String name, String href) {}

  static Frame of(View view, Content content, Surround.Html surround) {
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
        site.languages.stream()
            .filter(words -> !words.language().equals(view.words.language()))
            .map(
                words ->
                    new Translation(
                        words.language(),
                        words.say("language.name"),
                        view.file(words.folder() + view.page.path())))
            .toList(),
        surround);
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
}
