package org.rosterbook.audit.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rosterbook.history.OutcomeRow;

/**
 * A value for each of a cycle's rows of outcomes, where a row supersedes those that it overlaps.
 */
final class StandingRows<T> {
  /** By cadre and category, and then by department. No department means all of them. */
  private final Map<List<?>, Map<Optional<String>, T>> groups = new LinkedHashMap<>();

  /** Adds a row, and gives the values of the rows that it supersedes. */
  List<T> put(OutcomeRow row, T value) {
    Map<Optional<String>, T> group =
        groups.computeIfAbsent(
            Arrays.asList(row.cadre(), row.category()), absent -> new LinkedHashMap<>());
    List<T> superseded = new ArrayList<>();
    if (row.department() == null || group.containsKey(Optional.<String>empty())) {
      superseded.addAll(group.values());
      group.clear();
    }
    Optional.ofNullable(group.put(Optional.ofNullable(row.department()), value))
        .ifPresent(superseded::add);
    return superseded;
  }

  /** The values of the rows that speak of any of this row's posts. */
  List<T> overlapping(OutcomeRow row) {
    Map<Optional<String>, T> group =
        groups.getOrDefault(Arrays.asList(row.cadre(), row.category()), Map.of());
    if (row.department() == null || group.containsKey(Optional.<String>empty())) {
      return List.copyOf(group.values());
    }
    return Stream.ofNullable(group.get(Optional.of(row.department()))).toList();
  }

  List<T> values() {
    return groups.values().stream().flatMap(group -> group.values().stream()).toList();
  }
}
