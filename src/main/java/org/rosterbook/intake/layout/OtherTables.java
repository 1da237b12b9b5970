package org.rosterbook.intake.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.words.Glossary;
import org.rosterbook.intake.words.HeadingWords;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.PostsParser;
import org.rosterbook.intake.words.Role;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Vocabulary;
import org.rosterbook.io.Phrase;

/** Tells a table of vacancies from a blank form, a list of people or a staffing statement. */
final class OtherTables {
  /** A statement says in its first few rows what they count. */
  private static final int ROWS_SEARCHED = 12;

  private OtherTables() {}

  /** Refuses rows such as Sanctioned and Recruited, which any answer would make departments of. */
  static Optional<Doubt> staffing(Grid grid, List<GridRow> body, Context context) {
    Glossary staffing = Glossary.ofStrength(context.vocabulary());
    long measures =
        body.stream()
            .limit(ROWS_SEARCHED)
            .flatMap(row -> staffing.read(row.texts().findFirst().orElse("")).stream())
            .flatMap(label -> Stream.ofNullable(label.measure()))
            .distinct()
            .count();
    return measures > 1
        ? Optional.of(Doubt.inTable(grid.source(), Phrase.message("tables.is-staffing")))
        : Optional.empty();
  }

  static boolean findsPosts(Grid grid, List<HeaderRows> headers, Vocabulary vocabulary) {
    PostsParser parser = new PostsParser(vocabulary);
    List<GridRow> lines = grid.lines();
    for (int at = 0; at < headers.size(); at++) {
      HeaderRows header = headers.get(at);
      int end = at + 1 < headers.size() ? headers.get(at + 1).start() : lines.size();
      List<GridRow> body = lines.subList(header.end(), end);
      List<Integer> columns =
          IntStream.range(0, header.widthWith(body))
              .filter(column -> !isSerial(column, header, body, vocabulary))
              .boxed()
              .toList();
      if (header.rows().stream().flatMap(GridRow::texts).noneMatch(HeadingWords::describesAPerson)
          && body.stream()
              .anyMatch(
                  row ->
                      columns.stream().anyMatch(column -> mayBePosts(row.own(column), parser)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSerial(
      int column, HeaderRows header, List<GridRow> body, Vocabulary vocabulary) {
    String heading = String.join(" ", header.headings(column));
    // "No." beside the names may count posts, so only the first column is taken at its heading.
    return column == 0
        && (Role.of(heading) == Role.SERIAL
            || (vocabulary.heading(heading).isEmpty() && NoHeader.isSerial(body)));
  }

  private static boolean mayBePosts(String text, PostsParser parser) {
    return !text.isEmpty()
        && !NumberParser.isNil(text)
        && (RowWords.startsWithACount(text)
            || parser.canRead(text)
            || parser.namesCategories(text)
            || parser.readByCadre(text).isPresent()
            || parser.likelyPosts(text).isPresent());
  }
}
