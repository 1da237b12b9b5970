package org.rosterbook.site.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.rosterbook.audit.Standing;
import org.rosterbook.audit.Tally;
import org.rosterbook.site.context.Balance;
import org.rosterbook.site.context.Balances;
import org.rosterbook.site.context.PageContext;

/**
 * Where each cadre stands now: a bar for each category, with a tick at its entitlement. A cadre
 * whose totals were stated is left out, since it would always seem to have met them.
 */
public record StandingsChart(int totalsOutsideQuota, int totals, List<Panel> panels) {
  private static final int LONGEST_BAR = 316;

  /** A cadre. Its {@code words} say what the bars show. */
  record Panel(String cadre, String words, List<Bar> bars) {}

  record Bar(String label, Balance balance, int length, int due) {}

  public static StandingsChart of(PageContext context) {
    List<Standing> standings =
        context.report.standings().stream()
            .filter(each -> !context.site.statesTotals(each.cadre()))
            .toList();
    List<Tally> all = standings.stream().flatMap(each -> each.university().stream()).toList();
    Scale scale = Scale.fitting(all, LONGEST_BAR);
    List<Panel> panels = new ArrayList<>();
    for (Standing standing : standings) {
      List<Bar> bars = new ArrayList<>();
      StringJoiner words = new StringJoiner(" ");
      for (Tally tally : standing.university()) {
        String id = standing.categories().get(bars.size());
        bars.add(
            new Bar(
                Scale.clip(id, 12),
                context.site.balances.of(tally),
                1 + scale.of(tally.posts()),
                1 + scale.of(tally.entitlement())));
        words.add(
            context.messages.say(
                "tally", id, context.messages.say("posts", tally.posts()), tally.entitlement()));
      }
      panels.add(new Panel(context.cadre(standing.cadre()), words.toString(), bars));
    }
    int outside = Balances.outsideQuota(context.site.balances.of(all));
    return new StandingsChart(outside, all.size(), panels);
  }
}
