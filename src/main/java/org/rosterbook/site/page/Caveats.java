package org.rosterbook.site.page;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;

/**
 * What a reader must be told wherever these rules are named.
 *
 * @param balanced whether they use the balanced lottery
 * @param builtInRosters the names of those in use, each of which must be given with its source
 * @param placed whether they place posts nearest
 */
record Caveats(
    boolean lottery,
    boolean balanced,
    boolean modelRoster,
    List<String> builtInRosters,
    boolean placed) {
  static Caveats of(Collection<Rules> rules) {
    return new Caveats(
        rules.stream().anyMatch(each -> each.method().isLottery()),
        rules.stream().anyMatch(each -> each.method() == Method.BALANCED_LOTTERY),
        rules.stream().anyMatch(each -> each.roster() != null && each.roster().model()),
        rules.stream()
            .flatMap(each -> Stream.ofNullable(each.roster()))
            .flatMap(roster -> Stream.ofNullable(RosterLink.builtInName(roster)))
            .distinct()
            .toList(),
        rules.stream().anyMatch(each -> each.method().placesNearest()));
  }
}
