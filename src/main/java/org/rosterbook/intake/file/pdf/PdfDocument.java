package org.rosterbook.intake.file.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.rosterbook.intake.file.found.FileRefusals;
import org.rosterbook.intake.file.found.FoundFile;
import org.rosterbook.intake.file.found.FoundTable;
import org.rosterbook.intake.file.found.NoTable;
import org.rosterbook.intake.file.found.TextAbove;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;

/** The tables of a PDF that has text: from its tags where it has them, and else its ruled lines. */
public final class PdfDocument {
  private static final Pattern INDIAN_SCRIPT = Pattern.compile("[\\u0900-\\u0DFF]");

  static {
    FontMappers.set(new BundledFont());
  }

  /** Ends one attempt to read the file. */
  private static final class Unread extends Exception {
    private final boolean isDamage;

    Unread(boolean isDamage) {
      this.isDamage = isDamage;
    }
  }

  private PdfDocument() {}

  public static FoundFile read(byte[] content, String source, List<String> notes) {
    if (PdfIndex.endsInUnfinishedUpdate(content)) {
      throw FileRefusals.damaged(source, "a PDF");
    }
    try {
      return readAsItIs(content, source, notes);
    } catch (Unread first) {
      try {
        return readAsItIs(PdfIndex.mended(content).orElseThrow(() -> first), source, notes);
      } catch (Unread last) {
        throw last.isDamage
            ? FileRefusals.damaged(source, "a PDF")
            : NoTable.UNCLEAR.refusal(source, Phrase.message("files.unclear"));
      }
    }
  }

  private static FoundFile readAsItIs(byte[] content, String source, List<String> notes)
      throws Unread {
    boolean parsed = false;
    try {
      CheckedPdfParser parser = new CheckedPdfParser(content, source);
      // A lenient parser rebuilds a damaged file from what is left of it, without a word.
      try (PDDocument document = parser.parse(false)) {
        parsed = true;
        return FoundFile.document(read(document, parser, source, notes));
      }
    } catch (BadInputException refused) {
      throw refused;
    } catch (InvalidPasswordException locked) {
      throw FileRefusals.password(source, "a PDF");
    } catch (IOException | UncheckedIOException | StackOverflowError damaged) {
      // The library follows some circles of objects without end.
      throw new Unread(/* isDamage= */ true);
    } catch (RuntimeException unforeseen) {
      // Once the file's frame is parsed, this shows only that the reader was not ready for it.
      throw new Unread(/* isDamage= */ !parsed);
    }
  }

  private static List<FoundTable> read(
      PDDocument document, CheckedPdfParser parser, String source, List<String> notes)
      throws IOException {
    PdfBudget budget = new PdfBudget(source);
    budget.require(document.getNumberOfPages(), Limits.PDF_PAGES, "pages");
    List<ScannedPage> pages = new ArrayList<>();
    for (PDPage page : document.getPages()) {
      budget.require(pages.size() + 1L, Limits.PDF_PAGES, "pages");
      requireContents(page);
      pages.add(PageScanner.scan(page, pages.size(), parser, budget));
    }
    if (pages.size() != document.getNumberOfPages()) {
      throw new IOException("pages are missing");
    }
    PieceFinder finder =
        new PieceFinder(pages, StructureTree.tables(document, pages, budget), budget);
    if (finder.pieces().isEmpty() || pages.stream().allMatch(ScannedPage::isPicture)) {
      throw noTable(pages, source);
    }
    List<FoundTable> tables =
        join(finder.pieces(), new RunningText(finder.otherLines(), pages.size()), source);
    addNotes(pages, finder.pieces(), notes);
    return tables;
  }

  /** The library takes a page that is lost, or whose contents are lost, for a blank page. */
  private static void requireContents(PDPage page) throws IOException {
    COSDictionary entries = page.getCOSObject();
    boolean whole;
    if (entries.getDictionaryObject(COSName.CONTENTS) instanceof COSArray parts) {
      whole =
          IntStream.range(0, parts.size()).allMatch(at -> parts.getObject(at) instanceof COSStream);
    } else if (entries.containsKey(COSName.CONTENTS)) {
      whole = entries.getDictionaryObject(COSName.CONTENTS) instanceof COSStream;
    } else {
      COSDictionary resources = entries.getCOSDictionary(COSName.RESOURCES);
      whole = resources == null || !resources.containsKey(COSName.FONT);
    }
    // Without its parent a page may lose its size, and with it the text that lies outside.
    if (!whole || entries.getCOSDictionary(COSName.PARENT) == null) {
      throw new IOException("a page's contents are missing");
    }
  }

  private static List<FoundTable> join(List<TablePiece> pieces, RunningText text, String source) {
    List<JoinedTable> tables = new ArrayList<>();
    for (TablePiece piece : pieces) {
      JoinedTable open = tables.isEmpty() ? null : tables.get(tables.size() - 1);
      List<String> lines =
          open == null ? text.before(piece.start()) : text.between(open.end(), piece.start());
      if (open == null || !open.add(piece, lines)) {
        TextAbove above = new TextAbove();
        lines.forEach(above::add);
        tables.add(new JoinedTable(piece, above.take()));
      }
    }
    return IntStream.range(0, tables.size())
        .mapToObj(at -> tables.get(at).numbered(at + 1, source))
        .toList();
  }

  private static void addNotes(
      List<ScannedPage> pages, List<TablePiece> pieces, List<String> notes) {
    for (ScannedPage page : pages) {
      if (page.isPicture()) {
        notes.add("Page " + (page.index() + 1) + " is a scan or a picture, and was not read.");
      }
    }
    if (pieces.stream()
        .flatMap(piece -> piece.cells().stream())
        .anyMatch(cell -> INDIAN_SCRIPT.matcher(cell.text().text()).find())) {
      notes.add(
          "A PDF can store Indian scripts wrongly. Compare the names that were read with the"
              + " page.");
    }
  }

  private static BadInputException noTable(List<ScannedPage> pages, String source) {
    boolean hasText =
        pages.stream().anyMatch(page -> !page.isPicture() && !page.glyphs().isEmpty());
    return !hasText || pages.stream().anyMatch(ScannedPage::isPicture)
        ? NoTable.SCAN.refusal(source, Phrase.message("files.scan"))
        : NoTable.PROSE.refusal(source, Phrase.message("files.only-text"));
  }
}
