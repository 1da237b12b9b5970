package org.rosterbook.intake.file.office;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rosterbook.intake.file.found.CellText;
import org.rosterbook.intake.file.found.FoundCell;
import org.rosterbook.intake.file.found.FoundTable;
import org.rosterbook.intake.file.found.TextStyle;
import org.rosterbook.io.Limits;

/** The visible sheets of an .ods file (OpenDocument 1.3 part 3, section 9). */
final class OdsWorkbook {
  private final Map<String, XmlElement> styles = new HashMap<>();

  private OdsWorkbook() {}

  static List<FoundTable> read(XmlParts parts, List<String> notes) throws IOException {
    OdsWorkbook book = new OdsWorkbook();
    XmlElement content = parts.required("content.xml");
    for (XmlElement list :
        List.of(parts.optional("styles.xml").child("styles"), content.child("automatic-styles"))) {
      list.children("style").forEach(style -> book.styles.put(style.attribute("name"), style));
    }
    List<FoundTable> sheets = new ArrayList<>();
    for (XmlElement sheet : content.child("body").child("spreadsheet").children("table")) {
      if (book.property(sheet.attribute("style-name"), "table-properties", "display")
          .equals("false")) {
        notes.add(SheetCells.hiddenSheet(sheet.attribute("name")));
      } else {
        sheets.add(book.read(sheet, parts.source()));
      }
    }
    return sheets;
  }

  private FoundTable read(XmlElement sheet, String source) {
    NavigableMap<Integer, XmlElement> columns = new TreeMap<>();
    int next = 0;
    for (XmlElement column : sheet.find("table-column")) {
      columns.put(next, column);
      next = past(next, column, "number-columns-repeated");
    }
    columns.put(next, XmlElement.NONE);
    SheetCells cells = new SheetCells(source, sheet.attribute("name"));
    int top = 0;
    for (XmlElement row : sheet.find("table-row")) {
      int below = past(top, row, "number-rows-repeated");
      readRow(row, top, below - 1, columns, cells);
      top = below;
    }
    return cells.sheet();
  }

  private void readRow(
      XmlElement row,
      int top,
      int bottom,
      NavigableMap<Integer, XmlElement> columns,
      SheetCells cells) {
    int left = 0;
    for (XmlElement cell : row.find("table-cell", "covered-table-cell")) {
      int after = past(left, cell, "number-columns-repeated");
      if (cell.is("table-cell")) {
        Collection<XmlElement> above =
            columns
                .subMap(
                    Objects.requireNonNull(columns.floorKey(left)),
                    Math.max(left + 1, Math.min(after, Limits.TABLE_COLUMNS)))
                .values();
        CellText text = text(cell, styleName(cell, row, above.iterator().next()));
        boolean hiddenColumn = !text.isEmpty() && above.stream().anyMatch(OdsWorkbook::isHidden);
        cells.add(
            new FoundCell(top, left, bottom, after - 1, text, true), isHidden(row), hiddenColumn);
        int lastRow = past(top, cell, "number-rows-spanned") - 1;
        int lastColumn = past(left, cell, "number-columns-spanned") - 1;
        if (lastRow > top || lastColumn > left) {
          cells.merge(top, left, lastRow, lastColumn);
        }
      }
      left = after;
    }
  }

  private static String styleName(XmlElement cell, XmlElement row, XmlElement column) {
    return Stream.of(
            cell.attribute("style-name"),
            row.attribute("default-cell-style-name"),
            column.attribute("default-cell-style-name"))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }

  private CellText text(XmlElement cell, String styleName) {
    CellText shown = new CellText();
    for (XmlElement paragraph : cell.children("p")) {
      append(paragraph, TextStyle.PLAIN, shown);
      shown.append(" ");
    }
    String type = cell.attribute("value-type");
    CellText text =
        switch (type) {
          case "float", "currency" -> CellText.of(SheetCells.number(cell.attribute("value")));
          case "percentage" ->
              CellText.of(SheetCells.number(cell.attribute("value")) + " shown as %");
          case "date" -> CellText.of(SheetCells.date(cell.attribute("date-value")));
          case "time" -> CellText.of(cell.attribute("time-value"));
          case "boolean" -> CellText.of(cell.attribute("boolean-value"));
          default -> shown.isEmpty() ? CellText.of(cell.attribute("string-value")) : shown;
        };
    if (!cell.attribute("formula").isEmpty()) {
      if (shown.text().startsWith("#") || shown.text().startsWith("Err:")) {
        // A formula that failed is stored with the value 0.
        return shown;
      }
      if (type.isEmpty() && !cell.child("p").exists()) {
        text.doubt(SheetCells.NEVER_CALCULATED);
      }
    }
    return !text.isEmpty() && style(styleName, TextStyle.PLAIN).unseen()
        ? text.doubt(CellText.UNSEEN)
        : text;
  }

  private void append(XmlElement element, TextStyle outer, CellText text) {
    TextStyle style = style(element.attribute("style-name"), outer);
    for (XmlElement child : element.children()) {
      switch (child.name()) {
        case "" -> text.append(child.text(), style);
        case "s", "tab", "line-break" -> text.append(" ");
        case "annotation" -> {}
        default -> append(child, style, text);
      }
    }
  }

  private TextStyle style(String name, TextStyle outer) {
    String offset = property(name, "text-properties", "text-position");
    TextStyle.Position position = outer.position();
    if (offset.startsWith("sub") || offset.startsWith("-")) {
      position = TextStyle.Position.LOWERED;
    } else if (!offset.isEmpty()) {
      position = offset.startsWith("0") ? TextStyle.Position.NORMAL : TextStyle.Position.RAISED;
    }
    String line = property(name, "text-properties", "text-line-through-style");
    return new TextStyle(position, line.isEmpty() ? outer.unseen() : !line.equals("none"));
  }

  /** A style's own or inherited property. The bound ends a circle of parents. */
  private String property(String styleName, String group, String property) {
    XmlElement style = styles.get(styleName);
    for (int depth = 0; style != null && depth < Limits.DOCUMENT_NESTING; depth++) {
      String value = style.child(group).attribute(property);
      if (!value.isEmpty()) {
        return value;
      }
      style = styles.get(style.attribute("parent-style-name"));
    }
    return "";
  }

  private static boolean isHidden(XmlElement rowOrColumn) {
    return List.of("collapse", "filter").contains(rowOrColumn.attribute("visibility"));
  }

  /** The index after a run. Blank runs fill a sheet to its very end, so no run is unrolled here. */
  private static int past(int start, XmlElement element, String count) {
    int length = element.number(count, 1);
    if (length < 1) {
      throw new IllegalArgumentException("a run of no cells");
    }
    return (int) Math.min((long) start + length, Integer.MAX_VALUE / 2);
  }
}
