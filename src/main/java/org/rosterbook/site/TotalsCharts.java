package org.rosterbook.site;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Period;
import org.rosterbook.audit.Standing;
import org.rosterbook.audit.Tally;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.site.data.Dataset;
import org.rosterbook.site.render.Figure;
import org.rosterbook.site.render.Figure.Panel;
import org.rosterbook.site.render.Mark;

/** Charts of the university's posts against their entitlement. */
final class TotalsCharts {
  private static final int WIDTH = 320;
  private static final int PLOT_WIDTH = 220;
  private static final int BASELINE = 124;
  private static final int ROW = 34;

  private TotalsCharts() {}

  /** Where each cadre stands now: a bar for each category, with a tick at its entitlement. */
  static Figure standings(View view) {
    List<Standing> standings = view.report.standings();
    Scale scale =
        scale(standings.stream().flatMap(each -> each.university().stream()).toList(), WIDTH - 4);
    List<Panel> panels = new ArrayList<>();
    for (Standing standing : standings) {
      List<Mark> marks = new ArrayList<>();
      List<String> words = new ArrayList<>();
      for (int category = 0; category < standing.categories().size(); category++) {
        Tally tally = standing.university().get(category);
        Tallies.Shown shown = view.site.tallies.of(tally);
        String id = standing.categories().get(category);
        String posts = view.words.count("posts", tally.posts());
        int y = category * ROW;
        int due = 1 + scale.of(tally.entitlement());
        marks.add(Mark.label("strong", 0, y + 13, Scale.clip(id, 12)));
        marks.add(
            Mark.label(
                shown.side().isEmpty() ? "end" : "end strong",
                WIDTH,
                y + 13,
                flag(shown) + view.say("chart.standings.label", posts, shown.entitlement())));
        marks.add(Mark.box("tile", 0, y + 18, WIDTH, 9));
        marks.add(Mark.box("bar", 0, y + 18, 1 + scale.of(tally.posts()), 9));
        marks.add(Mark.line("due", due, y + 16, due, y + 29));
        words.add(view.say("tally", id, posts, shown.entitlement()));
      }
      panels.add(
          new Panel(
              view.cadre(standing.cadre()),
              String.join(" ", words),
              WIDTH,
              standing.categories().size() * ROW,
              marks));
    }
    List<Tally> all = standings.stream().flatMap(each -> each.university().stream()).toList();
    return view.figure("standings", title(view, "chart.standings", all), panels, Dataset.STANDINGS);
  }

  /** A period's totals over time, a panel for each category. */
  static Figure ofPeriod(View view, Period period) {
    List<String> ids = period.rules().shares().categories();
    return overTime(
        view,
        IntStream.range(0, ids.size())
            .mapToObj(category -> new Series(view.category(ids.get(category)), period, category))
            .toList());
  }

  /** A category's totals over time, a panel for each period that has it. */
  static Figure ofCategory(View view, String id) {
    return overTime(
        view,
        view.report.periods().stream()
            .map(
                period ->
                    new Series(
                        view.period(period.cadre(), period.number()),
                        period,
                        period.rules().shares().categories().indexOf(id)))
            .filter(series -> series.category() >= 0)
            .toList());
  }

  private record Series(String heading, Period period, int category) {
    List<Tally> tallies() {
      return period.allocations().stream()
          .map(Allocation::cumulative)
          .map(table -> Tally.total(table, category))
          .toList();
    }
  }

  private static Figure overTime(View view, List<Series> series) {
    List<Tally> all = series.stream().flatMap(each -> each.tallies().stream()).toList();
    return view.figure(
        "over-time",
        title(view, "chart.over-time", all),
        series.stream().map(each -> panel(view, each)).toList(),
        Dataset.TOTALS);
  }

  private static Panel panel(View view, Series series) {
    List<Tally> tallies = series.tallies();
    int count = tallies.size();
    Scale scale = scale(tallies, BASELINE - 20);
    int slot = PLOT_WIDTH / count;
    int bar = Math.max(1, Math.min(36, slot * 2 / 3));
    List<Mark> marks = new ArrayList<>();
    int[] line = new int[2 * count];
    for (int index = 0; index < count; index++) {
      Tally tally = tallies.get(index);
      int x = (2 * index + 1) * PLOT_WIDTH / (2 * count);
      int top = BASELINE - scale.of(tally.posts());
      line[2 * index] = x;
      line[2 * index + 1] = BASELINE - scale.of(tally.entitlement());
      marks.add(Mark.box("bar", x - bar / 2, top, bar, BASELINE - top));
      if (slot >= 22) {
        Tallies.Shown shown = view.site.tallies.of(tally);
        marks.add(
            Mark.label(
                "mid",
                x,
                Math.min(top, line[2 * index + 1]) - 7,
                flag(shown).strip() + shown.posts()));
        marks.add(Mark.dot("solid", x, line[2 * index + 1], 3));
      }
    }
    marks.add(Mark.line("due", line));
    marks.add(Mark.line("axis", 0, BASELINE, PLOT_WIDTH, BASELINE));
    List<Allocation> allocations = series.period().allocations();
    String first = view.cycleOf(allocations.get(0)).id();
    String last = view.cycleOf(series.period().last()).id();
    if (count > 1) {
      marks.add(Mark.label("", 0, BASELINE + 15, Scale.clip(first, 15)));
    }
    marks.add(
        Mark.label(
            count > 1 ? "end" : "mid",
            count > 1 ? PLOT_WIDTH : PLOT_WIDTH / 2,
            BASELINE + 15,
            Scale.clip(last, 15)));
    Tally end = tallies.get(count - 1);
    String posts = view.words.count("posts", end.posts());
    String due = Numbers.exact(end.entitlement());
    // The two labels keep the order of their marks, and never overlap.
    int dueAt = Math.min(BASELINE - 16, line[2 * count - 1] + 4);
    int postsAt = BASELINE - scale.of(end.posts()) + 4;
    postsAt =
        end.deviation().signum() > 0
            ? Math.max(10, Math.min(postsAt, dueAt - 15))
            : Math.max(postsAt, dueAt + 15);
    marks.add(Mark.label("strong posts", PLOT_WIDTH + 4, postsAt, posts));
    marks.add(Mark.label("strong", PLOT_WIDTH + 4, dueAt, view.say("chart.over-time.due", due)));
    return new Panel(
        series.heading(),
        view.say("tally", view.say("cycle.title", last), posts, due),
        WIDTH,
        BASELINE + 20,
        marks);
  }

  private static Scale scale(List<Tally> tallies, int pixels) {
    return Scale.fitting(
        tallies.stream()
            .flatMap(tally -> Stream.of(Fraction.of(tally.posts()), tally.entitlement())),
        pixels);
  }

  private static String title(View view, String key, List<Tally> tallies) {
    int outside = view.site.tallies.outsideQuota(tallies);
    return view.say(key + (outside == 0 ? ".within" : ".outside"), outside, tallies.size());
  }

  private static String flag(Tallies.Shown shown) {
    return shown.side().isEmpty() ? "" : shown.side().equals("under") ? "▼ " : "▲ ";
  }
}
