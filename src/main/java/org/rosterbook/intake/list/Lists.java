package org.rosterbook.intake.list;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.name.Names;
import org.rosterbook.intake.words.HeadingWords;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.NameCell;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.Role;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.intake.words.Vocabulary;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Problems;
import org.rosterbook.io.Text;

/** Rosters, departments, starting points and translations, from any kind of table file. */
public final class Lists {
  /** The point that a list gives for a department's roster in a cadre. */
  public record Start(String department, String cadre, int point, String place) {}

  /** One department's name in one language. */
  public record Translation(String department, String language, String name, String place) {}

  private Lists() {}

  /** The category ids by point, from {@code point,category} rows that give each of 1 to n once. */
  public static List<String> roster(TableFile file, List<String> categories, String unreserved) {
    Vocabulary vocabulary = new Vocabulary(categories, unreserved);
    ListColumns list =
        ListColumns.read(
            file,
            "point,category",
            List.of(HeadingWords::isRosterPoint, text -> Role.of(text) == Role.CATEGORY),
            0);
    Problems problems = new Problems();
    TreeMap<Integer, String> roster = new TreeMap<>();
    for (GridRow row : list.rows()) {
      problems.attempt(
          () -> {
            int point = point(list, row, 0);
            if (roster.put(point, category(list, row, vocabulary)) != null) {
              throw new BadInputException(
                  list.place(row, 0), "expected each point once, found " + point + " again");
            }
          });
    }
    problems.throwIfAny();
    for (int point = 1; point <= (roster.isEmpty() ? 1 : roster.lastKey()); point++) {
      if (!roster.containsKey(point)) {
        problems.add(list.source(), "expected a row for point " + point + ", found none");
      }
    }
    problems.throwIfAny();
    return List.copyOf(roster.values());
  }

  /** The departments, one a line, in the file's order. */
  public static List<String> names(TableFile file) {
    return NameList.read(file);
  }

  /** The {@code department,cadre,point} rows, in the file's order. */
  public static List<Start> starts(TableFile file) {
    ListColumns list =
        ListColumns.read(
            file,
            "department,cadre,point",
            List.of(
                text -> Role.of(text).namesDepartment(),
                text -> Role.of(text) == Role.CADRE,
                HeadingWords::isRosterPoint),
            2);
    if (list.rows().isEmpty()) {
      throw new BadInputException(list.source(), "expected rows below the header, found none");
    }
    Map<List<String>, GridRow> seen = new HashMap<>();
    return list.readRows(row -> start(list, row, seen));
  }

  /** The {@code department,language,name} rows, in the file's order. */
  public static List<Translation> translations(TableFile file) {
    ListColumns list =
        ListColumns.read(
            file,
            "department,language,name",
            List.of(heading("department"), heading("language"), heading("name")),
            1);
    return list.readRows(
        row -> {
          String name = Text.accept(list.text(row, 2), Limits.NAME_LENGTH, list.place(row, 2));
          return new Translation(list.text(row, 0), list.text(row, 1), name, row.place());
        });
  }

  private static Start start(ListColumns list, GridRow row, Map<List<String>, GridRow> seen) {
    String department = NameCell.accept(list.text(row, 0), "department", list.place(row, 0));
    String cadre = Names.cadre(NameCell.accept(list.text(row, 1), "cadre", list.place(row, 1)));
    int point = point(list, row, 2);
    GridRow first = seen.putIfAbsent(List.of(Names.key(department), Names.key(cadre)), row);
    if (first != null) {
      throw new BadInputException(
          row.place(),
          "row " + first.number() + " already gives this department and cadre; delete one");
    }
    return new Start(department, cadre, point, row.place());
  }

  private static Predicate<String> heading(String word) {
    return text -> Tokens.key(text).equals(Tokens.key(word));
  }

  private static int point(ListColumns list, GridRow row, int which) {
    int point = NumberParser.number(list.text(row, which)).orElse(0);
    if (point < 1 || point > Limits.ROSTER_POINTS) {
      throw new BadInputException(
          list.place(row, which),
          "expected a point from 1 to "
              + Limits.ROSTER_POINTS
              + ", found "
              + Text.quote(list.text(row, which)));
    }
    return point;
  }

  private static String category(ListColumns list, GridRow row, Vocabulary vocabulary) {
    String text = list.text(row, 1);
    return vocabulary
        .label(text)
        .filter(label -> label.withCategory(null).equals(Label.NOTHING))
        .map(Label::category)
        .orElseThrow(
            () ->
                new BadInputException(
                    list.place(row, 1),
                    "expected one of "
                        + String.join(", ", vocabulary.categories())
                        + ", found "
                        + Text.quote(text)));
  }
}
