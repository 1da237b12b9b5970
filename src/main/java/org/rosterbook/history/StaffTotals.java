package org.rosterbook.history;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What staffing rows add up to, wherever a total is shown. A figure is null if it is not known.
 *
 * @param vacant the posts that stand empty. A person too many in one row fills no post in another,
 *     so this can be more than sanctioned less filled
 */
public record StaffTotals(
    @Nullable Integer sanctioned, @Nullable Integer filled, @Nullable Integer vacant) {

  /** The rows may be of several cadres, which must not overlap. */
  public static StaffTotals of(List<StaffRow> rows) {
    List<StaffTotals> cadres =
        rows.stream()
            .collect(
                Collectors.groupingBy(StaffRow::cadre, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(StaffTotals::ofCadre)
            .toList();
    return new StaffTotals(
        sum(cadres, StaffTotals::sanctioned),
        sum(cadres, StaffTotals::filled),
        sum(cadres, StaffTotals::vacant));
  }

  /** The people in post beyond their own rows' posts. */
  public int beyond() {
    return sanctioned == null || filled == null || vacant == null
        ? 0
        : vacant - (sanctioned - filled);
  }

  /** Null if there are no items, or if any lacks the figure. */
  public static <T> @Nullable Integer sum(List<T> items, Function<T, @Nullable Integer> figure) {
    boolean known = !items.isEmpty() && items.stream().map(figure).allMatch(Objects::nonNull);
    return known ? sumOfKnown(items, figure) : null;
  }

  /** The sum over the items that have the figure. */
  public static <T> int sumOfKnown(List<T> items, Function<T, @Nullable Integer> figure) {
    // The largest figures of 50 cadres and 25 rows each still fit an int.
    return items.stream().mapToInt(item -> Objects.requireNonNullElse(figure.apply(item), 0)).sum();
  }

  private static StaffTotals ofCadre(List<StaffRow> rows) {
    List<StaffRow> parts = rows.stream().filter(StaffRow::addsToTotal).toList();
    Optional<StaffRow> stated = rows.stream().filter(StaffRow::wholeCadre).findAny();
    if (stated.isEmpty()) {
      return new StaffTotals(
          sum(parts, StaffRow::sanctioned),
          sum(parts, StaffRow::filled),
          sum(parts, StaffRow::empty));
    }
    StaffRow whole = stated.get();
    Integer empty = whole.empty();
    return new StaffTotals(
        whole.sanctioned(),
        whole.filled(),
        empty == null ? null : Math.max(empty, sumOfKnown(parts, StaffRow::empty)));
  }
}
