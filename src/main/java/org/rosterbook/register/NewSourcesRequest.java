package org.rosterbook.register;

import static org.rosterbook.io.Phrase.message;

import java.time.LocalDate;
import java.util.Map;
import org.rosterbook.audit.Cycle;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.Sources;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;

/** Other sources for the pending draw, as a registrar asks for them. */
public record NewSourcesRequest(String date, String reason, SourcesRequest sources)
    implements Request<Sources> {
  @Override
  public Sources applyTo(Draft draft) {
    Cycle cycle = draft.ledger().pending().orElseThrow(() -> draft.nothingPending(""));
    Sources named = sources.resolve(draft);
    if (named.isEmpty()) {
      throw new BadInputException(
          "replace-sources",
          message(
              "office.no-new-source",
              Input.DRAND_TIME,
              Input.DRAND_ROUND,
              Input.COMMITMENT,
              Input.EVENT));
    }
    LocalDate day = Answers.date(date);
    draft.requireNotPast(day);
    draft
        .ledger()
        .append(new NewSources(cycle.id(), day, Answers.text(reason, Input.REASON), named));
    return named;
  }

  @Override
  public boolean servesTheDraw() {
    return true;
  }

  @Override
  public Map<String, Input> inputs() {
    return sources.inputs();
  }
}
