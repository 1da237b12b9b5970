package org.rosterbook.history;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a draw's randomness will come from: at least one of the three kinds.
 *
 * @param drandRound a round of drand quicknet
 */
public record Sources(
    List<Commitment> commitments, @Nullable Long drandRound, @Nullable Event event) {
  public Sources {
    commitments = List.copyOf(commitments);
  }

  /** The digest of a party's secret. */
  public record Commitment(String party, String sha256) {}

  /** A public event that yields a known number of decimal digits. */
  public record Event(String description, int digits) {}

  public boolean isEmpty() {
    return commitments.isEmpty() && drandRound == null && event == null;
  }
}
