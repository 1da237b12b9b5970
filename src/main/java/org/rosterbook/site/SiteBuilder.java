package org.rosterbook.site;

import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Report;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Download;
import org.rosterbook.io.Text;
import org.rosterbook.odds.Comparison;
import org.rosterbook.site.context.Addresses;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.context.Route;
import org.rosterbook.site.context.SiteContext;
import org.rosterbook.site.download.CycleOdds;
import org.rosterbook.site.download.Downloads;
import org.rosterbook.site.download.Figures;
import org.rosterbook.site.markdown.MarkdownFiles;
import org.rosterbook.site.page.Spreadsheets;
import org.rosterbook.site.theme.Messages;
import org.rosterbook.site.theme.Templates;

/** Renders a report as a whole site. */
public final class SiteBuilder {
  private final SiteContext site;
  private final BiConsumer<String, byte[]> sink;
  private final Set<String> written = ConcurrentHashMap.newKeySet();

  private SiteBuilder(SiteContext site, BiConsumer<String, byte[]> sink) {
    this.site = site;
    this.sink = sink;
  }

  /**
   * Calls the sink once for each file, with a relative ASCII path, from several threads. The same
   * arguments give the same bytes on any machine.
   *
   * @param baseUrl where the site will be published; with it come a feed, a sitemap and previews
   * @throws BadInputException if an override or the address cannot be used
   */
  public static void render(
      Report report, Press press, @Nullable String baseUrl, BiConsumer<String, byte[]> sink) {
    String address = baseUrl == null ? null : baseUrl(baseUrl, "base address");
    try (Workers workers = new Workers()) {
      new SiteBuilder(new SiteContext(report, press.theme(), press.languages(), address), sink)
          .start(press.templates(), workers);
      workers.finish();
    }
  }

  /** A site's address as it is used: in ASCII, and ending with one slash. */
  public static String baseUrl(String typed, String place) {
    URI address = Download.address(typed, place);
    String found = ", found " + Text.quote(typed);
    if (address.getRawQuery() != null
        || address.getRawFragment() != null
        || address.getRawUserInfo() != null) {
      throw new BadInputException(
          place, "expected an address with no query, fragment or user" + found);
    }
    return Addresses.web(typed)
        .orElseThrow(
            () ->
                new BadInputException(
                    place, "expected an address such as https://example.edu/roster/" + found))
        .replaceFirst("/*$", "/");
  }

  /** Slow work starts first, and whatever waits for it comes last. */
  private void start(Templates templates, Workers workers) {
    Figures figures =
        new Figures(
            site.report,
            site.rules,
            workers.supply(() -> Comparison.of(site.report)),
            workers.supply(() -> CycleOdds.of(site.report)));
    Map<String, Supplier<byte[]>> files =
        Downloads.files(figures, site.theme, site.languages.get(0));
    MarkdownFiles markdown = new MarkdownFiles(site.theme, site.languages);
    Map<Route, Pages.Page> pages =
        Pages.of(site, figures, markdown, Set.copyOf(files.keySet()), workers);

    files.putAll(site.settings.assets());
    files.putAll(Spreadsheets.files(site));
    files.putAll(Feeds.files(site, templates, pages.keySet()));

    Layout layout = new Layout(templates, markdown, pages.keySet());
    // One job has all of a page's languages, so that two threads seldom parse the same template.
    pages.forEach((route, page) -> workers.run(() -> writeInEachLanguage(layout, route, page)));
    files.forEach((path, maker) -> workers.run(() -> write(path, maker.get())));
  }

  private void writeInEachLanguage(Layout layout, Route route, Pages.Page page) {
    for (Messages messages : site.languages) {
      PageContext context = new PageContext(site, messages, route);
      write(messages.folder() + route.path(), layout.render(context, page).bytes());
    }
  }

  private void write(String path, byte[] content) {
    if (!written.add(path.toLowerCase(Locale.ROOT))) {
      throw new BadInputException(
          path, "two of the site's files have this path, or differ only by case");
    }
    sink.accept(path, content);
  }
}
