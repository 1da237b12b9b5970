package org.rosterbook.intake.file.office;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.rosterbook.intake.file.found.CellText;
import org.rosterbook.intake.file.found.FileRefusals;
import org.rosterbook.intake.file.found.FoundCell;
import org.rosterbook.intake.file.found.FoundFile;
import org.rosterbook.intake.file.found.FoundTable;
import org.rosterbook.intake.file.found.TextStyle;
import org.rosterbook.io.BadInputException;

/** The visible sheets of an .xls file. Other files in the same container are refused by name. */
public final class XlsWorkbook {
  private XlsWorkbook() {}

  public static FoundFile read(byte[] content, String source, List<String> notes) {
    try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(content))) {
      DirectoryNode root = container.getRoot();
      if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
        throw FileRefusals.password(source, "an Office file");
      }
      if (root.hasEntryCaseInsensitive("WordDocument")) {
        throw FileRefusals.otherKind(source, "an old Word file (.doc); save it as .docx");
      }
      if (root.hasEntryCaseInsensitive("PowerPoint Document")) {
        throw FileRefusals.otherKind(source, "a presentation; copy its table into a spreadsheet");
      }
      try (HSSFWorkbook book = new HSSFWorkbook(root, false)) {
        return FoundFile.workbook(sheets(book, source, notes));
      }
    } catch (BadInputException refused) {
      throw refused;
    } catch (EncryptedDocumentException locked) {
      throw FileRefusals.password(source, "an .xls workbook");
    } catch (OldExcelFormatException old) {
      throw FileRefusals.otherKind(source, "a workbook of Excel 95 or earlier; save it as .xlsx");
    } catch (IOException | RuntimeException | StackOverflowError | AssertionError damaged) {
      // The library reports damage in many ways, and follows a circle of folders without end.
      throw FileRefusals.damaged(source, "an .xls workbook");
    }
  }

  private static List<FoundTable> sheets(HSSFWorkbook book, String source, List<String> notes) {
    List<FoundTable> sheets = new ArrayList<>();
    Map<HSSFRichTextString, CellText> sharedStrings = new TreeMap<>();
    for (int at = 0; at < book.getNumberOfSheets(); at++) {
      if (book.isSheetHidden(at) || book.isSheetVeryHidden(at)) {
        notes.add(SheetCells.hiddenSheet(book.getSheetName(at)));
      } else {
        sheets.add(read(book.getSheetAt(at), source, sharedStrings));
      }
    }
    return sheets;
  }

  private static FoundTable read(
      HSSFSheet sheet, String source, Map<HSSFRichTextString, CellText> sharedStrings) {
    SheetCells cells = new SheetCells(source, sheet.getSheetName());
    for (Row row : sheet) {
      for (Cell cell : row) {
        cells.add(
            FoundCell.single(
                row.getRowNum(), cell.getColumnIndex(), text((HSSFCell) cell, sharedStrings)),
            row.getZeroHeight(),
            sheet.isColumnHidden(cell.getColumnIndex()));
      }
    }
    for (CellRangeAddress range : sheet.getMergedRegions()) {
      cells.merge(
          range.getFirstRow(), range.getFirstColumn(), range.getLastRow(), range.getLastColumn());
    }
    return cells.sheet();
  }

  private static CellText text(HSSFCell cell, Map<HSSFRichTextString, CellText> sharedStrings) {
    HSSFWorkbook book = cell.getSheet().getWorkbook();
    HSSFCellStyle style = cell.getCellStyle();
    CellType type =
        cell.getCellType() == CellType.FORMULA
            ? cell.getCachedFormulaResultType()
            : cell.getCellType();
    CellText text =
        switch (type) {
          case STRING ->
              sharedStrings.computeIfAbsent(
                  cell.getRichStringCellValue(),
                  unused -> richText(cell.getRichStringCellValue(), book));
          case NUMERIC ->
              CellText.of(
                  SheetCells.number(Double.toString(cell.getNumericCellValue()))
                      + SheetCells.shownAs(style.getDataFormatString()));
          case BOOLEAN -> CellText.of(Boolean.toString(cell.getBooleanCellValue()));
          case ERROR -> CellText.of(FormulaError.forInt(cell.getErrorCellValue()).getString());
          case BLANK, FORMULA, _NONE -> new CellText();
        };
    return style.getFont(book).getStrikeout() && !text.isEmpty()
        ? text.doubted(CellText.UNSEEN)
        : text;
  }

  private static CellText richText(HSSFRichTextString string, HSSFWorkbook book) {
    String whole = string.getString();
    CellText text = new CellText();
    TextStyle style = TextStyle.PLAIN;
    int from = 0;
    for (int run = 0; run < string.numFormattingRuns(); run++) {
      int to = Math.min(string.getIndexOfFormattingRun(run), whole.length());
      text.append(whole.substring(from, to), style);
      style = styleOf(book.getFontAt(string.getFontOfFormattingRun(run)));
      from = to;
    }
    text.append(whole.substring(from), style);
    return text;
  }

  private static TextStyle styleOf(HSSFFont font) {
    TextStyle.Position position =
        switch (font.getTypeOffset()) {
          case Font.SS_SUPER -> TextStyle.Position.RAISED;
          case Font.SS_SUB -> TextStyle.Position.LOWERED;
          default -> TextStyle.Position.NORMAL;
        };
    return new TextStyle(position, font.getStrikeout());
  }
}
