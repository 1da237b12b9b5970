package org.rosterbook.audit;

import java.util.Optional;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.History;
import org.rosterbook.history.json.Difference;

/**
 * Checks against what an outsider kept, which alone can show that the end was not cut or edited
 * (specification, section 2).
 */
public final class Continuity {
  private Continuity() {}

  /** The first place at which the history is not the older copy, carried on. */
  public static Optional<Failure> against(History older, History history) {
    for (ChainedEntry<?> kept : older.entries()) {
      if (kept.number() > history.entries().size()) {
        String message =
            "the older copy has %s entries, and this history ends after %s"
                .formatted(older.entries().size(), history.entries().size());
        return Optional.of(new Failure(kept.number(), "type", message));
      }
      ChainedEntry<?> chained = history.entries().get(kept.number() - 1);
      if (!chained.digest().equals(kept.digest())) {
        Difference difference = Difference.between(kept, chained).orElseThrow();
        String message =
            "the older copy has "
                + difference.expected()
                + ", and this history has "
                + difference.found();
        return Optional.of(new Failure(kept.number(), difference.field(), message));
      }
    }
    return Optional.empty();
  }

  public static void requireExtends(History older, History history) {
    Optional<Failure> failure = against(older, history);
    if (failure.isPresent()) {
      throw new FailureException(failure.get());
    }
  }
}
