package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.words.Cadres;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.PostsParser;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/**
 * The doubt about a table in which no heading is known, with the columns that its cells suggest.
 */
final class NoHeader {
  private NoHeader() {}

  static Doubt doubt(HeaderRows heading, List<GridRow> body, PostsParser parser) {
    GridRow sample =
        body.stream().filter(row -> row.filled().size() > 1).findFirst().orElse(body.get(0));
    Map<String, Integer> meanings = new LinkedHashMap<>();
    for (int column : sample.filled()) {
      String text = sample.own(column);
      if (column == 0 && isSerial(body)) {
        continue;
      }
      if (NumberParser.number(text).isPresent() || (text.contains("/") && parser.canRead(text))) {
        // Of several numbers, the last is most often a total.
        meanings.put("vacancies", column);
      } else if (parser.namesCategories(text)) {
        meanings.putIfAbsent("category", column);
      } else {
        meanings.putIfAbsent(Cadres.areMentionedIn(text) ? "cadre" : "department", column);
      }
    }
    List<Input.Mention> corrections = new ArrayList<>();
    meanings.forEach((meaning, column) -> corrections.add(Remedy.setColumn(column, meaning)));
    GridRow first = heading.rows().isEmpty() ? body.get(0) : heading.rows().get(0);
    String cause =
        heading.rows().isEmpty()
            ? "expected a header such as \"department,cadre,vacancies\", found that the table"
                + " starts with "
            : "expected a header with a column of departments and a column of posts, found no known"
                + " heading in ";
    return Doubt.inRow(first, cause + Text.quote(first.joinedFrom(0)))
        .offer(new Remedy(Phrase.message("tables.if.columns-as-guessed"), corrections));
  }

  /** Whether the first column runs 1, 2, 3. */
  static boolean isSerial(List<GridRow> body) {
    int[] numbers =
        body.stream().flatMapToInt(row -> NumberParser.number(row.own(0)).stream()).toArray();
    return numbers.length > 0
        && IntStream.range(0, numbers.length).allMatch(at -> numbers[at] == at + 1);
  }
}
