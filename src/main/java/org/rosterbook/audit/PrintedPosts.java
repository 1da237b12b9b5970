package org.rosterbook.audit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.rosterbook.audit.Counts.Cell;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.rounding.Fraction;

/** Compares an advertisement with the allocation, and with the version before it. */
final class PrintedPosts {
  private PrintedPosts() {}

  static List<Finding> compare(
      Advertisement advertisement, int entry, CycleLog cycle, RulesInForce rules) {
    Notice notice = cycle.notice.entry();
    Counts due = cycle.newPosts().add(notice.backlog(), 1).add(notice.replacements(), 1);
    cycle.withdrawals.forEach(withdrawal -> due.add(withdrawal.entry().posts(), -1));
    Counts printed = new Counts().add(advertisement.posts(), 1);
    Counts before =
        cycle.advertisements.isEmpty()
            ? due
            : new Counts()
                .add(cycle.advertisements.get(cycle.advertisements.size() - 1).entry().posts(), 1);
    Set<Cell> cells = new LinkedHashSet<>(due.cells());
    cells.addAll(before.cells());
    cells.addAll(printed.cells());
    List<Finding> findings = new ArrayList<>();
    for (Cell cell : cells) {
      BiConsumer<Finding.Kind, Counts> note =
          (kind, expected) ->
              findings.add(
                  new Finding(
                      kind,
                      entry,
                      cycle.id(),
                      cell.subject(),
                      Fraction.of(printed.get(cell)),
                      Fraction.of(expected.get(cell)),
                      null));
      if (printed.get(cell) != due.get(cell)) {
        note.accept(Finding.Kind.ADVERTISEMENT_DIFFERS, due);
      }
      String unreserved =
          cycle.rules.getOrDefault(cell.cadre(), rules.of(cell.cadre())).unreserved();
      Cell open = new Cell(cell.cadre(), cell.department(), unreserved);
      if (printed.get(cell) < before.get(cell) && printed.get(open) > before.get(open)) {
        note.accept(Finding.Kind.TURNED_UNRESERVED, before);
      }
    }
    return findings;
  }
}
