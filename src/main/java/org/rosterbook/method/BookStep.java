package org.rosterbook.method;

import java.util.Arrays;
import org.rosterbook.rounding.Roster;
import org.rosterbook.rounding.RosterBook;

/**
 * What each roster of a book, by index, has given before a position and gives in the next posts.
 */
final class BookStep {
  /** Equal for two rosters exactly when their counts before the position are equal. */
  final int[] past;

  /** Equal for two rosters exactly when they give the same counts in the step. */
  final int[] kind;

  /** At {@code roster * categories + category}: the posts given in the step. */
  final int[] gives;

  BookStep(RosterBook book, int position, int posts) {
    int width = book.shares().size();
    int[] before = new int[book.size() * width];
    gives = new int[before.length];
    for (int index = 0; index < book.size(); index++) {
      Roster roster = book.rosters().get(index);
      roster.count(position, before, index * width);
      roster.count(position + posts, gives, index * width);
    }
    for (int at = 0; at < gives.length; at++) {
      gives[at] -= before[at];
    }
    past = classify(before, width);
    kind = classify(gives, width);
  }

  /** Labels each row with the lowest index of a row equal to it. */
  private static int[] classify(int[] rows, int width) {
    int[] labels = new int[rows.length / width];
    int[] distinct = new int[labels.length];
    int found = 0;
    for (int row = 0; row < labels.length; row++) {
      int match = 0;
      while (match < found && !equal(rows, distinct[match] * width, row * width, width)) {
        match++;
      }
      if (match == found) {
        distinct[found++] = row;
      }
      labels[row] = distinct[match];
    }
    return labels;
  }

  private static boolean equal(int[] rows, int one, int other, int width) {
    return Arrays.equals(rows, one, one + width, rows, other, other + width);
  }
}
