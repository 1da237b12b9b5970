package org.rosterbook.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A repeating list of categories. Positions count from 0 and run on past its end. */
public final class Roster {
  private final int[] points;
  private final int categories;

  /** At {@code position * categories + category}: that category's points before the position. */
  private final int[] before;

  Roster(int[] points, int categories) {
    this.points = points;
    this.categories = categories;
    this.before = new int[(points.length + 1) * categories];
    for (int position = 0; position < points.length; position++) {
      int next = (position + 1) * categories;
      System.arraycopy(before, next - categories, before, next, categories);
      before[next + points[position]]++;
    }
  }

  public static Roster of(Shares shares, List<String> categoryIds) {
    int[] points = categoryIds.stream().mapToInt(shares.categories()::indexOf).toArray();
    return new Roster(points, shares.size());
  }

  /**
   * A model of the official kind of roster, of k points. A reserved category's r-th post takes
   * point ceil(r / share) or the next free one, or failing that the last free one. The smaller
   * share wins a tie, and then the lower id. It is not the gazetted roster, nor within quota.
   */
  public static Roster model(Shares shares, int unreserved) {
    record Claim(int position, int weight, int category) {}
    int length = shares.denominator();
    List<Claim> claims = new ArrayList<>();
    for (int category : shares.inIdOrder()) {
      int weight = shares.weight(category);
      for (int post = 1; post <= weight && category != unreserved; post++) {
        claims.add(new Claim((post * length - 1) / weight, weight, category));
      }
    }
    claims.sort(Comparator.comparingInt(Claim::position).thenComparingInt(Claim::weight));
    int[] points = new int[length];
    Arrays.fill(points, unreserved);
    for (Claim claim : claims) {
      int position = claim.position();
      while (position < length - 1 && points[position] != unreserved) {
        position++;
      }
      while (points[position] != unreserved) {
        position--;
      }
      points[position] = claim.category();
    }
    return new Roster(points, shares.size());
  }

  public int length() {
    return points.length;
  }

  public int categoryAt(int position) {
    return points[position % points.length];
  }

  /** The categories of {@code count} positions in a row. */
  public List<Integer> stretch(int from, int count) {
    Integer[] stretch = new Integer[count];
    Arrays.setAll(stretch, offset -> categoryAt(from + offset));
    return List.of(stretch);
  }

  /** How many of the first {@code positions} name the category. */
  public int count(int category, int positions) {
    int length = points.length;
    return positions / length * before[length * categories + category]
        + before[positions % length * categories + category];
  }

  public List<String> categoryIds(Shares shares) {
    return Arrays.stream(points).mapToObj(shares.categories()::get).toList();
  }
}
