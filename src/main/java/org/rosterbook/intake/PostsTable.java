package org.rosterbook.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.intake.words.Kind;

/**
 * Posts as a person is shown them: in the terminal, at the desk and in a plain table. New, backlog
 * and replacement posts have lines of their own, and PwBD posts have columns of their own.
 *
 * @param categoryOrder the categories of the rules, which come before any others
 */
public record PostsTable(List<String> categoryOrder, List<Line> lines) {
  /**
   * A department's posts of one cadre and kind.
   *
   * @param posts without the extra PwBD posts
   * @param categories the counts above zero; empty if the posts have no categories yet
   */
  public record Line(
      String department,
      boolean isNewDepartment,
      String cadre,
      Kind kind,
      int posts,
      Map<String, Integer> categories,
      int pwbdInside,
      int pwbdExtra) {
    /** The line of a row that was read, under the names that it is to have. */
    public static Line of(VacancyTable.Row row, String department, boolean isNew, String cadre) {
      return new Line(
          department,
          isNew,
          cadre,
          row.kind(),
          row.posts(),
          row.categories(),
          row.pwbdInside(),
          row.pwbdExtra());
    }

    /** Whether it has posts that are only a number. */
    public boolean lacksCategories() {
      return posts > 0 && categories.isEmpty();
    }

    private Line withoutCategories() {
      return new Line(
          department, isNewDepartment, cadre, kind, posts, Map.of(), pwbdInside, pwbdExtra);
    }
  }

  /** What a column of figures counts. */
  public enum Count {
    CATEGORY,
    /** All but the extra PwBD posts. */
    POSTS,
    PWBD_INSIDE,
    PWBD_EXTRA,
    /** The posts and the extra PwBD posts together. */
    TOTAL
  }

  /**
   * A column of figures.
   *
   * @param heading a category's id, or else the column's name in English
   */
  public record Column(Count count, String heading) {
    public static final Column POSTS = new Column(Count.POSTS, "posts");
    public static final Column PWBD_INSIDE = new Column(Count.PWBD_INSIDE, "PwBD inside");
    public static final Column PWBD_EXTRA = new Column(Count.PWBD_EXTRA, "PwBD extra");
    public static final Column TOTAL = new Column(Count.TOTAL, "total");

    public static Column ofCategory(String id) {
      return new Column(Count.CATEGORY, id);
    }

    /** The line's figure; null under a category if the line has no categories, which is not 0. */
    public @Nullable Integer figure(Line line) {
      return switch (count) {
        case CATEGORY ->
            line.categories().isEmpty() ? null : line.categories().getOrDefault(heading, 0);
        case POSTS -> line.posts();
        case PWBD_INSIDE -> line.pwbdInside();
        case PWBD_EXTRA -> line.pwbdExtra();
        case TOTAL -> line.posts() + line.pwbdExtra();
      };
    }
  }

  public PostsTable {
    categoryOrder = List.copyOf(categoryOrder);
    lines = List.copyOf(lines);
  }

  /** A table as it was read, with no history to match its names with. */
  public static PostsTable of(VacancyTable table, List<String> categoryOrder) {
    return new PostsTable(
        categoryOrder,
        table.rows().stream()
            .map(row -> Line.of(row, row.department(), /* isNew= */ false, row.cadre()))
            .toList());
  }

  /** This table without the categories of new posts in the cadres where a method decides them. */
  public PostsTable leavingToMethod(Predicate<String> isComputedCadre) {
    return new PostsTable(
        categoryOrder,
        lines.stream()
            .map(
                line ->
                    line.kind() == Kind.NEW && isComputedCadre.test(line.cadre())
                        ? line.withoutCategories()
                        : line)
            .toList());
  }

  /** The categories that have posts. */
  public List<String> categories() {
    List<String> used =
        lines.stream().flatMap(line -> line.categories().keySet().stream()).distinct().toList();
    return Stream.concat(categoryOrder.stream().filter(used::contains), used.stream())
        .distinct()
        .toList();
  }

  /** The columns that have something to show. */
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>(categories().stream().map(Column::ofCategory).toList());
    columns.add(Column.POSTS);
    if (sum(Column.PWBD_INSIDE) > 0) {
      columns.add(Column.PWBD_INSIDE);
    }
    if (sum(Column.PWBD_EXTRA) > 0) {
      columns.addAll(List.of(Column.PWBD_EXTRA, Column.TOTAL));
    }
    return List.copyOf(columns);
  }

  /** The kinds that have posts, new posts first. */
  public List<Kind> kinds() {
    return lines.stream().map(Line::kind).distinct().sorted().toList();
  }

  public PostsTable only(Kind kind) {
    return new PostsTable(
        categoryOrder, lines.stream().filter(line -> line.kind() == kind).toList());
  }

  /** The sum of the figures that the column has. */
  public int sum(Column column) {
    return lines.stream()
        .flatMap(line -> Stream.ofNullable(column.figure(line)))
        .mapToInt(Integer::intValue)
        .sum();
  }

  /** The figure for the foot of a column; null if some posts have no figure in it. */
  public @Nullable Integer foot(Column column) {
    return lines.stream().anyMatch(line -> line.posts() > 0 && column.figure(line) == null)
        ? null
        : sum(column);
  }
}
