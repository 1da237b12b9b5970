package org.rosterbook.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.rounding.Table;

/** Numbers of posts by cadre, department and category, in the order first met. */
public final class PostCounts {
  public record Cell(String cadre, String department, String category) {
    public static Cell of(Posts posts) {
      return new Cell(posts.cadre(), posts.department(), posts.category());
    }

    public Finding.Subject subject() {
      return new Finding.Subject(cadre, department, category);
    }
  }

  private final Map<Cell, Integer> counts = new LinkedHashMap<>();

  /** The new posts that a cycle's allocations gave, less those withdrawn. */
  public static PostCounts newPostsLeft(
      List<Allocation> allocations, List<ChainedEntry<Withdrawal>> withdrawals) {
    PostCounts posts = new PostCounts();
    allocations.forEach(allocation -> posts.add(allocation.cadre(), allocation.posts()));
    withdrawals.forEach(withdrawal -> posts.subtract(withdrawal.entry().posts()));
    return posts;
  }

  public int get(Cell cell) {
    return counts.getOrDefault(cell, 0);
  }

  public Set<Cell> cells() {
    return counts.keySet();
  }

  public List<Posts> rows() {
    return cells().stream()
        .map(cell -> new Posts(cell.cadre(), cell.department(), cell.category(), get(cell)))
        .toList();
  }

  public void add(Cell cell, int count) {
    counts.merge(cell, count, Integer::sum);
  }

  public PostCounts add(List<Posts> rows) {
    rows.forEach(row -> add(Cell.of(row), row.count()));
    return this;
  }

  public void subtract(List<Posts> rows) {
    rows.forEach(row -> add(Cell.of(row), -row.count()));
  }

  public void add(String cadre, Table table) {
    List<String> categories = table.shares().categories();
    for (int row = 0; row < table.rows(); row++) {
      for (int category = 0; category < categories.size(); category++) {
        if (table.posts(row, category) != 0) {
          Cell cell = new Cell(cadre, table.departments().get(row), categories.get(category));
          add(cell, table.posts(row, category));
        }
      }
    }
  }

  /** Takes these rows in place of all that it holds for their cadres. */
  public void replaceCadres(List<Posts> rows) {
    Set<String> cadres = rows.stream().map(Posts::cadre).collect(Collectors.toSet());
    counts.keySet().removeIf(cell -> cadres.contains(cell.cadre()));
    add(rows);
  }
}
