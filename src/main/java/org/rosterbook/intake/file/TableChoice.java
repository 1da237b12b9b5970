package org.rosterbook.intake.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.intake.file.found.FoundFile;
import org.rosterbook.intake.file.found.FoundFile.Form;
import org.rosterbook.intake.file.found.FoundTable;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** Chooses among the sheets of a workbook, or the tables of a page or a document. */
final class TableChoice {
  private static final String SAVE_ALONE = "; save the list as a file of its own";
  private static final Pattern NUMBERS = Pattern.compile("\\d{1,4}(?: ?, ?\\d{1,4})++");

  private final String source;
  private final boolean canName;
  private final Form form;
  private final String noun;
  private final List<Grid> grids = new ArrayList<>();

  /**
   * @param canName whether the user has a way to name a table
   */
  TableChoice(FoundFile file, String source, boolean canName) {
    this.canName = canName;
    this.source = source;
    form = file.form();
    noun = form == Form.WORKBOOK ? "sheet" : "table";
    long cells = 0;
    for (FoundTable table : file.tables()) {
      String name = form == Form.WORKBOOK ? Text.quote(table.name()) : table.name();
      GridBuilder grid = new GridBuilder(source + ", " + noun + " " + name);
      table.cells().forEach(grid::put);
      if (form != Form.WEB_PAGE) {
        grid.square();
      }
      cells += grid.cells();
      Limits.require(cells, Limits.FILE_CELLS, "cells in all", source);
      grids.add(grid.build(table.name(), table.headings(), table.continuingRows()));
    }
    if (grids.isEmpty()) {
      throw new BadInputException(
          source, "expected a " + noun + ", found none; save the table as .xlsx or as CSV (UTF-8)");
    }
  }

  /** The only table that fits, or else the only one that has any text. */
  Grid likely(Predicate<Grid> fits, List<String> notes) {
    List<Grid> found = grids.stream().filter(fits).toList();
    if (found.isEmpty()) {
      found = grids.stream().filter(grid -> !grid.lines().isEmpty()).toList();
    }
    if (found.size() > 1) {
      throw new BadInputException(
          source, "expected one " + noun + " to read, found " + names(found), howToChoose(found));
    }
    Grid chosen = found.isEmpty() ? grids.get(0) : found.get(0);
    requireNoSequel(chosen);
    return noted(List.of(chosen), notes);
  }

  /** The table that a person named, or the tables that they listed, one under another. */
  Grid named(String wanted, List<String> notes) {
    String key = key(wanted);
    if (form == Form.WORKBOOK || !NUMBERS.matcher(key).matches()) {
      return noted(List.of(find(key, wanted)), notes);
    }
    Stream<String> numbers = Arrays.stream(key.split(" ?, ?")).distinct();
    return noted(numbers.map(number -> find(number, wanted)).toList(), notes);
  }

  /**
   * A table with no header of its own may be the rest of the one before, and a note is too little.
   */
  private void requireNoSequel(Grid chosen) {
    List<Grid> parts = new ArrayList<>(List.of(chosen));
    for (Grid next : grids.subList(grids.indexOf(chosen) + 1, grids.size())) {
      if (!next.lines().isEmpty()) {
        if (form != Form.DOCUMENT
            || (next.width() != chosen.width() && !next.headings().isEmpty())) {
          break;
        }
        parts.add(next);
      }
    }
    if (parts.size() > 1) {
      throw new BadInputException(
          source,
          "table "
              + parts.get(1).name()
              + ", which starts with "
              + Text.quote(parts.get(1).lines().get(0).joinedFrom(0))
              + ", may be the rest of table "
              + chosen.name(),
          canName
              ? Phrase.of(
                  "; if it is, use ",
                  Input.SHEET.with(list(parts)),
                  ", and if not, use ",
                  Input.SHEET.with(chosen.name()))
              : Phrase.of(SAVE_ALONE));
    }
  }

  private Phrase howToChoose(List<Grid> found) {
    if (!canName) {
      return Phrase.of(SAVE_ALONE);
    }
    Phrase otherwise =
        form == Form.WORKBOOK
            ? Phrase.of("save it as a file of its own")
            : Phrase.of("read them together with ", Input.SHEET.with(list(found)));
    return Phrase.of("; choose one with ", Input.SHEET, ", or ", otherwise);
  }

  private Grid noted(List<Grid> chosen, List<String> notes) {
    if (chosen.size() < grids.size()) {
      String read = names(chosen) + (chosen.size() == 1 ? " was read." : " were read.");
      notes.add("Of " + grids.size() + " " + noun + "s, only " + read);
    }
    return chosen.size() == 1 ? chosen.get(0) : stack(chosen);
  }

  /** A name beats a number, as a sheet may be called 2. */
  private Grid find(String key, String wanted) {
    List<Grid> found = grids.stream().filter(grid -> key(grid.name()).equals(key)).toList();
    if (found.isEmpty()) {
      found =
          IntStream.range(0, grids.size())
              .filter(at -> Integer.toString(at + 1).equals(key))
              .mapToObj(grids::get)
              .toList();
    }
    if (found.size() != 1) {
      throw new BadInputException(
          Input.SHEET, "expected one of " + names(grids) + ", found " + Text.quote(wanted));
    }
    return found.get(0);
  }

  /** One grid of several tables, each under its headings as rows of one cell. */
  private Grid stack(List<Grid> tables) {
    String place = source + ", tables " + list(tables);
    List<GridRow> lines = new ArrayList<>();
    List<Grid.UncertainCell> doubts = new ArrayList<>();
    int rows = 0;
    for (Grid table : tables) {
      for (String heading : table.headings()) {
        lines.add(
            new GridRow(place, ++rows, List.of(new GridRow.Cell(heading, GridRow.Origin.OWN))));
      }
      int offset = rows;
      for (GridRow line : table.lines()) {
        rows = offset + line.number();
        lines.add(new GridRow(place, rows, line.cells(), line.mayContinue()));
      }
      for (Grid.UncertainCell doubt : table.doubts()) {
        CellAddress moved = new CellAddress(offset + doubt.cell().row(), doubt.cell().column());
        doubts.add(new Grid.UncertainCell(moved, doubt.reason()));
        rows = Math.max(rows, moved.row());
      }
    }
    Limits.require(rows, Limits.TABLE_ROWS, "rows", place);
    return new Grid(place, list(tables), List.of(), lines, doubts, List.of());
  }

  /** The name in lower case, with the digits of any script as 0 to 9. */
  private static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char character : Text.tidy(name).toLowerCase(Locale.ROOT).toCharArray()) {
      int digit = Character.digit(character, 10);
      key.append(digit < 0 ? character : Character.forDigit(digit, 10));
    }
    return key.toString();
  }

  private static String names(List<Grid> tables) {
    return String.join(", ", tables.stream().map(table -> Text.quote(table.name())).toList());
  }

  private static String list(List<Grid> tables) {
    return String.join(",", tables.stream().map(Grid::name).toList());
  }
}
