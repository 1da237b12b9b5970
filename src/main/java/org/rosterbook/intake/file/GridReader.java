package org.rosterbook.intake.file;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.found.FoundFile;
import org.rosterbook.intake.file.office.XlsWorkbook;
import org.rosterbook.intake.file.office.ZippedOfficeFile;
import org.rosterbook.intake.file.pdf.PdfDocument;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;

/** Opens a file by what it holds, whatever its name says, and finds the sheet to read. */
public final class GridReader {
  private final @Nullable String encoding;
  private final @Nullable String wanted;
  private final Sought sought;
  private final List<String> notes;
  private final boolean hasOptions;

  /**
   * @param wanted the table or tables that a person named
   * @param notes takes what there is to say about the file
   */
  public GridReader(
      @Nullable String encoding, @Nullable String wanted, Sought sought, List<String> notes) {
    this(encoding, wanted, sought, notes, /* hasOptions= */ true);
  }

  private GridReader(
      @Nullable String encoding,
      @Nullable String wanted,
      Sought sought,
      List<String> notes,
      boolean hasOptions) {
    this.hasOptions = hasOptions;
    this.encoding = encoding;
    this.wanted = wanted;
    this.sought = sought;
    this.notes = notes;
  }

  /** For a file such as a roster, whose sheet and encoding a user has no way to name. */
  public static GridReader withoutOptions(Predicate<Grid> fits) {
    return new GridReader(
        null, null, Sought.byHeadings(fits), new ArrayList<>(), /* hasOptions= */ false);
  }

  /** Opens the file. Text that fits under no separator is split at its commonest one. */
  public Grid open(TableFile file) {
    return openWithDoubts(file).requireCertain();
  }

  /** Opens the file, and leaves its doubtful cells for the caller to settle or refuse. */
  public Grid openWithDoubts(TableFile file) {
    return open(file, false);
  }

  /** Opens the file. Text that fits under no separator has one cell a line. */
  public Grid openList(TableFile file) {
    return open(file, true).requireCertain();
  }

  private Grid open(TableFile file, boolean wholeLines) {
    FileKind kind = FileKind.of(file);
    Grid sheet =
        kind == FileKind.TEXT
            ? split(file, wholeLines)
            : choose(file.tables(encoding, () -> tablesOf(file, kind)));
    if (!sheet.faults().isEmpty()) {
      throw new BadInputException(sheet.faults());
    }
    if (sheet.lines().isEmpty()) {
      throw new BadInputException(
          sheet.requireCertain().source(), "expected a table, found nothing");
    }
    return sheet;
  }

  private FileTables tablesOf(TableFile file, FileKind kind) {
    String source = file.name();
    byte[] content = file.content();
    if ((kind == FileKind.PDF || kind == FileKind.OLD_OFFICE)
        && ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
      throw new BadInputException(source, Phrase.message("files.needs-full-java"));
    }
    List<String> ofFile = new ArrayList<>();
    FoundFile found =
        switch (kind) {
          case PDF -> PdfDocument.read(content, source, ofFile);
          case ZIPPED_OFFICE -> ZippedOfficeFile.read(content, source, ofFile);
          case OLD_OFFICE -> XlsWorkbook.read(content, source, ofFile);
          case WEB_PAGE -> {
            String declared = encoding == null ? WebPage.declaredCharset(content) : encoding;
            yield WebPage.read(decode(file, declared, ofFile), source);
          }
          case TEXT -> throw new IllegalArgumentException("text has one table");
        };
    return new FileTables(source, found, ofFile);
  }

  private String decode(TableFile file, @Nullable String named, List<String> ofFile) {
    String save = "; save it as CSV (UTF-8)";
    Phrase advice =
        hasOptions
            ? Phrase.of(save, ", or name its encoding, as in ", Input.ENCODING.with("windows-1252"))
            : Phrase.of(save);
    return Encodings.decode(file.content(), named, file.name(), advice, ofFile);
  }

  private Grid choose(FileTables tables) {
    notes.addAll(tables.notes());
    TableChoice choice = new TableChoice(tables, sought, hasOptions);
    return wanted == null ? choice.likely(notes) : choice.named(wanted, notes);
  }

  private Grid split(TableFile file, boolean wholeLines) {
    if (wanted != null) {
      throw new BadInputException(
          Input.SHEET,
          "expected a workbook, a document or a web page, found the text file " + file.name());
    }
    return new DelimitedText(decode(file, encoding, notes), file.name())
        .read(sought, wholeLines, notes);
  }
}
