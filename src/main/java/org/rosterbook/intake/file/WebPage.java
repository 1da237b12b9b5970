package org.rosterbook.intake.file;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jsoup.select.Evaluator;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.Selector;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.found.FoundCells;
import org.rosterbook.intake.file.found.FoundFile;
import org.rosterbook.intake.file.found.FoundTable;
import org.rosterbook.intake.file.found.TextAbove;
import org.rosterbook.io.Limits;

/** The tables of a saved web page. Nothing that the page refers to is fetched. */
final class WebPage {
  private static final Pattern CHARSET =
      Pattern.compile(
          "(?i)<(?:meta|\\?xml)\\s[^<>]{0,200}?(?:charset|encoding) ?= ?[\"']?(\\w[\\w.:-]{0,40})");
  private static final Evaluator MAY_BE_RAISED =
      Selector.evaluatorOf("sup, sub, span, a, font, small");
  private static final Pattern RAISED = Pattern.compile("(?i)vertical-align\\s*+:\\s*+super");
  private static final Pattern CLASS_RULE = Pattern.compile("\\.([\\w-]++)\\s*+\\{([^{}]*+)}");

  /** A letter or digit, unless it ends an ordinal such as 1st. */
  private static final Pattern STARTS_AS_MARK =
      Pattern.compile("(?!(?:st|nd|rd|th)$)[\\p{L}\\p{Nd}]");

  /** The levels of markup that a table at the limit of nesting may still hold. */
  private static final int DEPTH_IN_A_TABLE = 512;

  /**
   * Markup takes ten times the memory of its text, so after this many elements each row is read and
   * emptied as soon as it ends. Until then a row that only lays the page out keeps its paragraphs.
   */
  private static final int ELEMENTS_KEPT = 100_000;

  private final String source;
  private final Set<String> raisedClasses = new HashSet<>();
  private final IdentityHashMap<Element, WebRow> emptiedRows = new IdentityHashMap<>();

  private WebPage(String html, String source) {
    this.source = source;
    Matcher rule = CLASS_RULE.matcher(html);
    while (rule.find()) {
      if (RAISED.matcher(rule.group(2)).find()) {
        raisedClasses.add(rule.group(1));
      }
    }
  }

  /** The encoding that the page declares, if it is a known one. */
  static @Nullable String declaredCharset(byte[] content) {
    Matcher declared = CHARSET.matcher(new String(content, StandardCharsets.ISO_8859_1));
    return declared.find()
            && !declared.group(1).startsWith("_")
            && Charset.isSupported(declared.group(1))
        ? declared.group(1)
        : null;
  }

  /** The innermost tables; one that holds another only lays the page out. */
  static FoundFile read(String html, String source) {
    WebPage page = new WebPage(html, source);
    TableFinder finder = page.new TableFinder();
    page.parse(html).body().filter(finder);
    return new FoundFile(FoundFile.Form.WEB_PAGE, finder.tables);
  }

  private Document parse(String html) {
    Parser parser = Parser.htmlParser().setMaxDepth(Limits.WEB_TABLE_NESTING + DEPTH_IN_A_TABLE);
    try (StreamParser stream = new StreamParser(parser).parse(html, "")) {
      int elements = 0;
      for (Iterator<Element> ended = stream.iterator(); ended.hasNext(); ) {
        Element element = ended.next();
        if (++elements > ELEMENTS_KEPT && element.nameIs("tr") && !holdsTable(element)) {
          markRaisedText(element);
          emptiedRows.put(element, WebRow.of(element));
          element.empty().clearAttributes();
        }
      }
      markRaisedText(stream.document());
      return stream.document();
    }
  }

  private static boolean holdsTable(Element element) {
    return element.stream().skip(1).anyMatch(inner -> inner.nameIs("table"));
  }

  /** A raised 2 after a 1 is a footnote's mark, and must not read as 12. */
  private void markRaisedText(Element part) {
    for (Element element : part.select(MAY_BE_RAISED)) {
      if (element.nameIs("sup") || element.nameIs("sub")) {
        element.prependText(element.hasText() ? "^" : "");
      } else if ((RAISED.matcher(element.attr("style")).find()
              || element.classNames().stream().anyMatch(raisedClasses::contains))
          && STARTS_AS_MARK.matcher(element.text()).lookingAt()) {
        element.prependText("^");
      }
    }
  }

  /** Walks a page in reading order, and gives each table the paragraphs above it. */
  private final class TableFinder implements NodeFilter {
    private final List<FoundTable> tables = new ArrayList<>();
    private final TextAbove above = new TextAbove();
    private final StringBuilder paragraph = new StringBuilder();

    @Override
    public FilterResult head(Node node, int depth) {
      endParagraphAt(node);
      if (node instanceof TextNode text) {
        paragraph.append(text.getWholeText());
      } else if (emptiedRows.containsKey(node)) {
        emptiedRows.get(node).cells().forEach(cell -> above.add(cell.text()));
      } else if (node instanceof Element table && table.nameIs("table") && !holdsTable(table)) {
        // Deeper than this, the parser may have moved the table's rows out of it.
        Limits.require(depth, Limits.WEB_TABLE_NESTING, "tags left open round a table", source);
        int number = tables.size() + 1;
        FoundCells cells = WebRow.place(rowsOf(table), FoundTable.place(source, number));
        tables.add(new FoundTable(Integer.toString(number), above.take(), cells));
        return FilterResult.SKIP_ENTIRELY;
      }
      return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
      endParagraphAt(node);
      return FilterResult.CONTINUE;
    }

    private void endParagraphAt(Node node) {
      if (node instanceof Element element && (element.isBlock() || element.nameIs("br"))) {
        above.add(paragraph.toString());
        paragraph.setLength(0);
      }
    }
  }

  private List<WebRow> rowsOf(Element table) {
    return Stream.of("caption", "thead > tr", "tbody > tr", "tfoot > tr")
        .flatMap(rows -> table.select(rows).stream())
        .map(row -> emptiedRows.containsKey(row) ? emptiedRows.remove(row) : WebRow.of(row))
        .toList();
  }
}
