package org.rosterbook.audit.replay;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.EndedFinding;
import org.rosterbook.audit.Finding;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.History;

/**
 * The findings that the newest entries ended, found by looking before and after each of them. Only
 * a few entries are watched, so the cost does not grow with the square of a history's length.
 */
final class Endings {
  private static final int ENTRIES_WATCHED = 20;

  /** A later cycle is not watched. The pages say beside a gap in quota that a cycle closed it. */
  private static final Set<Entry.Kind> CAN_END_A_FINDING =
      EnumSet.of(
          Entry.Kind.STAFFING,
          Entry.Kind.OUTCOME,
          Entry.Kind.NEW_RULES,
          Entry.Kind.OPENING_BALANCE,
          Entry.Kind.ADVERTISEMENT,
          Entry.Kind.WITHDRAWAL,
          Entry.Kind.CANCELLATION);

  /** A finding goes on while its kind and subject do, though its figures or its entry change. */
  private record Question(Finding.Kind kind, @Nullable String cycle, Finding.Subject subject) {
    static Question of(Finding finding) {
      return new Question(finding.kind(), finding.cycle(), finding.subject());
    }
  }

  private final int firstWatched;

  /** Newest first. */
  private final List<EndedFinding> ended = new ArrayList<>();

  Endings(History history) {
    List<Integer> numbers =
        history.entries().stream().filter(Endings::canEnd).map(ChainedEntry::number).toList();
    firstWatched =
        numbers.size() <= ENTRIES_WATCHED ? 0 : numbers.get(numbers.size() - ENTRIES_WATCHED);
  }

  /** Takes the entry's step, and notes which of the findings it ends. */
  void watch(ChainedEntry<?> entry, Supplier<LedgerState> state, Runnable step) {
    if (entry.number() < firstWatched || !canEnd(entry)) {
      step.run();
      return;
    }
    List<Finding> before = touchedBy(entry.entry(), state.get()).toList();
    step.run();
    if (!before.isEmpty()) {
      Set<Question> after = questions(touchedBy(entry.entry(), state.get()).toList());
      ended.addAll(
          0,
          before.stream()
              .filter(finding -> !after.contains(Question.of(finding)))
              .sorted(Finding.GRAVEST_FIRST)
              .map(finding -> new EndedFinding(finding, entry.number()))
              .toList());
    }
  }

  /** The last ending of each finding that has not come back, newest first. */
  List<EndedFinding> apartFrom(List<Finding> present) {
    if (ended.isEmpty()) {
      return List.of();
    }
    Set<Question> listed = questions(present);
    return ended.stream().filter(each -> listed.add(Question.of(each.finding()))).toList();
  }

  /** The findings that the entry could end. */
  private static Stream<Finding> touchedBy(Entry entry, LedgerState state) {
    EndableFindings findings = new EndableFindings(state);
    if (entry instanceof Entry.Staffing staffing) {
      boolean reachesANotice =
          staffing.replaces() != null
              || findings.cycles.stream()
                  .anyMatch(cycle -> !cycle.notice.entry().date().isBefore(staffing.date()));
      return reachesANotice
          ? findings.all()
          : Stream.concat(findings.ofStatements(), findings.ofBacklog());
    }
    return switch (entry.kind()) {
      case OUTCOME -> Stream.concat(findings.ofOutcomes(), findings.ofBacklog());
      case ADVERTISEMENT -> findings.ofAdvertisements();
      case NEW_RULES -> findings.ofStatements();
      case CANCELLATION -> Stream.concat(findings.all(), state.findings.stream());
      default -> Stream.concat(findings.ofNotices(), findings.ofAdvertisements());
    };
  }

  private static boolean canEnd(ChainedEntry<?> entry) {
    return CAN_END_A_FINDING.contains(entry.entry().kind());
  }

  private static Set<Question> questions(List<Finding> findings) {
    return findings.stream().map(Question::of).collect(Collectors.toCollection(HashSet::new));
  }
}
