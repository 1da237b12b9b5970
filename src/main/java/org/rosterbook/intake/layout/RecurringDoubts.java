package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;

/** Folds the doubts that have one cause into one question, whose answer settles them all. */
final class RecurringDoubts {
  /** So many broken sums in a column are no slips of typing, however long the table is. */
  private static final int MANY_ROWS = 5;

  private final Map<Integer, RowKind> rowKinds;
  private final FootnoteMarks marks;

  RecurringDoubts(Map<Integer, RowKind> rowKinds, FootnoteMarks marks) {
    this.rowKinds = rowKinds;
    this.marks = marks;
  }

  List<Doubt> fold(List<Doubt> doubts) {
    Map<List<?>, List<Doubt>> byCause = new LinkedHashMap<>();
    doubts.forEach(
        doubt -> byCause.computeIfAbsent(cause(doubt), unused -> new ArrayList<>()).add(doubt));
    return byCause.values().stream()
        .flatMap(this::askOnce)
        .sorted(Comparator.comparingInt(Doubt::row))
        .toList();
  }

  private List<?> cause(Doubt doubt) {
    return switch (doubt.recurrence()) {
      case NONE -> List.of(doubt);
      case MARK, MARK_ON_POSTS -> List.of(Doubt.Recurrence.MARK, marks.markAt(doubt.cell()));
      case SAME_TEXT -> List.of(doubt.cause());
      case BROKEN_SUM -> List.of(doubt.column());
    };
  }

  private Stream<Doubt> askOnce(List<Doubt> alike) {
    return switch (alike.get(0).recurrence()) {
      case NONE -> Stream.of(alike.get(0));
      case MARK, MARK_ON_POSTS -> Stream.of(marks.question(alike));
      case SAME_TEXT -> Stream.of(withAllCorrections(alike));
      case BROKEN_SUM -> areMany(alike) ? Stream.of(aboutColumn(alike)) : alike.stream();
    };
  }

  private static Doubt withAllCorrections(List<Doubt> alike) {
    Doubt first = alike.get(0);
    Map<Phrase, Set<Input.Mention>> byCondition = new LinkedHashMap<>();
    alike.stream()
        .flatMap(doubt -> doubt.remedies().stream())
        .forEach(
            remedy ->
                byCondition
                    .computeIfAbsent(remedy.when(), unused -> new LinkedHashSet<>())
                    .addAll(remedy.corrections()));
    Doubt doubt = first.forAll(cells(alike), first.cause());
    for (Map.Entry<Phrase, Set<Input.Mention>> remedy : byCondition.entrySet()) {
      doubt = doubt.offer(new Remedy(remedy.getKey(), List.copyOf(remedy.getValue())));
    }
    return doubt;
  }

  private boolean areMany(List<Doubt> broken) {
    long rows = rowKinds.values().stream().filter(kind -> kind == RowKind.POSTS).count();
    return broken.size() >= MANY_ROWS || (broken.size() > 1 && 3L * broken.size() >= rows);
  }

  /** Only what would mend every row is offered, so no row's own figure is ever overwritten. */
  private static Doubt aboutColumn(List<Doubt> broken) {
    Doubt first = broken.get(0);
    Phrase cause =
        Phrase.message(
            "tables.broken-column",
            broken.size(),
            CellAddress.letters(first.column()),
            first.cause());
    Doubt doubt = first.forAll(cells(broken), cause);
    for (Remedy remedy : first.remedies()) {
      if (broken.stream().allMatch(each -> each.remedies().contains(remedy))) {
        doubt = doubt.offer(remedy);
      }
    }
    return doubt.offerColumn(Phrase.message("tables.if.not-a-total"), "ignore");
  }

  private static List<CellAddress> cells(List<Doubt> doubts) {
    return doubts.stream().map(Doubt::cell).toList();
  }
}
