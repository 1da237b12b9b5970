package org.rosterbook.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.theme.Html;

/**
 * What a page's template wrote, before the layout is put round it. The template alone decides the
 * title (its {@code h1}), the description (its lead) and the contents (its {@code h2}s).
 */
record Article(String title, String description, Html html) {
  /** With fewer sections than this, a list of them is only in the way. */
  private static final int SECTIONS_WORTH_LISTING = 3;

  /**
   * Reads the page as a browser would, and fills any empty {@code nav.contents}. The rest of the
   * markup stays as the template wrote it.
   *
   * @param template the page's template, to name in an error
   * @param contents gives the markup of a list of sections
   */
  static Article of(String template, Html page, Function<List<Link>, String> contents) {
    Outline outline = Outline.of(page.withoutCells(), template);
    List<Html.Edit> edits = new ArrayList<>();
    if (!outline.contentsSlots().isEmpty()) {
      List<Link> sections = new ArrayList<>();
      for (Element heading : outline.sections()) {
        // A numbered id is the same in every language.
        String id = heading.id().isEmpty() ? "part-" + (sections.size() + 1) : heading.id();
        if (heading.id().isEmpty()) {
          int afterName = heading.sourceRange().startPos() + "<h2".length();
          edits.add(new Html.Edit(afterName, afterName, " id=\"" + id + '"'));
        }
        sections.add(new Link(text(heading), "#" + id));
      }
      for (Element slot : outline.contentsSlots()) {
        String list =
            sections.size() < SECTIONS_WORTH_LISTING ? "" : fill(slot, contents.apply(sections));
        edits.add(
            new Html.Edit(slot.sourceRange().startPos(), slot.endSourceRange().endPos(), list));
      }
    }
    return new Article(text(outline.title()), text(outline.lead()), page.edited(edits));
  }

  /** The list, with whatever attributes and heading the template gave its slot. */
  private static String fill(Element slot, String list) {
    if (slot.childNodeSize() == 0 && slot.attributes().html().equals(" class=\"contents\"")) {
      return list;
    }
    Document filled = Jsoup.parseBodyFragment(list);
    filled.outputSettings().prettyPrint(false);
    Element root = filled.body().firstElementChild();
    if (root == null) {
      return list;
    }
    Set<String> classes = root.classNames();
    classes.addAll(slot.classNames());
    slot.attributes().forEach(root.attributes()::put);
    root.classNames(classes).prependChildren(slot.clone().childNodes());
    return filled.body().html();
  }

  private static String text(@Nullable Element element) {
    return element == null ? "" : element.text();
  }
}
