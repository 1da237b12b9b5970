package org.rosterbook.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects problems, so that a user sees them all at once. */
public final class Problems {
  private static final int MOST_SHOWN = 100;

  private final List<Problem> found = new ArrayList<>();

  /** Runs a reader that takes its place as text, and lays what it refuses there on the input. */
  public static <T> T reading(Input input, Function<String, T> reader) {
    try {
      return reader.apply(input.label());
    } catch (BadInputException refused) {
      throw new BadInputException(
          refused.problems().stream().map(problem -> laidOn(input, problem)).toList());
    }
  }

  private static Problem laidOn(Input input, Problem problem) {
    String place = problem.place();
    return place.startsWith(input.label())
        ? new Problem(
            Phrase.of(input, place.substring(input.label().length())),
            problem.what(),
            problem.detail())
        : problem;
  }

  /** Notes a problem, whose message is joined as by {@link Phrase#of}. */
  public void add(String place, Object... message) {
    add(new Problem(place, message));
  }

  public void add(Input place, Object... message) {
    add(new Problem(place, message));
  }

  /** Notes a problem, and gives up at once on input that has too many to read. */
  public void add(Problem problem) {
    if (found.size() == MOST_SHOWN) {
      found.add(
          new Problem(
              problem.where(), Phrase.of("more problems follow; put those above right first")));
      throw new BadInputException(found);
    }
    found.add(problem);
  }

  /** Runs a step, and notes the problems that it throws. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (BadInputException refused) {
      refused.problems().forEach(this::add);
    }
  }

  /** Runs a step now. Asking for its value later throws every problem noted by then. */
  public <T> Supplier<T> gather(Supplier<T> step) {
    try {
      T value = step.get();
      return () -> {
        throwIfAny();
        return value;
      };
    } catch (BadInputException refused) {
      refused.problems().forEach(this::add);
      return () -> {
        throw new BadInputException(found);
      };
    }
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new BadInputException(found);
    }
  }
}
