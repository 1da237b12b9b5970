package org.rosterbook.register;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Supplier;
import org.rosterbook.audit.Cycle;
import org.rosterbook.history.Entry;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problems;

/** A request to set the newest cycle aside in public. It gives the cycle as it stood. */
public record CancelRequest(String cycle, String date, String reason) implements Request<Cycle> {
  @Override
  public Cycle applyTo(Draft draft) {
    Problems problems = new Problems();
    Supplier<String> id = problems.gather(() -> Answers.name(cycle, Input.CYCLE));
    Supplier<LocalDate> day = problems.gather(() -> Answers.date(date));
    Supplier<String> why = problems.gather(() -> Answers.text(reason, Input.REASON));
    Optional<Cycle> cancelled = draft.ledger().cancellable();
    draft.ledger().append(new Entry.Cancellation(id.get(), day.get(), why.get()));
    Cycle before = cancelled.orElseThrow();
    if (before.sources() != null) {
      draft.cautions().add(Caution.Kind.DRAW_CANCELLED.with());
    }
    return before;
  }

  @Override
  public boolean servesTheDraw() {
    return true;
  }
}
