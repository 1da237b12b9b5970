package org.rosterbook.intake.file.found;

import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Limits;

/** The messages that refuse a whole file, worded alike for every kind. */
public final class FileRefusals {
  private FileRefusals() {}

  /** For a sound file of a kind that is not read. The words name it, and say what to do. */
  public static BadInputException otherKind(String source, String found) {
    return new BadInputException(
        source, "expected CSV, .xlsx, .xls, .ods, .docx, PDF or a web page, found " + found);
  }

  public static BadInputException password(String source, String kind) {
    return new BadInputException(
        source,
        "expected a file that opens freely, found "
            + kind
            + " with a password; open it, and save a copy with no password");
  }

  public static BadInputException damaged(String source, String kind) {
    return new BadInputException(
        source,
        "expected "
            + kind
            + ", found a damaged one; get the file again, or open it and save a new copy");
  }

  public static void requireSmallUnpacked(long bytes, String source) {
    Limits.require(bytes, Limits.WORKBOOK_UNPACKED_BYTES, "bytes when unpacked", source);
  }
}
