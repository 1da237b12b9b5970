package org.rosterbook.intake.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridReader;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.name.Names;
import org.rosterbook.intake.words.NameCell;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.Role;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Problems;
import org.rosterbook.io.Text;

/** A list of departments. In text, a comma splits a line only if the list has real columns. */
final class NameList {
  private static final Pattern SERIAL =
      Pattern.compile("\\(?(\\p{Nd}{1,5})(?:[.)] ?[,;|]?|[,;| ]) ?(.+)");
  private static final Pattern PADDING = Pattern.compile("[,;| ]+$");

  private NameList() {}

  static List<String> read(TableFile file) {
    Grid sheet = GridReader.withoutOptions(NameList::hasColumns).openList(file);
    int header = header(sheet);
    List<GridRow> lines =
        sheet.lines().stream()
            .skip(header + 1L)
            .filter(line -> !line.filled().isEmpty() && headingColumn(line) < 0)
            .toList();
    if (lines.isEmpty() || lines.size() > Limits.DEPARTMENTS) {
      throw new BadInputException(
          sheet.source(),
          "expected 1 to " + Limits.DEPARTMENTS + " departments, found " + lines.size());
    }
    Problems problems = new Problems();
    List<String> typed = new ArrayList<>();
    for (GridRow line : lines) {
      problems.attempt(
          () ->
              typed.add(header < 0 ? onlyName(line) : nameUnder(sheet.lines().get(header), line)));
    }
    problems.throwIfAny();
    checkSerials(lines, header < 0 ? null : sheet.lines().get(header));
    List<String> names = withoutSerials(typed, lines);
    Map<String, GridRow> seen = new HashMap<>();
    for (int at = 0; at < names.size(); at++) {
      GridRow line = lines.get(at);
      String name = names.get(at);
      problems.attempt(() -> NameCell.accept(name, "department", line.place()));
      GridRow first = seen.putIfAbsent(Names.key(name), line);
      if (first != null) {
        problems.add(
            line.place(),
            "row " + first.number() + " already lists " + Text.quote(name) + "; delete one");
      }
    }
    problems.throwIfAny();
    return List.copyOf(names);
  }

  private static boolean hasColumns(Grid sheet) {
    int header = header(sheet);
    if (header >= 0) {
      return sheet.lines().get(header).filled().size() > 1
          || sheet.lines().stream().allMatch(line -> line.filled().size() == 1);
    }
    return !sheet.lines().isEmpty()
        && sheet.faults().isEmpty()
        && sheet.lines().stream()
            .allMatch(line -> line.filled().size() == (isNumbered(line) ? 2 : 1));
  }

  /** The index of the header, which only titles may precede; -1 if there is none. */
  private static int header(Grid sheet) {
    List<GridRow> lines = sheet.lines();
    for (int at = 0; at < lines.size(); at++) {
      if (headingColumn(lines.get(at)) >= 0) {
        if (at > 1
            && lines.get(at).filled().size() == 1
            && lines.get(at - 1).number() == lines.get(at).number() - 1) {
          throw new BadInputException(
              lines.get(at).place(),
              "expected this heading above all the names; move it up, and delete any titles");
        }
        return at;
      }
    }
    return -1;
  }

  private static int headingColumn(GridRow line) {
    for (Role role : List.of(Role.DEPARTMENT, Role.SUBJECT, Role.SCHOOL)) {
      for (int column : line.filled()) {
        String text = line.own(column);
        if (Role.of(text) == role || (role == Role.SCHOOL && Tokens.key(text).equals("name"))) {
          return column;
        }
      }
    }
    return -1;
  }

  private static String nameUnder(GridRow header, GridRow line) {
    ListColumns.refuseExtraCells(header, line);
    return line.text(headingColumn(header));
  }

  /** The list gives an order, which serial numbers in a column of their own must not contradict. */
  private static void checkSerials(List<GridRow> lines, @Nullable GridRow header) {
    for (int at = 0; at < lines.size(); at++) {
      GridRow line = lines.get(at);
      int first = line.filled().get(0);
      boolean serial =
          isNumbered(line) && (header == null || Role.of(header.own(first)) == Role.SERIAL);
      if (serial && NumberParser.number(line.own(first)).orElse(0) != at + 1) {
        throw outOfOrder(line, at + 1);
      }
    }
  }

  private static BadInputException outOfOrder(GridRow line, int serial) {
    return new BadInputException(
        line.place(),
        "expected the serial number "
            + serial
            + " and a name, found "
            + Text.quote(line.joinedFrom(0))
            + "; number the lines in order, or not at all");
  }

  private static String onlyName(GridRow line) {
    List<Integer> filled = line.filled();
    if (filled.size() != (isNumbered(line) ? 2 : 1)) {
      throw new BadInputException(
          line.place(),
          "expected one name, found several cells; head the column of names Department");
    }
    return line.own(filled.get(filled.size() - 1));
  }

  private static boolean isNumbered(GridRow line) {
    List<Integer> filled = line.filled();
    return filled.size() > 1 && NumberParser.number(line.own(filled.get(0))).isPresent();
  }

  /** A name that is too long is refused later, and would be slow to search. */
  private static String withoutPadding(String name) {
    return name.length() > Limits.TEXT_LENGTH ? name : PADDING.matcher(name).replaceFirst("");
  }

  /** Numbers are serial only if they count the lines, so "3 D Printing" keeps its 3. */
  private static List<String> withoutSerials(List<String> typed, List<GridRow> lines) {
    List<String> whole = typed.stream().map(NameList::withoutPadding).toList();
    List<Matcher> numbered = whole.stream().map(SERIAL::matcher).filter(Matcher::matches).toList();
    if (numbered.size() * 2 <= whole.size()) {
      return whole;
    }
    for (int at = 0; at < whole.size(); at++) {
      Matcher serial = SERIAL.matcher(whole.get(at));
      if (!serial.matches() || Integer.parseInt(serial.group(1)) != at + 1) {
        throw outOfOrder(lines.get(at), at + 1);
      }
    }
    return numbered.stream().map(serial -> serial.group(2)).toList();
  }
}
