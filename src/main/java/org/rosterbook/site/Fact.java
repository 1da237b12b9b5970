package org.rosterbook.site;

import org.jspecify.annotations.Nullable;

/** A line of a summary list. */
record Fact(String label, String text, @Nullable String href, boolean code) {
  static Fact of(String label, String text) {
    return new Fact(label, text, null, false);
  }

  static Fact of(String label, Link link) {
    return new Fact(label, link.text(), link.href(), false);
  }

  static Fact code(String label, String text) {
    return new Fact(label, text, null, true);
  }
}
