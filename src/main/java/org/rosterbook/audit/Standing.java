package org.rosterbook.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Finding.Subject;
import org.rosterbook.rounding.Shares;
import org.rosterbook.rounding.Table;

/**
 * Where a cadre stands after the last completed cycle, over all its periods together.
 *
 * @param categories those of every period, the newest period's first
 * @param departments by id: a tally for each category
 */
public record Standing(
    String cadre,
    List<String> categories,
    SortedMap<String, List<Tally>> departments,
    List<Tally> university) {

  /** Withdrawn posts that no later backlog has made good, with the number of their cycle. */
  public record Lost(PostCounts.Cell cell, int count, int cycle) {}

  /**
   * The standing over some periods of one cadre, less the lost posts and their vacancies.
   *
   * @param ends the last allocation of each period, oldest first
   */
  public static Standing of(List<Allocation> ends, List<Lost> lost) {
    Set<String> ids = new LinkedHashSet<>();
    for (int index = ends.size() - 1; index >= 0; index--) {
      ids.addAll(ends.get(index).rules().shares().categories());
    }
    Sum sum = new Sum(List.copyOf(ids));
    for (Allocation end : ends) {
      Table table = end.cumulative();
      for (int row = 0; row < table.rows(); row++) {
        sum.add(table.departments().get(row), table.shares(), table.row(row), table.vacancies(row));
      }
    }
    for (Lost each : lost) {
      Shares shares =
          ends.stream()
              .filter(end -> end.cycle() >= each.cycle())
              .findFirst()
              .orElseThrow()
              .cumulative()
              .shares();
      int[] posts = new int[shares.size()];
      posts[shares.categories().indexOf(each.cell().category())] = -each.count();
      sum.add(each.cell().department(), shares, posts, -each.count());
    }
    return sum.standing(ends.get(0).cadre());
  }

  /** The cells that are outside quota, the university's first. */
  public Map<Subject, Tally> outsideQuota() {
    Map<Subject, Tally> cells = new LinkedHashMap<>();
    addCells(/* department= */ null, university, cells);
    departments.forEach((department, tallies) -> addCells(department, tallies, cells));
    cells.values().removeIf(Tally::isWithinQuota);
    return cells;
  }

  private void addCells(
      @Nullable String department, List<Tally> tallies, Map<Subject, Tally> cells) {
    for (int category = 0; category < tallies.size(); category++) {
      cells.put(new Subject(cadre, department, categories.get(category)), tallies.get(category));
    }
  }

  private static final class Sum {
    private final List<String> categories;
    private final SortedMap<String, List<Tally>> departments = new TreeMap<>();
    private final List<Tally> university;

    Sum(List<String> categories) {
      this.categories = categories;
      this.university = zeros();
    }

    void add(String department, Shares shares, int[] posts, int vacancies) {
      List<Tally> row = departments.computeIfAbsent(department, id -> zeros());
      for (int category = 0; category < posts.length; category++) {
        int column = categories.indexOf(shares.categories().get(category));
        Tally tally = new Tally(posts[category], shares.entitlement(category, vacancies));
        row.set(column, row.get(column).plus(tally));
        university.set(column, university.get(column).plus(tally));
      }
    }

    Standing standing(String cadre) {
      departments.replaceAll((id, tallies) -> List.copyOf(tallies));
      return new Standing(
          cadre,
          categories,
          Collections.unmodifiableSortedMap(departments),
          List.copyOf(university));
    }

    private List<Tally> zeros() {
      return new ArrayList<>(Collections.nCopies(categories.size(), Tally.ZERO));
    }
  }
}
