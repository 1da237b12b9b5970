package org.rosterbook.intake.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.layout.Context;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Header;
import org.rosterbook.intake.layout.LayoutFinder;
import org.rosterbook.intake.layout.Line;
import org.rosterbook.intake.layout.MarkedGrid;
import org.rosterbook.intake.layout.RowKind;
import org.rosterbook.intake.layout.TableLayout;
import org.rosterbook.intake.layout.TableLayout.Block;
import org.rosterbook.intake.layout.TableLayout.Owner;
import org.rosterbook.intake.words.Glossary;
import org.rosterbook.intake.words.HeadingWords;
import org.rosterbook.intake.words.Label;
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
  private static final int ROWS_SEARCHED = 200;

  /** The table, or a refusal with the doubts and their remedies. */
  public FigureTable table() {
    marked.requireNoDoubt();
    return counted;
  }

  /** Whether the grid's first rows name two of the things that the topic counts. */
  public static boolean suits(Topic topic, Grid grid, Vocabulary vocabulary) {
    Glossary glossary = topic.glossary(vocabulary);
    return grid.lines().stream()
            .limit(ROWS_SEARCHED)
            .flatMap(GridRow::texts)
            .distinct()
            .flatMap(text -> glossary.read(text).stream())
            .map(Label::measure)
            .filter(measure -> measure != null && measure != Measure.ADVERTISED)
            .distinct()
            .limit(2)
            .count()
        == 2;
  }

  /**
   * Reads a grid in which the cells are already corrected. The sums are checked only if nothing
   * else is in doubt, so that a refusal gives causes and not their echoes.
   *
   * @param notes what there is to say about the file
   */
  public static FigureReading of(
      Topic topic, Grid grid, Vocabulary vocabulary, Corrections corrections, List<String> notes) {
    Glossary glossary = topic.glossary(vocabulary);
    TableLayout layout = LayoutFinder.find(grid, glossary, corrections);
    Context context = new Context(glossary, corrections);
    List<Figure> figures = figures(topic, layout, context);
    List<Doubt> doubts = new ArrayList<>(layout.doubts());
    List<FigureTable.Row> rows =
        doubts.isEmpty() && context.isCertain()
            ? FigureSums.rows(topic, figures, context)
            : List.of();
    doubts.addAll(context.doubts());
    if (doubts.isEmpty() && rows.isEmpty()) {
      String expected =
          "expected figures under headings such as cadre, category, " + glossary.measuresInWords();
      doubts.add(Doubt.inTable(grid.source(), expected + ", found none"));
    }
    doubts.sort(Comparator.comparingInt(Doubt::row));
    Stream<String> texts =
        Stream.concat(
            grid.headings().stream(), grid.lines().stream().map(row -> row.joinedFrom(0)));
    FigureTable table =
        new FigureTable(
            topic,
            doubts.isEmpty() ? rows : List.of(),
            Stream.of(notes, layout.notes(), context.notes()).flatMap(List::stream).toList(),
            StatedDates.in(texts));
    return new FigureReading(
        layout.mark(grid).withDoubts(doubts),
        table,
        isPlain(topic, layout, glossary, doubts.isEmpty()));
  }

  private static List<Figure> figures(Topic topic, TableLayout layout, Context context) {
    Set<Integer> doubted = layout.doubts().stream().map(Doubt::row).collect(Collectors.toSet());
    List<Figure> figures = new ArrayList<>();
    for (Block block : layout.blocks()) {
      for (Line line : block.lines()) {
        GridRow row = line.row();
        Owner owner = block.owners().get(row.number());
        if (owner != null && !line.is(RowKind.LEFT_OUT) && !doubted.contains(row.number())) {
          context.attempt(
              () ->
                  figures.addAll(
                      new RowFigures(topic, block.header(), row, owner, context).read()));
        }
      }
    }
    return figures;
  }

  /** Whether the posts sanctioned and filled are there, with no column that may be vacancies. */
  private static boolean givesOnlyStrength(TableLayout layout) {
    List<Header> headers = layout.blocks().stream().map(Block::header).toList();
    Set<@Nullable Measure> measures =
        headers.stream()
            .flatMap(header -> header.figures().stream())
            .map(column -> column.label().measure())
            .collect(Collectors.toSet());
    return measures.equals(EnumSet.of(Measure.SANCTIONED, Measure.FILLED))
        && headers.stream().noneMatch(header -> header.has(Meaning.UNKNOWN));
  }

  /** An advertisement may have vacant and backlog columns, and a department's sanctioned posts. */
  private static boolean isPlain(
      Topic topic, TableLayout layout, Glossary glossary, boolean isRead) {
    Set<Measure> measures =
        layout.blocks().stream()
            .flatMap(block -> block.labels(glossary))
            .flatMap(label -> Stream.ofNullable(label.measure()))
            .collect(Collectors.toSet());
    if (topic == Topic.OUTCOME) {
      return measures.contains(Measure.NONE_SUITABLE)
          || measures.contains(Measure.NO_APPLICANT)
          || (isRead && measures.equals(Set.of(Measure.APPOINTED)));
    }
    boolean saysVacant =
        layout.blocks().stream()
            .flatMap(block -> block.lines().stream())
            .filter(line -> line.is(RowKind.HEADER))
            .flatMap(line -> line.row().texts())
            .anyMatch(HeadingWords::saysVacant);
    boolean hasStrength =
        measures.contains(Measure.SANCTIONED) || measures.contains(Measure.FILLED);
    return layout.blocks().stream().anyMatch(block -> block.header().has(Meaning.DEPARTMENT))
        ? (isRead ? hasStrength : givesOnlyStrength(layout)) && !measures.contains(Measure.VACANT)
        : hasStrength || (saysVacant && layout.doubts().isEmpty());
  }
}
