package org.rosterbook.intake.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rosterbook.intake.figures.FigureLayout.Block;
import org.rosterbook.intake.figures.FigureLayout.Placed;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.MarkedGrid;
import org.rosterbook.intake.layout.MarkedGrid.MarkedColumn;
import org.rosterbook.intake.layout.RowKind;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.intake.words.StatedDates;
import org.rosterbook.intake.words.Vocabulary;

/**
 * A table of staffing or of outcomes as it was understood. See docs/staffing.md.
 *
 * @param isPlainlyOfItsTopic whether its headings could not be those of an advertisement
 * @param counted the table's figures; it has no rows if there is any doubt
 */
public record FigureReading(MarkedGrid marked, FigureTable counted, boolean isPlainlyOfItsTopic) {
  /** The table, or a refusal with the doubts and their remedies. */
  public FigureTable table() {
    marked.requireNoDoubt();
    return counted;
  }

  /** Whether the grid's cells name two of the things that the topic counts. */
  public static boolean suits(Topic topic, Grid grid, Vocabulary vocabulary) {
    FacetReader reader = new FacetReader(topic, vocabulary);
    return grid.lines().stream()
            .flatMap(GridRow::texts)
            .distinct()
            .flatMap(text -> reader.read(text).stream())
            .map(Facets::measure)
            .filter(measure -> measure != null && measure != Measure.ADVERTISED)
            .distinct()
            .limit(2)
            .count()
        == 2;
  }

  /**
   * Reads a grid in which the cells are already corrected. Each step runs only if those before it
   * left no doubt, so that a refusal gives causes and not their echoes.
   *
   * @param notes what there is to say about the file
   */
  public static FigureReading of(
      Topic topic, Grid grid, Vocabulary vocabulary, Corrections corrections, List<String> notes) {
    FacetReader reader = new FacetReader(topic, vocabulary);
    FigureLayout layout = new FigureLayout(grid, reader, corrections);
    List<Doubt> doubts = new ArrayList<>(layout.doubts);
    Map<Integer, List<MarkedColumn>> headers = new TreeMap<>();
    List<FigureColumn> allColumns = new ArrayList<>();
    List<Figure> figures = new ArrayList<>();
    for (Block block : layout.blocks()) {
      List<GridRow> body = block.body().stream().map(Placed::row).toList();
      FigureColumns finder = new FigureColumns(reader, corrections, block.header(), body);
      List<FigureColumn> columns = finder.find(grid.width());
      allColumns.addAll(columns);
      headers.put(
          (block.header().isEmpty() ? body : block.header()).get(0).number(),
          columns.stream()
              .map(each -> new MarkedColumn(each.index(), each.heading(), each.word()))
              .toList());
      List<Doubt> unclear = finder.doubts(columns);
      doubts.addAll(unclear);
      if (unclear.isEmpty()) {
        FigureCells cells = new FigureCells(reader, corrections, columns);
        for (Placed placed : block.body()) {
          Doubt.raisedBy(() -> figures.addAll(read(placed, cells, layout))).ifPresent(doubts::add);
        }
      }
    }
    List<String> allNotes = new ArrayList<>(notes);
    List<FigureTable.Row> rows = List.of();
    if (doubts.isEmpty()) {
      FigureSums sums = new FigureSums(topic, figures, corrections);
      doubts.addAll(sums.doubts);
      allNotes.addAll(sums.notes);
      rows = doubts.isEmpty() ? sums.rows() : rows;
    }
    if (doubts.isEmpty() && rows.isEmpty()) {
      String expected = "expected figures under headings such as cadre, category, " + topic.words();
      doubts.add(Doubt.inTable(grid.source(), expected + ", found none"));
    }
    List<Doubt> inOrder =
        doubts.stream().distinct().sorted(Comparator.comparingInt(Doubt::row)).toList();
    return new FigureReading(
        new MarkedGrid(grid, layout.kinds, headers, inOrder),
        new FigureTable(
            topic,
            rows,
            allNotes,
            StatedDates.in(
                Stream.concat(
                    grid.headings().stream(),
                    grid.lines().stream().map(row -> row.joinedFrom(0))))),
        isPlain(topic, allColumns, figures));
  }

  /** An advertisement may have vacant and backlog columns, and a department's sanctioned posts. */
  private static boolean isPlain(Topic topic, List<FigureColumn> columns, List<Figure> figures) {
    Set<Measure> measures = EnumSet.noneOf(Measure.class);
    Stream.concat(columns.stream().map(FigureColumn::facets), figures.stream().map(Figure::facets))
        .flatMap(facets -> Stream.ofNullable(facets.measure()))
        .forEach(measures::add);
    if (topic == Topic.OUTCOME) {
      return measures.contains(Measure.NONE_SUITABLE) || measures.contains(Measure.NO_APPLICANT);
    }
    boolean byDepartment =
        columns.stream().anyMatch(column -> column.holds() == FigureColumn.Holds.DEPARTMENT);
    return !byDepartment
        && (measures.contains(Measure.SANCTIONED) || measures.contains(Measure.FILLED));
  }

  private static List<Figure> read(Placed placed, FigureCells cells, FigureLayout layout) {
    List<Figure> figures = cells.read(placed.row(), placed.section());
    if (figures.stream().allMatch(figure -> figure.facets().total())) {
      layout.kinds.put(placed.row().number(), RowKind.TOTAL);
    }
    return figures;
  }
}
