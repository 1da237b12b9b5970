package org.rosterbook.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.method.Rules;
import org.rosterbook.rounding.Table;

/**
 * A cadre's table for the advertisement: new, backlog and replacement posts together, before any
 * withdrawal.
 *
 * @param lines in order of department id
 * @param total the sum of the lines; its department is empty
 */
public record Offer(String cadre, List<String> categories, List<Line> lines, Line total) {
  /**
   * One department's row.
   *
   * @param posts by category
   */
  public record Line(String department, List<Integer> posts, int pwbdInside, int pwbdExtra) {
    /** The row's total, with the extra PwBD posts. */
    public int total() {
      int total = pwbdExtra;
      for (int count : posts) {
        total += count;
      }
      return total;
    }
  }

  public static List<Offer> of(
      Notice notice, Map<String, Rules> rules, List<Allocation> allocations) {
    List<Offer> offers = new ArrayList<>();
    rules.forEach((cadre, inForce) -> offers.add(of(cadre, inForce, notice, allocations)));
    return offers.stream().filter(offer -> !offer.lines().isEmpty()).toList();
  }

  private static Offer of(String cadre, Rules rules, Notice notice, List<Allocation> allocations) {
    List<Posts> carried =
        notice.carried().stream().filter(row -> row.cadre().equals(cadre)).toList();
    List<String> categories =
        Stream.concat(rules.shares().categories().stream(), carried.stream().map(Posts::category))
            .distinct()
            .toList();
    int width = categories.size();
    // After the categories come the PwBD posts inside them, then those extra to them.
    SortedMap<String, int[]> rows = new TreeMap<>();
    Function<String, int[]> rowOf = id -> rows.computeIfAbsent(id, absent -> new int[width + 2]);
    for (Allocation allocation : allocations) {
      if (allocation.cadre().equals(cadre)) {
        Table posts = allocation.posts();
        for (int row = 0; row < posts.rows(); row++) {
          rows.put(posts.departments().get(row), Arrays.copyOf(posts.row(row), width + 2));
        }
      }
    }
    carried.forEach(
        row -> rowOf.apply(row.department())[categories.indexOf(row.category())] += row.count());
    for (Pwbd row : notice.pwbd()) {
      if (row.cadre().equals(cadre)) {
        rowOf.apply(row.department())[width] = row.inside();
        rowOf.apply(row.department())[width + 1] = row.extra();
      }
    }
    int[] total = new int[width + 2];
    List<Line> lines = new ArrayList<>();
    rows.forEach(
        (department, counts) -> {
          lines.add(line(department, counts));
          Arrays.setAll(total, column -> total[column] + counts[column]);
        });
    return new Offer(cadre, categories, List.copyOf(lines), line("", total));
  }

  private static Line line(String department, int[] counts) {
    int width = counts.length - 2;
    Integer[] posts = new Integer[width];
    Arrays.setAll(posts, category -> counts[category]);
    return new Line(department, List.of(posts), counts[width], counts[width + 1]);
  }
}
