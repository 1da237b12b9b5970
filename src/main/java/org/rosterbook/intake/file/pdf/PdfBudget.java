package org.rosterbook.intake.file.pdf;

import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Limits;

/**
 * Bounds the work on one PDF. A small file can draw the same thing without end, and counting steps
 * refuses the same files on every machine, as a clock would not.
 */
final class PdfBudget {
  /** The cost of running one instruction or placing one glyph, where comparing two shapes is 1. */
  static final int INSTRUCTION = 100;

  /** The cost of parsing one byte of instructions. */
  static final long BYTE = 20;

  private final String source;
  private long steps;

  PdfBudget(String source) {
    this.source = source;
  }

  void spend(long more) {
    steps += more;
    if (steps > Limits.PDF_STEPS) {
      throw new BadInputException(
          source,
          "expected a PDF that can be read in "
              + Limits.PDF_STEPS
              + " steps, found one with more to draw; save only the table's pages as a new PDF");
    }
  }

  void require(long found, int most, String things) {
    Limits.require(found, most, things, source);
  }
}
