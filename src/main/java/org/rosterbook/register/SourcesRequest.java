package org.rosterbook.register;

import static java.util.Objects.requireNonNull;
import static org.rosterbook.io.Phrase.message;
import static org.rosterbook.io.Text.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.Sources;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Problems;
import org.rosterbook.io.Times;
import org.rosterbook.seed.Quicknet;
import org.rosterbook.seed.Sha256;

/**
 * Sources of randomness as a registrar names them.
 *
 * @param commits each as PARTY=HEX
 */
public record SourcesRequest(
    List<String> commits,
    @Nullable Long round,
    @Nullable String time,
    @Nullable String event,
    @Nullable Integer digits) {

  /** The sources, perhaps empty. Only a demonstration may name a round that is already public. */
  Sources resolve(Draft draft) {
    Problems problems = new Problems();
    List<Sources.Commitment> commitments = new ArrayList<>();
    commits.forEach(typed -> problems.attempt(() -> commitments.add(commitment(typed))));
    if (commits.size() > Limits.PARTIES) {
      problems.add(
          Input.COMMITMENT,
          "expected at most " + Limits.PARTIES + " parties, found " + commits.size());
    }
    Supplier<Optional<Long>> drand =
        problems.gather(
            () ->
                round == null && time == null ? Optional.empty() : Optional.of(drandRound(draft)));
    Supplier<Optional<Sources.Event>> witnessed =
        problems.gather(
            () -> event == null && digits == null ? Optional.empty() : Optional.of(publicEvent()));
    return new Sources(commitments, drand.get().orElse(null), witnessed.get().orElse(null));
  }

  /** The input behind each field of the sources. */
  Map<String, Input> inputs() {
    return Map.of("sources.commitments", Input.COMMITMENT, "sources.drand", roundInput());
  }

  private Input roundInput() {
    return time == null ? Input.DRAND_ROUND : Input.DRAND_TIME;
  }

  private static Sources.Commitment commitment(String typed) {
    int sign = typed.lastIndexOf('=');
    String hex = typed.substring(sign + 1).strip().toLowerCase(Locale.ROOT);
    if (sign < 0 || !Sha256.HEX.matcher(hex).matches()) {
      throw new BadInputException(Input.COMMITMENT, message("office.commitment", quote(typed)));
    }
    return new Sources.Commitment(Answers.name(typed.substring(0, sign), Input.COMMITMENT), hex);
  }

  private long drandRound(Draft draft) {

    if (round != null && time != null) {
      throw new BadInputException(roundInput(), "expected a round or a time, found both");
    }
    long chosen =
        time == null
            ? requireNonNull(round)
            : Quicknet.firstRoundFrom(Times.parse(time, Input.DRAND_TIME));
    if (chosen < 1 || chosen > Quicknet.LAST_ROUND) {
      throw new BadInputException(
          roundInput(), "expected a round from 1 to " + Quicknet.LAST_ROUND + ", found " + chosen);
    }
    if (!draft.mayBackdate() && !Quicknet.timeOf(chosen).isAfter(draft.now())) {
      throw new BadInputException(
          roundInput(), message("office.past-round", chosen, Quicknet.timeOf(chosen)));
    }
    return chosen;
  }

  private Sources.Event publicEvent() {
    if (event == null || digits == null) {
      throw new BadInputException(
          event == null ? Input.EVENT_LENGTH : Input.EVENT,
          message("office.event-alone", Input.EVENT, Input.EVENT_LENGTH));
    }
    if (digits < 1 || digits > Limits.EVENT_DIGITS) {
      throw new BadInputException(
          Input.EVENT_LENGTH, "expected 1 to " + Limits.EVENT_DIGITS + ", found " + digits);
    }
    return new Sources.Event(Answers.text(event, Input.EVENT), digits);
  }
}
