package org.rosterbook.cli.output;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.CancelledCycle;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.WitnessCheck;
import org.rosterbook.io.Text;
import org.rosterbook.witness.Cosignature;
import org.rosterbook.witness.DrawTiming;
import org.rosterbook.witness.DrawTiming.Sighting;
import org.rosterbook.witness.WitnessKey;

/**
 * Who saw each draw's notice and when, and how much of that the checker can rely on.
 *
 * @param origin the site's, if it is known
 * @param check null unless the checker gave keys
 */
public record WitnessReport(Report report, @Nullable String origin, @Nullable WitnessCheck check) {
  /** The {@code witnesses} field of {@code verify --json}. */
  record WitnessesJson(
      @Nullable String origin,
      List<String> keysGiven,
      List<String> leftOut,
      List<DrawJson> draws) {}

  /** {@code notSeenBy} has the keys that the record lists with no cosignature on this notice. */
  record DrawJson(
      String cycle,
      int entry,
      String status,
      List<SightingJson> seenBy,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> notSeenBy) {}

  /** The time is in ISO form. {@code keyGiven} is false for a key that only the record lists. */
  record SightingJson(
      String witness,
      String key,
      boolean keyGiven,
      String origin,
      String time,
      long secondsBeforeRound) {}

  /** For each draw: a line for each witness, and first a warning if none was in time. */
  public List<String> drawLines() {
    List<String> lines = new ArrayList<>();
    for (Cycle draw : report.draws()) {
      DrawTiming timing = timing(draw);
      String start = "  - Cycle " + draw.id() + ": ";
      if (timing.status() != DrawTiming.Status.IN_TIME) {
        String warning =
            timing.status().couldBeWitnessed()
                ? "NOBODY WITNESSED THIS DRAW IN TIME: "
                : "NO WITNESS CAN VOUCH FOR THIS DRAW: ";
        lines.add(start + warning + timing.status().reason() + ".");
      }
      timing.sightings().forEach(sighting -> lines.add(start + sentence(sighting)));
      for (WitnessKey key : notSeenBy(draw)) {
        lines.add(start + named(key) + " DID NOT SEE THIS NOTICE, as far as the record shows.");
      }
    }
    return lines;
  }

  private String sentence(Sighting sighting) {
    Cosignature cosignature = sighting.cosignature();
    return named(cosignature.key())
        + " saw the notice at "
        + (sighting.elsewhere() ? "ANOTHER ADDRESS, " : "")
        + cosignature.origin()
        + " on "
        + cosignature.time()
        + ", "
        + sighting.distance()
        + ".";
  }

  private String named(WitnessKey key) {
    return key.name() + (isGiven(key) ? "" : " (a key that the record lists)");
  }

  /** Whether the keys that the checker gave answer for the timing of every draw. */
  private boolean coversEveryDraw() {
    return check != null
        && check.leftOut().isEmpty()
        && check.checked().stream().allMatch(draw -> draw.newSources().isEmpty())
        && cancelledDraws().isEmpty()
        && !report.institution().demonstration();
  }

  private List<Cycle> cancelledDraws() {
    return report.cancelled().stream()
        .filter(CancelledCycle::awaitedDraw)
        .map(CancelledCycle::cycle)
        .toList();
  }

  List<String> proved() {
    List<String> lines = new ArrayList<>();
    if (check != null) {
      for (WitnessKey key : keys()) {
        lines.add(
            key.name()
                + ", whose key you gave, cosigned this history for "
                + check.origin()
                + " up to entry "
                + check.entriesSeenBy(key)
                + (check.checked().isEmpty()
                    ? ". There was no draw to check."
                    : ", and witnessed "
                        + Text.counted(check.checked().size(), "draw")
                        + " in time."));
      }
    }
    return lines;
  }

  /** What no witness can rule out: that the registrar chose among several draws. */
  private List<String> doubtsOfOtherDraws() {
    List<String> lines = new ArrayList<>();
    if (!report.draws().isEmpty()) {
      lines.add(
          coversEveryDraw()
              ? "That each notice reached the public, and was the only one. A registrar can show"
                  + " each witness a different notice, and publish the one whose draw suits. Ask"
                  + " every witness that the institution has named for its own file."
              : "That each notice was public before its values were known, and was the only one.");
    }
    for (Cycle cancelled : cancelledDraws()) {
      lines.add(
          "THAT THE DRAW OF CYCLE "
              + cancelled.id()
              + " WAS UNKNOWN. It was cancelled while it waited for its draw, and was not checked:"
              + " the registrar may have seen what its sources gave.");
    }
    for (Cycle draw : report.draws()) {
      if (!draw.newSources().isEmpty()) {
        lines.add(
            "THAT CYCLE "
                + draw.id()
                + " HAD ONLY ONE DRAW. Its sources were replaced, and only the last were checked:"
                + " the registrar may have seen what the earlier ones gave.");
      }
      for (WitnessKey key : notSeenBy(draw)) {
        lines.add(
            "That "
                + key.name()
                + " was shown no other notice for cycle "
                + draw.id()
                + ". The record lists that witness, but has no cosignature by it on this notice."
                + " Ask it what it saw.");
      }
    }
    return lines;
  }

  List<String> notProved() {
    List<String> lines = doubtsOfOtherDraws();
    if (!report.witnesses().keys().stream().allMatch(this::isGiven)) {
      lines.add(
          "That the witnesses which the record lists are real. A key that it lists proves nothing"
              + " by itself: the registrar could have made it. Get the key from the witness, and"
              + " give it to --witness.");
    }
    if (report.institution().demonstration() && !cosignatures().isEmpty()) {
      lines.add("That any cosignature's time is true: a demonstration may be given any time.");
    }
    if (check == null) {
      return lines;
    }
    if (!check.leftOut().isEmpty()) {
      lines.add(
          "THAT THESE DRAWS WERE WITNESSED, since --since left them out: "
              + check.leftOut().stream().map(Cycle::id).collect(Collectors.joining(", "))
              + ".");
    }
    for (WitnessKey key : keys()) {
      lines.add(
          "That "
              + key.name()
              + " is honest: that it kept its key private, had a true clock and signed no other"
              + " history.");
      if (!check.heardDirectly(key)) {
        lines.add(
            "That the record hides no later cosignature by "
                + key.name()
                + ". Give the witness's own file to --cosignatures.");
      }
    }
    return lines;
  }

  /** Null where there is nothing to say. */
  @Nullable WitnessesJson json() {
    if (check == null && report.draws().isEmpty()) {
      return null;
    }
    return new WitnessesJson(
        origin,
        keys().stream().map(WitnessKey::toString).toList(),
        check == null ? List.of() : check.leftOut().stream().map(Cycle::id).toList(),
        report.draws().stream().map(this::json).toList());
  }

  private DrawJson json(Cycle draw) {
    DrawTiming timing = timing(draw);
    return new DrawJson(
        draw.id(),
        draw.sourcesEntry().number(),
        timing.status().id(),
        timing.sightings().stream().map(this::json).toList(),
        notSeenBy(draw).stream().map(WitnessKey::toString).toList());
  }

  private SightingJson json(Sighting sighting) {
    Cosignature cosignature = sighting.cosignature();
    return new SightingJson(
        cosignature.key().name(),
        cosignature.key().toString(),
        isGiven(cosignature.key()),
        cosignature.origin(),
        cosignature.time().toString(),
        sighting.secondsBefore());
  }

  private DrawTiming timing(Cycle draw) {
    return draw.timing(cosignatures(), origin);
  }

  private List<WitnessKey> notSeenBy(Cycle draw) {
    return timing(draw).notSeenBy(report.witnesses().keys());
  }

  private List<Cosignature> cosignatures() {
    List<Cosignature> direct = check == null ? List.of() : check.direct();
    return Stream.concat(report.witnesses().cosignatures().stream(), direct.stream()).toList();
  }

  private List<WitnessKey> keys() {
    return check == null ? List.of() : check.keys();
  }

  private boolean isGiven(WitnessKey key) {
    return keys().contains(key);
  }
}
