package org.rosterbook.intake.words;

import org.rosterbook.io.Phrase;

/** A cell that cannot be used. */
public final class Unreadable extends Exception {
  private final transient Phrase expected;

  Unreadable(Object expected) {
    super(null, null, false, false);
    this.expected = Phrase.of(expected);
  }

  /** What was expected. A message adds the cell's place and text. */
  public Phrase expected() {
    return expected;
  }
}
