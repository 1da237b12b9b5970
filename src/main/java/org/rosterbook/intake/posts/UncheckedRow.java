package org.rosterbook.intake.posts;

import java.util.List;
import java.util.Map;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Header;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.Part;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** What a total would have caught or settled, in a row that prints none. */
final class UncheckedRow {
  private UncheckedRow() {}

  static void refuseDoubts(CellReader reader, Map<Column, List<Part>> cells) {
    Header header = reader.header();
    GridRow row = reader.row();
    for (Column column : header.counts()) {
      Label label = column.label();
      int index = column.index();
      String text = row.text(index);
      if (header.hasOneCount() && text.isEmpty()) {
        throw column.is(Meaning.CATEGORY)
            ? noPosts(row, index, Phrase.message("tables.blank-category"))
            : noPosts(row, index, Phrase.message("tables.blank-number"));
      }
      if (NumberParser.isNotApplicable(text) && !label.isPwbd()) {
        String expected = "with no total to confirm that there are no posts, expected 0 or a dash";
        throw noPosts(row, index, expected + ", found " + Text.quote(text));
      }
      if (index >= row.width()) {
        String expected = "expected a cell for " + Text.quote(column.heading());
        throw noPosts(row, index, expected + ", found that the row ends early");
      }
      boolean onlyAKind = label.kind() != null && label.category() == null && !label.isPwbd();
      if (onlyAKind && !cells.getOrDefault(column, List.of()).isEmpty()) {
        refuseBesideUnnamedKind(reader, column);
      }
    }
  }

  private static void refuseBesideUnnamedKind(CellReader reader, Column column) {
    List<Input.Mention> asNew =
        reader.header().counts().stream()
            .filter(other -> other.label().kind() == null && !other.label().isPwbd())
            .map(each -> Remedy.setColumn(each.index(), each.word() + " new"))
            .toList();
    if (!asNew.isEmpty()) {
      String cause =
          "these posts may or may not be among the row's others; expected a Total column to tell";
      String found = Text.quote(reader.row().text(column.index()));
      throw Doubt.inCell(reader.row(), column.index(), cause + ", found " + found)
          .offer(new Remedy(Phrase.message("tables.if.extra"), asNew))
          .raised();
    }
  }

  static Doubt unsettledPwbd(CellReader reader, Map<Column, List<Part>> cells) {
    GridRow row = reader.row();
    Phrase cause = Phrase.message("tables.pwbd-unsettled");
    List<Column> columns =
        reader.header().counts().stream()
            .filter(column -> column.label().pwbd() == Label.Pwbd.UNSETTLED)
            .toList();
    if (!columns.isEmpty()) {
      return Doubt.inRow(row, cause)
          .offer(Remedy.forColumns(Phrase.message("tables.if.inside"), columns, "pwbd inside"))
          .offer(Remedy.forColumns(Phrase.message("tables.if.extra"), columns, "pwbd extra"));
    }
    int index =
        cells.entrySet().stream()
            .filter(cell -> cell.getValue().stream().anyMatch(Part::isUnsettled))
            .mapToInt(cell -> cell.getKey().index())
            .findFirst()
            .orElseThrow();
    return Doubt.inRow(row, cause, "; write \"4, of which 1 PwBD\" or \"5 (UR-4, PwBD-1)\"")
        .offer(
            Phrase.message("tables.if.known"), Remedy.setCell(row.number(), index, Remedy.POSTS));
  }

  private static Doubt.Raised noPosts(GridRow row, int column, Object cause) {
    return Doubt.inCell(row, column, cause)
        .offerCell(Phrase.message("tables.if.none"), "0")
        .offerCell(Phrase.message("tables.if.some"), Remedy.POSTS)
        .raised();
  }
}
