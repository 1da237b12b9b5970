package org.rosterbook.site;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import org.attoparser.AbstractMarkupHandler;
import org.attoparser.MarkupParser;
import org.attoparser.ParseException;
import org.attoparser.config.ParseConfiguration;
import org.attoparser.util.TextUtil;
import org.jsoup.parser.Parser;
import org.rosterbook.io.BadInputException;

/**
 * The elements of a page that mean something to the layout. Thymeleaf's own parser finds them as it
 * passes: building a tree of every page would slow a build by a tenth.
 */
final class Outline extends AbstractMarkupHandler {
  private static final MarkupParser PARSER =
      new MarkupParser(ParseConfiguration.htmlConfiguration());

  /** One such element, which runs from {@code start} up to {@code end} in the markup. */
  static final class Landmark {
    final String name;
    final String id;
    final int start;
    int end;
    private final List<String> classes;
    private final int depth;
    private final StringBuilder text = new StringBuilder();
    private boolean hasLink;

    private Landmark(String name, String id, List<String> classes, int start, int depth) {
      this.name = name;
      this.id = unescaped(id);
      this.classes = classes;
      this.start = start;
      this.depth = depth;
    }

    boolean isHeading() {
      return name.equals("h1") || name.equals("h2");
    }

    boolean isSection() {
      return name.equals("h2") && !classes.contains("unlisted");
    }

    boolean isLead() {
      return classes.contains("lead") || classes.contains("answer");
    }

    /** A list of contents that has links is the template's own, and no slot. */
    boolean isContentsSlot() {
      return name.equals("nav") && classes.contains("contents") && !hasLink;
    }

    boolean holds(Landmark other) {
      return start < other.start && other.start < end;
    }

    String text() {
      return unescaped(String.join(" ", words(text.toString())));
    }
  }

  private final String markup;
  private final String template;
  private final List<Landmark> landmarks = new ArrayList<>();
  private final Deque<Landmark> open = new ArrayDeque<>();
  private int depth;

  // The attributes of the start tag that is being read.
  private String id = "";
  private String classes = "";

  private Outline(String markup, String template) {
    this.markup = markup;
    this.template = template;
  }

  /** Gives the landmarks in the page's order. Takes the template's key, to name in an error. */
  static List<Landmark> of(String markup, String template) {
    Outline outline = new Outline(markup, template);
    try {
      // Given an array, the parser reports offsets in the whole of it.
      PARSER.parse(markup.toCharArray(), outline);
    } catch (ParseException malformed) {
      throw malformed.getCause() instanceof BadInputException refused
          ? refused
          : new BadInputException(
              template, "expected the page to be HTML, found a fault: " + malformed.getMessage());
    }
    return outline.landmarks;
  }

  @Override
  public void handleAttribute(
      char[] buffer,
      int nameOffset,
      int nameLength,
      int nameLine,
      int nameColumn,
      int operatorOffset,
      int operatorLength,
      int operatorLine,
      int operatorColumn,
      int valueOffset,
      int valueLength,
      int quotedOffset,
      int quotedLength,
      int line,
      int column) {
    if (TextUtil.equals(false, "class", 0, "class".length(), buffer, nameOffset, nameLength)) {
      classes = new String(buffer, valueOffset, valueLength);
    } else if (TextUtil.equals(false, "id", 0, "id".length(), buffer, nameOffset, nameLength)) {
      id = new String(buffer, valueOffset, valueLength);
    }
  }

  @Override
  public void handleOpenElementEnd(char[] buffer, int offset, int length, int line, int column) {
    begin(new String(buffer, offset, length).toLowerCase(Locale.ROOT), offset - "<".length());
  }

  @Override
  public void handleStandaloneElementEnd(
      char[] buffer, int offset, int length, boolean minimized, int line, int column) {
    handleOpenElementEnd(buffer, offset, length, line, column);
    handleAutoCloseElementEnd(buffer, offset, length, line, column);
  }

  @Override
  public void handleText(char[] buffer, int offset, int length, int line, int column) {
    for (Landmark each : open) {
      each.text.append(buffer, offset, length);
    }
  }

  @Override
  public void handleCloseElementEnd(char[] buffer, int offset, int length, int line, int column) {
    if (closesLandmark()) {
      open.pop().end = markup.indexOf('>', offset) + 1;
    }
  }

  /**
   * A paragraph needs no end tag. Without its own, a heading would swallow the rest of the page.
   */
  @Override
  public void handleAutoCloseElementEnd(
      char[] buffer, int offset, int length, int line, int column) {
    if (closesLandmark()) {
      Landmark unclosed = open.pop();
      String name = unclosed.name;
      if (unclosed.isHeading() || name.equals("nav")) {
        throw new BadInputException(
            template,
            "expected </"
                + name
                + "> to close each <"
                + name
                + ">, here and in the fragments that this template includes, found one left open");
      }
    }
  }

  private void begin(String name, int start) {
    depth++;
    if (name.equals("a")) {
      open.forEach(each -> each.hasLink = true);
    }
    Landmark element = new Landmark(name, id, words(classes), start, depth);
    if (element.isHeading() || element.isLead() || element.isContentsSlot()) {
      landmarks.add(element);
      open.push(element);
    }
    id = "";
    classes = "";
  }

  private boolean closesLandmark() {
    boolean closes = !open.isEmpty() && open.peek().depth == depth;
    depth--;
    return closes;
  }

  private static String unescaped(String html) {
    return html.contains("&") ? Parser.unescapeEntities(html, false) : html;
  }

  private static List<String> words(String text) {
    if (text.isEmpty()) {
      return List.of();
    }
    List<String> words = new ArrayList<>();
    for (StringTokenizer each = new StringTokenizer(text); each.hasMoreTokens(); ) {
      words.add(each.nextToken());
    }
    return words;
  }
}
