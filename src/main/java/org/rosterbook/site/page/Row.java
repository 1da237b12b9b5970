package org.rosterbook.site.page;

import java.util.List;
import java.util.function.Function;

/** A table's row whose cells are all of one kind. A null cell is a figure that does not apply. */
record Row<H, C>(H heading, List<C> cells) {
  /** A row with a cell for each of the columns. */
  static <H, K, C> Row<H, C> across(H heading, List<K> columns, Function<K, C> cell) {
    return new Row<>(heading, columns.stream().map(cell).toList());
  }
}
