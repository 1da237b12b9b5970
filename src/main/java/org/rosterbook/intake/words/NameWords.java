package org.rosterbook.intake.words;

import java.util.List;
import java.util.Set;

/** The words that matter least when two names are compared. */
public final class NameWords {
  /** Words that many departments' names share. */
  public static final Set<String> GENERIC =
      Tokens.keys(
          "department, departments, dept, deptt, centre, center, school, faculty, division, of,"
              + " for, the, in, science, sciences, sci, study, studies, विभाग, केंद्र, केन्द्र,"
              + " अध्ययन, विज्ञान");

  /** Roman numerals that are long enough to pass for words. */
  public static final Set<String> NUMERALS = Tokens.keys("iii, vii, viii, xii, xiii, xiv, xvi");

  public static final int SHORTEST_STEM = 3;

  private static final List<String> ENDINGS = List.of("ies", "s", "al", "y");

  private NameWords() {}

  /** Evens out British and American spelling, plurals and adjectives. */
  public static String stem(String word) {
    String stem = word.equals("engg") ? "engineering" : word.replace("ae", "e").replace("oe", "e");
    if (stem.charAt(0) > 'z') {
      // Hindi writes a nasal before a consonant either in full or as a dot.
      return stem.replace("न्", "ं").replace("म्", "ं").replace("़", "");
    }
    for (String ending : ENDINGS) {
      if (stem.endsWith(ending) && stem.length() - ending.length() >= SHORTEST_STEM) {
        stem = stem.substring(0, stem.length() - ending.length());
      }
    }
    return stem;
  }
}
