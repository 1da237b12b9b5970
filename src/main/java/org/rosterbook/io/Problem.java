package org.rosterbook.io;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with what a user gave.
 *
 * @param where the file and the cell, line or field, or else the input
 * @param what what was expected, what was found and, where it helps, how to put it right
 * @param detail the same as a value, where a form can offer more than the words
 */
public record Problem(Phrase where, Phrase what, @Nullable Detail detail) {
  /** What a problem is about, such as the two names that a question asks of. */
  public interface Detail {}

  public Problem(Phrase where, Phrase what) {
    this(where, what, /* detail= */ null);
  }

  public Problem(String place, Object... message) {
    this(Phrase.of(place), Phrase.of(message));
  }

  public Problem(Input place, Object... message) {
    this(Phrase.of(place), Phrase.of(message));
  }

  public Problem with(Detail value) {
    return new Problem(where, what, value);
  }

  public <T extends Detail> Optional<T> detail(Class<T> kind) {
    return Optional.ofNullable(detail).filter(kind::isInstance).map(kind::cast);
  }

  public String place() {
    return where.toString();
  }

  public String message() {
    return what.toString();
  }

  @Override
  public String toString() {
    return where + ": " + what;
  }
}
