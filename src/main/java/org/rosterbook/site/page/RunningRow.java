package org.rosterbook.site.page;

import java.util.List;
import org.rosterbook.audit.Allocation;
import org.rosterbook.rounding.Table;
import org.rosterbook.site.context.Balance;
import org.rosterbook.site.context.Balances;

/** A row of running counts: each category's balance, and the posts of all categories together. */
record RunningRow<H>(H heading, List<Balance> balances, int total) {
  /** The university's row of the table. */
  static <H> RunningRow<H> ofTotals(Balances balances, H heading, Table table) {
    return new RunningRow<>(heading, balances.totals(table), table.totalVacancies());
  }

  /** The university's row after the allocation. */
  static <H> RunningRow<H> ofTotals(Balances balances, H heading, Allocation allocation) {
    RunningRow<H> row = ofTotals(balances, heading, allocation.cumulative());
    return allocation.rules().method().statesTotals()
        ? new RunningRow<>(
            heading, row.balances.stream().map(Balance::againstOwnTotals).toList(), row.total)
        : row;
  }
}
