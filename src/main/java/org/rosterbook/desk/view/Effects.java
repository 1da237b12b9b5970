package org.rosterbook.desk.view;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Matter;
import org.rosterbook.audit.Matters;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.task.Journey;
import org.rosterbook.desk.task.Task;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Sources;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.method.Rules;
import org.rosterbook.register.MatchedTable;
import org.rosterbook.register.NoticeRequest;
import org.rosterbook.register.OutcomeRequest;
import org.rosterbook.register.Register.Recorded;
import org.rosterbook.seed.Quicknet;
import org.rosterbook.site.theme.FindingWords;

/**
 * What new entries mean: before they are recorded, or after.
 *
 * @param notes the reader's, in English
 * @param found the gravest of the new findings
 */
record Effects(
    List<String> facts,
    List<String> cautions,
    List<PlainGrid> tables,
    List<String> notes,
    List<Found> found,
    int findings) {
  private static final int FINDINGS_SHOWN = 10;

  /** A finding's kind in the page's language, and its figures in English. */
  record Found(String kind, String text) {}

  /** A draw's result is not shown until it is recorded, so that nobody can choose to drop it. */
  static Effects foreseen(FormWords words, Journey journey, Recorded<?> rehearsal) {
    Ledger ledger = rehearsal.ledger();
    Ledger before = journey.ledger();
    Builder effects = new Builder(words, ledger.report());
    if (journey.task() == Task.DRAW) {
      effects.facts.add(words.say("desk.draw.fits"));
      return effects.build(List.of());
    }
    if (journey.task() != Task.WITNESS
        && ledger.history().entries().get(rehearsal.firstNew() - 1).entry()
            instanceof Entry.Dated dated) {
      effects.facts.add(words.say("desk.dated", dated.date()));
      LocalDate today = LocalDate.ofInstant(journey.place().clock().instant(), ZoneOffset.UTC);
      effects.caution(dated.date().isAfter(today.plusYears(1)), words.say("desk.caution.far"));
    }
    Object outcome = rehearsal.outcome();
    if (outcome instanceof Entry.Institution institution) {
      effects.rules(institution.rules());
    } else if (outcome instanceof NoticeRequest.Announced announced) {
      effects.notice(announced, ledger, journey.place().clock().instant());
    } else if (outcome instanceof MatchedTable advertised) {
      effects.facts.add(words.say("desk.advertisement.kept"));
      effects.posts(advertised);
    } else if (outcome instanceof FigureTable staffing) {
      effects.figures(staffing);
    } else if (outcome instanceof OutcomeRequest.Taken taken) {
      effects.figures(taken.table());
    }
    if (before != null && before.history().format() != ledger.history().format()) {
      effects.cautions.add(words.say("desk.caution.format", ledger.history().format()));
    }
    return effects.build(findingsOf(effects.report, rehearsal.firstNew(), Integer.MAX_VALUE));
  }

  /** What followed from the entries with these numbers. */
  static Effects recorded(FormWords words, Report report, int first, int last) {
    Builder effects = new Builder(words, report);
    report.cycles().stream()
        .filter(cycle -> cycle.result() != null && cycle.result().number() == last)
        .forEach(effects::offers);
    return effects.build(findingsOf(report, first, last));
  }

  /** What the pending cycle's draw rests on. */
  static List<String> sources(FormWords words, Ledger ledger) {
    Sources sources = ledger.pending().map(Cycle::sources).orElse(null);
    List<String> facts = new ArrayList<>();
    if (sources != null) {
      sources
          .commitments()
          .forEach(each -> facts.add(words.say("desk.source.secret", each.party())));
      Long round = sources.drandRound();
      if (round != null) {
        facts.add(words.say("desk.source.round", round, words.time(Quicknet.timeOf(round))));
      }
      Sources.Event event = sources.event();
      if (event != null) {
        facts.add(words.say("desk.source.event", event.digits(), event.description()));
      }
    }
    return facts;
  }

  /** One finding for each matter that these entries raised, as the commands and the site count. */
  private static List<Finding> findingsOf(Report report, int first, int last) {
    return Matters.of(report).stream()
        .flatMap(matter -> matter.narrowedTo(finding -> finding.entry() <= last).stream())
        .filter(matter -> matter.isNewFrom(first))
        .map(Matter::finding)
        .toList();
  }

  private static final class Builder {
    final FormWords words;
    final Report report;
    final List<String> facts = new ArrayList<>();
    final List<String> cautions = new ArrayList<>();
    final List<PlainGrid> tables = new ArrayList<>();
    final List<String> notes = new ArrayList<>();

    Builder(FormWords words, Report report) {
      this.words = words;
      this.report = report;
    }

    void rules(Rules rules) {
      tables.add(PlainGrid.ofShares(words, rules));
      Rules.FixedRoster roster = rules.roster();
      caution(rules.method().isLottery(), words.say("caveat.lottery"));
      caution(roster != null && roster.model(), words.say("caveat.model"));
      caution(roster != null && roster.start() != 1, words.say("desk.caution.start"));
      caution(
          rules.reservesLittle() || rules.unreservedIsInDoubt(), words.say("desk.caution.shares"));
    }

    void notice(NoticeRequest.Announced announced, Ledger ledger, Instant now) {
      Entry.Notice notice = announced.notice();
      if (announced.table().hasUnusedCategories(ledger::rules)) {
        facts.add(words.say("desk.notice.totals-only"));
      }
      List<String> order = announced.decidingOrder(ledger);
      if (!order.isEmpty()) {
        facts.add(words.say("desk.notice.order", String.join("; ", order)));
      }
      facts.addAll(sources(words, ledger));
      Sources sources = notice.sources();
      caution(announced.sourcesUnused(), words.say("desk.caution.unused"));
      caution(
          sources != null && sources.isTooNearForWitnesses(now), words.say("desk.caution.near"));
      caution(
          sources != null && sources.isShortEvent(),
          words.say("desk.caution.digits", Sources.SAFE_DIGITS));
      posts(announced.table());
      offers(report.lastCycle().orElseThrow());
    }

    void posts(MatchedTable matched) {
      tables.add(PlainGrid.ofPosts(words, matched));
      notes.addAll(matched.table().notes());
    }

    void figures(FigureTable table) {
      tables.add(PlainGrid.ofFigures(words, table));
      notes.addAll(table.notes());
    }

    void offers(Cycle cycle) {
      cycle.offers().forEach(offer -> tables.add(PlainGrid.ofOffer(words, report, offer)));
    }

    void caution(boolean applies, String text) {
      if (applies) {
        cautions.add(text);
      }
    }

    Effects build(List<Finding> findings) {
      List<Found> gravest =
          findings.stream()
              .limit(FINDINGS_SHOWN)
              .map(
                  each ->
                      new Found(
                          words.say("finding." + each.kind().id()),
                          FindingWords.line(report, each)))
              .toList();
      return new Effects(facts, cautions, tables, notes, gravest, findings.size());
    }
  }
}
