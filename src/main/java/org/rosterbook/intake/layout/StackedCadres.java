package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.words.CadreRun;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.PostsParser;
import org.rosterbook.io.Input;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/**
 * A cell that lists cadres, beside cells that list their posts in the same order. A grid keeps no
 * line breaks, and so no blank lines, so a person confirms which posts are whose.
 */
record StackedCadres(Header header, GridRow row, PostsParser parser) {
  private static final String OUTSIDE_BRACKETS = "(?![^()]*+\\))";

  /** The ways to cut a cell into items: at any word, before a figure, or at punctuation. */
  private static final List<Pattern> GAPS =
      Stream.of("(?:[,;] ?| )(?!\\()", "(?:[,;] ?| )(?=[\\d\\p{Pd}])", "; ?", ", ?")
          .map(gap -> Pattern.compile(gap + OUTSIDE_BRACKETS))
          .toList();

  /** Refuses a row whose cells list as many items as it lists cadres, and offers them in pairs. */
  void refuse() {
    int column = header.column(Meaning.CADRE);
    List<CadreRun> runs = CadreRun.in(row.own(column));
    if (runs.size() < 2 || runs.stream().anyMatch(run -> !run.rest().isEmpty())) {
      return;
    }
    List<Input.Mention> paired = new ArrayList<>(List.of(Remedy.setCell(row.number(), column, "")));
    for (Column figures : header.figures()) {
      String text = row.own(figures.index());
      Optional<String> byCadre = items(figures, runs.size()).map(items -> byCadre(runs, items));
      if (byCadre.flatMap(parser::readByCadre).isPresent()) {
        paired.add(Remedy.setCell(row.number(), figures.index(), byCadre.get()));
      } else if (figures.givesPosts() && !text.isEmpty() && !NumberParser.isNil(text)) {
        return;
      }
    }
    if (paired.size() > 1) {
      throw Doubt.inCell(row, column, "expected one cadre, found " + Text.quote(row.own(column)))
          .offer(new Remedy(Phrase.message("tables.if.same-order"), paired))
          .raised();
    }
  }

  /** A cell's items. A category's bare name takes its figure from the row's count. */
  private Optional<List<String>> items(Column column, int count) {
    Optional<List<String>> items = split(row.own(column.index()), count);
    if (!column.is(Meaning.CATEGORY)
        || header.totals().size() != 1
        || items.filter(all -> all.stream().allMatch(parser::isBareName)).isEmpty()) {
      return items;
    }
    return split(row.own(header.totals().get(0).index()), count)
        .map(figures -> pairs(figures, " ", items.get()));
  }

  private Optional<List<String>> split(String text, int count) {
    return GAPS.stream()
        .filter(gap -> text.length() <= Limits.TEXT_LENGTH)
        .map(gap -> List.of(gap.split(text, -1)))
        .filter(items -> items.size() == count && items.stream().allMatch(parser::canRead))
        .findFirst();
  }

  private static String byCadre(List<CadreRun> runs, List<String> items) {
    List<String> posts = items.stream().map(item -> NumberParser.isNil(item) ? "0" : item).toList();
    return String.join("; ", pairs(runs.stream().map(CadreRun::cadre).toList(), ": ", posts));
  }

  private static List<String> pairs(List<String> left, String gap, List<String> right) {
    return IntStream.range(0, left.size())
        .mapToObj(at -> left.get(at) + gap + right.get(at))
        .toList();
  }
}
