package org.rosterbook.benchmark;

import java.util.Locale;

/** Prints figures as the Markdown tables of docs/speed.md. */
final class Results {
  private Results() {}

  static void heading(String... columns) {
    System.out.println();
    row(columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String seconds(double time) {
    return String.format(Locale.ROOT, "%.2f s", time);
  }

  /** The time, and its multiple of the yardstick. */
  static String beside(double time, double yardstick) {
    return String.format(Locale.ROOT, "%s (%.2f×)", seconds(time), time / yardstick);
  }
}
