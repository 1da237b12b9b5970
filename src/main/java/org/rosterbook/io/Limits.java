package org.rosterbook.io;

/** Sizes past which input is refused. A release may raise one, and may never lower one. */
public final class Limits {
  public static final int HISTORY_BYTES = 64 << 20;
  public static final int TABLE_BYTES = 16 << 20;
  public static final int WORKBOOK_UNPACKED_BYTES = 64 << 20;
  public static final int TABLE_ROWS = 100_000;
  public static final int TABLE_COLUMNS = 500;
  public static final int TABLE_CELLS = 5_000_000;
  public static final int FILE_CELLS = 20_000_000;
  public static final int DOCUMENT_NESTING = 200;
  public static final int DOCUMENT_ELEMENTS = 1_000_000;
  public static final int CELL_CHARACTERS = 1_000_000;
  public static final int WEB_TABLE_NESTING = 4_000;
  public static final int PDF_PAGES = 500;
  public static final int PDF_STEPS = 500_000_000;
  public static final int JSON_NESTING = 16;
  public static final int ENTRIES = 10_000;
  public static final int CYCLES = 1_000;
  public static final int DEPARTMENTS = 5_000;
  public static final int CADRES = 50;
  public static final int CATEGORIES = 24;
  public static final int DENOMINATOR = 1_000;
  public static final int ROSTER_POINTS = 10_000;
  public static final int POSTS_IN_A_ROW = 10_000;
  public static final int POSTS_IN_A_HISTORY = 1_000_000;
  public static final int PARTIES = 100;
  public static final int EVENT_DIGITS = 1_000;
  public static final int NAME_LENGTH = 200;
  public static final int TEXT_LENGTH = 2_000;

  private Limits() {}

  /** Refuses a count past its limit. The things are named as in "rows". */
  public static void require(long found, int most, String things, String place) {
    if (found > most) {
      throw new BadInputException(
          place, "expected at most " + most + " " + things + ", found more");
    }
  }

  /** Holds work that has no history to the sizes that a history may have. */
  public static void requireSize(long departments, long cycles, long posts, String place) {
    if (departments > DEPARTMENTS || cycles > CYCLES || posts > POSTS_IN_A_HISTORY) {
      throw new BadInputException(
          place,
          "expected at most "
              + DEPARTMENTS
              + " departments, "
              + CYCLES
              + " cycles and "
              + POSTS_IN_A_HISTORY
              + " posts, found up to "
              + departments
              + ", "
              + cycles
              + " and "
              + posts);
    }
  }
}
