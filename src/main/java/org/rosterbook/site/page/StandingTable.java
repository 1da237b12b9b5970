package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.site.context.Balance;
import org.rosterbook.site.context.CategoryLink;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.download.Reckoning;

/** Each category's balance in one cadre, for a department or for the university. */
record StandingTable(String name, List<Line> lines) {
  record Line(CategoryLink category, Balance balance) {}

  static StandingTable of(PageContext context, Reckoning way, List<Balance> balances) {
    List<Line> lines = new ArrayList<>();
    for (Balance balance : balances) {
      String id = way.standing().categories().get(lines.size());
      lines.add(new Line(context.category(id), balance));
    }
    return new StandingTable(context.reckoning(way), lines);
  }
}
