package org.rosterbook.history;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * One category's posts in one cadre, as a staffing statement gives them. A row has a category, or
 * else is the cadre's row for persons with benchmark disabilities (PwBD).
 *
 * @param filled the people in post, who may be more than the posts
 * @param byReservation those of them who were appointed by reservation; null if not stated
 * @param backlog the reserved posts that earlier recruitment left unfilled; null if not stated
 */
public record StaffRow(
    String cadre,
    @Nullable String category,
    @Nullable PwbdPlace pwbd,
    int sanctioned,
    int filled,
    @JsonProperty("by-reservation") @Nullable Integer byReservation,
    @Nullable Integer backlog) {

  /** The category's id, or "PwBD". */
  public String label() {
    return category == null ? PwbdPlace.LABEL : category;
  }

  /** Sanctioned less filled. It is below 0 where there are more people than posts. */
  public int vacant() {
    return sanctioned - filled;
  }

  /** Whether the row adds to its cadre's totals, as all do but PwBD posts inside the categories. */
  public boolean addsToTotal() {
    return pwbd != PwbdPlace.INSIDE;
  }
}
