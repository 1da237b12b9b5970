package org.rosterbook.site.markdown;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.Problem;
import org.rosterbook.io.Problems;
import org.rosterbook.io.Text;
import org.rosterbook.site.context.Addresses;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.context.Route;
import org.rosterbook.site.context.SiteContext;
import org.rosterbook.site.theme.Messages;

/** The Markdown pages in every language, with each link checked against the table of pages. */
public final class WrittenPages {
  private final SiteContext site;
  private final MarkdownFiles files;
  private final Set<Route> pages;
  private final Set<String> downloads;
  private final Map<String, Element> parsed = new HashMap<>();
  private final Map<String, WrittenPage> finished = new HashMap<>();
  private final Set<Problem> dangling = new LinkedHashSet<>();

  /** Throws {@link BadInputException} with every link that leads nowhere. */
  public WrittenPages(
      SiteContext site, MarkdownFiles files, Set<Route> pages, Set<String> downloads) {
    this.site = site;
    this.files = files;
    this.pages = pages;
    this.downloads = downloads;
    Problems problems = new Problems();
    Markdown markdown = new Markdown();
    for (Messages messages : site.languages) {
      for (String slug : files.slugs()) {
        MarkdownFiles.Source source = files.source(slug, messages.language());
        parsed.computeIfAbsent(source.key(), key -> markdown.parse(source, problems));
      }
      files.slugs().forEach(slug -> finish(slug, messages));
    }
    dangling.forEach(problems::add);
    problems.throwIfAny();
  }

  /** Starts the parser, which is slow the first time. */
  public static void warmUp() {
    new Markdown()
        .parse(new MarkdownFiles.Source("", "", "", "## A\n\n[a](b) **c**"), new Problems());
  }

  /** The institution's text for the overview, if it has one. */
  public @Nullable WrittenPage introduction(PageContext context) {
    return finished.get(context.messages.folder() + MarkdownFiles.INTRODUCTION);
  }

  public WrittenPage page(PageContext context, String slug) {
    return requireNonNull(finished.get(context.messages.folder() + slug));
  }

  private void finish(String slug, Messages messages) {
    PageContext context =
        new PageContext(
            site,
            messages,
            slug.equals(MarkdownFiles.INTRODUCTION) ? Route.OVERVIEW : Route.written(slug));
    MarkdownFiles.Source source = files.source(slug, messages.language());
    Element body = requireNonNull(body(slug, messages).ownerDocument()).clone().body();
    // Our own page may link to a heading that the institution's older copy of another page lacks.
    boolean builtIn = !site.theme.overrides(source.key());
    for (Element link : body.select("a")) {
      String typed = link.attr("href");
      resolve(context, slug, typed)
          .or(
              () ->
                  builtIn
                      ? resolve(context, slug, typed.replaceFirst("#.*", ""))
                      : Optional.empty())
          .ifPresentOrElse(
              href -> link.attr("href", href),
              () ->
                  dangling.add(
                      new Problem(
                          source.key(),
                          "expected a link to a page of this site (such as checks.html or"
                              + " methods.md#balanced-lottery), a download or an https: or mailto:"
                              + " address, found "
                              + Text.quote(typed))));
    }
    finished.put(
        messages.folder() + slug,
        new WrittenPage(
            Route.WRITTEN.contains(slug) ? slug : null,
            source.title(),
            source.language(),
            body.html()));
  }

  /** Links are typed as if from the top of the site, whatever the page and the language. */
  private Optional<String> resolve(PageContext context, String slug, String typed) {
    if (typed.startsWith("mailto:")) {
      return Addresses.mail(typed.substring("mailto:".length()));
    }
    if (downloads.contains(typed)) {
      return Optional.of(context.file(typed));
    }
    int hash = typed.indexOf('#');
    String path = hash < 0 ? typed : typed.substring(0, hash);
    Route page =
        path.isEmpty()
            ? Route.written(slug)
            : path.endsWith(".md")
                ? Route.written(path.substring(0, path.length() - 3))
                : new Route(path);
    if (!pages.contains(page)) {
      return Addresses.web(typed);
    }
    boolean anchored =
        hash < 0
            || files.slugs().stream()
                .filter(target -> Route.written(target).equals(page))
                .anyMatch(
                    target ->
                        body(target, context.messages)
                            .select("[id]")
                            .eachAttr("id")
                            .contains(typed.substring(hash + 1)));
    return anchored
        ? Optional.of(context.href(page) + typed.substring(path.length()))
        : Optional.empty();
  }

  private Element body(String slug, Messages messages) {
    return requireNonNull(parsed.get(files.source(slug, messages.language()).key()));
  }
}
