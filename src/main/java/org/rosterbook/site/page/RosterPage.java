package org.rosterbook.site.page;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.method.Rules;
import org.rosterbook.site.context.PageContext;

/** A fixed roster, with the category of each point in order. */
public record RosterPage(
    boolean model, @Nullable String builtIn, int start, List<String> points, Caveats caveats) {
  public static RosterPage of(PageContext context, Rules rules) {
    Rules.FixedRoster roster = rules.fixedRoster();
    List<String> points = roster.points().stream().map(id -> context.category(id).title()).toList();
    return new RosterPage(
        roster.model(),
        RosterLink.builtInName(roster),
        roster.start(),
        points,
        Caveats.of(List.of(rules)));
  }
}
