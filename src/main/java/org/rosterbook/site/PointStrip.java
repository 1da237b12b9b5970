package org.rosterbook.site;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.method.Award;
import org.rosterbook.method.Rules;
import org.rosterbook.rounding.Shares;
import org.rosterbook.site.render.Figure.Panel;
import org.rosterbook.site.render.Mark;

/** Posts in order, as a strip of roster points. */
final class PointStrip {
  private static final int WIDEST = 320;
  private static final int TINTS = 5;

  private PointStrip() {}

  /** One run of posts. Each box has its category's id and, where there is a roster, its point. */
  static Panel of(String heading, Award award, Rules rules) {
    List<String> ids = rules.shares().categories();
    int longest = 0;
    for (String id : ids) {
      longest = Math.max(longest, id.length());
    }
    int step = Math.max(40, 8 * longest + 12);
    int across = Math.min(WIDEST / step, award.categories().size());
    int rise = award.firstPoint() == 0 ? 32 : 48;
    int length =
        rules.roster() == null ? rules.shares().denominator() : rules.roster().points().size();
    List<Mark> marks = new ArrayList<>();
    int post = 0;
    for (int category : award.categories()) {
      int x = post % across * step;
      int y = post / across * rise;
      String id = ids.get(category);
      marks.add(
          Mark.box(
              rules.isReserved(id) ? "c" + ((category + TINTS - 1) % TINTS + 1) : "c0",
              x,
              y,
              step - 2,
              30));
      marks.add(Mark.label("mid strong", x + step / 2 - 1, y + 19, id));
      if (award.firstPoint() > 0) {
        marks.add(
            Mark.label(
                "mid",
                x + step / 2 - 1,
                y + 43,
                Integer.toString((award.firstPoint() - 1 + post) % length + 1)));
      }
      post++;
    }
    return new Panel(
        heading,
        inWords(award, rules.shares()),
        across * step,
        ((post - 1) / across + 1) * rise,
        marks);
  }

  static String inWords(Award award, Shares shares) {
    StringBuilder words = new StringBuilder();
    for (int category : award.categories()) {
      words.append(words.isEmpty() ? "" : ", ").append(shares.categories().get(category));
    }
    return words.toString();
  }
}
