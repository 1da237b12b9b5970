package org.rosterbook.site.render;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table ready to be written. The first cell of each row is its header.
 *
 * @param name its kind, for style sheets and for programs that read the page
 * @param foot totals, which stay in place when the rows are sorted
 * @param csv the address of the download that holds its figures
 * @param searchable whether the rows are departments, which a script can find and sort
 */
public record Grid(
    String name,
    String caption,
    @Nullable String note,
    List<Column> columns,
    List<List<Cell>> rows,
    List<List<Cell>> foot,
    String csv,
    boolean searchable) {

  /** A column's heading. */
  public record Column(String text, boolean numeric) {}

  /** Gathers a table a column and a row at a time. */
  public static final class Builder {
    private final String name;
    private final String caption;
    private final String csv;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();
    private final List<List<Cell>> foot = new ArrayList<>();
    private @Nullable String note;
    private boolean searchable;

    public Builder(String name, String caption, String csv) {
      this.name = name;
      this.caption = caption;
      this.csv = csv;
    }

    public Builder note(@Nullable String text) {
      note = text;
      return this;
    }

    public Builder searchable() {
      searchable = true;
      return this;
    }

    public Builder texts(String... headings) {
      for (String heading : headings) {
        columns.add(new Column(heading, false));
      }
      return this;
    }

    public Builder numbers(String... headings) {
      return numbers(List.of(headings));
    }

    public Builder numbers(List<String> headings) {
      headings.forEach(heading -> columns.add(new Column(heading, true)));
      return this;
    }

    public Builder row(Cell... cells) {
      return row(List.of(cells));
    }

    public Builder row(List<Cell> cells) {
      rows.add(cells);
      return this;
    }

    public Builder total(List<Cell> cells) {
      foot.add(cells);
      return this;
    }

    public Grid build() {
      return new Grid(name, caption, note, columns, rows, foot, csv, searchable);
    }
  }
}
