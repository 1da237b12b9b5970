package org.rosterbook.register;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.rosterbook.io.Phrase.message;
import static org.rosterbook.io.Text.quote;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Revealed;
import org.rosterbook.history.Sources;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Download;
import org.rosterbook.io.Input;
import org.rosterbook.io.InputFiles;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problems;
import org.rosterbook.io.Text;
import org.rosterbook.seed.Quicknet;

/**
 * The sources' values as a registrar gives them. The outcome is whether a cycle was pending.
 *
 * @param reveals each as PARTY=FILE
 * @param signature hex digits, or drand's JSON reply
 * @param reply a file that holds drand's JSON reply
 * @param relays the addresses of the drand relays to ask, in order; none to fetch nothing
 * @param secretFiles gives the content of a file that {@code reveals} names
 */
public record RevealRequest(
    List<String> reveals,
    @Nullable String signature,
    @Nullable Path reply,
    List<String> relays,
    @Nullable String digits,
    Supplier<Download> download,
    Function<String, byte[]> secretFiles)
    implements Request<Boolean> {
  @Override
  public Boolean applyTo(Draft draft) {
    Ledger ledger = draft.ledger();
    Optional<Cycle> pending = ledger.pending();
    if (pending.isPresent()) {
      Sources sources = pending.get().sources();
      ledger.settle(sources == null ? null : resolve(sources, draft.now()));
      return true;
    }
    Cycle last =
        ledger.report().lastCycle().orElseThrow(() -> draft.nothingPending("; announce one first"));
    if (last.sources() != null) {
      throw draft.nothingPending(
          "; cycle " + quote(last.id()) + " was drawn, and a draw is never repeated");
    }
    return false;
  }

  /** Why a draw that nobody attends must wait, if it must. */
  public Optional<String> reasonToWait(Ledger ledger, Instant now) {
    Optional<Cycle> pending = ledger.pending();
    if (pending.isEmpty()) {
      return Optional.of("no cycle awaits its draw");
    }
    String cycle = "cycle " + pending.get().id();
    Sources sources = pending.get().sources();
    if (sources == null || sources.drandRound() == null) {
      return Optional.of(cycle + " names no drand round, so a person must draw it");
    }
    List<String> needed = new ArrayList<>();
    if (!sources.commitments().isEmpty() && reveals.isEmpty()) {
      needed.add("the parties' secrets");
    }
    if (sources.event() != null && digits == null) {
      needed.add("a public event's digits");
    }
    if (!needed.isEmpty()) {
      return Optional.of(
          cycle + " also needs " + String.join(" and ", needed) + ", so a person must draw it");
    }
    Instant due = Quicknet.timeOf(sources.drandRound());
    return due.isAfter(now)
        ? Optional.of(cycle + " waits for drand round " + sources.drandRound() + ", due at " + due)
        : Optional.empty();
  }

  @Override
  public boolean servesTheDraw() {
    return true;
  }

  @Override
  public Map<String, Input> inputs() {
    Input unfetched = reply == null ? Input.DRAND_SIGNATURE : Input.DRAND_REPLY;
    return Map.of(
        "revealed.secrets",
        Input.SECRET,
        "revealed.drand",
        relays.isEmpty() ? unfetched : Input.DRAND_FETCH,
        "revealed.event",
        Input.EVENT_DIGITS);
  }

  /** The values in their one stored spelling. The ledger checks that they are the right ones. */
  private Revealed resolve(Sources sources, Instant now) {
    Problems problems = new Problems();
    List<String> secrets = secrets(sources.commitments(), problems);
    Supplier<Optional<String>> drand = problems.gather(() -> signature(sources.drandRound(), now));
    Sources.Event event = sources.event();
    String value = digits == null ? null : digits.strip();
    if (event == null && value != null) {
      problems.add(
          Input.EVENT_DIGITS,
          "expected none, since no public event was named, found " + quote(value));
    } else if (event != null
        && (value == null || !value.matches("[0-9]{" + event.digits() + "}"))) {
      Object found = value == null ? message("office.none") : quote(value);
      problems.add(
          Input.EVENT_DIGITS,
          message("office.event-digits", event.digits(), quote(event.description()), found));
    }
    return new Revealed(secrets, drand.get().orElse(null), value);
  }

  private List<String> secrets(List<Sources.Commitment> commitments, Problems problems) {
    List<String> parties = commitments.stream().map(Sources.Commitment::party).toList();
    Map<String, String> files = new HashMap<>();
    for (String typed : reveals) {
      // A party's name and a file's may both hold the sign, so the longest known name decides.
      int sign = typed.lastIndexOf('=');
      while (sign >= 0 && !parties.contains(Text.tidy(typed.substring(0, sign)))) {
        sign = typed.lastIndexOf('=', sign - 1);
      }
      if (sign < 0) {
        problems.add(
            Input.SECRET,
            "expected PARTY=FILE for one of the parties " + parties + ", found " + quote(typed));
      } else if (files.put(Text.tidy(typed.substring(0, sign)), typed.substring(sign + 1))
          != null) {
        problems.add(
            Input.SECRET,
            "expected each party once, found " + quote(typed.substring(0, sign)) + " twice");
      }
    }
    List<String> secrets = new ArrayList<>();
    for (String party : parties) {
      String file = files.get(party);
      if (file == null) {
        problems.add(Input.SECRET, message("office.secret-missing", quote(party)));
      } else {
        problems.attempt(() -> secrets.add(SecretFile.secretIn(secretFiles.apply(file), file)));
      }
    }
    return secrets;
  }

  private Optional<String> signature(@Nullable Long round, Instant now) {
    long given =
        Stream.of(signature, reply).filter(Objects::nonNull).count() + (relays.isEmpty() ? 0 : 1);
    if (given != (round == null ? 0 : 1)) {
      Object found = given == 0 ? message("office.none") : given;
      throw new BadInputException(
          Input.DRAND_SIGNATURE,
          round == null
              ? Phrase.of("expected no drand value, since no round was named, found ", found)
              : message(
                  "office.round-value",
                  round,
                  Input.DRAND_SIGNATURE,
                  Input.DRAND_REPLY,
                  Input.DRAND_FETCH,
                  found));
    }
    if (round == null) {
      return Optional.empty();
    }
    if (!relays.isEmpty()) {
      return Optional.of(DrandReply.fetch(relays, round, now, download.get()));
    }
    if (reply != null) {
      return Optional.of(
          DrandReply.signatureIn(
              InputFiles.read(reply, DrandReply.MOST_BYTES), round, reply.toString()));
    }
    String typed = requireNonNull(signature).strip();
    return Optional.of(
        Problems.reading(
            Input.DRAND_SIGNATURE,
            place ->
                typed.startsWith("{")
                    ? DrandReply.signatureIn(typed.getBytes(UTF_8), round, place)
                    : DrandReply.hex(typed, place)));
  }
}
