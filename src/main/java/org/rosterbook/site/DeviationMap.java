package org.rosterbook.site;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rosterbook.audit.Standing;
import org.rosterbook.audit.Tally;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.site.data.Dataset;
import org.rosterbook.site.render.Figure;
import org.rosterbook.site.render.Figure.Panel;
import org.rosterbook.site.render.Mark;

/** Departments by categories: a bar to the left for a shortfall, and to the right for an excess. */
final class DeviationMap {
  private static final int NAMES = 120;
  private static final int COLUMN = 40;
  private static final int ROW = 19;
  private static final int FEWEST_ROWS = 8;
  private static final int MOST_ROWS = 30;
  private static final int PANELS_ACROSS = 3;
  private static final Scale ONE_POST = new Scale(Fraction.ONE, COLUMN / 2 - 2);

  private final View view;
  private final Standing standing;
  private final Map<Tally, Integer> lengths = new HashMap<>();

  private DeviationMap(View view, Standing standing) {
    this.view = view;
    this.standing = standing;
  }

  static Figure of(View view, Standing standing) {
    DeviationMap map = new DeviationMap(view, standing);
    List<String> ids = view.byName(standing.departments().keySet(), id -> id);
    int rows =
        Math.max(
            FEWEST_ROWS, Math.min(MOST_ROWS, (ids.size() + PANELS_ACROSS - 1) / PANELS_ACROSS));
    List<Panel> panels = new ArrayList<>();
    for (int from = 0; from < ids.size(); from += rows) {
      panels.add(map.panel(ids.subList(from, Math.min(ids.size(), from + rows))));
    }
    int outside = map.outside(ids);
    String title =
        view.say(outside == 0 ? "chart.map.within" : "chart.map.outside", outside, ids.size());
    return view.figure("map", title, panels, Dataset.STANDINGS);
  }

  private Panel panel(List<String> ids) {
    int columns = standing.categories().size();
    int width = NAMES + columns * COLUMN;
    int height = (ids.size() + 1) * ROW;
    List<Mark> marks = new ArrayList<>();
    for (int row = 0; row < ids.size(); row += 2) {
      marks.add(Mark.box("band", 0, (row + 1) * ROW, width, ROW));
    }
    for (int column = 0; column < columns; column++) {
      marks.add(
          Mark.label(
              "mid strong", centre(column), 13, Scale.clip(standing.categories().get(column), 5)));
      marks.add(Mark.line("axis", centre(column), ROW, centre(column), height));
    }
    int top = ROW;
    for (String id : ids) {
      marks.add(Mark.label("", 2, top + 14, Scale.clip(view.department(id), 18)));
      for (int column = 0; column < columns; column++) {
        cell(marks, tallies(id).get(column), centre(column), top);
      }
      top += ROW;
    }
    String words =
        view.say(
            "chart.map.alt",
            view.department(ids.get(0)),
            view.department(ids.get(ids.size() - 1)),
            outside(ids));
    return new Panel(null, words, width, height, marks);
  }

  private void cell(List<Mark> marks, Tally tally, int centre, int top) {
    String side = view.site.tallies.of(tally).side();
    if (side.isEmpty()) {
      int length = lengths.computeIfAbsent(tally, absent -> ONE_POST.of(tally.deviation()));
      if (length != 0) {
        marks.add(
            Mark.box(
                length < 0 ? "less" : "more",
                centre + Math.min(0, length),
                top + 4,
                Math.abs(length),
                ROW - 8));
      }
      return;
    }
    // Cut toward zero: a figure of one or more stays so, and is never overstated.
    BigDecimal size = tally.deviation().abs().rounded(1, RoundingMode.DOWN);
    marks.add(Mark.box(side, centre - COLUMN / 2 + 1, top + 1, COLUMN - 2, ROW - 2));
    marks.add(
        Mark.label(
            "mid reversed",
            centre,
            top + 14,
            (side.equals("under") ? "−" : "+") + size.toPlainString()));
  }

  /** How many of these departments have a figure outside quota. */
  private int outside(List<String> ids) {
    return (int) ids.stream().filter(id -> view.site.tallies.outsideQuota(tallies(id)) > 0).count();
  }

  private List<Tally> tallies(String id) {
    return requireNonNull(standing.departments().get(id));
  }

  private static int centre(int column) {
    return NAMES + column * COLUMN + COLUMN / 2;
  }
}
