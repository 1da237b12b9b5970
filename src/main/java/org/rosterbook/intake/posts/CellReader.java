package org.rosterbook.intake.posts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Header;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.Part;
import org.rosterbook.intake.words.PostsParser;
import org.rosterbook.intake.words.PostsParser.Contents;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.intake.words.Unreadable;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** Reads a row's cells of posts, each as its column allows. */
record CellReader(Header header, GridRow row, PostsParser parser) {

  Contents read(Column column) {
    int index = column.index();
    if (isShared(column)) {
      String found = Text.quote(row.cell(index).text()) + " merged over several cells";
      String advice = "; give each of those cells its figure";
      throw Doubt.inCell(row, index, "expected a figure of its own, found " + found + advice)
          .offerCell(Phrase.message("tables.if.first-cell"), "0")
          .raised();
    }
    Optional<Contents> byCadre = parser.readByCadre(row.own(index));
    if (byCadre.isPresent() && !header.hasCadreColumns()) {
      return byCadre.get();
    }
    if (isCrossForNone(column)) {
      return Contents.of(List.of());
    }
    try {
      if (column.label().isPwbd()) {
        return readPwbd(column);
      }
      return column.is(Meaning.CATEGORY)
          ? parser.readCategories(
              isBareName(column) ? row.text(index) : row.own(index), !header.totals().isEmpty())
          : parser.read(row.own(index));
    } catch (Unreadable unreadable) {
      throw refusal(column, unreadable.expected());
    }
  }

  /** The figures of a total row. A blank claims nothing, and nor does the total's own name. */
  Map<Column, List<Part>> readAsTotal() {
    Map<Column, List<Part>> printed = new LinkedHashMap<>();
    for (Column column : header.figures()) {
      String text = row.own(column.index());
      if (!text.isEmpty() && !(column.is(Meaning.CATEGORY) && !Tokens.hasDigit(text))) {
        try {
          printed.put(column, NumberParser.isCross(text) ? List.of() : parser.read(text).parts());
        } catch (Unreadable unreadable) {
          throw refusal(column, unreadable.expected());
        }
      }
    }
    return printed;
  }

  /** A cross is no tick if the row's total adds up without it. A total may leave out PwBD posts. */
  private boolean isCrossForNone(Column column) {
    return NumberParser.isCross(row.own(column.index()))
        && !column.label().isPwbd()
        && header.totals().stream()
            .filter(total -> total.label().covers(column.label()))
            .anyMatch(total -> NumberParser.number(row.own(total.index())).isPresent());
  }

  /** Whether the cell is covered by a merged figure. Each row may repeat a category's name. */
  boolean isShared(Column column) {
    GridRow.Cell cell = row.cell(column.index());
    return cell.origin() != GridRow.Origin.OWN
        && !(column.is(Meaning.CATEGORY) && isBareName(column))
        && !NumberParser.isNil(cell.text())
        && NumberParser.number(cell.text()).orElse(1) > 0;
  }

  boolean isBareName(Column column) {
    return parser.isBareName(row.text(column.index()));
  }

  /** Refuses a cell, and offers it without its mark if that can be read. */
  Doubt.Raised refusal(Column column, Object expected) {
    int index = column.index();
    String text = row.text(index);
    String unmarked = Wording.withoutMarks(text);
    Doubt doubt =
        Doubt.inCell(
            row, index, Phrase.message("tables.found", Phrase.of(expected), Text.quote(text)));
    if (Wording.hasMark(text) && parser.canRead(unmarked)) {
      return doubt
          .offerCell(Phrase.message("tables.if.mark-idle"), unmarked)
          .recurringAs(Doubt.Recurrence.MARK_ON_POSTS)
          .raised();
    }
    Optional<String> likely = parser.likelyPosts(text);
    if (likely.isPresent()) {
      doubt =
          doubt.offerCell(
              Phrase.message("tables.if.means-only", Text.quote(likely.get())), likely.get());
    }
    return doubt.offerCell(Phrase.message("tables.if.posts-known"), Remedy.POSTS).raised();
  }

  private Contents readPwbd(Column column) throws Unreadable {
    String text = Tokens.plain(row.own(column.index()));
    if (RowWords.isNo(text)) {
      return Contents.of(List.of());
    }
    if (RowWords.isYes(text)
        && parser.isBareName(row.text(header.column(Meaning.CATEGORY)))
        && header.totals().isEmpty()) {
      return Contents.of(List.of(new Part(Label.NOTHING, 1)));
    }
    // In 2 (1 OH, 1 VH) the brackets only say which the two are.
    Contents contents = parser.readPwbd(row.own(column.index()));
    List<Part> plain = contents.parts().stream().filter(part -> !part.label().isPwbd()).toList();
    List<Part> named = contents.parts().stream().filter(part -> part.label().isPwbd()).toList();
    if (plain.isEmpty() || named.isEmpty()) {
      return contents;
    }
    if (Part.amount(plain) != Part.amount(named) || text.matches("[^(]*\\+.*")) {
      throw refusal(column, "expected one number of PwBD posts");
    }
    return Contents.of(plain);
  }
}
