package org.rosterbook.intake;

/** A number of posts, and what is known of them. */
record Part(Label label, int count) {
  Part with(Label.Pwbd where) {
    return new Part(label.with(where), count);
  }

  boolean isUnsettled() {
    return label.pwbd() == Label.Pwbd.UNSETTLED;
  }

  /** The posts that this part adds to a total for certain. */
  int posts() {
    return label.pwbd() == Label.Pwbd.NO || label.pwbd() == Label.Pwbd.EXTRA ? count : 0;
  }
}
