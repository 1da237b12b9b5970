package org.rosterbook.intake.words;

/** A cell that cannot be used. The message lacks only the cell's place and text. */
public final class Unreadable extends Exception {
  Unreadable(String message) {
    super(message, null, false, false);
  }
}
