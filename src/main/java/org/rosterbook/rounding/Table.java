package org.rosterbook.rounding;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;

/**
 * The paper's integral table (posts by department and category) together with the fractional table
 * and the bias that its row totals imply. Rows are in order of department id. A "scaled" figure is
 * the exact figure times the shares' denominator, so that loops over cells need no fractions.
 */
public final class Table {
  private final Shares shares;
  private final List<String> departments;
  private final int[] posts;
  private final int[] rowTotals;
  private final int[] columnTotals;
  private final int grandTotal;

  /** Takes a copy of each department's posts, which are in the shares' order of categories. */
  public Table(Shares shares, SortedMap<String, int[]> postsByDepartment) {
    this.shares = shares;
    this.departments = List.copyOf(postsByDepartment.keySet());
    this.posts = new int[departments.size() * shares.size()];
    this.rowTotals = new int[departments.size()];
    this.columnTotals = new int[shares.size()];
    int row = 0;
    for (int[] counts : postsByDepartment.values()) {
      for (int category = 0; category < shares.size(); category++) {
        posts[row * shares.size() + category] = counts[category];
        rowTotals[row] += counts[category];
        columnTotals[category] += counts[category];
      }
      row++;
    }
    this.grandTotal = Arrays.stream(columnTotals).sum();
  }

  public Shares shares() {
    return shares;
  }

  public List<String> departments() {
    return departments;
  }

  public int rows() {
    return rowTotals.length;
  }

  /** The department's row, or a negative number if it has none. */
  public int rowOf(String department) {
    return Collections.binarySearch(departments, department);
  }

  public int posts(int row, int category) {
    return posts[row * shares.size() + category];
  }

  /** The department's posts in the category; 0 if it has no row. */
  public int posts(String department, int category) {
    int row = rowOf(department);
    return row < 0 ? 0 : posts(row, category);
  }

  /** A copy of the row's posts. */
  public int[] row(int row) {
    return Arrays.copyOfRange(posts, row * shares.size(), (row + 1) * shares.size());
  }

  public int vacancies(int row) {
    return rowTotals[row];
  }

  public Fraction entitlement(int row, int category) {
    return shares.entitlement(category, rowTotals[row]);
  }

  public long scaledEntitlement(int row, int category) {
    return (long) rowTotals[row] * shares.weight(category);
  }

  /** The paper's bias, which is posts minus entitlement, times the shares' denominator. */
  public long scaledDeviation(int row, int category) {
    return (long) posts(row, category) * shares.denominator() - scaledEntitlement(row, category);
  }

  public int totalVacancies() {
    return grandTotal;
  }

  public int totalPosts(int category) {
    return columnTotals[category];
  }

  /** The posts of the category with this id; 0 if it has no share. */
  public int totalPosts(String category) {
    int index = shares.categories().indexOf(category);
    return index < 0 ? 0 : columnTotals[index];
  }

  public Fraction totalEntitlement(int category) {
    return shares.entitlement(category, grandTotal);
  }

  public Fraction totalDeviation(int category) {
    return Fraction.of(columnTotals[category]).minus(totalEntitlement(category));
  }
}
