package org.rosterbook.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A repeating list of categories. Positions count from 0 and run on past its end. */
public final class Roster {
  /** Counts are kept for every 16th position, which makes the largest book 4 MB and not 100. */
  private static final int STRIDE = 16;

  private final byte[] points;
  private final int categories;

  /** At {@code n * categories + category}: the category's points in the first n strides. */
  private final short[] before;

  Roster(int[] points, int categories) {
    this.points = new byte[points.length];
    this.categories = categories;
    this.before = new short[(strides(points.length) + 1) * categories];
    for (int position = 0; position < points.length; position++) {
      int next = (position / STRIDE + 1) * categories;
      if (position % STRIDE == 0) {
        System.arraycopy(before, next - categories, before, next, categories);
      }
      before[next + points[position]]++;
      this.points[position] = (byte) points[position];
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

  /** Writes, from {@code offset} on, how many of the first {@code positions} name each category. */
  public void count(int positions, int[] counts, int offset) {
    int end = positions % points.length;
    int rounds = positions / points.length;
    for (int category = 0; category < categories; category++) {
      counts[offset + category] =
          rounds * before[before.length - categories + category]
              + before[end / STRIDE * categories + category];
    }
    for (int position = end - end % STRIDE; position < end; position++) {
      counts[offset + points[position]]++;
    }
  }

  public List<String> categoryIds(Shares shares) {
    return stretch(0, length()).stream().map(shares.categories()::get).toList();
  }

  /** The same roster, with each category known by the index given for it. */
  Roster renumbered(int[] indexes) {
    int[] renumbered = new int[points.length];
    Arrays.setAll(renumbered, position -> indexes[points[position]]);
    return new Roster(renumbered, categories);
  }

  /** The memory that it takes, with room for three objects' headers. */
  int bytes() {
    return points.length + Short.BYTES * before.length + 80;
  }

  private static int strides(int positions) {
    return (positions + STRIDE - 1) / STRIDE;
  }
}
