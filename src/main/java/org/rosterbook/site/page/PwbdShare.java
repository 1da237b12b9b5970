package org.rosterbook.site.page;

import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.PwbdPosts;
import org.rosterbook.rounding.Fraction;

/** A cycle's {@link PwbdPosts}, as a template can read them. */
record PwbdShare(int posts, int vacancies, Fraction share) {
  /** Null if the notice has no post. */
  static @Nullable PwbdShare of(Cycle cycle) {
    PwbdPosts pwbd = PwbdPosts.of(cycle.notice().entry());
    return pwbd.vacancies() == 0
        ? null
        : new PwbdShare(pwbd.posts(), pwbd.vacancies(), pwbd.share());
  }
}
