package org.rosterbook.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Report;
import org.rosterbook.input.BadInputException;
import org.rosterbook.site.data.Downloads;
import org.rosterbook.site.render.Templates;

/** Renders a report as a whole site. */
public final class Site {
  private final Publication site;
  private final Templates templates;
  private final BiConsumer<String, byte[]> sink;
  private final Set<String> written = ConcurrentHashMap.newKeySet();

  private Site(Publication site, BiConsumer<String, byte[]> sink) {
    this.site = site;
    this.sink = sink;
    templates = new Templates(site.sources::text);
  }

  /**
   * Calls the sink once for each file, with a relative ASCII path, from several threads. The same
   * arguments give the same bytes on any machine.
   *
   * @param baseUrl where the site will be published; with it come a feed, a sitemap and previews
   * @throws BadInputException if an override or the address cannot be used
   */
  public static void render(
      Report report,
      SiteSources sources,
      @Nullable String baseUrl,
      BiConsumer<String, byte[]> sink) {
    try (Workers workers = new Workers()) {
      new Site(new Publication(report, sources, baseUrl), sink).start(workers);
      workers.finish();
    }
  }

  private void start(Workers workers) {
    Map<Page, Function<View, Content>> contents = new LinkedHashMap<>();
    contents.put(Page.OVERVIEW, view -> view.content("overview", ""));
    contents.put(Page.VERIFIER, VerifierPage::of);
    contents.forEach(
        (page, content) ->
            site.languages.forEach(
                words -> workers.run(() -> page(new View(site, words, page), content))));
    workers.run(() -> Downloads.write(site.report, this::write));
    write("assets/style.css", site.settings.styleSheet().getBytes(UTF_8));
    site.settings.logoPath().ifPresent(path -> write(path, site.settings.logo()));
  }

  private void page(View view, Function<View, Content> maker) {
    Content content = maker.apply(view);
    String document = view.page.equals(Page.VERIFIER) ? content.template() : "layout";
    Map<String, Object> variables =
        Map.of(
            "frame",
            Frame.of(view, content),
            "template",
            content.template(),
            "page",
            content.model());
    write(
        view.words.folder() + view.page.path(), templates.render(document, view.words, variables));
  }

  private void write(String path, byte[] content) {
    if (!written.add(path.toLowerCase(Locale.ROOT))) {
      throw new BadInputException(
          path, "two of the site's files have this path, or differ only by case");
    }
    sink.accept(path, content);
  }
}
