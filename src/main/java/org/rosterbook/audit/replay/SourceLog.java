package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNullElse;
import static org.rosterbook.io.Text.quote;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Result;
import org.rosterbook.history.History;
import org.rosterbook.history.Revealed;
import org.rosterbook.history.Sources;
import org.rosterbook.seed.BeaconSignature;
import org.rosterbook.seed.BeaconSignature.Claim;
import org.rosterbook.seed.Quicknet;
import org.rosterbook.seed.Secrets;

/**
 * The randomness used so far (specification, section 3, "Sources"). No value that anyone may
 * already know is accepted again.
 */
final class SourceLog {
  private final Set<String> commitments = new HashSet<>();
  private final Set<Claim> anticipated = new LinkedHashSet<>();
  private CompletableFuture<Boolean> allVerify = CompletableFuture.completedFuture(true);
  private long lastRound;

  /** Starts on the history's signatures, which are slow to check, while the replay goes on. */
  void anticipate(History history) {
    Sources sources = null;
    for (ChainedEntry<?> chained : history.entries()) {
      if (chained.entry() instanceof Notice notice) {
        sources = notice.sources();
      } else if (chained.entry() instanceof NewSources other) {
        sources = other.sources();
      } else if (chained.entry() instanceof Result result
          && sources != null
          && result.revealed() != null) {
        Long round = sources.drandRound();
        String signature = result.revealed().drandSignature();
        if (round != null && signature != null) {
          anticipated.add(new Claim(round, signature));
        }
      }
    }
    if (!anticipated.isEmpty()) {
      List<Claim> claims = List.copyOf(anticipated);
      allVerify = CompletableFuture.supplyAsync(() -> BeaconSignature.allVerify(claims));
    }
  }

  /** If they fail together, each is checked alone, so that the failure names its entry. */
  private boolean verifies(long round, String signature) {
    return (anticipated.contains(new Claim(round, signature)) && allVerify.join())
        || BeaconSignature.verifies(round, signature);
  }

  void admit(Sources sources, LocalDate date, Objections objections) {
    check(sources, date, objections);
    spend(sources);
  }

  /** Marks the commitments as used, since someone may come to know their secrets. */
  void spend(@Nullable Sources sources) {
    if (sources != null) {
      sources.commitments().forEach(commitment -> commitments.add(commitment.sha256()));
    }
  }

  /** An empty log, for a replay of the same entries, that need not check their signatures again. */
  SourceLog restarted() {
    SourceLog empty = new SourceLog();
    empty.anticipated.addAll(anticipated);
    empty.allVerify = allVerify;
    return empty;
  }

  void check(Sources sources, LocalDate date, Objections objections) {
    Set<String> used = new HashSet<>(commitments);
    Set<String> parties = new HashSet<>();
    for (int index = 0; index < sources.commitments().size(); index++) {
      Sources.Commitment commitment = sources.commitments().get(index);
      String field = "sources.commitments[" + index + "]";
      if (!parties.add(commitment.party())) {
        objections.expected(
            field + ".party", "each party once", quote(commitment.party()) + " twice");
      }
      if (!used.add(commitment.sha256())) {
        objections.expected(
            field + ".sha256",
            "a commitment to a new secret from " + quote(commitment.party()),
            "one used before");
      }
    }
    Long round = sources.drandRound();
    if (round != null) {
      if (round <= lastRound) {
        objections.expected(
            "sources.drand", "a round after the last one used, " + lastRound, round);
      }
      Instant time = Quicknet.timeOf(round);
      if (LocalDate.ofInstant(time, ZoneOffset.UTC).isBefore(date)) {
        objections.expected(
            "sources.drand",
            "a round on or after " + date + " (UTC)",
            "round " + round + " at " + time);
      }
    }
  }

  /** Checks that the values are exactly those that the sources bind (section 4). */
  void checkRevealed(Sources sources, Revealed revealed, Objections objections) {
    List<Sources.Commitment> committed = sources.commitments();
    if (revealed.secrets().size() != committed.size()) {
      objections.expected(
          "revealed.secrets", committed.size() + " secrets", revealed.secrets().size());
    } else {
      for (int index = 0; index < committed.size(); index++) {
        Sources.Commitment commitment = committed.get(index);
        String digest = Secrets.commitment(revealed.secrets().get(index));
        if (!digest.equals(commitment.sha256())) {
          objections.expected(
              "revealed.secrets[" + index + "]",
              "the secret of "
                  + quote(commitment.party())
                  + ", whose digest is "
                  + commitment.sha256(),
              "one whose digest is " + digest);
        }
      }
    }
    checkSignature(sources.drandRound(), revealed.drandSignature(), objections);
    // A round that was replaced does not count, or one mistyped year would block drand until then.
    lastRound = requireNonNullElse(sources.drandRound(), lastRound);
    int expected = sources.event() == null ? 0 : sources.event().digits();
    int found = revealed.eventDigits() == null ? 0 : revealed.eventDigits().length();
    if (expected != found) {
      objections.expected("revealed.event", expected + " digits from a public event", found);
    }
  }

  private void checkSignature(
      @Nullable Long round, @Nullable String signature, Objections objections) {
    if (round == null) {
      if (signature != null) {
        objections.expected("revealed.drand", "no signature, since no round was named", "one");
      }
    } else if (signature == null || !verifies(round, signature)) {
      objections.expected(
          "revealed.drand",
          "drand quicknet's signature of round " + round,
          signature == null ? "none" : "one that does not verify");
    }
  }
}
