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
  private final Predicate<Grid> fits;
  private final List<String> notes;
  private final boolean hasOptions;

  /**
   * @param fits whether a sheet looks like the table that is sought. It picks the separator of a
   *     text file, and the sheet of a file that has several.
   */
  public GridReader(
      @Nullable String encoding,
      @Nullable String wanted,
      Predicate<Grid> fits,
      List<String> notes) {
    this(encoding, wanted, fits, notes, true);
  }

  private GridReader(
      @Nullable String encoding,
      @Nullable String wanted,
      Predicate<Grid> fits,
      List<String> notes,
      boolean hasOptions) {
    this.hasOptions = hasOptions;
    this.encoding = encoding;
    this.wanted = wanted;
    this.fits = fits;
    this.notes = notes;
  }

  /** For a file such as a roster, whose sheet and encoding a user has no way to name. */
  public static GridReader withoutOptions(Predicate<Grid> fits) {
    return new GridReader(null, null, fits, new ArrayList<>(), false);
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
    String source = file.name();
    byte[] content = file.content();
    Grid sheet =
        switch (FileKind.of(file)) {
          case PDF -> choose(PdfDocument.read(content, source, notes), source);
          case ZIPPED_OFFICE -> choose(ZippedOfficeFile.read(content, source, notes), source);
          case OLD_OFFICE -> choose(XlsWorkbook.read(content, source, notes), source);
          case WEB_PAGE -> {
            String declared = encoding == null ? WebPage.declaredCharset(content) : encoding;
            yield choose(WebPage.read(decode(file, declared)), source);
          }
          case TEXT -> split(file, wholeLines);
        };
    if (!sheet.faults().isEmpty()) {
      throw new BadInputException(sheet.faults());
    }
    if (sheet.lines().isEmpty()) {
      throw new BadInputException(
          sheet.requireCertain().source(), "expected a table, found nothing");
    }
    return sheet;
  }

  private String decode(TableFile file, @Nullable String named) {
    String save = "; save it as CSV (UTF-8)";
    Phrase advice =
        hasOptions
            ? Phrase.of(save, ", or name its encoding, as in ", Input.ENCODING.with("windows-1252"))
            : Phrase.of(save);
    return Encodings.decode(file.content(), named, file.name(), advice, notes);
  }

  private Grid choose(FoundFile file, String source) {
    TableChoice choice = new TableChoice(file, source, hasOptions);
    return wanted == null ? choice.likely(fits, notes) : choice.named(wanted, notes);
  }

  private Grid split(TableFile file, boolean wholeLines) {
    if (wanted != null) {
      throw new BadInputException(
          Input.SHEET,
          "expected a workbook, a document or a web page, found the text file " + file.name());
    }
    return new DelimitedText(decode(file, encoding), file.name()).read(fits, wholeLines, notes);
  }
}
