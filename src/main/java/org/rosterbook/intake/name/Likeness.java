package org.rosterbook.intake.name;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.intake.words.NameWords;
import org.rosterbook.intake.words.Spelling;
import org.rosterbook.intake.words.Tokens;

/** A name prepared once, so that comparing it with another costs a few integer tests. */
public final class Likeness {
  private static final int SHORTEST_MISTYPED = 5;

  private final String key;
  private final String symbols;
  private final boolean abbreviated;

  /** Numbers and letters such as 12, II or B. They tell names apart and are never typing slips. */
  private final String labels;

  private final int labelsHash;
  private final List<String> stems = new ArrayList<>();
  private final String joinedStems;
  private final String sortedStems;
  private final String spelling;

  /** A bit for each character of the spelling, and of the stems. One slip changes at most two. */
  private final long letters;

  private final long stemLetters;
  private final int sortedHash;

  /** The hash of each stem's first letters, which an abbreviation keeps. */
  private final int openingsHash;

  Likeness(String name) {
    List<String> words = Tokens.of(name);
    symbols = Tokens.symbols(name);
    key = String.join("", words) + symbols;
    abbreviated = name.indexOf('.') >= 0;
    boolean allGeneric = NameWords.GENERIC.containsAll(words);
    StringBuilder labelsFound = new StringBuilder();
    StringBuilder spelt = new StringBuilder();
    for (String word : words) {
      if (NameWords.GENERIC.contains(word) && !allGeneric) {
        spelt.append(word);
      } else if (word.length() < NameWords.SHORTEST_STEM
          || Tokens.hasDigit(word)
          || NameWords.NUMERALS.contains(word)) {
        labelsFound.append(word);
      } else {
        spelt.append(word);
        stems.add(NameWords.stem(word));
      }
    }
    labels = labelsFound.toString();
    labelsHash = labels.hashCode();
    List<String> sorted = new ArrayList<>(stems);
    sorted.sort(null);
    sortedStems = String.join("", sorted);
    spelling = spelt.toString();
    joinedStems = String.join("", stems);
    letters = lettersOf(spelling);
    stemLetters = lettersOf(joinedStems);
    sortedHash = sortedStems.hashCode();
    int openings = 0;
    for (String stem : stems) {
      openings =
          31 * openings
              + stem.substring(0, Math.min(stem.length(), NameWords.SHORTEST_STEM)).hashCode();
    }
    openingsHash = openings;
  }

  boolean isNear(Likeness other) {
    return labelsHash == other.labelsHash
        && ((sortedHash == other.sortedHash && sortedStems.equals(other.sortedStems))
            || (Long.bitCount(stemLetters ^ other.stemLetters) <= 2
                && isMistyped(joinedStems, other.joinedStems, other))
            || (Long.bitCount(letters ^ other.letters) <= 2
                && isMistyped(spelling, other.spelling, other))
            || (openingsHash == other.openingsHash && abbreviates(other)))
        && labels.equals(other.labels)
        && (symbols.isEmpty() || other.symbols.isEmpty() || symbols.equals(other.symbols))
        && !key.equals(other.key);
  }

  private boolean isMistyped(String mine, String theirs, Likeness other) {
    return Spelling.withinOneSlip(mine, theirs)
        && Math.max(joinedStems.length(), other.joinedStems.length()) >= SHORTEST_MISTYPED;
  }

  private static long lettersOf(String text) {
    long letters = 0;
    for (int at = 0; at < text.length(); at++) {
      letters |= 1L << (text.charAt(at) % Long.SIZE);
    }
    return letters;
  }

  /** Pol. Science and Political Science. */
  private boolean abbreviates(Likeness other) {
    if (stems.size() != other.stems.size()) {
      return false;
    }
    for (int at = 0; at < stems.size(); at++) {
      String mine = stems.get(at);
      String theirs = other.stems.get(at);
      if (!(abbreviated && theirs.startsWith(mine))
          && !(other.abbreviated && mine.startsWith(theirs))) {
        return false;
      }
    }
    return true;
  }
}
