package org.rosterbook.site.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.rosterbook.method.Rules;
import org.rosterbook.rounding.Shares;

/**
 * A run of posts in order, as a strip of boxes.
 *
 * @param words the categories in order
 */
public record PointStrip(String words, int width, int height, List<Box> boxes) {
  private static final int WIDEST = 320;
  private static final int TINTS = 5;

  /**
   * One post.
   *
   * @param step the distance from one box to the next
   * @param tint from 1 for a reserved category, and 0 for the unreserved
   * @param point null where there is no roster
   */
  record Box(int x, int y, int step, String category, int tint, @Nullable Integer point) {}

  /** The points of posts that follow one another on the roster. With no first point, none. */
  public static List<Integer> run(int firstPoint, int posts, Rules rules) {
    int length =
        rules.roster() == null ? rules.shares().denominator() : rules.roster().points().size();
    List<Integer> points = new ArrayList<>();
    for (int post = 0; firstPoint > 0 && post < posts; post++) {
      points.add((firstPoint - 1 + post) % length + 1);
    }
    return points;
  }

  /** There is a point for each post, or none at all. */
  public static PointStrip of(List<Integer> categories, List<Integer> points, Rules rules) {
    List<String> ids = rules.shares().categories();
    int longest = 0;
    for (String id : ids) {
      longest = Math.max(longest, id.length());
    }
    int step = Math.max(40, 8 * longest + 12);
    int across = Math.min(WIDEST / step, categories.size());
    int rise = points.isEmpty() ? 32 : 48;
    List<Box> boxes = new ArrayList<>();
    for (int category : categories) {
      int post = boxes.size();
      String id = ids.get(category);
      int tint = rules.isReserved(id) ? (category + TINTS - 1) % TINTS + 1 : 0;
      Integer point = points.isEmpty() ? null : points.get(post);
      boxes.add(new Box(post % across * step, post / across * rise, step, id, tint, point));
    }
    int height = ((boxes.size() - 1) / across + 1) * rise;
    return new PointStrip(inWords(categories, rules.shares()), across * step, height, boxes);
  }

  /** As "UR, UR, OBC". */
  public static String inWords(List<Integer> categories, Shares shares) {
    StringJoiner words = new StringJoiner(", ");
    categories.forEach(category -> words.add(shares.categories().get(category)));
    return words.toString();
  }
}
