package org.rosterbook.audit;

import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Total;

/**
 * A suggestion for a cadre's totals, from who holds its posts (see methods.md). How the room is
 * divided and how EWS is counted are Rosterbook's own steps. No history depends on them.
 *
 * @param strength the cadre's sanctioned posts, by the statement
 * @param posts the notice's new posts in the cadre
 * @param lines one for each reserved category, in the order of the shares
 * @param needsFit whether every need but that of EWS is met, so that the room was not divided
 * @param ewsLimit the share of EWS in the period's new posts, less those that it has had
 * @param awaitingOutcome the posts of the cadre's earlier cycles that have no outcome on record
 */
public record Worksheet(
    String cadre,
    Statement statement,
    int strength,
    int posts,
    Room room,
    List<Line> lines,
    boolean needsFit,
    int ewsLimit,
    String unreserved,
    int awaitingOutcome)
    implements Suggestion {
  /**
   * What one reserved category is due and holds.
   *
   * @param byReservation whether {@code held} counts only those appointed by reservation, or else
   *     all in post
   * @param carried the notice's backlog and replacement posts
   */
  public record Need(String category, int due, int held, boolean byReservation, int carried) {
    /** The new posts that would bring the category to its due. */
    public int posts() {
      return Math.max(0, due - held - carried);
    }
  }

  /**
   * A need, and how far it is met.
   *
   * @param underCeiling false for EWS
   * @param inPeriod the category's new posts in the period, before this notice
   */
  public record Line(Need need, boolean underCeiling, int inPeriod, int suggested) {}

  public int unreservedPosts() {
    return posts - lines.stream().mapToInt(Line::suggested).sum();
  }

  /** The suggestion as a notice states it: the unreserved posts first, and no total of 0. */
  public List<Total> totals() {
    return Stream.concat(
            Stream.of(new Total(cadre, unreserved, unreservedPosts())),
            lines.stream().map(line -> new Total(cadre, line.need.category, line.suggested)))
        .filter(total -> total.count() > 0)
        .toList();
  }

  /** Whether the notice states just these totals for the cadre. */
  public boolean isFollowedBy(Notice notice) {
    return notice.totals().containsAll(totals());
  }
}
