package org.rosterbook.cli.output;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.rosterbook.history.History;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.rounding.Shares;

/**
 * One self-erasing line on a terminal, for work that takes a while. In a pipe it is silent, but for
 * the warnings of long work, which the size of the work decides and never the clock.
 */
public final class Progress implements AutoCloseable {
  private static final int BAR_WIDTH = 30;
  private static final int TICK_MILLIS = 200;

  /** About 700 departments and ten cycles. */
  private static final long LARGE_HISTORY_BYTES = 2 << 20;

  private final Terminal terminal;
  private final CountDownLatch finished = new CountDownLatch(1);
  private String label;
  private int done;
  private int total;
  private int widest;

  public Progress(Terminal terminal, String label) {
    this.terminal = terminal;
    this.label = label;
    if (terminal.interactive()) {
      Thread ticker = new Thread(this::tick, "progress");
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  public static void warnOfBook(Terminal terminal, Shares shares) {
    warnOfLongWork(
        terminal,
        "building a book of %s rosters for %s categories"
            .formatted(shares.denominator(), shares.size()));
  }

  /** Warns before a large history is even read. */
  public static void warnIfLarge(Terminal terminal, HistoryFile file) {
    warnIfLarge(terminal, file.path().toFile().length());
  }

  public static void warnIfLarge(Terminal terminal, History history) {
    warnIfLarge(
        terminal, history.entries().stream().mapToLong(entry -> entry.canonical().length()).sum());
  }

  private static void warnIfLarge(Terminal terminal, long historyBytes) {
    if (historyBytes >= LARGE_HISTORY_BYTES) {
      warnOfLongWork(terminal, "working through a history of " + (historyBytes >> 20) + " MiB");
    }
  }

  /** On a terminal the warning takes the place of the line, which is drawn again below it. */
  public static void warnOfLongWork(Terminal terminal, String work) {
    String start = terminal.interactive() ? "\r" : "";
    terminal.warn(start + "Please wait: " + work + ". Work of this size takes seconds or minutes.");
  }

  /** Starts a stage of this many steps or, for 0, of an unknown number. */
  public synchronized void stage(String name, int steps) {
    label = name;
    total = steps;
    done = 0;
    if (terminal.interactive() && steps > 0) {
      draw();
    }
  }

  public synchronized void step() {
    done++;
  }

  @Override
  public synchronized void close() {
    finished.countDown();
    if (widest > 0) {
      terminal.err().append('\r').append(" ".repeat(widest)).append('\r').flush();
    }
  }

  private void tick() {
    try {
      while (!finished.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        draw();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void draw() {
    if (finished.getCount() == 0) {
      return;
    }
    String line = label + (done == 0 ? "..." : ": " + done);
    if (total > 0) {
      int filled = (int) ((long) BAR_WIDTH * done / total);
      String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
      line = label + " [" + bar + "] " + done + "/" + total;
    }
    widest = Math.max(widest, line.length());
    terminal.err().append('\r').append(line).append(" ".repeat(widest - line.length())).flush();
  }
}
