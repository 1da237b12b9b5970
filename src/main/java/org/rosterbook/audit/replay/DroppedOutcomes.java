package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Basis;
import org.rosterbook.audit.Finding.Subject;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Outcomes;
import org.rosterbook.history.OutcomeRow;

/**
 * Reserved posts that an outcome called unfilled, and that later outcomes neither fill nor mention
 * (specification, section 13). Their backlog would vanish with them.
 */
final class DroppedOutcomes {
  private record Recorded(ChainedEntry<Outcomes> entry, OutcomeRow row) {}

  private DroppedOutcomes() {}

  static List<Finding> findings(CycleLog cycle) {
    List<ChainedEntry<Outcomes>> entries = cycle.outcomes.entries();
    if (entries.size() < 2) {
      return List.of();
    }
    StandingRows<OutcomeRow> standing = new StandingRows<>();
    cycle
        .outcomes
        .standing()
        .forEach(each -> each.entry().rows().forEach(row -> standing.put(row, row)));
    int newest = entries.get(entries.size() - 1).number();
    List<Finding> findings = new ArrayList<>();
    reservedRows(cycle)
        .forEach(
            (subject, recorded) -> {
              int largest = 0;
              Recorded dropped = null;
              for (Recorded each : recorded) {
                int loss = loss(each.row, standing.overlapping(each.row));
                if (loss > 0 && loss >= largest && !wasCorrected(each, recorded)) {
                  largest = loss;
                  dropped = each;
                }
              }
              if (dropped != null) {
                findings.add(
                    Findings.outcomeDropped(newest, cycle.id(), subject, largest)
                        .restingOn(List.of(Basis.of(dropped.entry))));
              }
            });
    return findings;
  }

  /** The notices that no longer see a backlog, because its outcome was given a later date. */
  static List<Finding> movedPastNotices(List<CycleLog> cycles) {
    Map<ChainedEntry<Outcomes>, Basis> replacements =
        new TreeMap<>(Comparator.comparing(Basis::of));
    for (CycleLog cycle : cycles) {
      List<ChainedEntry<Outcomes>> entries = cycle.outcomes.entries();
      for (ChainedEntry<Outcomes> later : entries) {
        entries.stream()
            .filter(each -> Objects.equals(later.entry().replaces(), each.number()))
            .forEach(replaced -> replacements.put(replaced, Basis.of(later)));
      }
    }
    List<Finding> findings = new ArrayList<>();
    for (CycleLog cycle : cycles) {
      Basis notice = Basis.of(cycle.notice);
      Map<String, List<Basis>> byCadre = new LinkedHashMap<>();
      replacements.forEach(
          (replaced, replacement) -> {
            Basis basis = Basis.of(replaced);
            if (basis.compareTo(notice) < 0 && notice.compareTo(replacement) < 0) {
              cadresLeftWaiting(replaced.entry(), cycle)
                  .forEach(
                      cadre ->
                          byCadre.computeIfAbsent(cadre, absent -> new ArrayList<>()).add(basis));
            }
          });
      byCadre.forEach(
          (cadre, restsOn) ->
              findings.add(
                  Findings.noticeUnchecked(notice.entry(), cycle.id(), cadre).restingOn(restsOn)));
    }
    return findings;
  }

  /** The cadres with posts in a later cycle, to which the outcomes left a backlog. */
  private static Stream<String> cadresLeftWaiting(Outcomes outcomes, CycleLog later) {
    Notice notice = later.notice.entry();
    return outcomes.rows().stream()
        .filter(row -> row.unfilled() > 0)
        .filter(row -> notice.hasPostsIn(row.cadre()))
        .filter(
            row ->
                row.category() != null
                    && requireNonNull(later.rules.get(row.cadre())).carriesForward(row.category()))
        .map(OutcomeRow::cadre)
        .distinct();
  }

  /** By cadre and category, in the order of recording. */
  private static Map<Subject, List<Recorded>> reservedRows(CycleLog cycle) {
    Map<Subject, List<Recorded>> rows = new LinkedHashMap<>();
    for (ChainedEntry<Outcomes> entry : cycle.outcomes.entries()) {
      for (OutcomeRow row : entry.entry().rows()) {
        String category = row.category();
        if (category != null && requireNonNull(cycle.rules.get(row.cadre())).isReserved(category)) {
          rows.computeIfAbsent(Subject.of(row.cadre(), category), absent -> new ArrayList<>())
              .add(new Recorded(entry, row));
        }
      }
    }
    return rows;
  }

  /** A row that still stands overlaps only itself, and so has no loss. */
  private static int loss(OutcomeRow row, List<OutcomeRow> standing) {
    int unfilled = row.unfilled() - standing.stream().mapToInt(OutcomeRow::unfilled).sum();
    int appointed = row.appointed() - standing.stream().mapToInt(OutcomeRow::appointed).sum();
    return Math.min(unfilled, unfilled + appointed);
  }

  private static boolean wasCorrected(Recorded old, List<Recorded> sameCategory) {
    return sameCategory.stream()
        .filter(each -> each.entry.number() > old.entry.number())
        .filter(
            each ->
                each.entry.entry().date().equals(old.entry.entry().date())
                    || Objects.equals(each.entry.entry().replaces(), old.entry.number()))
        .map(Recorded::row)
        .filter(row -> row.total() >= old.row.total())
        .anyMatch(row -> row.department() == null || row.department().equals(old.row.department()));
  }
}
