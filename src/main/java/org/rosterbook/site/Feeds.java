package org.rosterbook.site;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.context.Route;
import org.rosterbook.site.context.SiteContext;
import org.rosterbook.site.page.EntriesPage;
import org.rosterbook.site.theme.Messages;
import org.rosterbook.site.theme.Place;
import org.rosterbook.site.theme.Templates;

/** The Atom feeds of entries and the sitemap, which both need the site's full address. */
final class Feeds {
  /**
   * What {@code feed.xml} sees as {@code feed}.
   *
   * @param site the site's address
   * @param folder the address of this language's folder
   * @param entries newest first, without the first entry, which has no date and is not news
   */
  record Feed(
      String language,
      String site,
      String folder,
      String institution,
      String publisher,
      boolean demonstration,
      LocalDate updated,
      List<EntriesPage.Line> entries) {}

  private Feeds() {}

  /** The way to make each file, by path. A site with no address has none. */
  static Map<String, Supplier<byte[]>> files(
      SiteContext site, Templates templates, Set<Route> routes) {
    Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
    String baseUrl = site.baseUrl;
    if (baseUrl == null) {
      return files;
    }
    List<String> addresses = new ArrayList<>();
    for (Messages messages : site.languages) {
      routes.forEach(route -> addresses.add(baseUrl + messages.folder() + route.path()));
      PageContext context = new PageContext(site, messages, Route.OVERVIEW);
      files.put(
          messages.folder() + "feed.xml",
          () ->
              templates
                  .render("feed.xml", context.place, Map.of("feed", feed(context, baseUrl)))
                  .bytes());
    }
    Place root = new Place(site.languages.get(0), "", "");
    files.put(
        "sitemap.xml",
        () -> templates.render("sitemap.xml", root, Map.of("addresses", addresses)).bytes());
    return files;
  }

  private static Feed feed(PageContext context, String baseUrl) {
    List<EntriesPage.Line> entries = new ArrayList<>(EntriesPage.lines(context));
    entries.remove(0);
    Collections.reverse(entries);
    // A later entry can bear an earlier date.
    LocalDate updated =
        entries.stream()
            .map(line -> line.row().date())
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder())
            .orElse(LocalDate.EPOCH);
    return new Feed(
        context.messages.language(),
        baseUrl,
        baseUrl + context.messages.folder(),
        context.institution(),
        context.publisher(),
        context.report.institution().demonstration(),
        updated,
        entries);
  }
}
