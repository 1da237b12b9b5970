package org.rosterbook.site.page;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.rosterbook.audit.Cycle;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.theme.Messages;
import org.rosterbook.witness.Cosignature;
import org.rosterbook.witness.DrawTiming;
import org.rosterbook.witness.Origin;
import org.rosterbook.witness.WitnessFiles;
import org.rosterbook.witness.WitnessKey;

/**
 * Who saw a draw's notice, by the cosignatures that the site itself lists.
 *
 * @param status the id of a {@link DrawTiming.Status}
 * @param notSeenBy the names of the listed witnesses that have no cosignature on the notice
 */
record DrawWitnesses(
    String status, boolean couldBeWitnessed, List<Seen> seen, List<String> notSeenBy) {
  /**
   * One witness's first cosignature on the notice.
   *
   * @param time in UTC, as is the date
   * @param gap how far it is from the round, in words
   */
  record Seen(
      String name,
      String key,
      String origin,
      boolean elsewhere,
      LocalDate date,
      String time,
      boolean beforeRound,
      String gap,
      String href) {}

  static DrawWitnesses of(PageContext context, Cycle cycle) {
    // A demonstration is shown at any address, and its cosignatures prove nothing at any of them.
    String origin =
        context.site.baseUrl == null || context.report.institution().demonstration()
            ? null
            : Origin.of(context.site.baseUrl);
    DrawTiming timing = cycle.timing(context.report.witnesses().cosignatures(), origin);
    return new DrawWitnesses(
        timing.status().id(),
        timing.status().couldBeWitnessed(),
        timing.sightings().stream().map(each -> seen(each, context)).toList(),
        timing.notSeenBy(context.report.witnesses().keys()).stream()
            .map(WitnessKey::name)
            .toList());
  }

  private static Seen seen(DrawTiming.Sighting sighting, PageContext context) {
    Messages messages = context.messages;
    Cosignature cosignature = sighting.cosignature();
    LocalDateTime when = LocalDateTime.ofInstant(cosignature.time(), ZoneOffset.UTC);
    int count = sighting.gap().count();
    return new Seen(
        cosignature.key().name(),
        cosignature.key().toString(),
        cosignature.origin(),
        sighting.elsewhere(),
        when.toLocalDate(),
        when.toLocalTime().toString(),
        sighting.isBeforeRound(),
        switch (sighting.gap().unit()) {
          case DAY -> messages.say("witness.days", count);
          case HOUR -> messages.say("witness.hours", count);
          case MINUTE -> messages.say("witness.minutes", count);
          case SECOND -> messages.say("witness.seconds", count);
        },
        context.file("data/" + WitnessFiles.path(cosignature)));
  }
}
