package org.rosterbook.site.context;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.History;
import org.rosterbook.method.Rules;
import org.rosterbook.site.download.StatedRules;

/**
 * The addresses that depend on the rest of the history: those of categories, rosters and registers.
 */
public final class Routes {
  private final Map<String, Route> categories = new LinkedHashMap<>();
  private final Map<Object, Route> byRoster = new HashMap<>();
  private final Map<Route, Rules> rosters = new LinkedHashMap<>();

  /** Takes things in order of first appearance, so that a later entry moves no page. */
  Routes(List<StatedRules> stated) {
    stated.forEach(each -> add(each.rules()));
  }

  /** Each cadre's register. A cancelled notice counts too, so that cancelling moves no page. */
  public static Map<String, Route> registers(History history) {
    Set<String> cadres = new LinkedHashSet<>();
    for (ChainedEntry<?> chained : history.entries()) {
      if (chained.entry() instanceof Notice notice) {
        notice.vacancies().forEach(row -> cadres.add(row.cadre()));
        notice.carried().forEach(row -> cadres.add(row.cadre()));
        notice.pwbd().forEach(row -> cadres.add(row.cadre()));
      }
    }
    Map<String, Route> registers = new LinkedHashMap<>();
    for (String cadre : cadres) {
      registers.put(cadre, new Route("registers/" + (registers.size() + 1) + ".html"));
    }
    return registers;
  }

  /** The categories of all rules, oldest first. */
  public Map<String, Route> categories() {
    return Collections.unmodifiableMap(categories);
  }

  /** The page of each book or fixed roster, with the first rules to use it. */
  public Map<Route, Rules> rosters() {
    return Collections.unmodifiableMap(rosters);
  }

  /** The page of the rules' book or fixed roster, if they have either. */
  public Optional<Route> roster(Rules rules) {
    return rosterOf(rules).map(byRoster::get);
  }

  private void add(Rules rules) {
    for (String id : rules.shares().categories()) {
      // Two periods' ids may differ only by case, which many file systems do not tell apart.
      for (String name = id.toLowerCase(Locale.ROOT); !categories.containsKey(id); name += "_") {
        Route route = Route.in("categories", name);
        if (!categories.containsValue(route)) {
          categories.put(id, route);
        }
      }
    }
    Optional<Object> roster = rosterOf(rules);
    if (roster.isPresent() && !byRoster.containsKey(roster.get())) {
      Route route = new Route("rosters/" + (rosters.size() + 1) + ".html");
      rosters.put(route, rules);
      byRoster.put(roster.get(), route);
    }
  }

  private static Optional<Object> rosterOf(Rules rules) {
    return Optional.ofNullable(rules.book() == null ? rules.roster() : rules.book());
  }
}
