package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Basis;
import org.rosterbook.audit.Finding.Subject;
import org.rosterbook.history.ChainedEntry;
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
        .anyMatch(row -> row.department() == null || row.department().equals(old.row.department()));
  }
}
