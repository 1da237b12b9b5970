package org.rosterbook.register;

import java.util.Map;
import java.util.Optional;
import org.rosterbook.io.Input;

/**
 * One thing that a registrar asks to have recorded, with every answer as it was typed.
 *
 * @param <T> what the registrar is told about it afterwards
 */
public interface Request<T> {
  /** Checks the answers, and appends to the draft's ledger. */
  T applyTo(Draft draft);

  /** Whether it may be made while a cycle awaits its draw. */
  default boolean servesTheDraw() {
    return false;
  }

  /** The input behind each field of the new entry, where that depends on the request. */
  default Map<String, Input> inputs() {
    return Map.of();
  }

  /** The table that answers for the other fields. */
  default Optional<String> origin() {
    return Optional.empty();
  }
}
