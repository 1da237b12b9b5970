package org.rosterbook.intake.file.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.intake.file.pdf.StructureTree.TaggedCell;
import org.rosterbook.intake.file.pdf.StructureTree.TaggedTable;
import org.rosterbook.intake.file.pdf.TablePiece.Spot;
import org.rosterbook.io.Text;

/**
 * Finds what may be rows of a tagged table, drawn just above or below it but left out of its tags.
 */
final class UntaggedRows {
  /** A wrapped name or a running head may stand between the table and such a row's figures. */
  private static final int NEAREST_LINES = 3;

  private static final Pattern POSTS =
      Pattern.compile("\\p{Pd}++|(\\p{L}{2,3}[ -]*+)?\\p{Nd}{1,3}([ (,].*)?");

  /** Where the text of each column lies. */
  private final List<PageArea> columns = new ArrayList<>();

  private UntaggedRows(TaggedTable table) {
    int width = table.rows().stream().mapToInt(List::size).max().orElse(0);
    List<List<TaggedCell>> full = table.rows().stream().filter(row -> row.size() == width).toList();
    for (int column = 0; column < width; column++) {
      int at = column;
      full.stream()
          .flatMap(row -> row.get(at).glyphs().stream())
          .map(Glyph::body)
          .reduce(PageArea::union)
          .ifPresent(columns::add);
    }
  }

  /**
   * Casts doubt on the table's cell that is nearest to such a row.
   *
   * @param others the lines outside all tables, in reading order
   */
  static void doubt(TaggedTable table, TablePiece piece, List<TextLine> others) {
    UntaggedRows rows = new UntaggedRows(table);
    List<TablePiece.Part> filled = piece.filled();
    if (filled.isEmpty()) {
      return;
    }
    List<TextLine> above =
        within(others, new Spot(piece.start().page() - 1, Integer.MIN_VALUE), piece.start());
    List<TextLine> below =
        within(others, piece.end(), new Spot(piece.end().page() + 1, Integer.MAX_VALUE));
    rows.firstIn(above.stream().skip(Math.max(above.size() - NEAREST_LINES, 0)))
        .ifPresent(filled.get(0).text()::doubt);
    // Between its ends too, since a table's tags may skip the top or the foot of a page.
    rows.firstIn(
            Stream.concat(
                within(others, piece.start(), piece.end()).stream(),
                below.stream().limit(NEAREST_LINES)))
        .ifPresent(filled.get(filled.size() - 1).text()::doubt);
  }

  private static List<TextLine> within(List<TextLine> lines, Spot from, Spot to) {
    return lines.stream()
        .filter(line -> Spot.of(line.largest()).compareTo(from) > 0)
        .filter(line -> Spot.of(line.largest()).compareTo(to) < 0)
        .toList();
  }

  private Optional<String> firstIn(Stream<TextLine> lines) {
    return lines.filter(this::mayBeRow).findFirst().map(UntaggedRows::reason);
  }

  private static String reason(TextLine line) {
    return Text.quote(line.text())
        + " stands in the table's columns on page "
        + (line.largest().page() + 1)
        + ", but the file's tags leave it out; add any missing row, and confirm this cell";
  }

  /** Whether the line has words in one column, and posts in a later one. */
  private boolean mayBeRow(TextLine line) {
    List<TextLine> pieces = line.splitAtWideGaps();
    int first = columnOf(pieces.get(0));
    return first >= 0
        && pieces.stream()
            .anyMatch(
                piece -> columnOf(piece) > first && POSTS.matcher(piece.text().strip()).matches());
  }

  private int columnOf(TextLine text) {
    PageArea area = PageArea.around(text.glyphs().stream().map(Glyph::body));
    return IntStream.range(0, columns.size())
        .filter(
            at -> columns.get(at).left() <= area.right() && area.left() <= columns.get(at).right())
        .findFirst()
        .orElse(-1);
  }
}
