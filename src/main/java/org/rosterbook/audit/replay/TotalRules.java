package org.rosterbook.audit.replay;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Total;
import org.rosterbook.method.Rules;

/** What a notice's totals must satisfy (specification, section 11, "Totals"). */
final class TotalRules {
  private TotalRules() {}

  static void check(Notice notice, RulesInForce inForce, Objections objections) {
    Set<List<String>> seen = new HashSet<>();
    Set<String> cadres = new LinkedHashSet<>();
    notice.vacancies().forEach(vacancy -> cadres.add(vacancy.cadre()));
    for (int index = 0; index < notice.totals().size(); index++) {
      Total total = notice.totals().get(index);
      String field = "totals[" + index + "].category";
      List<String> categories = inForce.of(total.cadre()).shares().categories();
      if (!categories.contains(total.category())) {
        objections.expected(field, "one of " + String.join(", ", categories), total.category());
      } else if (!seen.add(List.of(total.cadre(), total.category()))) {
        objections.expected(
            field, "each total once", total.category() + " (" + total.cadre() + ") again");
      }
      cadres.add(total.cadre());
    }
    objections.throwIfAny();
    for (String cadre : cadres) {
      Rules rules = inForce.of(cadre);
      int expected = rules.method().statesTotals() ? notice.newPostsOf(cadre) : 0;
      int stated = notice.totalsOf(cadre).values().stream().mapToInt(count -> count).sum();
      if (stated != expected) {
        objections.expected(
            "totals",
            "totals of " + expected + " posts for " + cadre + " under " + rules.method().id(),
            stated);
      }
    }
  }
}
