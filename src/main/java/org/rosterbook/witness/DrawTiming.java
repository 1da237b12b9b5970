package org.rosterbook.witness;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.Sources;
import org.rosterbook.io.Text;
import org.rosterbook.seed.Quicknet;

/**
 * What cosignatures show about the notice of one draw (specification, section 9).
 *
 * @param sightings the first by each key at each origin, oldest first; none if there is no round
 */
public record DrawTiming(Status status, List<Sighting> sightings) {
  /** Whether the draw was witnessed in time, or why it was not. */
  public enum Status {
    IN_TIME("a cosignature covers the notice, and is from before its round"),
    LATE("no cosignature that covers the notice is from before its round"),
    UNSEEN("no cosignature for this site covers the notice"),
    NO_ROUND("it has no drand round, and a cosignature cannot show that other values were unknown"),
    EVENT("it uses a public event, and whoever reports the digits has the last move");

    private final String reason;

    Status(String reason) {
      this.reason = reason;
    }

    public String reason() {
      return reason;
    }

    /** False where the draw's own sources rule it out, whatever any witness saw. */
    public boolean couldBeWitnessed() {
      return this != NO_ROUND && this != EVENT;
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * A cosignature that covers the entry which names the round.
   *
   * @param secondsBefore from the cosignature to the round; 0 or less if it came too late
   * @param elsewhere whether it is for another origin. A witness signs one history for each origin,
   *     so a registrar with many origins could choose among their notices: it does not count.
   */
  public record Sighting(Cosignature cosignature, long secondsBefore, boolean elsewhere) {
    public boolean isBeforeRound() {
      return secondsBefore > 0;
    }

    /** As in "3 days before the round". */
    public String distance() {
      return Text.counted(gap().count(), gap().unit().name().toLowerCase(Locale.ROOT))
          + (isBeforeRound() ? " before the round" : " after the round");
    }

    /** The distance from the round in its largest whole unit, rounded down. */
    public Gap gap() {
      long seconds = Math.abs(secondsBefore);
      Unit unit =
          Stream.of(Unit.values())
              .filter(each -> seconds >= each.seconds)
              .findFirst()
              .orElse(Unit.SECOND);
      return new Gap(Math.toIntExact(seconds / unit.seconds), unit);
    }
  }

  /** A length of time. */
  public record Gap(int count, Unit unit) {}

  /** Largest first. */
  public enum Unit {
    DAY(86_400),
    HOUR(3_600),
    MINUTE(60),
    SECOND(1);

    private final long seconds;

    Unit(long seconds) {
      this.seconds = seconds;
    }
  }

  /**
   * The witnesses that have no cosignature on the notice at this site. Each may have been shown
   * another notice. None is named for a draw that no witness could vouch for.
   */
  public List<WitnessKey> notSeenBy(List<WitnessKey> witnesses) {
    List<WitnessKey> saw =
        sightings.stream()
            .filter(sighting -> !sighting.elsewhere())
            .map(sighting -> sighting.cosignature().key())
            .toList();
    return status.couldBeWitnessed()
        ? witnesses.stream().filter(key -> !saw.contains(key)).toList()
        : List.of();
  }

  /**
   * Weighs cosignatures that are known to be on the draw's history.
   *
   * @param entry the number of the entry that named the sources
   * @param origin the site's, or null if it is not known, and then every origin counts
   */
  public static DrawTiming of(
      Sources sources, int entry, List<Cosignature> cosignatures, @Nullable String origin) {
    if (sources.drandRound() == null) {
      return new DrawTiming(Status.NO_ROUND, List.of());
    }
    Instant round = Quicknet.timeOf(sources.drandRound());
    Set<List<Object>> heard = new HashSet<>();
    List<Sighting> sightings = new ArrayList<>();
    for (Cosignature each :
        cosignatures.stream().sorted(Comparator.comparing(Cosignature::time)).toList()) {
      if (each.covers(entry) && heard.add(List.of(each.key(), each.origin()))) {
        boolean elsewhere = origin != null && !origin.equals(each.origin());
        sightings.add(
            new Sighting(each, Duration.between(each.time(), round).toSeconds(), elsewhere));
      }
    }
    Status status =
        sightings.stream()
            .filter(sighting -> !sighting.elsewhere())
            .findFirst()
            .map(first -> first.isBeforeRound() ? Status.IN_TIME : Status.LATE)
            .orElse(Status.UNSEEN);
    return new DrawTiming(sources.event() == null ? status : Status.EVENT, List.copyOf(sightings));
  }
}
