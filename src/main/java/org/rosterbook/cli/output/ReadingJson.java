package org.rosterbook.cli.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.Reading;
import org.rosterbook.intake.figures.FigureReading;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.file.TableList;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.MarkedGrid;
import org.rosterbook.intake.layout.MarkedGrid.MarkedColumn;
import org.rosterbook.intake.layout.RowKind;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problem;

/**
 * What {@code read --json} prints; see docs/tables.md.
 *
 * @param verdict {@code read} or {@code refused}
 * @param posts none unless a table of vacancies was read
 * @param figures only for a table of staffing or of outcomes
 */
public record ReadingJson(
    String verdict,
    List<ColumnRead> columns,
    List<RowRead> rows,
    List<PostsRead> posts,
    @Nullable FiguresRead figures,
    List<String> notes,
    List<Refusal> problems) {
  /** A column, under the header that starts in the given row. */
  public record ColumnRead(int row, String column, String heading, String meaning) {}

  public record RowRead(int row, String kind, List<String> cells) {}

  public record PostsRead(
      String department,
      String cadre,
      String kind,
      int posts,
      Map<String, Integer> categories,
      int pwbdInside,
      int pwbdExtra) {}

  /** The plain table, which has no rows unless the table was read. */
  public record FiguresRead(String topic, List<FigureRow> rows) {}

  public record FigureRow(
      String cadre, @Nullable String department, String category, Map<String, Integer> figures) {}

  public record Refusal(
      String place,
      @Nullable Integer row,
      @Nullable String column,
      String message,
      List<Way> remedies) {}

  /** A remedy, with the arguments to add to the command. */
  public record Way(String condition, List<String> arguments) {}

  public static ReadingJson of(Reading reading) {
    List<PostsRead> posts =
        reading.doubts().isEmpty()
            ? reading.table().rows().stream().map(ReadingJson::posts).toList()
            : List.of();
    return of(reading.marked(), posts, /* figures= */ null, reading.counted().notes());
  }

  public static ReadingJson of(FigureReading reading) {
    FigureTable table = reading.counted();
    FiguresRead figures =
        new FiguresRead(
            table.topic().word(), table.rows().stream().map(ReadingJson::figures).toList());
    return of(reading.marked(), List.of(), figures, table.notes());
  }

  private static ReadingJson of(
      MarkedGrid marked, List<PostsRead> posts, @Nullable FiguresRead figures, List<String> notes) {
    List<ColumnRead> columns = new ArrayList<>();
    for (Map.Entry<Integer, List<MarkedColumn>> header : marked.headers().entrySet()) {
      for (MarkedColumn column : header.getValue()) {
        String letters = CellAddress.letters(column.index());
        columns.add(new ColumnRead(header.getKey(), letters, column.heading(), column.word()));
      }
    }
    return new ReadingJson(
        marked.doubts().isEmpty() ? "read" : "refused",
        columns,
        marked.grid().lines().stream()
            .map(row -> row(row, marked.rowKinds().getOrDefault(row.number(), RowKind.NOTE)))
            .toList(),
        posts,
        figures,
        notes,
        marked.doubts().stream().map(ReadingJson::refusal).toList());
  }

  private static FigureRow figures(FigureTable.Row row) {
    Map<String, Integer> figures = new LinkedHashMap<>();
    row.figures().forEach((measure, figure) -> figures.put(measure.word(), figure));
    return new FigureRow(row.cadre(), row.department(), row.label(), figures);
  }

  /** For a file that gave no grid, or options that could not be used. */
  public static ReadingJson ofUnopened(List<Problem> problems) {
    List<Refusal> refusals = problems.stream().map(ReadingJson::refusal).toList();
    return new ReadingJson(
        "refused", List.of(), List.of(), List.of(), /* figures= */ null, List.of(), refusals);
  }

  private static RowRead row(GridRow row, RowKind kind) {
    return new RowRead(
        row.number(), kind.word(), IntStream.range(0, row.width()).mapToObj(row::own).toList());
  }

  private static PostsRead posts(VacancyTable.Row row) {
    return new PostsRead(
        row.department(),
        row.cadre(),
        row.kind().word(),
        row.posts(),
        row.categories(),
        row.pwbdInside(),
        row.pwbdExtra());
  }

  private static Refusal refusal(Problem problem) {
    return new Refusal(
        OptionNames.word(problem.where()),
        /* row= */ null,
        /* column= */ null,
        OptionNames.word(problem.what()),
        problem.detail(TableList.class).map(ReadingJson::ways).orElse(List.of()));
  }

  private static List<Way> ways(TableList tables) {
    List<Way> ways = new ArrayList<>();
    for (TableList.Entry table : tables.entries()) {
      ways.add(way("this is the table to read: " + table.description(), List.of(table.answer())));
    }
    if (tables.together() != null) {
      ways.add(way("all of them are to be counted", List.of(tables.together())));
    }
    return ways;
  }

  private static Refusal refusal(Doubt doubt) {
    return new Refusal(
        doubt.place(),
        doubt.row() == 0 ? null : doubt.row(),
        doubt.column() < 0 ? null : CellAddress.letters(doubt.column()),
        OptionNames.word(doubt.cause()),
        doubt.remedies().stream()
            .map(remedy -> way(remedy.condition(), remedy.corrections()))
            .toList());
  }

  private static Way way(String condition, List<Input.Mention> corrections) {
    List<String> arguments = new ArrayList<>();
    for (Input.Mention correction : corrections) {
      arguments.add(OptionNames.of(correction.input()));
      Optional.ofNullable(correction.value()).ifPresent(arguments::add);
    }
    return new Way(condition, arguments);
  }
}
