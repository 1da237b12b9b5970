package org.rosterbook.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rosterbook.method.Rules;
import org.rosterbook.site.data.StatedRules;

/** The pages whose paths depend on the rest of the history: categories and rosters. */
final class Pages {
  private final Map<String, Page> categories = new LinkedHashMap<>();
  private final Map<Object, Page> rosterPages = new HashMap<>();
  private final List<Rules> rosters = new ArrayList<>();

  /** Takes things in order of first appearance, so that a later entry moves no page. */
  Pages(List<StatedRules> stated) {
    stated.forEach(each -> add(each.rules()));
  }

  /** The categories of all rules, oldest first. */
  Set<String> categories() {
    return categories.keySet();
  }

  /** Absent for a category that only an advertisement has named. */
  Optional<Page> category(String id) {
    return Optional.ofNullable(categories.get(id));
  }

  /** The first rules to use each book or fixed roster. */
  List<Rules> rosters() {
    return rosters;
  }

  /** The page of the rules' book or fixed roster, if they have either. */
  Optional<Page> roster(Rules rules) {
    return rosterOf(rules).map(rosterPages::get);
  }

  private void add(Rules rules) {
    for (String id : rules.shares().categories()) {
      // Two periods' ids may differ only by case, which many file systems do not tell apart.
      String name = id.toLowerCase(Locale.ROOT);
      while (!categories.containsKey(id)) {
        Page page = Page.in("categories", name);
        if (!categories.containsValue(page)) {
          categories.put(id, page);
        }
        name += "_";
      }
    }
    rosterOf(rules)
        .filter(roster -> !rosterPages.containsKey(roster))
        .ifPresent(
            roster -> {
              rosters.add(rules);
              rosterPages.put(roster, new Page("rosters/" + rosters.size() + ".html"));
            });
  }

  private static Optional<Object> rosterOf(Rules rules) {
    return Optional.ofNullable(rules.book() == null ? rules.roster() : rules.book());
  }
}
