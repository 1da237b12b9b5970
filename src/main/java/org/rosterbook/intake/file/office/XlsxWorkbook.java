package org.rosterbook.intake.file.office;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.CellReference;
import org.rosterbook.intake.file.found.CellText;
import org.rosterbook.intake.file.found.FoundCell;
import org.rosterbook.intake.file.found.FoundTable;
import org.rosterbook.intake.file.found.TextStyle;
import org.rosterbook.io.Limits;

/**
 * The visible sheets of an .xlsx file (ECMA-376 part 1, section 18). The small libraries for it
 * drop raised and struck-out text, and the one that keeps it would double the size of the jar.
 */
final class XlsxWorkbook {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Z]{1,3})\\$?([1-9]\\d{0,8})");
  private static final Set<String> SHEET_ELEMENTS = Set.of("col", "row", "mergeCell");

  private record CellFormat(String shownAs, boolean struck) {}

  /** A cell's row and column, each from zero. */
  private record Place(int row, int column) {
    static Place of(String address) {
      Matcher parts = ADDRESS.matcher(address);
      if (!parts.matches()) {
        throw new IllegalArgumentException("not a cell's address");
      }
      return new Place(
          Integer.parseInt(parts.group(2)) - 1,
          CellReference.convertColStringToIndex(parts.group(1)));
    }
  }

  private final List<CellText> sharedStrings = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();

  private XlsxWorkbook() {}

  static List<FoundTable> read(
      XmlElement workbook, XmlParts parts, Map<String, String> related, List<String> notes)
      throws IOException {
    XlsxWorkbook book = new XlsxWorkbook();
    book.readFormats(parts.optional(related.getOrDefault("styles", "xl/styles.xml")));
    String strings = related.getOrDefault("sharedStrings", "xl/sharedStrings.xml");
    if (parts.has(strings)) {
      parts.forEach(strings, "si"::equals, string -> book.sharedStrings.add(richText(string)));
    }
    List<FoundTable> sheets = new ArrayList<>();
    for (XmlElement sheet : workbook.child("sheets").children("sheet")) {
      String name = unescape(sheet.attribute("name"));
      if (List.of("hidden", "veryHidden").contains(sheet.attribute("state"))) {
        notes.add(SheetCells.hiddenSheet(name));
      } else {
        SheetScan scan = book.new SheetScan(new SheetCells(parts.source(), name));
        parts.forEach(
            related.getOrDefault(sheet.attribute("id"), ""), SHEET_ELEMENTS::contains, scan::visit);
        sheets.add(scan.cells.sheet());
      }
    }
    return sheets;
  }

  private void readFormats(XmlElement styles) {
    Map<Integer, String> codes = new HashMap<>();
    for (XmlElement format : styles.child("numFmts").children("numFmt")) {
      codes.put(format.number("numFmtId", 0), format.attribute("formatCode"));
    }
    List<Boolean> struck =
        styles.child("fonts").children("font").stream()
            .map(font -> font.child("strike").isOn())
            .toList();
    for (XmlElement format : styles.child("cellXfs").children("xf")) {
      int id = format.number("numFmtId", 0);
      int font = format.number("fontId", 0);
      formats.add(
          new CellFormat(
              SheetCells.shownAs(codes.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id))),
              font < struck.size() && struck.get(font)));
    }
  }

  /** Reads one sheet. A row or a cell that has no address follows the one before it. */
  private final class SheetScan {
    private final SheetCells cells;
    private final BitSet hiddenColumns = new BitSet();
    private int row = -1;

    SheetScan(SheetCells cells) {
      this.cells = cells;
    }

    void visit(XmlElement element) {
      if (element.is("row")) {
        readRow(element);
      } else if (element.is("mergeCell")) {
        String[] corners = element.attribute("ref").split(":", 2);
        Place first = Place.of(corners[0]);
        Place last = Place.of(corners[corners.length - 1]);
        cells.merge(first.row(), first.column(), last.row(), last.column());
      } else if (element.flag("hidden")) {
        hiddenColumns.set(
            Math.min(element.number("min", 0) - 1, Limits.TABLE_COLUMNS),
            Math.min(element.number("max", 0), Limits.TABLE_COLUMNS));
      }
    }

    private void readRow(XmlElement line) {
      row = line.number("r", row + 2) - 1;
      int column = -1;
      for (XmlElement cell : line.children("c")) {
        String address = cell.attribute("r");
        Place place = address.isEmpty() ? new Place(row, column + 1) : Place.of(address);
        if (row < 0 || place.row() != row || place.column() <= column) {
          throw new IllegalArgumentException("a cell out of its place");
        }
        column = place.column();
        cells.add(
            FoundCell.single(row, column, text(cell)),
            line.flag("hidden"),
            hiddenColumns.get(column));
      }
    }
  }

  private CellText text(XmlElement cell) {
    int style = cell.number("s", 0);
    CellFormat format = style < formats.size() ? formats.get(style) : new CellFormat("", false);
    String type = cell.attribute("t");
    String value = cell.child("v").ownText();
    CellText text;
    if (cell.child("is").exists()) {
      text = richText(cell.child("is"));
    } else if (value.isEmpty()) {
      // Only a formula that gave text may have given nothing.
      boolean uncalculated = cell.child("f").exists() && !type.equals("str");
      text = uncalculated ? new CellText().doubt(SheetCells.NEVER_CALCULATED) : new CellText();
    } else {
      text =
          switch (type) {
            case "s" -> sharedStrings.get(Integer.parseInt(value.strip()));
            case "", "n" -> CellText.of(SheetCells.number(value) + format.shownAs());
            case "b" -> CellText.of(Boolean.toString(!value.equals("0")));
            case "d" -> CellText.of(SheetCells.date(value));
            case "str", "e", "inlineStr" -> CellText.of(unescape(value));
            default -> throw new IllegalArgumentException("an unknown type of cell");
          };
    }
    return format.struck() && !text.isEmpty() ? text.doubted(CellText.UNSEEN) : text;
  }

  private static CellText richText(XmlElement string) {
    CellText text = CellText.of(unescape(string.child("t").ownText()));
    for (XmlElement run : string.children("r")) {
      XmlElement format = run.child("rPr");
      TextStyle.Position position =
          TextStyle.Position.named(format.child("vertAlign").attribute("val"));
      text.append(
          unescape(run.child("t").ownText()),
          new TextStyle(position, format.child("strike").isOn()));
    }
    return text;
  }

  /** Excel writes a character that XML would lose, such as a carriage return, as _x000D_. */
  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
