package org.rosterbook.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.figures.FigureReading;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.intake.figures.Topic;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridReader;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.file.found.CellText;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.LayoutFinder;
import org.rosterbook.intake.layout.MarkedGrid;
import org.rosterbook.intake.layout.RowKind;
import org.rosterbook.intake.layout.SidewaysTable;
import org.rosterbook.intake.layout.TableLayout;
import org.rosterbook.intake.posts.PostCounter;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.intake.words.Vocabulary;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;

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
    List<String> notes = new ArrayList<>();
    Grid grid = corrections.applyTo(open(file, options, vocabulary, notes));
    TableLayout layout = LayoutFinder.find(grid, vocabulary, corrections);
    PostCounter.Count count = PostCounter.count(grid.source(), layout, vocabulary, corrections);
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
    VacancyTable table =
        new VacancyTable(count.table().rows(), notes, count.table().uncategorised());
    return new Reading(marked.withDoubts(doubts), table);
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
    List<String> notes = new ArrayList<>();
    Predicate<Grid> suits = grid -> FigureReading.suits(topic, grid, vocabulary);
    Grid grid =
        corrections.applyTo(
            new GridReader(options.encoding(), options.sheet(), suits, notes).openWithDoubts(file));
    FigureReading reading = FigureReading.of(topic, grid, vocabulary, corrections, notes);
    MarkedGrid marked = reading.marked();
    List<Doubt> uncertain = uncertainCells(marked, column -> false, corrections);
    if (uncertain.isEmpty()) {
      return reading;
    }
    FigureTable none = new FigureTable(topic, List.of(), notes, List.of());
    return new FigureReading(marked.withDoubts(uncertain), none, reading.isPlainlyOfItsTopic());
  }

  /** Opens the table that is plainly one of posts or, if the file has none, the likeliest. */
  private static Grid open(
      TableFile file, Options options, Vocabulary vocabulary, List<String> notes) {
    AtomicBoolean anyIsPlain = new AtomicBoolean();
    Predicate<Grid> plain =
        grid -> {
          boolean fits = LayoutFinder.isPlainlyATable(grid, vocabulary);
          anyIsPlain.compareAndSet(false, fits);
          return fits;
        };
    try {
      Grid grid =
          new GridReader(options.encoding(), options.sheet(), plain, notes).openWithDoubts(file);
      if (anyIsPlain.get() || options.sheet() != null) {
        return grid;
      }
    } catch (BadInputException refused) {
      if (anyIsPlain.get()) {
        throw refused;
      }
    }
    notes.clear();
    Predicate<Grid> likely = grid -> LayoutFinder.mayBeATable(grid, vocabulary);
    return new GridReader(options.encoding(), options.sheet(), likely, notes).openWithDoubts(file);
  }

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
      if (!leftOut && !idle && !corrections.ignores(column)) {
        Doubt unsure =
            Doubt.inCell(row, column, doubt.reason())
                .offerCell("you can tell what it says", "TEXT");
        doubts.add(
            kind == RowKind.HEADER
                ? unsure.offerColumn("the column is not to be read", "ignore")
                : unsure.offer(corrections.leaveOut(row)));
      }
    }
    return doubts;
  }
}
