package org.rosterbook.audit.replay;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.PostCounts;
import org.rosterbook.audit.PostCounts.Cell;
import org.rosterbook.history.Entry.Advertisement;

/**
 * Compares an advertisement, in the cadres that it names, with the allocation and its last version
 * (see findings.md).
 */
final class AdvertisementChecks {
  private AdvertisementChecks() {}

  static List<Finding> compare(
      Advertisement advertisement, int entry, CycleLog cycle, RulesInForce rules) {
    PostCounts due = cycle.postsToFill();
    PostCounts printed = new PostCounts().add(advertisement.posts());
    PostCounts before = cycle.postsToFill();
    cycle.advertisements.forEach(earlier -> before.replaceCadres(earlier.entry().posts()));
    Set<Cell> cells = new LinkedHashSet<>(due.cells());
    cells.addAll(before.cells());
    cells.addAll(printed.cells());
    Set<String> cadres = advertisement.cadres();
    cells.removeIf(cell -> !cadres.contains(cell.cadre()));
    List<Finding> findings = new ArrayList<>();
    for (Cell cell : cells) {

      if (printed.get(cell) != due.get(cell)) {
        findings.add(
            Findings.advertisementDiffers(
                entry, cycle.id(), cell.subject(), printed.get(cell), due.get(cell)));
      }
      String unreserved =
          cycle.rules.getOrDefault(cell.cadre(), rules.of(cell.cadre())).unreserved();
      Cell open = new Cell(cell.cadre(), cell.department(), unreserved);
      if (printed.get(cell) < before.get(cell) && printed.get(open) > before.get(open)) {
        findings.add(
            Findings.turnedUnreserved(
                entry, cycle.id(), cell.subject(), printed.get(cell), before.get(cell)));
      }
    }
    return findings;
  }

  /** Once a cycle has an advertisement, the posts of each cadre that none has named yet. */
  static List<Finding> leftOut(CycleLog cycle) {
    if (cycle.advertisements.isEmpty()) {
      return List.of();
    }
    Set<String> named = new HashSet<>();
    cycle.advertisements.forEach(each -> named.addAll(each.entry().cadres()));
    int entry = cycle.advertisements.get(cycle.advertisements.size() - 1).number();
    PostCounts due = cycle.postsToFill();
    return due.cells().stream()
        .filter(cell -> !named.contains(cell.cadre()) && due.get(cell) > 0)
        .map(cell -> Findings.notAdvertised(entry, cycle.id(), cell.subject(), due.get(cell)))
        .toList();
  }
}
