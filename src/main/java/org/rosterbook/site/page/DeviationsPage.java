package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.rosterbook.audit.Standing;
import org.rosterbook.audit.Tally;
import org.rosterbook.site.answer.Headline;
import org.rosterbook.site.chart.DeviationMap;
import org.rosterbook.site.context.Balance;
import org.rosterbook.site.context.Balances;
import org.rosterbook.site.context.CategoryLink;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.download.Reckoning;

/** How far each department is from its share: those furthest off, then every figure. */
public record DeviationsPage(Headline headline, List<Furthest> furthest, List<Cadre> cadres) {
  private static final int FURTHEST_SHOWN = 10;

  /** It is {@code owed} if it is a reserved category that is below its share. */
  record Furthest(
      Link department, String cadre, CategoryLink category, boolean owed, Balance balance) {}

  record Cadre(String name, DeviationMap map, List<Counted> tables) {}

  /** Every department's balances in one way of counting. */
  record Counted(
      String name,
      List<String> categories,
      List<Row<Link, Balance>> departments,
      List<Balance> university) {}

  public static DeviationsPage of(PageContext context) {
    List<Cadre> cadres = new ArrayList<>();
    for (List<Reckoning> ways : context.site.reckonings.values()) {
      Standing overall = ways.get(0).standing();
      List<Counted> tables = ways.stream().map(way -> counted(context, way)).toList();
      cadres.add(
          new Cadre(context.cadre(overall.cadre()), DeviationMap.of(context, overall), tables));
    }
    return new DeviationsPage(Headline.ofNewPosts(context), furthest(context), cadres);
  }

  /** Within quota, only a reserved category below its share is listed. */
  private static List<Furthest> furthest(PageContext context) {
    List<Furthest> all = new ArrayList<>();
    for (Standing standing : context.report.standings()) {
      String cadre = context.cadre(standing.cadre());
      for (int index = 0; index < standing.categories().size(); index++) {
        String id = standing.categories().get(index);
        CategoryLink category = context.category(id);
        boolean reserved = context.report.isReserved(standing.cadre(), id);
        for (Map.Entry<String, List<Tally>> row : standing.departments().entrySet()) {
          Balance balance = context.site.balances.of(row.getValue().get(index));
          boolean owed = reserved && balance.below();
          if (owed || balance.side() != null) {
            all.add(new Furthest(context.department(row.getKey()), cadre, category, owed, balance));
          }
        }
      }
    }
    all.sort(
        Comparator.comparing((Furthest each) -> each.balance().side() != null)
            .thenComparing(Furthest::owed)
            .thenComparing(each -> each.balance().gap())
            .reversed());
    return all.subList(0, Math.min(FURTHEST_SHOWN, all.size()));
  }

  private static Counted counted(PageContext context, Reckoning way) {
    Standing standing = way.standing();
    Balances balances = context.site.balances;
    List<Row<Link, Balance>> rows =
        context.byName(standing.departments().entrySet(), Map.Entry::getKey).stream()
            .map(row -> new Row<>(context.department(row.getKey()), balances.of(row.getValue())))
            .toList();
    return new Counted(
        context.reckoning(way), standing.categories(), rows, context.site.university(standing));
  }
}
