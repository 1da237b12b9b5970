package org.rosterbook.cli.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rosterbook.intake.PostsTable;
import org.rosterbook.intake.PostsTable.Column;
import org.rosterbook.intake.PostsTable.Line;
import org.rosterbook.intake.Reading;
import org.rosterbook.intake.figures.FigureReading;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.MarkedGrid;
import org.rosterbook.intake.layout.MarkedGrid.MarkedColumn;
import org.rosterbook.intake.layout.RowKind;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.io.Text;

/** A reading for a terminal: the grid with what each row and column is, then the posts. */
public final class ReadingText {
  private static final int WIDEST_CELL = 28;

  private final Terminal terminal;
  private final Excerpt excerpt;

  public ReadingText(Terminal terminal, Excerpt excerpt) {
    this.terminal = terminal;
    this.excerpt = excerpt;
  }

  /**
   * Prints a reading of vacancies.
   *
   * @param categories the ids in the rules, in their order
   */
  public void print(Reading reading, List<String> categories) {
    printGrid(reading.marked());
    printNotes(reading.counted().notes());
    if (reading.doubts().isEmpty()) {
      terminal.say("");
      printPosts(reading.table(), categories);
    }
  }

  public void print(FigureReading reading) {
    printGrid(reading.marked());
    printNotes(reading.counted().notes());
    if (reading.marked().doubts().isEmpty()) {
      List<List<String>> plain = reading.table().plain();
      List<List<String>> rows = excerpt.of(plain.subList(1, plain.size()));
      TextTable table = new TextTable(plain.get(0).indexOf("category") + 1).row(plain.get(0));
      rows.forEach(table::row);
      table.print(terminal);
      Excerpt.sayIfCut(terminal, rows.size(), plain.size() - 1, "rows of figures");
      terminal.say("This is a table for rosterbook " + reading.table().topic().word() + ".");
    }
  }

  /** For a table that is refused: the meanings of the columns under its first header. */
  public static Optional<String> understood(MarkedGrid marked) {
    return marked.headers().values().stream().findFirst().map(ReadingText::understood);
  }

  private static String understood(List<MarkedColumn> header) {
    List<String> columns =
        header.stream().map(each -> CellAddress.letters(each.index()) + " " + each.word()).toList();
    return "so far, the columns are read as %s; rosterbook read shows every row"
        .formatted(String.join(", ", columns));
  }

  private void printNotes(List<String> notes) {
    terminal.say("");
    List<String> shown = excerpt.of(notes);
    shown.forEach(terminal::say);
    Excerpt.sayIfCut(terminal, shown.size(), notes.size(), "notes");
  }

  private void printGrid(MarkedGrid marked) {
    int width = excerpt.columns(marked.grid().width());
    Map<Integer, RowKind> kinds = marked.rowKinds();
    Map<Integer, List<MarkedColumn>> headers = marked.headers();
    Set<CellAddress> doubted =
        marked.doubts().stream()
            .map(doubt -> new CellAddress(doubt.row(), doubt.column()))
            .collect(Collectors.toSet());
    Set<Integer> doubtedRows = doubted.stream().map(CellAddress::row).collect(Collectors.toSet());
    List<GridRow> rows =
        excerpt.of(marked.grid().lines(), row -> doubtedRows.contains(row.number()));
    TextTable table = new TextTable(width + 2);
    table.row("", "", IntStream.range(0, width).mapToObj(CellAddress::letters).toList());
    List<String> shown = List.of();
    for (GridRow row : rows) {
      List<MarkedColumn> columns = headers.get(row.number());
      List<String> meanings = columns == null ? shown : meanings(columns, width);
      if (!meanings.equals(shown)) {
        table.row("", "", meanings);
        shown = meanings;
      }
      Function<Integer, String> mark =
          column -> doubted.contains(new CellAddress(row.number(), column)) ? "? " : "";
      table.row(
          row.number(),
          mark.apply(-1) + kinds.getOrDefault(row.number(), RowKind.NOTE).word(),
          IntStream.range(0, width).mapToObj(at -> mark.apply(at) + shorten(row.own(at))).toList());
    }
    table.print(terminal);
    Excerpt.sayIfCut(terminal, rows.size(), marked.grid().lines().size(), "rows");
    Excerpt.sayIfCut(terminal, width, marked.grid().width(), "columns");
  }

  private static List<String> meanings(List<MarkedColumn> columns, int width) {
    List<String> words = new ArrayList<>(Collections.nCopies(width, ""));
    columns.stream()
        .filter(column -> column.index() < width)
        .forEach(column -> words.set(column.index(), "[" + column.word() + "]"));
    return words;
  }

  /** A cell cut to fit, and unable to steer the terminal. */
  private static String shorten(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= WIDEST_CELL;
    String quoted =
        Text.quote(
            fits ? text : text.substring(0, text.offsetByCodePoints(0, WIDEST_CELL - 3)) + "...");
    return quoted.substring(1, quoted.length() - 1);
  }

  private void printPosts(VacancyTable read, List<String> categories) {
    PostsTable posts = PostsTable.of(read, categories);
    List<Line> lines = excerpt.of(posts.lines());
    PostsText.of(posts, lines).print(terminal);
    Excerpt.sayIfCut(terminal, lines.size(), posts.lines().size(), "rows of posts");
    int extra = posts.sum(Column.PWBD_EXTRA);
    long departments = posts.lines().stream().map(Line::department).distinct().count();
    terminal.say(
        Text.counted(posts.sum(Column.POSTS), "post")
            + (extra == 0 ? "" : ", and " + extra + " extra for PwBD,")
            + " in "
            + Text.counted(departments, "department")
            + ".");
    if (posts.lines().stream()
        .anyMatch(line -> line.kind() != Kind.NEW && line.lacksCategories())) {
      terminal.say("Backlog and replacement posts need a category before they can be recorded.");
    }
    Optional.ofNullable(read.uncategorised()).stream()
        .flatMap(reason -> reason.remedies().stream())
        .forEach(remedy -> terminal.say(OptionNames.word(remedy.sentence())));
  }
}
