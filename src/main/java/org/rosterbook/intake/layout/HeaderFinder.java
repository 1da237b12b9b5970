package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.words.Glossary;
import org.rosterbook.intake.words.HeadingWords;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.PostsParser;
import org.rosterbook.intake.words.Role;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.io.Limits;

/**
 * Finds the rows that head tables. A long table repeats its header, and a sheet may hold several.
 */
record HeaderFinder(List<GridRow> lines, Glossary glossary) {
  private static final int MOST_ROWS = 4;

  /** The likeliest headers. A table that starts with its figures has {@link HeaderRows#NONE}. */
  List<HeaderRows> find() {
    List<HeaderRows> found = glossary.hasMeasures() ? ofStatement() : certain();
    if (!glossary.hasMeasures()) {
      found = found.isEmpty() ? likely() : found;
      found = found.isEmpty() ? first(row -> true) : found;
    }
    return found.isEmpty() ? List.of(HeaderRows.NONE) : found;
  }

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

  /** A statement need not have departments, so its headers are known by what they count. */
  private List<HeaderRows> ofStatement() {
    int top =
        IntStream.range(0, lines.size())
            .filter(at -> headsStatement(lines.get(at)))
            .findFirst()
            .orElseGet(this::aboveFirstFigures);
    List<HeaderRows> found = new ArrayList<>();
    for (int at = Math.max(top, 0); at < lines.size(); at++) {
      if (at == top || headsStatement(lines.get(at))) {
        int end = at + 1;
        while (end < lines.size()
            && (headsStatement(lines.get(end)) || isSubheading(lines.get(end)))) {
          end++;
        }
        found.add(new HeaderRows(at, lines.subList(at, end)));
        at = end - 1;
      }
    }
    return found;
  }

  /** The index of the row of several words above the first figures, or -1. */
  private int aboveFirstFigures() {
    int above =
        (int) lines.stream().takeWhile(row -> row.texts().noneMatch(NumberParser::isFigure)).count()
            - 1;
    return above >= 0 && above + 1 < lines.size() && lines.get(above).filled().size() > 1
        ? above
        : -1;
  }

  /** A row of figures can name one cadre, one category and one measure. A header names more. */
  private boolean headsStatement(GridRow row) {
    if (row.filled().size() < 2 || row.texts().anyMatch(NumberParser::isFigure)) {
      return false;
    }
    List<Label> labels = row.texts().flatMap(text -> glossary.read(text).stream()).toList();
    return labels.stream().filter(Label::hasCategoryOrPwbd).count() > 1
        || labels.stream().filter(label -> label.measure() != null).count() > 1
        || labels.stream().filter(label -> label.cadre() != null).count() > 1
        || row.texts().flatMap(text -> HeadingWords.staffGroup(text).stream()).distinct().count()
            > 1
        || row.texts().map(Role::of).anyMatch(role -> role == Role.CADRE || role == Role.CATEGORY);
  }

  /** The lower row of a header leaves the first column to the row above. */
  private static boolean isSubheading(GridRow row) {
    return row.own(0).isEmpty()
        && row.filled().size() > 1
        && row.texts().noneMatch(text -> Tokens.hasDigit(text) || NumberParser.isFigure(text));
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
    PostsParser parser = new PostsParser(glossary.vocabulary());
    return (Tokens.hasDigit(text) && parser.canRead(text))
        || (parser.readByCadre(text).isPresent() && glossary.read(text).isEmpty());
  }

  private boolean isName(String text) {
    return glossary
        .read(text)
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
        .anyMatch(text -> glossary.read(text).isPresent() || Role.of(text) == Role.CADRE);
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
    if (filled.isEmpty() || filled.get(0) <= names || hasFigure(row)) {
      return false;
    }
    return filled.stream()
        .flatMap(column -> glossary.read(row.own(column)).stream())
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
