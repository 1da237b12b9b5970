package org.rosterbook.testing.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rosterbook.testing.tables.Drawing.Range;

/** Writes a drawing as a PDF of two pages, with the break after any line of text, even in a row. */
public final class CutPdf {
  /** How a cell that the break cuts is tagged. */
  public enum Tags {
    NONE,
    /** Each page has a table of its own, so each half is a cell. */
    BY_PAGE,
    /** One table, whose cells hold text from both pages. */
    WHOLE
  }

  /**
   * How the table is printed.
   *
   * @param centred whether text stands in the middle of its cell's height, and not at the top
   * @param closed whether a cut row has a border at the break
   */
  public record Style(Tags tags, boolean centred, boolean closed, boolean repeatsHeader) {}

  private static final int PAGE = 2_000;
  private static final int MARGIN = 60;
  private static final int LINE = 16;
  private static final int COLUMN = 150;

  private final Drawing table;
  private final Style style;
  private final RawPdf pdf = new RawPdf();

  /** The line at which each row begins, and then the number of lines. */
  private final int[] starts;

  /** For each row of the tags, in order, the marked text of each of its cells. */
  private final Map<Integer, Map<Integer, String>> tagged = new TreeMap<>();

  private final Map<List<Integer>, String> spans = new HashMap<>();
  private final List<String> pages = new ArrayList<>();

  public CutPdf(Drawing table, Style style) {
    this.table = table;
    this.style = style;
    starts = new int[table.rows().size() + 1];
    for (int row = 0; row < table.rows().size(); row++) {
      int height = 1;
      for (Range range : table.rangesFrom(row)) {
        height = Math.max(height, range.height() == 1 ? linesOf(range).size() : 1);
      }
      starts[row + 1] = starts[row] + height;
    }
  }

  /** The first line after the header. */
  public int firstLineOfBody() {
    return starts[1];
  }

  public int lines() {
    return starts[starts.length - 1];
  }

  /** The file whose second page begins with this line. */
  public byte[] write(int cut) {
    StringBuilder tables = new StringBuilder();
    for (int page = 0; page < 2; page++) {
      Page sheet = new Page(page);
      if (page == 1 && style.repeatsHeader()) {
        sheet.draw(0, firstLineOfBody(), style.tags() != Tags.WHOLE);
      }
      sheet.draw(page == 0 ? 0 : cut, page == 0 ? cut : lines(), true);
      pages.add(pdf.page(sheet.ink.toString()));
      if (style.tags() == Tags.BY_PAGE || page == 1) {
        tables.append(takeTags());
      }
    }
    String tree = "/StructTreeRoot<</Type/StructTreeRoot/K[" + tables + "]>>";
    return pdf.finish(PAGE, PAGE, style.tags() == Tags.NONE ? "" : tree);
  }

  private String takeTags() {
    StringBuilder rows = new StringBuilder();
    tagged.forEach(
        (row, cells) -> {
          rows.append("<</S/TR/K[");
          cells.forEach(
              (column, marks) ->
                  rows.append("<</S/TD" + spans.get(List.of(row, column)) + "/K[" + marks + "]>>"));
          rows.append("]>>");
        });
    tagged.clear();
    spans.clear();
    String table = "<</S/Table/K[" + rows + "]>>";
    for (int page = 0; page < pages.size(); page++) {
      table = table.replace("@" + page, pages.get(page));
    }
    return table;
  }

  private List<String> linesOf(Range range) {
    return table.text(range.top(), range.left()).lines().toList();
  }

  private int rowAt(int line) {
    int row = 0;
    while (starts[row + 1] <= line) {
      row++;
    }
    return row;
  }

  private final class Page {
    private final int index;
    private final StringBuilder ink = new StringBuilder();
    private int linesUsed;
    private int marks;

    Page(int index) {
      this.index = index;
    }

    /** Draws the part of each cell that lies in these lines, the last one excluded. */
    void draw(int from, int to, boolean isContent) {
      for (int row = 0; row < table.rows().size(); row++) {
        for (Range range : table.rangesFrom(row)) {
          int top = Math.max(from, starts[range.top()]);
          int bottom = Math.min(to, starts[range.bottom() + 1]);
          if (top < bottom) {
            frame(range, top, bottom, from);
            String text = text(range, top, bottom, from);
            ink.append(isContent ? "/P<</MCID " + marks + ">>BDC\n" : "/Artifact BMC\n");
            ink.append(text).append("EMC\n");
            if (isContent) {
              tag(range, top, bottom);
            }
          }
        }
      }
      linesUsed += to - from;
    }

    private void tag(Range range, int top, int bottom) {
      boolean whole = style.tags() == Tags.WHOLE;
      int row = whole ? range.top() : rowAt(top);
      int height = whole ? range.height() : rowAt(bottom - 1) - row + 1;
      spans.put(
          List.of(row, range.left()),
          "/A<</O/Table/RowSpan " + height + "/ColSpan " + range.width() + ">>");
      tagged
          .computeIfAbsent(row, unused -> new TreeMap<>())
          .merge(range.left(), "<</Pg @" + index + "/MCID " + marks++ + ">>", String::concat);
    }

    private void frame(Range range, int top, int bottom, int from) {
      int left = MARGIN + range.left() * COLUMN;
      int right = left + range.width() * COLUMN;
      rule(left, y(top, from), left, y(bottom, from));
      rule(right, y(top, from), right, y(bottom, from));
      if (style.closed() || top == starts[range.top()]) {
        rule(left, y(top, from), right, y(top, from));
      }
      if (style.closed() || bottom == starts[range.bottom() + 1]) {
        rule(left, y(bottom, from), right, y(bottom, from));
      }
    }

    private String text(Range range, int top, int bottom, int from) {
      List<String> lines = linesOf(range);
      int room = starts[range.bottom() + 1] - starts[range.top()] - lines.size();
      int line = starts[range.top()] + (style.centred() ? (room + 1) / 2 : 0);
      StringBuilder shown = new StringBuilder();
      for (String words : lines) {
        if (top <= line && line < bottom) {
          shown.append(pdf.text(MARGIN + range.left() * COLUMN + 6, y(line, from) - 12, 10, words));
        }
        line++;
      }
      return shown.toString();
    }

    private int y(int line, int from) {
      return PAGE - MARGIN - (linesUsed + line - from) * LINE;
    }

    private void rule(int x, int y, int toX, int toY) {
      ink.append(x + " " + y + " m " + toX + " " + toY + " l S\n");
    }
  }
}
