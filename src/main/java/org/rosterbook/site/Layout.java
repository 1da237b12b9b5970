package org.rosterbook.site;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.BadInputException;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.context.Route;
import org.rosterbook.site.context.SiteContext;
import org.rosterbook.site.markdown.MarkdownFiles;
import org.rosterbook.site.theme.Html;
import org.rosterbook.site.theme.Messages;
import org.rosterbook.site.theme.Place;
import org.rosterbook.site.theme.Templates;
import org.rosterbook.site.theme.Theme;
import org.thymeleaf.context.LazyContextVariable;

/** Puts the head, the masthead, the navigation and the footer round each page. */
final class Layout {
  /**
   * What the layout sees as {@code frame}.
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
      Masthead masthead,
      String root,
      String here,
      @Nullable String logo,
      @Nullable String address,
      List<Translation> translations,
      SharedHtml surround) {}

  /** What a tab, a search result or a link preview shows. A demonstration says so there too. */
  record Head(String title, String description, String icon) {}

  /** The two lines at the top. An outsider's site is headed by the outsider's name. */
  record Masthead(String name, String service) {}

  /** This page in another language. */
  record Translation(String language, String name, String href) {}

  /** The navigation and the footer, which all the pages of one folder share. */
  record SharedHtml(String navigation, String footer) {}

  /** A variable that is worked out when a template first reads it. */
  private static final class Watched<T> extends LazyContextVariable<T> {
    private final Supplier<T> value;
    private boolean wasRead;

    Watched(Supplier<T> value) {
      this.value = value;
    }

    @Override
    protected T loadValue() {
      wasRead = true;
      return value.get();
    }
  }

  private final Templates templates;
  private final MarkdownFiles markdown;
  private final Set<Route> routes;
  private final Map<String, SharedHtml> shared = new ConcurrentHashMap<>();
  private final Map<List<Object>, String> contents = new ConcurrentHashMap<>();

  Layout(Templates templates, MarkdownFiles markdown, Set<Route> routes) {
    this.templates = templates;
    this.markdown = markdown;
    this.routes = routes;
  }

  /** The page as a whole document. */
  Html render(PageContext context, Pages.Page page) {
    Record figures = page.figures().apply(context);
    Place place = context.place;
    if (page.template().equals(Pages.VERIFIER)) {
      Frame frame =
          frame(
              context,
              context.messages.say("verifier.title"),
              context.messages.say("verifier.summary"));
      return templates.render(
          Pages.VERIFIER,
          place,
          Map.of("frame", frame, "template", Pages.VERIFIER, "page", figures));
    }
    Article article =
        Article.of(
            "templates/pages/" + page.template() + ".html",
            templates.render("pages/" + page.template(), place, Map.of("page", figures)),
            sections -> contents(place, sections));

    String title = article.title().isEmpty() ? context.institution() : article.title();

    // A layout from release 1.0.0 inserts the template of this name, and so needs "page".
    String kind = Set.of("overview", "cycle").contains(page.template()) ? page.template() : "page";
    Map<String, Object> variables = new HashMap<>();
    variables.put("frame", frame(context, title, article.description()));
    variables.put("template", kind);
    Watched<LegacyPage> legacyPage = new Watched<>(() -> LegacyPage.of(article));
    variables.put("page", legacyPage);
    variables.put("content", article.html());
    Html inner =
        legacyTemplate(context.site.theme, kind)
            .map(name -> templates.render(name, place, variables))
            .orElse(article.html());
    Watched<Html> content = new Watched<>(() -> inner);
    variables.put("content", content);
    Html document = templates.render("layout", place, variables);
    if (!content.wasRead && !legacyPage.wasRead) {
      throw new BadInputException(
          "templates/layout.html",
          "expected an element with th:utext=\"${content}\", which shows the page, found none");
    }
    return document;
  }

  /** Most departments have the same sections, so each list is rendered once. */
  private String contents(Place place, List<Link> sections) {
    return contents.computeIfAbsent(
        List.of(place, sections),
        absent ->
            templates.render("fragments/contents", place, Map.of("sections", sections)).toString());
  }

  /** The institution's template from release 1.0.0 that shaped this kind of page, if it has one. */
  private static Optional<String> legacyTemplate(Theme theme, String kind) {
    Stream<String> names = kind.equals("cycle") ? Stream.of(kind, "page") : Stream.of(kind);
    return names.filter(name -> theme.overrides("templates/" + name + ".html")).findFirst();
  }

  private Frame frame(PageContext context, String title, String description) {
    SiteContext site = context.site;
    Messages messages = context.messages;
    String path = context.route.path();
    String logo = site.settings.logoPath().map(context::file).orElse(null);
    String unofficial = site.settings.isUnofficial() ? messages.say("frame.unofficial") + ": " : "";
    String mark =
        site.report.institution().demonstration()
            ? messages.say("frame.demonstration") + ": "
            : unofficial;
    Head head =
        new Head(
            unofficial
                + (context.route.equals(Route.OVERVIEW)
                    ? title
                    : title + " – " + context.institution()),
            mark + description,
            // With no icon named, a browser would ask the server for one.
            requireNonNullElse(logo, "data:,"));
    List<Translation> translations =
        site.languages.stream()
            .filter(other -> !other.equals(messages))
            .map(
                other ->
                    new Translation(
                        other.language(),
                        other.say("language.name"),
                        context.file(other.folder() + path)))
            .toList();
    String address = site.baseUrl == null ? null : site.baseUrl + messages.folder() + path;
    return new Frame(
        messages.language(),
        title,
        description,
        head,
        context.institution(),
        masthead(context),
        context.place.root(),
        context.place.here(),
        logo,
        address,
        translations,
        shared(context));
  }

  private static Masthead masthead(PageContext context) {
    Messages messages = context.messages;
    String institution = context.institution();
    String publisher = context.publisher();
    if (context.site.settings.isUnofficial()) {
      return publisher.equals(institution)
          ? new Masthead(messages.say("frame.unofficial"), institution)
          : new Masthead(publisher, messages.say("frame.unofficial.service", institution));
    }
    return new Masthead(
        institution,
        publisher.equals(institution)
            ? messages.say("frame.service")
            : messages.say("frame.service.by", publisher));
  }

  private SharedHtml shared(PageContext context) {
    Route route = context.route;
    return shared.computeIfAbsent(
        context.messages.folder() + (route.isTop() ? route.path() : route.section()),
        absent -> {
          Map<String, Object> variables =
              Map.of("surround", Surround.of(context, markdown, routes));
          return new SharedHtml(
              templates.render("navigation", context.place, variables).toString(),
              templates.render("footer", context.place, variables).toString());
        });
  }
}
