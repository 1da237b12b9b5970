package org.rosterbook.register;

import java.util.List;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.PostCounts;
import org.rosterbook.history.Entry.Posts;

/** A completed cycle's posts by cadre, department and category. */
final class CyclePosts {
  private CyclePosts() {}

  /** The new, backlog and replacement posts, less those withdrawn. */
  static PostCounts toFill(Cycle cycle) {
    return PostCounts.newPostsLeft(cycle.allocations(), cycle.withdrawals())
        .add(cycle.notice().entry().carried());
  }

  /** Each cadre as its last advertisement printed it or, with none, as it is to be filled. */
  static List<Posts> asPrinted(Cycle cycle) {
    PostCounts posts = toFill(cycle);
    cycle.advertisements().forEach(each -> posts.replaceCadres(each.entry().posts()));
    return posts.rows().stream().filter(row -> row.count() > 0).toList();
  }
}
