package org.rosterbook.audit.replay;

import static org.rosterbook.io.Text.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rosterbook.audit.CancelledCycle;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Kind;
import org.rosterbook.audit.Finding.Subject;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Cancellation;
import org.rosterbook.history.History;

/**
 * The cancelled cycles (specification, section 11, "Cancellation"). A cancellation replays the
 * history without them, so that no part of the ledger needs a way to go backwards.
 */
final class Cancellations {
  private final List<CancelledCycle> cancelled = new ArrayList<>();

  List<CancelledCycle> all() {
    return List.copyOf(cancelled);
  }

  static Optional<Cycle> newest(LedgerState state) {
    return state.cycles.all().stream().reduce((older, newer) -> newer).map(CycleLog::snapshot);
  }

  /** What has happened to the cycle that a cancellation would hide. */
  static Optional<String> bar(Cycle cycle) {
    if (cycle.sources() != null && cycle.result() != null) {
      return Optional.of("was drawn");
    } else if (!cycle.outcomes().isEmpty()) {
      return Optional.of("has an outcome");
    }
    return cycle.withdrawals().isEmpty() ? Optional.empty() : Optional.of("has a withdrawal");
  }

  /** Gives the state that follows the cancellation. */
  LedgerState cancel(ChainedEntry<Cancellation> chained, LedgerState state, History history) {
    Objections objections = new Objections(chained.number());
    String named = chained.entry().cycle();
    Optional<Cycle> newest = newest(state);
    if (newest.isEmpty() || !newest.get().id().equals(named)) {
      objections.expected(
          "cycle",
          newest
              .map(cycle -> "the newest cycle, " + quote(cycle.id()))
              .orElse("a cycle that is not cancelled"),
          quote(named));
      throw objections.refusal();
    }
    bar(newest.get())
        .ifPresent(
            bar ->
                objections.expected(
                    "cycle",
                    "a cycle with no draw, outcome or withdrawal",
                    quote(named) + ", which " + bar));
    objections.throwIfAny();

    cancelled.add(new CancelledCycle(newest.get(), chained));
    LedgerState without = new LedgerState(history.institution(), state.sourceLog.restarted());
    replay(history.entries().subList(1, chained.number()), without);
    cancelled.forEach(each -> without.findings.addAll(findings(each)));
    return without;
  }

  /**
   * Each entry was checked when it came, and is not judged again by the state that it now meets.
   */
  private void replay(List<ChainedEntry<?>> entries, LedgerState state) {
    Set<String> ids = new HashSet<>();
    cancelled.forEach(each -> ids.add(each.cycle().id()));
    for (ChainedEntry<?> chained : entries) {
      Objections unheard = new Objections(chained.number());
      if (chained.entry() instanceof Entry.OfCycle member && ids.contains(member.cycle())) {
        state.cycles.passOver(chained, unheard);
      } else {
        state.apply(chained, unheard);
      }
    }
  }

  /** To drop a draw's sources gives the same choice of outcomes as to replace them. */
  private static List<Finding> findings(CancelledCycle cancelled) {
    ChainedEntry<Cancellation> chained = cancelled.cancellation();
    List<Kind> kinds =
        cancelled.awaitedDraw()
            ? List.of(Kind.CYCLE_CANCELLED, Kind.SOURCES_REPLACED)
            : List.of(Kind.CYCLE_CANCELLED);
    return kinds.stream()
        .map(
            kind ->
                Finding.of(kind, chained.number(), chained.entry().cycle(), Subject.NONE)
                    .because(chained.entry().reason()))
        .toList();
  }
}
