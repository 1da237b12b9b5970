package org.rosterbook.intake.file.office;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.rosterbook.intake.file.found.CellText;
import org.rosterbook.intake.file.found.FoundCells;
import org.rosterbook.intake.file.found.FoundTable;
import org.rosterbook.intake.file.found.TextAbove;
import org.rosterbook.intake.file.found.TextStyle;

/**
 * The tables of a .docx file (ECMA-376 part 1, section 17). A tracked insertion is read as text. A
 * tracked deletion is left out and makes its cell doubtful, since it was never accepted.
 */
final class DocxDocument {
  private static final String DELETED =
      "this cell has a tracked deletion, so it may or may not be meant; accept or reject the"
          + " change";

  private final String source;
  private final DocxStyles styles;
  private final DocxNumbering numbering;
  private final TextAbove above = new TextAbove();
  private final NavigableMap<Integer, FoundTable> tables = new TreeMap<>();
  private int tablesBegun;
  private int footnotes;

  private DocxDocument(String source, DocxStyles styles, DocxNumbering numbering) {
    this.source = source;
    this.styles = styles;
    this.numbering = numbering;
  }

  static List<FoundTable> read(XmlElement root, XmlParts parts, Map<String, String> related)
      throws IOException {
    DocxDocument document =
        new DocxDocument(
            parts.source(),
            new DocxStyles(parts.optional(related.getOrDefault("styles", ""))),
            new DocxNumbering(parts.optional(related.getOrDefault("numbering", ""))));
    document.readBlocks(root.child("body"));
    return List.copyOf(document.tables.values());
  }

  /** Reads the paragraphs and tables of the body, a cell or a text box, and gives their text. */
  private CellText readBlocks(XmlElement container) {
    CellText all = new CellText();
    for (XmlElement block : container.find("p", "tbl")) {
      if (block.is("tbl")) {
        readTable(block);
        all.doubt(CellText.HOLDS_TABLE);
      } else {
        CellText paragraph = readParagraph(block);
        above.add(paragraph.text());
        all.appendParagraph(paragraph);
      }
    }
    return all;
  }

  private void readTable(XmlElement table) {
    int number = ++tablesBegun;
    List<String> headings = above.take();
    FoundCells cells =
        FoundCells.of(FoundTable.place(source, number), DocxTable.cells(table, this::readCell));
    above.take();
    tables.put(number, new FoundTable(Integer.toString(number), headings, cells));
  }

  private CellText readCell(XmlElement row, XmlElement cell) {
    CellText text = readBlocks(cell);
    if (row.child("trPr").child("del").exists() || cell.child("tcPr").child("cellDel").exists()) {
      return text.isEmpty() ? text : text.doubt(DELETED);
    }
    return row.child("trPr").child("hidden").isOn() && !text.isEmpty()
        ? text.doubt(CellText.UNSEEN)
        : text;
  }

  private CellText readParagraph(XmlElement paragraph) {
    XmlElement properties = paragraph.child("pPr");
    CellText text = CellText.of(numbering.next(styles.listOf(properties)) + " ");
    readRuns(paragraph, properties.child("pStyle").attribute("val"), TextStyle.PLAIN, text);
    return text;
  }

  private void readRuns(XmlElement parent, String paragraphStyle, TextStyle style, CellText text) {
    for (XmlElement child : parent.children()) {
      switch (child.name()) {
        case "r" ->
            readRuns(child, paragraphStyle, styles.ofRun(child.child("rPr"), paragraphStyle), text);
        case "t" -> text.append(child.ownText(), style);
        case "tab", "ptab", "br", "cr" -> text.append(" ");
        case "noBreakHyphen" -> text.append("-");
        case "footnoteReference", "endnoteReference" ->
            text.appendRaised(Integer.toString(++footnotes));
        case "sym", "oMath" -> text.append("\uFFFD").doubt(CellText.UNREADABLE);
        case "del", "moveFrom" -> {
          if (child.find("t", "delText").stream().anyMatch(gone -> !gone.ownText().isBlank())) {
            text.doubt(DELETED);
          }
        }
        case "txbxContent" -> text.appendParagraph(readBlocks(child));
        // A fallback repeats a text box for older programs.
        case "pPr", "rPr", "Fallback" -> {}
        default -> readRuns(child, paragraphStyle, style, text);
      }
    }
  }
}
