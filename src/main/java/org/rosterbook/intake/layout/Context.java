package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.words.PostsParser;
import org.rosterbook.intake.words.Vocabulary;

/** What one step of a reading consults, and the doubts and the notes that it gathers. */
public final class Context {
  private static final int MOST_NOTES = 60;

  private final Vocabulary vocabulary;
  private final PostsParser parser;
  private final Corrections corrections;
  private final Map<String, Doubt> doubts = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private int unlisted;

  public Context(Vocabulary vocabulary, Corrections corrections) {
    this.vocabulary = vocabulary;
    this.corrections = corrections;
    parser = new PostsParser(vocabulary);
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public PostsParser parser() {
    return parser;
  }

  public Corrections corrections() {
    return corrections;
  }

  /** Keeps the first doubt about a place, unless its row is left out. */
  public void ask(Doubt doubt) {
    if (doubt.row() == 0 || corrections.rows().contains(doubt.row())) {
      insist(doubt);
    }
  }

  /** Keeps a doubt that bears on other rows, even if its own row is left out. */
  void insist(Doubt doubt) {
    doubts.putIfAbsent(doubt.place(), doubt);
  }

  /** Runs a step, and keeps the doubt that ends it. */
  public void attempt(Runnable step) {
    Doubt.raisedBy(step).ifPresent(this::ask);
  }

  boolean doubts(GridRow row) {
    return doubts.containsKey(row.place());
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  /** A note on one row. A long table may have thousands, so only the first are listed. */
  public void noteRow(GridRow row, String predicate) {
    if (notes.size() < MOST_NOTES) {
      note("Row " + row.number() + " " + predicate);
    } else {
      unlisted++;
    }
  }

  public boolean isCertain() {
    return doubts.isEmpty();
  }

  public List<Doubt> doubts() {
    return List.copyOf(doubts.values());
  }

  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    if (unlisted > 0) {
      all.add("Further notes on single rows are not listed: " + unlisted + ".");
    }
    return all;
  }
}
