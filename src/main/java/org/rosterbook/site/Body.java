package org.rosterbook.site;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.site.render.Figure;
import org.rosterbook.site.render.Grid;

/** A page's contents as a run of blocks, each written by the fragment of its kind in parts.html. */
final class Body {
  /** With fewer headings than this, a list of them is only in the way. */
  private static final int HEADINGS_WORTH_LISTING = 3;

  record Block(String kind, Object value) {}

  record Heading(String id, String text) {}

  /**
   * A paragraph, perhaps ending with a link.
   *
   * @param style CSS classes
   */
  record Note(@Nullable String style, String text, @Nullable Link link) {}

  /**
   * What page.html sees as {@code page}.
   *
   * @param parent the page that lists this one
   */
  record Article(@Nullable Link parent, List<Link> contents, List<Block> blocks) {}

  private final List<Block> blocks = new ArrayList<>();
  private final List<Link> headings = new ArrayList<>();

  /** Starts a section with a numbered anchor, which is the same in every language. */
  Body heading(String text) {
    return heading("part-" + (headings.size() + 1), text);
  }

  Body heading(String id, String text) {
    headings.add(new Link(text, "#" + id));
    return add("heading", new Heading(id, text));
  }

  Body subheading(String text) {
    return add("subheading", text);
  }

  Body text(String text) {
    return note(null, text, null);
  }

  Body text(String text, Link link) {
    return note(null, text, link);
  }

  Body note(@Nullable String style, String text, @Nullable Link link) {
    return add("note", new Note(style, text, link));
  }

  Body bullets(List<String> items) {
    return add("bullets", items);
  }

  Body steps(List<String> items) {
    return add("steps", items);
  }

  Body facts(List<Fact> facts) {
    return facts.isEmpty() ? this : add("facts", facts);
  }

  /** Adds the table, unless it has no rows. */
  Body grid(Grid.Builder builder) {
    Grid grid = builder.build();
    return grid.rows().isEmpty() ? this : add("grid", grid);
  }

  Body figure(Figure figure) {
    return figure.panels().isEmpty() ? this : add("chart", figure);
  }

  /** The box that narrows the page's tables to the departments typed into it. */
  Body finder() {
    return add("finder", "");
  }

  Body add(String kind, Object value) {
    blocks.add(new Block(kind, value));
    return this;
  }

  List<Block> blocks() {
    return blocks;
  }

  List<Link> contents() {
    return headings.size() < HEADINGS_WORTH_LISTING ? List.of() : headings;
  }

  Content content(String title, String summary, @Nullable Link parent) {
    return new Content("page", title, summary, new Article(parent, contents(), blocks));
  }
}
