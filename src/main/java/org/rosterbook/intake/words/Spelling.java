package org.rosterbook.intake.words;

/** Typing slips. */
public final class Spelling {
  private Spelling() {}

  /** Whether one character added, dropped, changed or swapped with the next makes them equal. */
  public static boolean withinOneSlip(String a, String b) {
    if (Math.abs(a.length() - b.length()) > 1) {
      return false;
    }
    int start = 0;
    int endA = a.length();
    int endB = b.length();
    while (start < endA && start < endB && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    while (endA > start && endB > start && a.charAt(endA - 1) == b.charAt(endB - 1)) {
      endA--;
      endB--;
    }
    if (endA - start == 2 && endB - start == 2) {
      return a.charAt(start) == b.charAt(start + 1) && a.charAt(start + 1) == b.charAt(start);
    }
    return endA - start <= 1 && endB - start <= 1;
  }
}
