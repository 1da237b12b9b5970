package org.rosterbook.site.page;

import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.rounding.Fraction;

/**
 * A cycle's posts for persons with benchmark disabilities, beside their share. It is a figure and
 * not a finding, because a record may simply leave such posts out.
 *
 * @param posts those within the categories and those extra to them
 * @param vacancies all the cycle's posts
 */
record PwbdShare(int posts, int vacancies, Fraction share) {
  /** The Department of Personnel and Training's memorandum of 15 January 2018. */
  private static final Fraction CENTRAL_SHARE = Fraction.of(4, 100);

  /** Null until the cycle has posts. */
  static @Nullable PwbdShare of(Cycle cycle) {
    int vacancies = cycle.postsOffered();
    int posts =
        cycle.notice().entry().pwbd().stream().mapToInt(row -> row.inside() + row.extra()).sum();
    return vacancies == 0
        ? null
        : new PwbdShare(posts, vacancies, CENTRAL_SHARE.times(Fraction.of(vacancies)));
  }
}
