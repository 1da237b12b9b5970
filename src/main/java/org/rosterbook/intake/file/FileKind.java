package org.rosterbook.intake.file;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.rosterbook.intake.file.found.FileRefusals;
import org.rosterbook.intake.file.found.NoTable;
import org.rosterbook.io.Phrase;

/** The kinds of file that can hold a table, told apart by their first bytes and never by name. */
enum FileKind {
  PDF,
  ZIPPED_OFFICE,
  OLD_OFFICE,
  WEB_PAGE,
  TEXT;

  private static final int OPENING_BYTES = 4096;

  /** Some servers put blank lines or a byte-order mark before a PDF. */
  private static final Pattern PDF_HEADER = Pattern.compile("[^\\p{Graph}]{0,1000}+%PDF");

  private static final Pattern MARKUP =
      Pattern.compile(
          "[^\\p{Alnum}<\",;]*+<(!--|!doctype|\\?xml|(html|head|body|meta|table|div|p|h\\d|style|title)[\\s>])");
  private static final Pattern PICTURE =
      Pattern.compile("(?s)\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|II\\*\\x00|MM\\x00\\*|RIFF....WEBP");

  /** The file's kind. A kind that is known and not read is refused by its name. */
  static FileKind of(TableFile file) {
    byte[] content = file.content();
    String opening =
        new String(
            content, 0, Math.min(content.length, OPENING_BYTES), StandardCharsets.ISO_8859_1);
    if (PDF_HEADER.matcher(opening).lookingAt()) {
      return PDF;
    }
    if (opening.startsWith("PK\3\4")) {
      return ZIPPED_OFFICE;
    }
    if (opening.startsWith("\u00D0\u00CF\u0011\u00E0")) {
      return OLD_OFFICE;
    }
    refuseOtherKinds(opening, file.name());
    return MARKUP.matcher(opening.replace("\0", "").toLowerCase(Locale.ROOT)).lookingAt()
        ? WEB_PAGE
        : TEXT;
  }

  private static void refuseOtherKinds(String opening, String source) {
    if (opening.contains("urn:schemas-microsoft-com:office:spreadsheet")) {
      throw FileRefusals.otherKind(source, "an XML Spreadsheet 2003 file; save it as .xlsx");
    }
    if (opening.startsWith("<?xml") && opening.contains("<office:document ")) {
      throw FileRefusals.otherKind(source, "a flat OpenDocument file; save it as .ods or .docx");
    }
    if (opening.startsWith("{\\rtf")) {
      throw FileRefusals.otherKind(source, "a Rich Text file (.rtf); save it as .docx");
    }
    if (PICTURE.matcher(opening).lookingAt()) {
      throw NoTable.SCAN.refusal(source, Phrase.message("files.picture"));
    }
  }
}
