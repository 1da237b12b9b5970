package org.rosterbook.audit.replay;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.StaffRow;

/**
 * The ways in which a staffing row can show its category to be short (specification, section 13).
 */
enum Gap {
  VACANT,
  SANCTIONED,
  HELD,
  RESERVATION,
  BACKLOG;

  /** The official roster can itself be one post from the due, so a gap in posts begins at 2. */
  static final int BEYOND_ROUNDING = 2;

  /** The gap in posts, never below 0; null if the figures do not give it. */
  @Nullable Integer in(StaffRow row, @Nullable Integer due) {
    return switch (this) {
      case VACANT -> row.empty();
      case SANCTIONED ->
          below(due, row.sanctioned()).map(gap -> gap < BEYOND_ROUNDING ? 0 : gap).orElse(null);
      case HELD -> below(due, row.held()).orElse(null);
      case RESERVATION -> below(due, row.byReservation()).orElse(null);
      case BACKLOG ->
          Optional.ofNullable(row.backlog())
              .or(() -> Optional.ofNullable(row.empty()).filter(vacant -> vacant == 0))
              .orElse(null);
    };
  }

  /** Whether the findings about a notice use this gap. */
  boolean bearsOnNotices() {
    return this == HELD || this == RESERVATION || this == BACKLOG;
  }

  /** How far the posts are below a target, if both are known. */
  static Optional<Integer> below(@Nullable Integer target, @Nullable Integer posts) {
    return target == null || posts == null
        ? Optional.empty()
        : Optional.of(Math.max(0, target - posts));
  }
}
