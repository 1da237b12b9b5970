package org.rosterbook.intake.words;

import java.util.Locale;

/** Why a post is vacant. Only a new post takes a roster point. */
public enum Kind {
  NEW,
  BACKLOG,
  REPLACEMENT;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
