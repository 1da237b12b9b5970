package org.rosterbook.site;


import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.BadInputException;

/** The elements of a page that mean something to the layout. Each knows its place in the markup. */
final class Outline {
  private final List<Element> headings = new ArrayList<>();
  private final List<Element> leads = new ArrayList<>();
  private final List<Element> contentsSlots = new ArrayList<>();

  private Outline() {}

  /** Takes the template's key, to name in an error. */
  static Outline of(String markup, String template) {
    Outline outline = new Outline();
    for (Element element :
        Parser.htmlParser().setTrackPosition(true).parseInput(markup, "").body()) {
      if (element.nameIs("h1") || element.nameIs("h2")) {
        outline.headings.add(requireClosed(element, template));
      } else if (element.hasClass("lead") || element.hasClass("answer")) {
        outline.leads.add(element);
      } else if (element.nameIs("nav")
          && element.hasClass("contents")
          && isSlot(requireClosed(element, template))) {
        outline.contentsSlots.add(element);
      }
    }
    return outline;
  }

  /** The first {@code h1}, or else the first {@code h2}. */
  @Nullable Element title() {
    return firstNamed("h1", headings);
  }

  /** A paragraph comes before any other element, which may hold much more than the lead. */
  @Nullable Element lead() {
    return firstNamed("p", leads);
  }

  List<Element> contentsSlots() {
    return contentsSlots;
  }

  List<Element> sections() {
    return headings.stream()
        .filter(heading -> heading.nameIs("h2") && !heading.hasClass("unlisted"))
        .filter(heading -> heading.parents().stream().noneMatch(contentsSlots::contains))
        .toList();
  }

  private static @Nullable Element firstNamed(String name, List<Element> elements) {
    return elements.stream()
        .filter(element -> element.nameIs(name))
        .findFirst()
        .or(() -> elements.stream().findFirst())
        .orElse(null);
  }

  /** A list of contents that has links is the template's own. */
  private static boolean isSlot(Element contents) {
    return contents.getElementsByTag("a").isEmpty();
  }

  /** Without its end tag, the element would swallow the rest of the page. */
  private static Element requireClosed(Element element, String template) {
    if (element.endSourceRange().isImplicit()) {
      String name = element.normalName();
      throw new BadInputException(
          template,
          "expected </"
              + name
              + "> to close each <"
              + name
              + ">, here and in the fragments that this template includes, found one left open");
    }
    return element;
  }
}
