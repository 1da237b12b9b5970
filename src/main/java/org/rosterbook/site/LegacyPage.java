package org.rosterbook.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.rosterbook.site.context.Link;

/**
 * A finished page, cut up as the templates of release 1.0.0 expect it. They write the top of the
 * page themselves, and get the rest whole. A piece that a page does not have is empty, and what no
 * piece takes stays in the main block, so that no page can lose anything here.
 *
 * @param blocks all but the top, for {@code page.html}
 * @param printed with {@code workings}, the same for {@code cycle.html}
 * @param answer with {@code readers} and {@code about}, the same for {@code overview.html}
 */
record LegacyPage(
    @Nullable Link parent,
    List<Link> contents,
    List<Block> blocks,
    List<Block> printed,
    List<Block> workings,
    List<Block> answer,
    List<Reader> readers,
    List<Block> about) {

  /** HTML for the fragment {@code kind} of {@code parts.html}. */
  record Block(String kind, String value) {}

  record Reader(String question, List<Link> links) {}

  static LegacyPage of(Article article) {
    Document document = Jsoup.parseBodyFragment(article.html().toString());
    document.outputSettings().prettyPrint(false);
    Element page = document.body();
    cut(page, "h1");
    cut(page, "p.lead, p.answer");
    List<Link> parent = links(cut(page, "p.parent"));
    List<Link> contents = links(cut(page, "nav.contents"));
    List<Block> blocks = block(page);
    Element workings = cut(page, ".workings");
    List<Block> printed = block(page);

    List<Reader> readers = new ArrayList<>();
    for (Element reader : page.select(".readers > div:has(> h3 + ul.links)")) {
      readers.add(new Reader(cut(reader, "h3").text(), links(cut(reader, "ul.links"))));
    }
    cut(page, ".readers > h2");
    page.select(".readers > div, .readers").stream()
        .filter(each -> !each.hasText())
        .forEach(Element::remove);
    Element answer = cut(page, ".overview");
    return new LegacyPage(
        parent.isEmpty() ? null : parent.get(0),
        contents,
        blocks,
        printed,
        block(workings),
        block(answer),
        readers,
        block(page));
  }

  /** Takes out the first such element. With none, it gives an empty one. */
  private static Element cut(Element page, String selector) {
    Element found = page.selectFirst(selector);
    if (found == null) {
      return new Element("div");
    }
    // It stays in a document, whose settings keep its white space as it is.
    requireNonNull(page.ownerDocument()).head().appendChild(found);
    return found;
  }

  private static List<Link> links(Element within) {
    return within.select("a").stream()
        .map(link -> new Link(link.text(), link.attr("href")))
        .toList();
  }

  private static List<Block> block(Element content) {
    return List.of(new Block("whole-page", content.html()));
  }
}
