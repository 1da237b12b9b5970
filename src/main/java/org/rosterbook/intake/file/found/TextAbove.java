package org.rosterbook.intake.file.found;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Remembers the last few paragraphs since the table before, which may say what a table lists. */
public final class TextAbove {
  private static final int MOST_PARAGRAPHS = 3;

  private final Deque<String> paragraphs = new ArrayDeque<>();

  public void add(String paragraph) {
    String text = CellText.of(paragraph).text();
    if (!text.isEmpty()) {
      paragraphs.addLast(text);
    }
    if (paragraphs.size() > MOST_PARAGRAPHS) {
      paragraphs.removeFirst();
    }
  }

  /** The paragraphs in their order, which are then forgotten. */
  public List<String> take() {
    List<String> taken = List.copyOf(paragraphs);
    paragraphs.clear();
    return taken;
  }
}
