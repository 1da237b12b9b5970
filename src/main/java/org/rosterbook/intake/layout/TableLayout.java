package org.rosterbook.intake.layout;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.MarkedGrid.MarkedColumn;
import org.rosterbook.intake.words.Glossary;
import org.rosterbook.intake.words.Label;

/**
 * What each row and column of a grid is.
 *
 * @param blocks a header with its rows, for each time that a header appears
 * @param doubts what stands in the way of counting
 */
public record TableLayout(List<Block> blocks, List<Doubt> doubts, List<String> notes) {
  /**
   * A header and the rows that it governs.
   *
   * @param lines the titles above the header, the header's own rows, and the rows below it
   * @param owners by row number, for each row of posts, and each total of a statement, that is
   *     beyond doubt
   */
  public record Block(Header header, List<Line> lines, Map<Integer, Owner> owners) {
    public List<GridRow> rowsOfPosts() {
      return lines.stream().filter(line -> line.is(RowKind.POSTS)).map(Line::row).toList();
    }

    /** What a statement's columns, headings and rows are labelled, even where they are in doubt. */
    public Stream<Label> labels(Glossary glossary) {
      Stream<Label> ofRows =
          header.labels().stream()
              .flatMap(
                  column ->
                      lines.stream()
                          .filter(line -> line.is(RowKind.POSTS) || line.is(RowKind.TOTAL))
                          .map(line -> line.row().own(column.index())))
              .distinct()
              .flatMap(text -> glossary.read(text).stream());
      return Stream.of(
              header.figures().stream().map(Column::label),
              lines.stream().map(Line::label),
              owners.values().stream().map(Owner::implied),
              ofRows)
          .flatMap(labels -> labels);
    }
  }

  /**
   * Whose posts a row gives.
   *
   * @param department empty in a statement that names none for the row
   * @param cadres none if the columns or the labels name them
   * @param stated what holds for all the row's posts, with which each column must agree
   * @param implied what the rows above and a person's answers say, where the row and column do not
   * @param subject what tells the row from others of its department and cadre, or nothing
   */
  public record Owner(
      String department, List<String> cadres, Label stated, Label implied, String subject) {}

  public TableLayout {
    blocks = List.copyOf(blocks);
    doubts = List.copyOf(doubts);
    notes = List.copyOf(notes);
  }

  /** The lines of all the blocks, in their order. */
  static Stream<Line> lines(List<Block> blocks) {
    return blocks.stream().flatMap(block -> block.lines().stream());
  }

  /** The grid as a person is shown it. A column that is blank throughout is left out. */
  public MarkedGrid mark(Grid grid) {
    Map<Integer, RowKind> kinds = new TreeMap<>();
    for (Line line : lines(blocks).toList()) {
      // Where tables stand side by side, posts come first.
      if (line.is(RowKind.POSTS) || !kinds.containsKey(line.row().number())) {
        kinds.put(line.row().number(), line.kind());
      }
    }
    Map<Integer, Map<Integer, MarkedColumn>> byIndex = new TreeMap<>();
    for (Block block : blocks) {
      List<GridRow> rows =
          block.lines().stream().dropWhile(line -> !line.words().isEmpty()).map(Line::row).toList();
      for (Column column : block.header().columns()) {
        if (rows.stream().anyMatch(row -> !row.own(column.index()).isEmpty())) {
          byIndex
              .computeIfAbsent(rows.get(0).number(), unused -> new TreeMap<>())
              .put(
                  column.index(),
                  new MarkedColumn(column.index(), column.heading(), column.word()));
        }
      }
    }
    Map<Integer, List<MarkedColumn>> headers = new TreeMap<>();
    byIndex.forEach((row, meanings) -> headers.put(row, List.copyOf(meanings.values())));
    return new MarkedGrid(grid, kinds, headers, doubts);
  }

  /** Whether every header that has the column plainly ignores it, as it does Remarks. */
  public boolean ignores(int column) {
    List<Column> headed =
        blocks.stream()
            .map(block -> block.header().columns())
            .filter(columns -> column < columns.size())
            .map(columns -> columns.get(column))
            .toList();
    return !headed.isEmpty() && headed.stream().allMatch(each -> each.is(Column.Meaning.IGNORED));
  }
}
