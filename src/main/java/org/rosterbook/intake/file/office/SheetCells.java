package org.rosterbook.intake.file.office;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.found.CellText;
import org.rosterbook.intake.file.found.FoundCell;
import org.rosterbook.intake.file.found.FoundCells;
import org.rosterbook.intake.file.found.FoundTable;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Text;

/** Collects a worksheet's cells, by the rules that all kinds of workbook share. */
final class SheetCells {
  static final String NEVER_CALCULATED =
      "expected a value, found a formula that was never calculated; open the workbook in a"
          + " spreadsheet program and save it again";

  /** A spreadsheet shows 15 digits, and what it stores beyond them is rounding noise. */
  private static final MathContext SHOWN = new MathContext(15);

  /** Longer digits are no number that a spreadsheet wrote, and are slow to parse. */
  private static final int LONGEST_NUMBER = 400;

  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");
  private static final Pattern NOT_A_COUNT = Pattern.compile("(?i)[dmyh%]");

  private static final String HIDDEN = "this cell is hidden, so it may or may not be meant; unhide";
  private static final String HIDDEN_ROW = HIDDEN + " its row or delete it";
  private static final String HIDDEN_COLUMN = HIDDEN + " its column or delete it";

  private final String name;
  private final FoundCells cells;
  private final Map<List<Integer>, int[]> mergeEnds = new HashMap<>();
  private int lastRow;

  SheetCells(String source, String name) {
    this.name = name;
    cells = new FoundCells(source + ", sheet " + Text.quote(name));
  }

  static String hiddenSheet(String name) {
    return "The hidden sheet " + Text.quote(name) + " was not read.";
  }

  static String number(String stored) {
    if (stored.length() > LONGEST_NUMBER) {
      throw new NumberFormatException("too many digits");
    }
    BigDecimal number = new BigDecimal(stored.strip()).round(SHOWN).stripTrailingZeros();
    boolean vast = Math.abs((long) number.scale()) > SHOWN.getPrecision();
    return vast ? number.toString() : number.toPlainString();
  }

  /**
   * What to add to a number in this format, so that it is not taken for a count if it is none.
   * Typing 1-2 or 1/2 leaves a date, which is stored as a count of days.
   */
  static String shownAs(@Nullable String format) {
    if (format == null) {
      return "";
    }
    String start = format.substring(0, Math.min(format.length(), Limits.NAME_LENGTH));
    boolean count = !NOT_A_COUNT.matcher(FORMAT_LITERALS.matcher(start).replaceAll("")).find();
    return count ? "" : " shown as " + start;
  }

  /** A date as ISO 8601 writes it, without the time if that is midnight. */
  static String date(String stored) {
    return stored.replaceFirst("T00:00:00(\\.0+)?Z?$", "");
  }

  void add(FoundCell cell, boolean hiddenRow, boolean hiddenColumn) {
    CellText text = cell.text();
    if (text.isEmpty() && text.doubt() == null) {
      return;
    }
    if (hiddenRow || hiddenColumn) {
      text = text.doubted(hiddenRow ? HIDDEN_ROW : HIDDEN_COLUMN);
    }
    cells.add(new FoundCell(cell.top(), cell.left(), cell.bottom(), cell.right(), text, true));
    lastRow = Math.max(lastRow, cell.bottom());
  }

  void merge(int top, int left, int bottom, int right) {
    mergeEnds.put(List.of(top, left), new int[] {bottom, right});
  }

  /**
   * The sheet. A merged range covers what was typed under it, and ends with the last filled row.
   */
  FoundTable sheet() {
    List<FoundCell> merged = new ArrayList<>();
    cells.forEach(
        cell -> {
          int[] end = mergeEnds.get(List.of(cell.top(), cell.left()));
          if (end != null) {
            int bottom = Math.max(cell.top(), Math.min(end[0], lastRow));
            merged.add(
                FoundCell.merged(
                    cell.top(), cell.left(), bottom, Math.max(cell.left(), end[1]), cell.text()));
          }
        });
    merged.forEach(cells::add);
    return new FoundTable(name, List.of(), cells);
  }
}
