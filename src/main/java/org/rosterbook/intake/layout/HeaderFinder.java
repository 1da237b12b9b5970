package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.PostsParser;
import org.rosterbook.intake.words.Role;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.intake.words.Vocabulary;
import org.rosterbook.io.Limits;

/**
 * Finds the rows that head tables. A long table repeats its header, and a sheet may hold several.
 */
record HeaderFinder(List<GridRow> lines, Vocabulary vocabulary) {
  private static final int MOST_ROWS = 4;

  /** The headers that name a column of departments and a column of posts or cadres. */
  List<HeaderRows> certain() {
    List<HeaderRows> found = new ArrayList<>();
    int floor = 0;
    for (int at = 0; at < lines.size(); at++) {
      int department = hasCount(lines.get(at)) ? -1 : departmentColumn(lines.get(at));
      if (department >= 0) {
        HeaderRows header = around(at, floor, department);
        if (header.rows().stream().anyMatch(this::headsPosts)) {
          found.add(header);
          floor = header.end();
          at = floor - 1;
        }
      }
    }
    return found;
  }

  /** The first row of several words that names departments or posts, and its repeats. */
  List<HeaderRows> likely() {
    return first(row -> headsPosts(row) || departmentColumn(row) >= 0);
  }

  /** The first row of several words, for a table whose columns a person has named. */
  List<HeaderRows> any() {
    return first(row -> true);
  }

  private List<HeaderRows> first(Predicate<GridRow> suits) {
    for (int at = 0; at + 1 < lines.size(); at++) {
      GridRow row = lines.get(at);
      int cells = row.filled().size();
      if (cells > 1 && (hasFigure(row) || readsAsPosts(row, lines.get(at + 1)))) {
        break;
      }
      boolean blankCorner =
          cells == 1 && row.own(0).isEmpty() && hasFigure(lines.get(at + 1)) && headsPosts(row);
      if ((cells > 1 || blankCorner) && suits.test(row)) {
        return withRepeats(around(at, 0, Math.max(departmentColumn(row), 0)));
      }
    }
    return List.of();
  }

  private List<HeaderRows> withRepeats(HeaderRows first) {
    List<HeaderRows> found = new ArrayList<>(List.of(first));
    int height = first.rows().size();
    for (int at = first.end(); at + height <= lines.size(); at++) {
      HeaderRows other = new HeaderRows(at, lines.subList(at, at + height));
      if (other.repeats(first)) {
        found.add(other);
        at = other.end() - 1;
      }
    }
    return found;
  }

  /** A heading such as Professor or SC has figures below it, and never another such name. */
  private boolean readsAsPosts(GridRow row, GridRow next) {
    return row.texts().anyMatch(this::givesPosts)
        || (!next.own(0).isEmpty()
            && row.filled().stream().anyMatch(at -> isName(row.own(at)) && isName(next.own(at))));
  }

  /** Professor (3) may be the heading of the third column, but Professor-3 is none. */
  private boolean givesPosts(String text) {
    PostsParser parser = new PostsParser(vocabulary);
    return (Tokens.hasDigit(text) && parser.canRead(text))
        || (parser.readByCadre(text).isPresent() && vocabulary.heading(text).isEmpty());
  }

  private boolean isName(String text) {
    return vocabulary
        .heading(text)
        .filter(label -> label.cadre() != null || label.category() != null)
        .isPresent();
  }

  private HeaderRows around(int at, int floor, int names) {
    int start = at;
    while (start > floor && at - start < 2 && groups(lines.get(start - 1), names)) {
      start--;
    }
    int end = at + 1;
    while (end < lines.size()
        && end - start < MOST_ROWS
        && continues(lines.get(end), lines.get(at), names)) {
      end++;
    }
    return new HeaderRows(start, lines.subList(start, end));
  }

  private boolean headsPosts(GridRow row) {
    return row.texts()
        .anyMatch(text -> vocabulary.heading(text).isPresent() || Role.of(text) == Role.CADRE);
  }

  private static int departmentColumn(GridRow row) {
    for (int column : row.filled()) {
      String text = row.own(column);
      if (text.length() <= Limits.NAME_LENGTH && Role.of(text).namesDepartment()) {
        return column;
      }
    }
    return -1;
  }

  private static boolean hasCount(GridRow row) {
    return row.texts()
        .anyMatch(text -> RowWords.startsWithACount(text) || NumberParser.isDigits(text));
  }

  private static boolean hasFigure(GridRow row) {
    return hasCount(row) || row.texts().anyMatch(NumberParser::isNil);
  }

  /** Whether a row above the header groups its columns by cadre or kind. One cadre is a title. */
  private boolean groups(GridRow row, int names) {
    List<Integer> filled = row.filled();
    if (filled.isEmpty() || filled.get(0) <= names) {
      return false;
    }
    return filled.stream()
        .flatMap(column -> vocabulary.heading(row.own(column)).stream())
        .anyMatch(label -> label.kind() != null || (label.cadre() != null && filled.size() > 1));
  }

  private static boolean continues(GridRow row, GridRow first, int names) {
    String name = row.own(names);
    boolean merged = row.cell(names).origin() == GridRow.Origin.ABOVE;
    return (name.isEmpty() || name.equals(first.own(names)))
        && (merged || row.filled().size() > 1)
        && !hasFigure(row)
        && row.texts()
            .noneMatch(text -> NumberParser.number(text).isPresent() || text.matches("\\(\\d+\\)"));
  }
}
