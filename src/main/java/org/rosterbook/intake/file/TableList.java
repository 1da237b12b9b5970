package org.rosterbook.intake.file;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problem;
import org.rosterbook.io.Text;

/**
 * The tables of a file among which a person must choose.
 *
 * @param together the answer that reads them all, one under another; null unless that would work
 * @param recognised whether their headings are plainly those that were sought
 */
public record TableList(List<Entry> entries, Input.@Nullable Mention together, boolean recognised)
    implements Problem.Detail {
  private static final int MOST_SHOWN = 50;

  /**
   * What a person can know a table by.
   *
   * @param name a sheet's name, or a table's number among all the tables of its file
   * @param page null except in a PDF
   * @param heading the words just above its first row; empty if there are none
   */
  public record Entry(String name, @Nullable Integer page, String heading, List<String> firstRow) {
    static Entry of(Grid grid, @Nullable Integer page) {
      String heading =
          grid.headings().isEmpty() ? "" : grid.headings().get(grid.headings().size() - 1);
      for (GridRow row : grid.lines()) {
        if (row.filled().size() > 1) {
          return new Entry(grid.name(), page, heading, row.texts().toList());
        }
        heading = row.filled().isEmpty() ? heading : row.joinedFrom(0);
      }
      return new Entry(grid.name(), page, "", grid.lines().get(0).texts().toList());
    }

    /** The answer that chooses this table. */
    public Input.Mention answer() {
      return Input.SHEET.with(name);
    }

    /** Its page, its heading and its first row, cut short. */
    public Phrase description() {
      return Phrase.of(
          page == null ? "" : Phrase.of(Phrase.message("files.on-page", page), ", "),
          heading.isEmpty()
              ? ""
              : Phrase.of(Phrase.message("files.under", Text.quote(heading)), ", "),
          Phrase.message("files.starts-with", Text.quote(String.join(" | ", firstRow))));
    }
  }

  /** A line for each table, and a line for reading them together. */
  Phrase lines() {
    List<Object> parts = new ArrayList<>();
    for (Entry entry : entries.subList(0, Math.min(entries.size(), MOST_SHOWN))) {
      // A name that could steer a terminal is shown only as a quotation.
      String quoted = Text.quote(entry.name());
      Object answer = quoted.contains(entry.name()) ? entry.answer() : quoted;
      parts.add(Phrase.of("\n  ", answer, ": ", entry.description()));
    }
    if (entries.size() > MOST_SHOWN) {
      parts.add(
          Phrase.of("\n  ", Phrase.message("files.more-tables", entries.size() - MOST_SHOWN)));
    }
    if (together != null) {
      parts.add(Phrase.of("\n  ", Phrase.message("files.together", together)));
    }
    return Phrase.of(parts.toArray());
  }

  /** The names in quotation marks, cut short if they are very many. */
  static String quoted(List<String> names) {
    return names.stream()
        .limit(MOST_SHOWN)
        .map(Text::quote)
        .collect(Collectors.joining(", ", "", names.size() > MOST_SHOWN ? ", ..." : ""));
  }
}
