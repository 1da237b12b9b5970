package org.rosterbook.intake.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.words.Cadres;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** Makes sure that no row under a header is passed over, or counted, while it is in doubt. */
record RowChecks(Header header, List<Line> body, Context context) {

  /** A line of words that holds a whole row, because it has the wrong separator. */
  static void refuseUnsplit(Line line, Context context) {
    String text = line.words();
    boolean skipped =
        line.is(RowKind.NOTE) || line.is(RowKind.TITLE) || line.is(RowKind.DEPARTMENT);
    if (skipped && RowWords.mayBeAWholeRow(text) && !Wording.isFootnote(text)) {
      String cause =
          "expected a title or separate cells, found what may be a row of posts in one cell: "
              + Text.quote(text);
      Doubt doubt = Doubt.inRow(line.row(), cause, "; give each of its cells with ", Input.CELL);
      context.ask(doubt.offer(Remedy.words(Phrase.message("tables.if.no-posts"), line.row(), "")));
    }
  }

  /**
   * Checks every row.
   *
   * @param titles the words above the first header, which a new page may repeat
   * @param otherPosts the names that a title gives as posts beside a cadre
   */
  void check(Set<String> titles, Predicate<String> otherPosts) {
    int lastPosts = -1;
    for (int at = 0; at < body.size(); at++) {
      lastPosts = body.get(at).is(RowKind.POSTS) ? at : lastPosts;
    }
    BlankCounts blanks = new BlankCounts(header, body, context.vocabulary());
    SumOrYoga yoga = new SumOrYoga(header, context);
    int column = header.department();
    for (int at = 0; at < body.size(); at++) {
      Line line = body.get(at);
      GridRow row = line.row();
      String name = row.own(column);
      if (context.doubts(row)) {
        continue;
      }
      Optional<Integer> part = columnNamingAPart(row);
      if (!context.hasMeasures() && blanks.isAt(at, lastPosts) && !titles.contains(line.words())) {
        context.ask(blanks.doubt(row));
      } else if (line.is(RowKind.NOTE)
          && !RowCadres.besidePosts(header, row, context.parser()).isEmpty()) {
        String expected = "expected a department beside " + Text.quote(line.words());
        context.ask(Doubt.inRow(row, expected + ", found a blank").offer(leaveOut(row)));
      } else if (yoga.isUnclear(body, at, lastPosts)) {
        context.ask(yoga.doubt(row));
      } else if (line.is(RowKind.POSTS)
          && !name.isEmpty()
          && (otherPosts.test(name) || (!header.namesCadres() && Cadres.isOtherPost(name)))
          && !context.corrections().givesCell(row, column)) {
        context.ask(
            Doubt.inCell(row, column, Phrase.message("tables.other-post", Text.quote(name)))
                .offer(context.corrections().leaveOut(Phrase.message("tables.if.other-post"), row))
                .offerCell(Phrase.message("tables.if.department"), name));
      } else if (line.is(RowKind.POSTS) && part.isPresent()) {
        context.ask(aboutPart(row, part.get()));
      } else if (mayBeAboutApplying(line)) {
        context.ask(
            Doubt.inCell(row, column, "expected a department, found " + Text.quote(name))
                .offer(leaveOut(row))
                .offerCell(Phrase.message("tables.if.department"), name));
      }
    }
  }

  private Optional<Integer> columnNamingAPart(GridRow row) {
    return Stream.of(header.department(), header.column(Meaning.CADRE))
        .filter(column -> RowWords.namesAPart(row.own(column)))
        .filter(column -> !context.corrections().givesCell(row, column))
        .findFirst();
  }

  private Doubt aboutPart(GridRow row, int column) {
    return Doubt.inCell(row, column, Phrase.message("tables.part", Text.quote(row.own(column))))
        .offer(context.corrections().leaveOut(Phrase.message("tables.if.counted-elsewhere"), row))
        .offerCell(Phrase.message("tables.if.counted-only-here"), Remedy.NAME);
  }

  private Remedy leaveOut(GridRow row) {
    return context.corrections().leaveOut(Phrase.message("tables.if.no-posts"), row);
  }

  private boolean mayBeAboutApplying(Line line) {
    return line.is(RowKind.POSTS)
        && RowWords.speaksOfApplying(line.row().own(header.department()))
        && !context.corrections().givesCell(line.row(), header.department());
  }
}
