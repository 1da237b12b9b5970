package org.rosterbook.intake.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.words.HeadingWords;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.PostsParser;
import org.rosterbook.intake.words.Role;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Vocabulary;

/** Tells a table that counts posts from a blank form, a list of people or a table of words. */
final class CountSearch {
  private CountSearch() {}

  static boolean findsPosts(Grid grid, List<HeaderRows> headers, Vocabulary vocabulary) {
    PostsParser parser = new PostsParser(vocabulary);
    List<GridRow> lines = grid.lines();
    for (int at = 0; at < headers.size(); at++) {
      HeaderRows header = headers.get(at);
      int end = at + 1 < headers.size() ? headers.get(at + 1).start() : lines.size();
      List<GridRow> body = lines.subList(header.end(), end);
      if (header.rows().stream().flatMap(GridRow::texts).noneMatch(HeadingWords::describesAPerson)
          && IntStream.range(0, grid.width())
              .anyMatch(column -> holdsPosts(column, header, body, vocabulary, parser))) {
        return true;
      }
    }
    return false;
  }

  private static boolean holdsPosts(
      int column,
      HeaderRows header,
      List<GridRow> body,
      Vocabulary vocabulary,
      PostsParser parser) {
    String heading = String.join(" ", header.headings(column));
    Role role = Role.of(heading);
    boolean headsPosts = vocabulary.heading(heading).filter(Label::narrows).isPresent();
    boolean serial =
        role == Role.SERIAL
            || (column == 0 && vocabulary.heading(heading).isEmpty() && NoHeader.isSerial(body));
    if (serial && !headsPosts) {
      return false;
    }
    return body.stream()
        .map(row -> row.own(column))
        .filter(text -> !text.isEmpty() && !NumberParser.isNil(text))
        .anyMatch(
            text ->
                RowWords.startsWithACount(text)
                    || parser.canRead(text)
                    || parser.namesCategories(text)
                    || parser.readByCadre(text).isPresent()
                    || parser.likelyPosts(text).isPresent());
  }
}
