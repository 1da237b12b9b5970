package org.rosterbook.desk.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Matter;
import org.rosterbook.audit.Matters;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.task.Journey;
import org.rosterbook.desk.task.Task;
import org.rosterbook.desk.task.Work;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Sources;
import org.rosterbook.intake.PostsTable;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.io.Phrase;
import org.rosterbook.method.Rules;
import org.rosterbook.register.Caution;
import org.rosterbook.register.MatchedTable;
import org.rosterbook.register.NoticeFacts;
import org.rosterbook.register.NoticeRequest;
import org.rosterbook.register.OutcomeRequest;
import org.rosterbook.register.PostsToAdvertise;
import org.rosterbook.register.Register.Recorded;
import org.rosterbook.seed.Quicknet;
import org.rosterbook.site.theme.FindingWords;

/**
 * What new entries mean: before they are recorded, or after.
 *
 * @param notes the reader's, in English
 * @param found the gravest of the new findings
 * @param information the findings that accuse nobody, which are not counted among those
 */
record Effects(
    List<String> facts,
    List<String> cautions,
    List<PlainGrid> tables,
    List<String> notes,
    List<Found> found,
    int findings,
    List<Found> information) {
  private static final int FINDINGS_SHOWN = 10;

  /** A finding's kind, and then its place and figures. */
  record Found(String kind, String text) {}

  /** A draw's result is not shown until it is recorded, so that nobody can choose to drop it. */
  static Effects foreseen(FormWords words, Journey journey, Work work) {
    Builder effects = new Builder(words);
    work.facts().forEach(effects::fact);
    Recorded<?> rehearsal = work.recorded();
    if (journey.task() == Task.DRAW) {
      effects.facts.add(words.say("desk.draw.fits"));
      return effects.build();
    }
    if (rehearsal != null) {
      effects.entries(rehearsal);
      if (journey.task() == Task.START || journey.task() == Task.SETUP) {
        effects.setUp(rehearsal.ledger());
      }
    }
    for (Caution caution : work.cautions()) {
      (caution.kind().warns() ? effects.cautions : effects.facts)
          .add(words.statement(caution.words()));
    }
    return effects.build();
  }

  /**
   * What followed from the entries with these numbers.
   *
   * @param settled the cycle that they gave its result, if any
   */
  static Effects recorded(
      FormWords words, Report report, @Nullable Cycle settled, int first, int last) {
    Builder effects = new Builder(words);
    if (settled != null) {
      effects.offer(report, settled);
    }
    effects.findings(report, first, last);
    return effects.build();
  }

  /** What a draw rests on. */
  static List<String> sources(FormWords words, @Nullable Sources sources) {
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

  private static final class Builder {
    final FormWords words;
    final List<String> facts = new ArrayList<>();
    final List<String> cautions = new ArrayList<>();
    final List<PlainGrid> tables = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final List<Found> found = new ArrayList<>();
    final List<Found> information = new ArrayList<>();
    int findings;

    Builder(FormWords words) {
      this.words = words;
    }

    void fact(Phrase phrase) {
      facts.add(words.statement(phrase));
    }

    void entries(Recorded<?> rehearsal) {
      Ledger ledger = rehearsal.ledger();
      ledger.history().entries().stream()
          .skip(rehearsal.firstNew() - 1L)
          .map(ChainedEntry::entry)
          .filter(Entry.Dated.class::isInstance)
          .findFirst()
          .ifPresent(entry -> facts.add(words.say("desk.dated", ((Entry.Dated) entry).date())));
      Object outcome = rehearsal.outcome();
      if (outcome instanceof Entry.Institution institution) {
        rules(words.say("desk.label.shares"), institution.rules());
      } else if (outcome instanceof Entry.NewRules change) {
        rules(words.say("desk.label.shares"), change.rules());
      } else if (outcome instanceof Sources named) {
        facts.addAll(sources(words, named));
      } else if (outcome instanceof NoticeRequest.Announced announced) {
        notice(announced, ledger);
      } else if (outcome instanceof MatchedTable read) {
        tables.add(PlainGrid.ofPosts(words, words.say("desk.as-read"), read.shown()));
        notes.addAll(read.table().notes());
      } else if (outcome instanceof FigureTable staffing) {
        figures(staffing);
      } else if (outcome instanceof OutcomeRequest.Taken taken) {
        figures(taken.table());
      }
      findings(ledger.report(), rehearsal.firstNew(), Integer.MAX_VALUE);
    }

    /** A set-up's tables pass through no grid, so this is where they are seen as read. */
    void setUp(Ledger ledger) {
      for (String cadre : ledger.cadres()) {
        if (!ledger.rules(cadre).shares().sameAs(ledger.rules(null).shares())) {
          rules(words.say("desk.label.cadre-shares", words.term(cadre)), ledger.rules(cadre));
        }
      }
      if (!ledger.cadres().isEmpty()) {
        tables.add(PlainGrid.ofPositions(words, Position.all(words, ledger)));
      }
      for (ChainedEntry<?> chained : ledger.history().entries()) {
        if (chained.entry() instanceof Entry.OpeningBalance backlog) {
          tables.add(PlainGrid.ofBacklog(words, ledger.report(), backlog.posts()));
        } else if (chained.entry() instanceof Entry.Staffing staffing) {
          tables.add(PlainGrid.ofStaffing(words, staffing.rows()));
        }
      }
    }

    void rules(String caption, Rules rules) {
      tables.add(PlainGrid.ofShares(words, caption, rules));
      Optional.ofNullable(rules.roster())
          .flatMap(Rules.FixedRoster::builtIn)
          .ifPresent(roster -> facts.add(words.say("caveat.built-in", roster.id())));
    }

    void notice(NoticeRequest.Announced announced, Ledger ledger) {
      NoticeFacts.of(ledger, announced).forEach(this::fact);
      facts.addAll(sources(words, announced.notice().sources()));
      offer(ledger.report(), ledger.report().lastCycle().orElseThrow());
      PostsTable read = announced.table().shownForNotice(ledger::rules);
      tables.add(PlainGrid.ofPosts(words, words.say("desk.as-read"), read));
      notes.addAll(announced.table().table().notes());
    }

    void figures(FigureTable table) {
      tables.add(PlainGrid.ofFigures(words, table));
      notes.addAll(table.notes());
    }

    void offer(Report report, Cycle cycle) {
      if (cycle.result() != null) {
        tables.add(
            PlainGrid.ofPosts(words, words.say("desk.offer"), PostsToAdvertise.of(report, cycle)));
      }
    }

    /** One for each matter that these entries raised, as the commands and the site count. */
    void findings(Report report, int first, int last) {
      List<Finding> raised =
          Matters.of(report).stream()
              .flatMap(matter -> matter.narrowedTo(finding -> finding.entry() <= last).stream())
              .filter(matter -> matter.isNewFrom(first))
              .map(Matter::finding)
              .toList();
      if (raised.stream().anyMatch(each -> followsFromARoster(report, each))) {
        facts.add(words.say("desk.findings.roster"));
      }
      for (Finding each : raised) {
        Found shown = found(report, each);
        if (each.kind().isInformation()) {
          information.add(shown);
        } else if (++findings <= FINDINGS_SHOWN) {
          found.add(shown);
        }
      }
    }

    private static boolean followsFromARoster(Report report, Finding finding) {
      boolean quota =
          finding.kind() == Finding.Kind.UNIVERSITY_QUOTA
              || finding.kind() == Finding.Kind.DEPARTMENT_QUOTA;
      return quota
          && report.cycles().stream()
              .filter(cycle -> cycle.id().equals(finding.cycle()))
              .flatMap(cycle -> Stream.ofNullable(cycle.rules().get(finding.subject().cadre())))
              .anyMatch(rules -> rules.method().usesFixedRoster());
    }

    private Found found(Report report, Finding finding) {
      Finding.Subject subject = finding.subject();
      String place =
          Stream.of(
                  Optional.ofNullable(subject.cadre()).map(words::term),
                  Optional.ofNullable(subject.department()).map(id -> report.department(id).name()),
                  Optional.ofNullable(subject.category()))
              .flatMap(Optional::stream)
              .collect(Collectors.joining(", "));
      return new Found(
          words.say("finding." + finding.kind().id()),
          words.statement(
              Phrase.of(
                  place.isEmpty() ? "" : place + ": ",
                  FindingWords.sentence(words.messages(), finding))));
    }

    Effects build() {
      return new Effects(facts, cautions, tables, notes, found, findings, information);
    }
  }
}
