package org.rosterbook.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.figures.FigureReading;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.intake.figures.Topic;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridReader;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.file.Sought;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.file.TableList;
import org.rosterbook.intake.file.found.CellText;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.LayoutFinder;
import org.rosterbook.intake.layout.MarkedGrid;
import org.rosterbook.intake.layout.Placeholder;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.layout.RowKind;
import org.rosterbook.intake.layout.SidewaysTable;
import org.rosterbook.intake.layout.TableLayout;
import org.rosterbook.intake.posts.PostCounter;
import org.rosterbook.intake.words.PostsParser;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Vocabulary;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;

/**
 * Reads a table of vacancies in three steps: the file's grid, the grid's layout, and the posts. See
 * docs/tables.md.
 */
public final class TableReader {
  /**
   * What the rules and the user say about a table.
   *
   * @param categories the ids in the institution's rules. The five central ones are recognised too.
   * @param unreserved the id that General and Unreserved stand for; UR if null
   * @param encoding the encoding of a text file that is not Unicode
   * @param sheet a visible sheet's name or number, or the number of a table in a document
   */
  public record Options(
      List<String> categories,
      @Nullable String unreserved,
      Corrections corrections,
      @Nullable String encoding,
      @Nullable String sheet) {
    public Options {
      categories = List.copyOf(categories);
    }
  }

  private TableReader() {}

  /** The reading of a file. Only a file with no grid, or a malformed correction, is refused. */
  public static Reading examine(TableFile file, Options options) {
    Vocabulary vocabulary = new Vocabulary(options.categories(), options.unreserved());
    Corrections corrections = options.corrections();
    Sought posts =
        new Sought(
            grid -> LayoutFinder.isPlainlyATable(grid, vocabulary),
            grid -> LayoutFinder.mayBeATable(grid, vocabulary),
            grid -> LayoutFinder.givesPosts(grid, vocabulary),
            grid -> readPosts(grid, vocabulary, corrections, List.of()).doubts().isEmpty(),
            tables -> areOneForEachCadre(tables, vocabulary));
    List<String> notes = new ArrayList<>();
    return readPosts(open(file, options, posts, notes), vocabulary, corrections, notes);
  }

  private static Reading readPosts(
      Grid opened, Vocabulary vocabulary, Corrections corrections, List<String> ofFile) {
    List<String> notes = new ArrayList<>(ofFile);
    Grid grid = corrections.applyTo(opened);
    TableLayout layout = LayoutFinder.find(grid, vocabulary, corrections);
    PostCounter.Count count = PostCounter.count(grid, layout, vocabulary, corrections);
    notes.addAll(layout.notes());
    notes.addAll(count.table().notes());
    MarkedGrid marked = layout.mark(grid);
    // A cell that may not be what it seems comes first, since other doubts may only echo it.
    List<Doubt> doubts = uncertainCells(marked, layout::ignores, corrections);
    if (doubts.isEmpty()) {
      doubts.addAll(layout.doubts());
      doubts.addAll(count.doubts());
      doubts.sort(Comparator.comparingInt(Doubt::row));
    }
    if (doubts.isEmpty() && count.table().rows().isEmpty()) {
      doubts.add(Doubt.inTable(grid.source(), "expected at least one post, found none"));
    }
    if (corrections.turnsTable()) {
      notes.add(0, "The table was turned. Rows and columns are named as they now stand.");
    } else if (!doubts.isEmpty() && corrections.department() == null) {
      new SidewaysTable(grid)
          .remedy(vocabulary)
          .ifPresent(turn -> doubts.set(0, doubts.get(0).offerFirst(turn)));
    }
    return new Reading(marked.withDoubts(doubts), count.table().withNotes(notes));
  }

  /** As {@link #examine}, for a table of staffing or of outcomes. */
  public static FigureReading examineFigures(TableFile file, Topic topic, Options options) {
    Vocabulary vocabulary = new Vocabulary(options.categories(), options.unreserved());
    Corrections corrections = options.corrections();
    if (corrections.kind() != null || corrections.restIsUnreserved()) {
      throw new BadInputException(
          corrections.kind() == null ? Input.REST_UNRESERVED : Input.KIND,
          "expected only with a table of vacancies");
    }
    Sought figures =
        new Sought(
            grid -> FigureReading.suits(topic, grid, vocabulary),
            grid -> false,
            grid ->
                FigureReading.suits(topic, grid, vocabulary)
                    || LayoutFinder.givesPosts(grid, vocabulary),
            grid ->
                readFigures(grid, topic, vocabulary, corrections, List.of())
                    .marked()
                    .doubts()
                    .isEmpty(),
            tables -> false);
    List<String> notes = new ArrayList<>();
    return readFigures(open(file, options, figures, notes), topic, vocabulary, corrections, notes);
  }

  private static FigureReading readFigures(
      Grid opened,
      Topic topic,
      Vocabulary vocabulary,
      Corrections corrections,
      List<String> notes) {
    Grid grid = corrections.applyTo(opened);
    FigureReading reading = FigureReading.of(topic, grid, vocabulary, corrections, notes);
    MarkedGrid marked = reading.marked();
    List<Doubt> uncertain = uncertainCells(marked, column -> false, corrections);
    if (uncertain.isEmpty()) {
      return reading;
    }
    FigureTable none = new FigureTable(topic, List.of(), notes, List.of());
    return new FigureReading(marked.withDoubts(uncertain), none, reading.isPlainlyOfItsTopic());
  }

  private static Grid open(TableFile file, Options options, Sought sought, List<String> notes) {
    return new GridReader(options.encoding(), options.sheet(), sought, notes).openWithDoubts(file);
  }

  /** Whether each table is under a heading such as "1. Professor: 2 posts", with no cadre twice. */
  private static boolean areOneForEachCadre(List<TableList.Entry> tables, Vocabulary vocabulary) {
    PostsParser parser = new PostsParser(vocabulary);
    return tables.stream()
            .flatMap(
                table -> parser.readByCadre(RowWords.withoutEnumerator(table.heading())).stream())
            .flatMap(posts -> posts.parts().stream().limit(1))
            .map(part -> part.label().cadre())
            .distinct()
            .count()
        == tables.size();
  }

  /** The doubts about what the file says, as against what it means. */
  private static List<Doubt> uncertainCells(
      MarkedGrid marked, IntPredicate ignored, Corrections corrections) {
    List<Doubt> doubts = new ArrayList<>();
    for (Grid.UncertainCell doubt : marked.grid().doubts()) {
      GridRow row = new GridRow(marked.grid().source(), doubt.cell().row(), List.of());
      int column = doubt.cell().column();
      RowKind kind = marked.rowKinds().get(row.number());
      boolean leftOut = kind == null ? !corrections.chooses(row) : kind == RowKind.LEFT_OUT;
      // Struck-out words that give no posts change nothing, whether or not they are meant.
      boolean idle =
          doubt.reason().equals(CellText.UNSEEN)
              && (kind == RowKind.TITLE
                  || kind == RowKind.NOTE
                  || (kind == RowKind.POSTS && ignored.test(column)));
      if (doubt.reason().equals(CellText.UNCLEAR_TABLE)) {
        // No answer about one cell can stand for a whole table.
        doubts.add(Doubt.inRow(row, doubt.reason()));
      } else if (!leftOut && !idle && !corrections.ignores(column)) {
        Input.Mention text = Remedy.setCell(row.number(), column, Placeholder.TEXT.name());
        Remedy skip =
            kind == RowKind.HEADER
                ? new Remedy(
                    Phrase.message("files.if-column-unwanted"),
                    List.of(Remedy.setColumn(column, "ignore")))
                : corrections.leaveOut(row);
        doubts.add(
            Doubt.inCell(row, column, doubt.reason())
                .offer(new Remedy(Phrase.message("files.if-legible"), List.of(text)))
                .offer(skip));
      }
    }
    return doubts.isEmpty() ? new ArrayList<>(CutRows.doubts(marked, corrections)) : doubts;
  }
}
