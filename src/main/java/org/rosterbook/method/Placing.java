package org.rosterbook.method;

import java.util.List;

/** Where the nearest placing put each post of a cycle's list, in the list's order. */
public record Placing(List<Post> posts) {
  /**
   * One post of the list.
   *
   * @param point its roster point or, with no roster, its place in the list; both from 1
   * @param category an index into the shares
   * @param inTurn the department that would get it if the departments took the list in their order
   */
  public record Post(int point, int category, String department, String inTurn) {
    public boolean moved() {
      return !department.equals(inTurn);
    }
  }

  public Placing {
    posts = List.copyOf(posts);
  }

  /** How many posts went to another department than the one whose turn it was. */
  public int moved() {
    return (int) posts.stream().filter(Post::moved).count();
  }
}
