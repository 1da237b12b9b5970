package org.rosterbook.site.page;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.CancelledCycle;
import org.rosterbook.audit.Cycle;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.Entry.Result;
import org.rosterbook.history.Sources;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.site.context.CycleLink;
import org.rosterbook.site.context.PageContext;

/**
 * A draw: what is proved, what rests on whom, what could be foreseen, and how to redo it.
 *
 * @param givenUp the cycles that were cancelled before their draws, since the draw before this one
 * @param safeDigits how many digits an event needs, given only if this draw's event has fewer
 * @param methods the id of each lottery that has vacancies here, and "fixed" for any other method
 * @param sourcesDigest null unless the sources were replaced
 * @param seed null until the draw is on record
 */
public record DrawPage(
    CycleLink cycle,
    boolean demonstration,
    List<Replacement> replacements,
    List<CycleLink> givenUp,
    SourceValues sources,
    DrawWitnesses witnesses,
    @Nullable Integer safeDigits,
    boolean severalKinds,
    List<String> methods,
    Caveats caveats,
    String noticeDigest,
    @Nullable String sourcesDigest,
    @Nullable String seed,
    boolean hasTickets,
    List<DrawOutcome> outcomes,
    List<ShellSteps.Step> steps) {

  /** A change of sources, with those that it set aside. */
  record Replacement(LocalDate date, String reason, SourceValues setAside) {}

  public static DrawPage of(PageContext context, Cycle cycle) {
    Sources sources = requireNonNull(cycle.sources());
    Result result = cycle.result() == null ? null : cycle.result().entry();
    List<Rules> rules =
        cycle.notice().entry().vacancies().stream()
            .map(Vacancy::cadre)
            .distinct()
            .map(cadre -> requireNonNull(cycle.rules().get(cadre)))
            .toList();
    List<DrawOutcome> outcomes =
        cycle.allocations().stream()
            .filter(Allocation::drawn)
            .map(each -> DrawOutcome.of(context, each))
            .toList();
    return new DrawPage(
        context.cycle(cycle),
        context.report.institution().demonstration(),
        replacements(cycle),
        givenUp(context, cycle),
        SourceValues.of(sources, result == null ? null : result.revealed()),
        DrawWitnesses.of(context, cycle),
        sources.isShortEvent() ? Sources.SAFE_DIGITS : null,
        sources.kinds() > 1,
        rules.stream()
            .map(each -> each.method().isLottery() ? each.method().id() : "fixed")
            .distinct()
            .toList(),
        Caveats.of(rules),
        cycle.notice().digest(),
        cycle.newSources().isEmpty() ? null : cycle.sourcesEntry().digest(),
        result == null ? null : result.seed(),
        outcomes.stream().anyMatch(outcome -> outcome.tickets() != null),
        outcomes,
        ShellSteps.of(context, cycle));
  }

  private static List<CycleLink> givenUp(PageContext context, Cycle cycle) {
    int lastDraw =
        context.report.draws().stream()
            .mapToInt(Cycle::number)
            .filter(number -> number < cycle.number())
            .max()
            .orElse(0);
    return context.report.cancelled().stream()
        .filter(CancelledCycle::awaitedDraw)
        .map(CancelledCycle::cycle)
        .filter(each -> each.number() > lastDraw && each.number() < cycle.number())
        .map(context::cycle)
        .toList();
  }

  private static List<Replacement> replacements(Cycle cycle) {
    List<Replacement> all = new ArrayList<>();
    Sources before = requireNonNull(cycle.notice().entry().sources());
    for (ChainedEntry<NewSources> chained : cycle.newSources()) {
      NewSources change = chained.entry();
      all.add(new Replacement(change.date(), change.reason(), SourceValues.of(before, null)));
      before = change.sources();
    }
    return all;
  }
}
