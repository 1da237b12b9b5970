package org.rosterbook.audit.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.PostCounts;
import org.rosterbook.audit.Selection;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Outcomes;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.history.OutcomeRow;

/** One cycle's outcome entries, and what each must satisfy (specification, section 10). */
final class OutcomeLog {
  private final ReplacedEntries replaced = new ReplacedEntries("an outcome entry of this cycle");
  private final List<ChainedEntry<Outcomes>> entries = new ArrayList<>();

  /** The posts that a row can be about. A null department stands for all of them together. */
  static final class Room {
    private final Map<List<?>, Integer> posts = new HashMap<>();

    Room(PostCounts byCategory, List<Pwbd> pwbd) {
      byCategory
          .rows()
          .forEach(row -> add(row.cadre(), row.department(), row.category(), row.count()));
      pwbd.forEach(row -> add(row.cadre(), row.department(), /* category= */ null, row.extra()));
    }

    int of(OutcomeRow row) {
      return posts.getOrDefault(Arrays.asList(row.cadre(), row.department(), row.category()), 0);
    }

    private void add(String cadre, String department, @Nullable String category, int count) {
      posts.merge(Arrays.asList(cadre, department, category), count, Integer::sum);
      posts.merge(Arrays.asList(cadre, null, category), count, Integer::sum);
    }
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  List<ChainedEntry<Outcomes>> entries() {
    return List.copyOf(entries);
  }

  /** Those that no entry has replaced, by date and then by number. */
  List<ChainedEntry<Outcomes>> standing() {
    return entries.stream()
        .filter(chained -> replaced.stands(chained.number()))
        .sorted(Comparator.comparing(chained -> chained.entry().date()))
        .toList();
  }

  void add(
      ChainedEntry<Outcomes> chained, Room room, Departments directory, Objections objections) {
    replaced.admit(chained.number(), chained.entry().replaces(), objections);
    List<OutcomeRow> rows = chained.entry().rows();
    StandingRows<OutcomeRow> seen = new StandingRows<>();
    for (int index = 0; index < rows.size(); index++) {
      OutcomeRow row = rows.get(index);
      String field = "rows[" + index + "]";
      String name = name(row, directory);
      int posts = room.of(row);
      if (!seen.put(row, row).isEmpty()) {
        objections.expected(field, "each post in one row", name + " again");
      } else if (posts == 0) {
        objections.expected(field, "posts that this cycle has", "a row for " + name);
      } else if (row.total() > posts) {
        objections.expected(
            field, "outcomes for at most the " + posts + " posts of " + name, row.total());
      }
    }
    entries.add(chained);
    objections.throwIfAny();
    requireRoom("replaces", room, directory, objections);
  }

  /** A withdrawal takes posts away, and a replacement can bring an older row back. */
  void requireRoom(String field, Room room, Departments directory, Objections objections) {
    for (Selection selection : selections(room)) {
      if (selection.unreported() < 0) {
        objections.add(
            field,
            "entry "
                + selection.entry().number()
                + " gives outcomes for "
                + selection.row().total()
                + " posts of "
                + name(selection.row(), directory)
                + ", and the cycle would have "
                + selection.posts()
                + "; correct those outcomes first");
      }
    }
  }

  List<Selection> selections(Room room) {
    StandingRows<Selection> rows = new StandingRows<>();
    for (ChainedEntry<Outcomes> chained : standing()) {
      for (OutcomeRow row : chained.entry().rows()) {
        rows.put(row, new Selection(chained, row, room.of(row)));
      }
    }
    return rows.values();
  }

  private static String name(OutcomeRow row, Departments directory) {
    String department = row.department() == null ? "" : " in " + directory.name(row.department());
    return row.label() + " (" + row.cadre() + ")" + department;
  }
}
