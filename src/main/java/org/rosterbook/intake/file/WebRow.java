package org.rosterbook.intake.file;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.rosterbook.intake.file.found.CellText;
import org.rosterbook.intake.file.found.FoundCell;
import org.rosterbook.intake.file.found.FoundCells;
import org.rosterbook.io.Limits;

/** A row or a caption of a web page's table, without its markup. */
record WebRow(List<Cell> cells) {
  private static final Pattern UNSEEN = Pattern.compile("(?i)display\\s*+:\\s*+none|line-through");
  private static final Pattern SPAN = Pattern.compile("\\s*+(\\d{1,9})");

  /**
   * @param rowSpan 0 for all the rows below
   */
  record Cell(String text, boolean unseen, int rowSpan, int columnSpan) {}

  static WebRow of(Element line) {
    boolean unseenRow = isUnseen(line);
    List<Cell> cells = new ArrayList<>();
    for (Element cell : line.nameIs("caption") ? List.of(line) : line.children()) {
      if (List.of("td", "th", "caption").contains(cell.normalName())) {
        boolean unseen = (unseenRow && cell.hasText()) || cell.stream().anyMatch(WebRow::isUnseen);
        String text = CellText.of(cell.text()).text();
        cells.add(
            new Cell(text, unseen, span(cell, "rowspan"), Math.max(1, span(cell, "colspan"))));
      }
    }
    return new WebRow(List.copyOf(cells));
  }

  /** Places the rows' cells as a browser does. */
  static FoundCells place(List<WebRow> rows, String place) {
    FoundCells cells = new FoundCells(place);
    int[] freeFromRow = new int[Limits.TABLE_COLUMNS];
    for (int row = 0; row < rows.size(); row++) {
      int column = 0;
      for (Cell cell : rows.get(row).cells()) {
        while (column < freeFromRow.length && freeFromRow[column] > row) {
          column++;
        }
        int below = cell.rowSpan() == 0 ? rows.size() : Math.min(row + cell.rowSpan(), rows.size());
        int right = Math.min(column + cell.columnSpan(), freeFromRow.length + 1) - 1;
        CellText text = CellText.of(cell.text());
        cells.add(
            FoundCell.merged(
                row, column, below - 1, right, cell.unseen() ? text.doubt(CellText.UNSEEN) : text));
        for (; column <= right; column++) {
          if (column < freeFromRow.length) {
            freeFromRow[column] = below;
          }
        }
      }
    }
    return cells;
  }

  private static boolean isUnseen(Element element) {
    boolean marked =
        element.hasAttr("hidden")
            || List.of("s", "del", "strike").contains(element.normalName())
            || (element.hasAttr("style") && UNSEEN.matcher(element.attr("style")).find());
    return marked && element.hasText();
  }

  private static int span(Element cell, String attribute) {
    if (!cell.hasAttr(attribute)) {
      return 1;
    }
    Matcher digits = SPAN.matcher(cell.attr(attribute));
    return digits.lookingAt() ? Integer.parseInt(digits.group(1)) : 1;
  }
}
