package org.rosterbook.intake.file.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Sorts a page's rules into groups that touch each other, each of which may be a table. */
final class RuleGroups {
  /** Lines this close are one line, as the two of a double border are. */
  static final int TOLERANCE = 3 * PageArea.POINT;

  private static final int SHORTEST = 5 * PageArea.POINT;

  private RuleGroups() {}

  /** The groups. Each rule in them has no thickness, and is joined to those in line with it. */
  static List<List<PageArea>> of(List<PageArea> rules, PdfBudget budget) {
    List<PageArea> across = joinLevel(rules);
    List<PageArea> down =
        joinLevel(rules.stream().map(rule -> rule.turned(1)).toList()).stream()
            .map(rule -> rule.turned(-1))
            .toList();
    budget.spend(2L * across.size() * down.size());
    Set<PageArea> placed = new HashSet<>();
    List<List<PageArea>> groups = new ArrayList<>();
    for (PageArea first : across) {
      List<PageArea> group = new ArrayList<>();
      if (placed.add(first)) {
        group.add(first);
      }
      for (int at = 0; at < group.size(); at++) {
        PageArea reach = group.get(at).grown(TOLERANCE);
        for (PageArea other : group.get(at).height() == 0 ? down : across) {
          if (!reach.intersection(other).isEmpty() && placed.add(other)) {
            group.add(other);
          }
        }
      }
      if (group.size() > 1) {
        groups.add(group);
      }
    }
    return groups;
  }

  /** The level rules. Word draws a piece for each cell, and a dotted line may be many pieces. */
  private static List<PageArea> joinLevel(List<PageArea> rules) {
    List<PageArea> level = rules.stream().filter(rule -> rule.width() >= rule.height()).toList();
    Edges heights = new Edges(level.stream().mapToInt(PageArea::middleY), TOLERANCE);
    List<PageArea> pieces = new ArrayList<>();
    for (PageArea rule : level) {
      int y = heights.at(heights.indexOf(rule.middleY()));
      pieces.add(new PageArea(rule.left(), y, rule.right(), y));
    }
    pieces.sort(Comparator.comparingInt(PageArea::top).thenComparingInt(PageArea::left));
    List<PageArea> joined = new ArrayList<>();
    for (PageArea piece : pieces) {
      int last = joined.size() - 1;
      if (last >= 0
          && joined.get(last).top() == piece.top()
          && piece.left() - joined.get(last).right() <= TOLERANCE) {
        joined.set(last, joined.get(last).union(piece));
      } else {
        joined.add(piece);
      }
    }
    joined.removeIf(rule -> rule.width() < SHORTEST);
    return joined;
  }
}
