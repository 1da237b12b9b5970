package org.rosterbook.method;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a method gave in one cadre and cycle.
 *
 * @param tickets every ticket's totals, under the balanced lottery
 */
public record Outcome(List<Award> awards, @Nullable Tickets tickets) {
  public Outcome {
    awards = List.copyOf(awards);
  }

  Outcome(List<Award> awards) {
    this(awards, null);
  }
}
