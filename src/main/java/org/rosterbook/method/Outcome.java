package org.rosterbook.method;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a method gave in one cadre and cycle.
 *
 * @param tickets every ticket's totals, under the balanced lottery
 * @param placing where each post went, under a method that {@link Method#placesNearest}
 */
public record Outcome(List<Award> awards, @Nullable Tickets tickets, @Nullable Placing placing) {
  public Outcome {
    awards = List.copyOf(awards);
  }

  Outcome(List<Award> awards) {
    this(awards, null, null);
  }

  Outcome(List<Award> awards, @Nullable Tickets tickets) {
    this(awards, tickets, null);
  }

  Outcome(List<Award> awards, Placing placing) {
    this(awards, null, placing);
  }
}
