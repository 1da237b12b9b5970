package org.rosterbook.desk.task;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.Phrase;
import org.rosterbook.register.Caution;
import org.rosterbook.register.Register.Recorded;

/**
 * What a task did or, in a rehearsal, would do.
 *
 * @param recorded null unless it appends to the history
 * @param facts what it does to the folder, where entries do not say that
 */
public record Work(@Nullable Recorded<?> recorded, List<Phrase> facts, List<Caution> cautions) {
  static Work of(Recorded<?> recorded) {
    return new Work(recorded, List.of(), recorded.cautions());
  }

  static Work of(List<Phrase> facts) {
    return new Work(/* recorded= */ null, facts, List.of());
  }
}
