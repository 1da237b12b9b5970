package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.words.Glossary;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.PostsParser;
import org.rosterbook.intake.words.Vocabulary;
import org.rosterbook.io.Input;

/** What one step of a reading consults, and the doubts and the notes that it gathers. */
public final class Context {
  private static final int MOST_NOTES = 60;

  private final Glossary glossary;
  private final PostsParser parser;
  private Corrections corrections;
  private final Map<String, Doubt> doubts = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<Input> asked = EnumSet.noneOf(Input.class);
  private int unlisted;

  public Context(Glossary glossary, Corrections corrections) {
    this.glossary = glossary;
    this.corrections = corrections;
    parser = new PostsParser(glossary.vocabulary());
  }

  public Glossary glossary() {
    return glossary;
  }

  /** Whether the table is one of staffing or of outcomes, and not of vacancies. */
  boolean hasMeasures() {
    return glossary.hasMeasures();
  }

  public Vocabulary vocabulary() {
    return glossary.vocabulary();
  }

  public PostsParser parser() {
    return parser;
  }

  public Corrections corrections() {
    return corrections;
  }

  /** From now on, treats the rows as if a person had left them out. */
  void leaveOut(List<Integer> rows) {
    corrections = corrections.without(rows);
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

  /** Keeps only the first doubt about an input, since one answer serves every row. */
  public void askOnce(Input input, GridRow row, Doubt doubt) {
    if (corrections.chooses(row) && !doubts(row) && asked.add(input)) {
      ask(doubt);
    }
  }

  /** Both labels as one. If they contradict each other, a doubt is raised in the cell. */
  public Label agreed(Label one, Label other, GridRow row, int column) {
    return glossary
        .together(List.of(one, other))
        .orElseThrow(
            () ->
                Doubt.inCell(
                        row,
                        column,
                        "expected labels that agree, found "
                            + one.words()
                            + " and "
                            + other.words())
                    .offer(corrections.leaveOut(row))
                    .raised());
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
