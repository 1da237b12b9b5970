package org.rosterbook.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.rosterbook.site.Outline.Landmark;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.theme.Html;

/**
 * What a page's template wrote, before the layout is put round it. The template alone decides the
 * title (its {@code h1}), the description (its lead) and the contents (its {@code h2}s).
 */
record Article(String title, String description, Html html) {
  private static final String PLAIN_SLOT = "<nav class=\"contents\"></nav>";

  /** With fewer sections than this, a list of them is only in the way. */
  private static final int SECTIONS_WORTH_LISTING = 3;

  /**
   * Fills any {@code nav.contents} that has no links. The rest of the markup stays as the template
   * wrote it.
   *
   * @param template the page's template, to name in an error
   * @param contents gives the markup of a list of sections
   */
  static Article of(String template, Html page, Function<List<Link>, String> contents) {
    String markup = page.withoutCells();
    List<Landmark> landmarks = Outline.of(markup, template);
    List<Landmark> slots = landmarks.stream().filter(Landmark::isContentsSlot).toList();
    List<Html.Edit> edits = new ArrayList<>();
    List<Link> sections = new ArrayList<>();
    for (Landmark heading : landmarks) {
      if (heading.isSection()
          && !slots.isEmpty()
          && slots.stream().noneMatch(slot -> slot.holds(heading))) {
        String id = heading.id;
        if (id.isEmpty()) {
          id = "part-" + (sections.size() + 1); // A number is the same in every language.
          int afterName = heading.start + "<h2".length();
          edits.add(new Html.Edit(afterName, afterName, " id=\"" + id + '"'));
        }
        sections.add(new Link(heading.text(), "#" + id));
      }
    }
    for (Landmark slot : slots) {
      String list =
          sections.size() < SECTIONS_WORTH_LISTING
              ? ""
              : fill(markup.substring(slot.start, slot.end), contents.apply(sections));
      edits.add(new Html.Edit(slot.start, slot.end, list));
    }
    return new Article(
        firstText(landmarks, Landmark::isHeading, "h1"),
        firstText(landmarks, Landmark::isLead, "p"),
        page.edited(edits));
  }

  /** Of the landmarks of one kind, the first with the usual name, or else the first of any name. */
  private static String firstText(
      List<Landmark> landmarks, Predicate<Landmark> kind, String usualName) {
    List<Landmark> found = landmarks.stream().filter(kind).toList();
    return found.stream()
        .filter(each -> each.name.equals(usualName))
        .findFirst()
        .or(() -> found.stream().findFirst())
        .map(Landmark::text)
        .orElse("");
  }

  /** The list, with whatever attributes and heading the template gave its slot. */
  private static String fill(String slotMarkup, String list) {
    if (slotMarkup.equals(PLAIN_SLOT)) {
      return list;
    }
    Element slot = Jsoup.parseBodyFragment(slotMarkup).expectFirst("nav");
    Document filled = Jsoup.parseBodyFragment(list);
    filled.outputSettings().prettyPrint(false);
    Element root = filled.body().firstElementChild();
    if (root == null) {
      return list;
    }
    Set<String> classes = root.classNames();
    classes.addAll(slot.classNames());
    slot.attributes().forEach(root.attributes()::put);
    root.classNames(classes).prependChildren(slot.childNodes());
    return filled.body().html();
  }
}
