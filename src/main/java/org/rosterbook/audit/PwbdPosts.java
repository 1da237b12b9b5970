package org.rosterbook.audit;

import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.rounding.Fraction;

/**
 * A notice's posts for persons with benchmark disabilities. They are set beside their share as a
 * figure and not as a finding, because a record may simply leave such posts out.
 *
 * @param posts those within the categories and those extra to them
 * @param vacancies all the notice's posts
 */
public record PwbdPosts(int posts, int vacancies) {
  /** The Department of Personnel and Training's memorandum of 15 January 2018. */
  private static final Fraction CENTRAL_SHARE = Fraction.of(4, 100);

  public static PwbdPosts of(Notice notice) {
    int inside = notice.pwbd().stream().mapToInt(Pwbd::inside).sum();
    int extra = notice.pwbd().stream().mapToInt(Pwbd::extra).sum();
    int carried = notice.carried().stream().mapToInt(Posts::count).sum();
    return new PwbdPosts(inside + extra, notice.newPosts() + carried + extra);
  }

  /** The posts that the central share comes to. */
  public Fraction share() {
    return CENTRAL_SHARE.times(Fraction.of(vacancies));
  }
}
