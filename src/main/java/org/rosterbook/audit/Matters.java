package org.rosterbook.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Finding.Kind;
import org.rosterbook.audit.Matter.Side;
import org.rosterbook.rounding.Fraction;

/** Gathers a report's findings into matters, so that people read of each matter once. */
public final class Matters {
  private static final Set<Kind> GAPS =
      EnumSet.of(
          Kind.UNIVERSITY_QUOTA, Kind.DEPARTMENT_QUOTA, Kind.ALL_PERIODS_QUOTA, Kind.NET_QUOTA);

  /** The other kinds whose two figures are posts, and the posts that there should have been. */
  private static final Set<Kind> COMPARISONS =
      EnumSet.of(
          Kind.TURNED_UNRESERVED,
          Kind.ADVERTISEMENT_DIFFERS,
          Kind.UNRESERVED_DESPITE_SHORTFALL,
          Kind.BACKLOG_NOT_ADVERTISED,
          Kind.SANCTIONED_BELOW_SHARE,
          Kind.UNMATCHED_POSTS,
          Kind.ENTITLEMENT_DROPPED,
          Kind.CLOSED_WITH_SHORTFALL);

  /** The newest finding stands for a matter; then the university's; then the widest. */
  private static final Comparator<Finding> MOST_TELLING =
      Comparator.comparing(Finding::entry, Comparator.reverseOrder())
          .thenComparing(finding -> finding.subject().department() != null)
          .thenComparing(Finding::gap, Comparator.reverseOrder());

  /** A gap is one matter in every cycle and way of counting, while it is on the same side. */
  private record SameGap(Finding.Subject cell, @Nullable Side side) {}

  /** What one change of rules cost a category is one matter, in all the departments together. */
  private record SameLoss(int entry, @Nullable String cadre, @Nullable String category) {}

  /** A corrigendum that leaves a wrong figure as it was raises no second matter. */
  private record SameMisprint(
      @Nullable String cycle,
      Finding.Subject cell,
      @Nullable Fraction found,
      @Nullable Fraction expected) {}

  /** One old statement can leave many of a cadre's notices unchecked. */
  private record SameLack(Finding.Subject cadre, List<Finding.Basis> restsOn) {}

  private Matters() {}

  /** Gravest first, then what is for information, and last the {@link Matter#isLesser lesser}. */
  public static List<Matter> of(Report report) {
    Map<Object, List<Finding>> groups = new LinkedHashMap<>();
    for (Finding finding : report.findings()) {
      Object key = sameness(finding).orElseGet(Object::new);
      groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(finding);
    }
    return groups.values().stream()
        .map(group -> matter(report, group.stream().sorted(MOST_TELLING).toList()))
        .sorted(
            Comparator.comparing(Matter::isLesser)
                .thenComparing(matter -> matter.finding().kind().isInformation())
                .thenComparing(Matter::closed)
                .thenComparing(matter -> matter.finding().kind()))
        .toList();
  }

  /** What the findings of one matter share. Empty for a finding that is a matter by itself. */
  private static Optional<Object> sameness(Finding finding) {
    Finding.Subject cell = finding.subject();
    if (GAPS.contains(finding.kind())) {
      return Optional.of(new SameGap(cell, side(finding)));
    }
    if (finding.kind() == Kind.ENTITLEMENT_DROPPED) {
      return Optional.of(new SameLoss(finding.entry(), cell.cadre(), cell.category()));
    }
    if (finding.kind() == Kind.ADVERTISEMENT_DIFFERS) {
      return Optional.of(
          new SameMisprint(finding.cycle(), cell, finding.found(), finding.expected()));
    }
    if (finding.kind() == Kind.NOTICE_UNCHECKED) {
      return Optional.of(new SameLack(cell, finding.restsOn()));
    }
    return Optional.empty();
  }

  private static Matter matter(Report report, List<Finding> findings) {
    Finding first = findings.get(0);
    String cadre = first.subject().cadre();
    String category = first.subject().category();
    boolean reserved = cadre != null && category != null && report.isReserved(cadre, category);
    return new Matter(findings, side(first), reserved, isClosed(report, first));
  }

  private static @Nullable Side side(Finding finding) {
    boolean compares = GAPS.contains(finding.kind()) || COMPARISONS.contains(finding.kind());
    if (!compares || finding.found() == null || finding.expected() == null) {
      return null;
    }
    return finding.found().compareTo(finding.expected()) < 0 ? Side.TOO_FEW : Side.TOO_MANY;
  }

  /** A gap is listed after each cycle that has it, so it closed if its period went on without. */
  private static boolean isClosed(Report report, Finding newest) {
    return GAPS.contains(newest.kind())
        && newest.cycle() != null
        && report.periods(requireNonNull(newest.subject().cadre())).stream()
            .map(period -> report.cycleOf(period.last()).id())
            .noneMatch(newest.cycle()::equals);
  }
}
