package org.rosterbook.intake.layout;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.name.Names;
import org.rosterbook.intake.words.Cadres;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.intake.words.NameCell;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problems;
import org.rosterbook.io.Text;

/**
 * What a person says about a table, in place of the reader's guess. Of two corrections to the same
 * thing, the later counts. Each choice of rows narrows the one before it.
 */
public final class Corrections {
  public static final Corrections NONE = new Corrections(List.of());

  private final List<Input.Mention> given;
  private final Map<Integer, String> columns = new TreeMap<>();
  private final Map<CellAddress, String> cells = new TreeMap<>();
  private final Set<String> ownCadres = new HashSet<>();
  private final Map<Input, String> values = new EnumMap<>(Input.class);
  private RowRanges rows = RowRanges.ALL;
  private @Nullable Integer sideHeadings;

  /** Reads corrections as they were typed, and refuses any that has the wrong form. */
  public Corrections(List<Input.Mention> given) {
    this.given = List.copyOf(given);
    Problems problems = new Problems();
    given.forEach(correction -> problems.attempt(() -> take(correction)));
    problems.throwIfAny();
  }

  private void take(Input.Mention correction) {
    Input input = correction.input();
    String value = Text.tidy(Objects.requireNonNullElse(correction.value(), ""));
    int equals = value.indexOf('=');
    String target = value.substring(0, Math.max(equals, 0));
    String text = value.substring(equals + 1).strip();
    if (input != Input.COLUMN && Placeholder.spelt(text).isPresent()) {
      throw new BadInputException(
          input,
          "expected your own words in place of "
              + text
              + ", which stands for what only you can tell");
    }
    switch (input) {
      case COLUMN -> {
        int column =
            CellAddress.parseColumn(target)
                .orElseThrow(() -> refusal(input, "B=department", value));
        if (text.equalsIgnoreCase(SidewaysTable.HEADINGS)) {
          sideHeadings = column;
        } else {
          columns.put(column, text);
        }
      }
      case CELL ->
          cells.put(
              CellAddress.parse(target).orElseThrow(() -> refusal(input, "C7=1 UR", value)), text);
      case CADRE -> values.put(input, Cadres.name(name(input, value, "cadre")));
      case DEPARTMENT -> values.put(input, name(input, value, "department"));
      case TABLE_INSTITUTION -> values.put(input, name(input, value, "institution"));
      case KIND -> {
        if (Stream.of(Kind.values()).noneMatch(kind -> kind.word().equals(value))) {
          throw new BadInputException(
              input, "expected one of new, backlog and replacement, found " + Text.quote(value));
        }
        values.put(input, value);
      }
      case NEW_NAME -> ownCadres.add(Names.key(value));
      case ROWS -> {
        rows = rows.within(RowRanges.parse(value));
        if (rows.ranges().isEmpty()) {
          throw new BadInputException(
              input, "expected one list such as 2-6,8-9, found lists that have no row in common");
        }
      }
      case ADD_REPEATS, REST_UNRESERVED -> values.put(input, value);
      default -> throw new IllegalArgumentException(input + " corrects no table");
    }
  }

  private static String name(Input input, String value, String noun) {
    return Problems.reading(input, place -> NameCell.accept(value, noun, place));
  }

  private static BadInputException refusal(Input input, String example, String found) {
    return new BadInputException(
        input, "expected a form such as \"" + example + "\", found " + Text.quote(found));
  }

  /** Whether the table is turned first, so that other corrections point into the turned grid. */
  public boolean turnsTable() {
    return sideHeadings != null;
  }

  /** The grid with the corrected cells in it. */
  public Grid applyTo(Grid grid) {
    Grid corrected = sideHeadings == null ? grid : new SidewaysTable(grid).turned(sideHeadings);
    for (Map.Entry<CellAddress, String> cell : cells.entrySet()) {
      corrected = corrected.with(cell.getKey(), cell.getValue());
    }
    return corrected;
  }

  public RowRanges rows() {
    return rows;
  }

  Corrections without(List<Integer> leftOut) {
    Corrections fewer = new Corrections(given);
    fewer.rows = rows.within(RowRanges.allBut(leftOut));
    return fewer;
  }

  /** Whether the row is among those to be read. */
  public boolean chooses(GridRow row) {
    return rows.contains(row.number());
  }

  /** The remedy of counting the chosen rows but one. */
  public Remedy leaveOut(Phrase condition, GridRow row) {
    return new Remedy(condition, List.of(Input.ROWS.with(rows.without(row.number()).toString())));
  }

  public Remedy leaveOut(GridRow row) {
    return leaveOut(Phrase.message("tables.if.row-unwanted"), row);
  }

  /** Whether two rows or columns that give the same posts are to be added up. */
  public boolean addsRepeats() {
    return values.containsKey(Input.ADD_REPEATS);
  }

  /** Whether new posts for which the table names no category are unreserved. */
  public boolean restIsUnreserved() {
    return values.containsKey(Input.REST_UNRESERVED);
  }

  public Map<Integer, String> columns() {
    return Collections.unmodifiableMap(columns);
  }

  /** Whether a person said that the column is not to be read. */
  public boolean ignores(int column) {
    return "ignore".equalsIgnoreCase(columns.get(column));
  }

  /** Whether a person said that the column's posts are in no other, so that it sums none. */
  public boolean separates(int column) {
    return HeadingReader.isSeparate(columns.getOrDefault(column, ""));
  }

  /** Whether a person gave the cell's text, which is then taken at its word. */
  public boolean givesCell(GridRow row, int column) {
    return cells.containsKey(new CellAddress(row.number(), column));
  }

  /** Whether the name is a cadre as it stands, however much more it seems to say. */
  public boolean isOwnCadre(String name) {
    return ownCadres.contains(Names.key(name));
  }

  public @Nullable String cadre() {
    return values.get(Input.CADRE);
  }

  public @Nullable String department() {
    return values.get(Input.DEPARTMENT);
  }

  public @Nullable Kind kind() {
    String word = values.get(Input.KIND);
    return word == null ? null : Kind.valueOf(word.toUpperCase(Locale.ROOT));
  }

  /** The institution whose rows are to be read, in a table of several. */
  public @Nullable String institution() {
    return values.get(Input.TABLE_INSTITUTION);
  }
}
