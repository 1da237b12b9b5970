package org.rosterbook.site.page;

import org.jspecify.annotations.Nullable;
import org.rosterbook.method.BuiltInRoster;
import org.rosterbook.method.Rules;
import org.rosterbook.site.context.PageContext;

/**
 * The book or the fixed roster that some rules use.
 *
 * @param size a book's rosters, or a fixed roster's points
 * @param start a fixed roster's starting point
 * @param builtIn the name of a built-in roster
 */
record RosterLink(
    String href,
    boolean book,
    boolean model,
    int size,
    @Nullable Integer start,
    @Nullable String builtIn) {
  /** Null if they use neither. */
  static @Nullable RosterLink of(PageContext context, Rules rules) {
    String href = context.site.routes.roster(rules).map(context::href).orElse(null);
    Rules.FixedRoster fixed = rules.roster();
    if (href == null) {
      return null;
    }
    return fixed == null
        ? new RosterLink(href, true, false, rules.shares().denominator(), null, null)
        : new RosterLink(
            href, false, fixed.model(), fixed.points().size(), fixed.start(), builtInName(fixed));
  }

  static @Nullable String builtInName(Rules.FixedRoster roster) {
    return roster.builtIn().map(BuiltInRoster::id).orElse(null);
  }
}
