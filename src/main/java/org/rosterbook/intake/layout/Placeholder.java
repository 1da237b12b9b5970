package org.rosterbook.intake.layout;

import java.util.Optional;
import java.util.stream.Stream;

/** A word in a remedy that stands for what only a person can tell. */
public enum Placeholder {
  POSTS,
  NAME,
  TEXT,
  CADRE,
  CATEGORY,
  MEANING;

  static Optional<Placeholder> spelt(String text) {
    return Stream.of(values()).filter(each -> each.name().equals(text)).findAny();
  }
}
