package org.rosterbook.register;

import static org.rosterbook.io.Phrase.message;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.History;
import org.rosterbook.history.Sources;
import org.rosterbook.io.Phrase;
import org.rosterbook.method.Vacancy;
import org.rosterbook.register.Caution.Kind;
import org.rosterbook.seed.Quicknet;

/** Decides the cautions that follow from a history's entries, for the terminal and the desk. */
public final class Cautions {
  /** A mistyped year is seldom a whole year ahead: in January, last December becomes the next. */
  private static final Duration FAR = Duration.ofDays(92);

  private static final Duration YEAR = Duration.ofDays(365);

  /** The last release that could not read each format. */
  private static final Map<Integer, String> RELEASE_BEFORE = Map.of(2, "1.0.0", 3, "1.1.0");

  private Cautions() {}

  /** On the entries from this number on, which have just been added. */
  static List<Caution> onNewEntries(Ledger ledger, int firstNew, Instant now) {
    List<Caution> cautions = new ArrayList<>();
    List<ChainedEntry<?>> entries = ledger.history().entries();
    for (ChainedEntry<?> chained : entries.subList(firstNew - 1, entries.size())) {
      Entry entry = chained.entry();
      if (entry instanceof Entry.Institution institution) {
        cautions.addAll(RuleCautions.onChoices(institution.rules()));
      } else if (entry instanceof Entry.NewRules change) {
        cautions.addAll(RuleCautions.onChoices(change.rules()));
        cautions.addAll(RuleCautions.onPeriods(ledger, change.cadre()));
      } else if (entry instanceof Entry.NewSources other) {
        cautions.addAll(onNewSources(other.sources(), now));
      } else if (entry instanceof Notice notice) {
        Report report = ledger.report();
        sameTable(notice, report).ifPresent(cautions::add);
        cautions.addAll(backlogLeftOut(notice, report));
        if (notice.sources() != null) {
          cautions.addAll(onNewSources(notice.sources(), now));
        }
      }
      if (entry instanceof Entry.Dated dated) {
        Kind kind = entry instanceof Notice ? Kind.FAR_NOTICE : Kind.FAR_DATE;
        howFar(dated.date().atStartOfDay().toInstant(ZoneOffset.UTC), now)
            .ifPresent(span -> cautions.add(kind.with(span, dated.date())));
      }
    }
    onFormat(ledger.history(), firstNew).ifPresent(cautions::add);
    return cautions.stream().distinct().toList();
  }

  /** Those that hold for as long as the history stands as it does. */
  public static List<Caution> standing(Ledger ledger, Instant now) {
    List<Caution> cautions = new ArrayList<>(RuleCautions.onUnreserved(ledger));
    ledger
        .pending()
        .map(Cycle::sources)
        .ifPresent(sources -> cautions.addAll(onSources(sources, now)));
    return cautions;
  }

  private static List<Caution> onNewSources(Sources sources, Instant now) {
    List<Caution> cautions = onSources(sources, now);
    if (sources.isTooNearForWitnesses(now)) {
      cautions.add(Kind.NEAR_ROUND.with());
    }
    return cautions;
  }

  private static List<Caution> onSources(Sources sources, Instant now) {
    List<Caution> cautions = new ArrayList<>();
    Long round = sources.drandRound();
    if (sources.event() != null) {
      cautions.add((round == null ? Kind.EVENT_ALONE : Kind.EVENT_BESIDE_ROUND).with());
    }
    if (sources.isShortEvent()) {
      cautions.add(Kind.SHORT_EVENT.with(Sources.SAFE_DIGITS));
    }
    if (round != null) {
      Instant due = Quicknet.timeOf(round);
      howFar(due, now)
          .ifPresent(
              span ->
                  cautions.add(
                      Kind.FAR_ROUND.with(span, LocalDate.ofInstant(due, ZoneOffset.UTC))));
    }
    return cautions;
  }

  private static Optional<Phrase> howFar(Instant time, Instant now) {
    if (time.isAfter(now.plus(YEAR))) {
      return Optional.of(message("office.span.year"));
    }
    return time.isAfter(now.plus(FAR))
        ? Optional.of(message("office.span.months"))
        : Optional.empty();
  }

  /** An earlier cycle with just these posts. Cycles a year apart may well have the same. */
  private static Optional<Caution> sameTable(Notice notice, Report report) {
    Set<Object> posts = postsOf(notice);
    return report.cycles().stream()
        .map(cycle -> cycle.notice().entry())
        .filter(earlier -> !earlier.cycle().equals(notice.cycle()))
        .filter(earlier -> earlier.date().isAfter(notice.date().minusYears(1)))
        .filter(earlier -> postsOf(earlier).equals(posts))
        .reduce((older, newer) -> newer)
        .map(earlier -> Kind.SAME_TABLE.with(earlier.cycle(), earlier.date()));
  }

  /** Backlog that a statement gives needs no caution, since leaving it out is a finding. */
  private static List<Caution> backlogLeftOut(Notice notice, Report report) {
    WaitingBacklog waiting = new WaitingBacklog(report);
    List<Caution> cautions = new ArrayList<>();
    for (String cadre : notice.vacancies().stream().map(Vacancy::cadre).distinct().toList()) {
      waiting
          .declaredOnly(cadre)
          .forEach(
              (category, posts) ->
                  cautions.add(Kind.BACKLOG_LEFT_OUT.with(cadre, category, posts)));
    }
    return cautions;
  }

  private static Set<Object> postsOf(Notice notice) {
    Set<Object> posts = new HashSet<>(notice.carried());
    notice
        .vacancies()
        .forEach(each -> posts.add(new Vacancy(each.cadre(), each.department(), each.posts())));
    return posts;
  }

  private static Optional<Caution> onFormat(History history, int firstNew) {
    int format = history.format();
    String release = RELEASE_BEFORE.get(format);
    if (release == null) {
      return Optional.empty();
    }
    if (firstNew == 1) {
      return Optional.of(Kind.FORMAT_AT_START.with(format, release));
    }
    int before = new History(history.entries().subList(0, firstNew - 1)).format();
    return format > before
        ? Optional.of(Kind.FORMAT_RISES.with(before, format, release))
        : Optional.empty();
  }
}
