package org.rosterbook.intake.figures;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Context;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.words.Cadres;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/**
 * Asks about a row such as "Teaching staff" whose figures sum the cadres just above or below it.
 */
final class HiddenTotals {
  private HiddenTotals() {}

  static void ask(List<FigureGroup> groups, Context context) {
    List<FigureGroup> cadres =
        groups.stream()
            .filter(group -> group.isWholeCadre() && group.scope().department().isEmpty())
            .toList();
    for (int at = 0; at < cadres.size(); at++) {
      String name = requireNonNull(cadres.get(at).label().cadre());
      GridRow row = cadres.get(at).first.row();
      if (!Cadres.areMentionedIn(name)
          && !context.corrections().isOwnCadre(name)
          && (sumsNeighbours(cadres, at, -1) || sumsNeighbours(cadres, at, 1))) {
        context.ask(
            Doubt.inRow(row, Phrase.message("tables.sums-cadres", Text.quote(name)))
                .offer(
                    context
                        .corrections()
                        .leaveOut(Phrase.message("tables.if.counted-elsewhere"), row))
                .offer(Phrase.message("tables.if.own-roster"), Input.NEW_NAME.with(name)));
      }
    }
  }

  /**
   * Whether two or more rows next to a cadre's row add up to all its figures.
   *
   * @param step -1 for the rows above, and 1 for the rows below
   */
  private static boolean sumsNeighbours(List<FigureGroup> cadres, int index, int step) {
    FigureGroup total = cadres.get(index);
    Map<Measure, Integer> rest = new EnumMap<>(Measure.class);
    rest.putAll(total.values());
    // People beyond the posts make the vacant posts a poor sum, so other figures come first.
    if (rest.size() > 1) {
      rest.remove(Measure.VACANT);
    }
    int parts = 0;
    for (int at = index + step; at >= 0 && at < cadres.size(); at += step) {
      FigureGroup part = cadres.get(at);
      if (part.first.row().number() == total.first.row().number()) {
        return false;
      }
      rest.replaceAll((measure, figure) -> figure - part.value(measure));
      parts++;
      if (rest.values().stream().allMatch(figure -> figure <= 0)) {
        return parts > 1 && rest.values().stream().allMatch(figure -> figure == 0);
      }
    }
    return false;
  }
}
