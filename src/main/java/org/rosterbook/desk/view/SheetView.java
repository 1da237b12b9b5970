package org.rosterbook.desk.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Listing;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.task.GivenRows;
import org.rosterbook.desk.task.Journey;
import org.rosterbook.desk.task.Question;
import org.rosterbook.desk.task.Sheet;
import org.rosterbook.desk.task.Sheets;
import org.rosterbook.desk.task.Task;
import org.rosterbook.intake.file.CellAddress;

/**
 * A table to type in, with the other ways to give it.
 *
 * @param download the address of its rows as a file
 * @param othersOpen whether the places to paste rows and to choose a file are in view
 */
public record SheetView(
    List<Column> columns,
    List<Row> rows,
    boolean hasRareColumns,
    String pasteField,
    String pasteHint,
    String pasted,
    boolean fileIsChosen,
    boolean othersOpen,
    String download) {
  /** The page that gives a form's table as a file, and the value that names its question. */
  public static final String DOWNLOAD = "sheet";

  /** These start the names under which a draft asks for more rows, or for the rare columns. */
  private static final String ROWS_HAD = "had-";

  private static final String WIDER = "wider-";

  private static final int MOST_ROWS = 10_000;
  private static final int BLANK_ROWS = 3;
  private static final int MORE_ROWS = 5;

  /**
   * A column.
   *
   * @param heading in the reader's words, which the form sends back in {@code field}
   * @param suggestions the known names, for a column of names
   */
  record Column(
      String field, String heading, String letter, String label, List<String> suggestions) {}

  record Row(int number, List<Cell> cells) {}

  /**
   * A cell.
   *
   * @param suggestions the id of its column's list, if that has one
   */
  record Cell(
      String field, String label, String text, boolean isName, @Nullable String suggestions) {}

  /** The answers of a form that was sent for more rows or more columns. */
  public static Form enlarged(Question question, Form answers, Form sent) {
    return sent.has("wider")
        ? answers.with(WIDER + question.name(), "yes")
        : answers.with(ROWS_HAD + question.name(), sent.get(ROWS_HAD + question.name()));
  }

  public static Form atOwnSize(Form answers) {
    return answers.without(
        pair -> pair.name().startsWith(ROWS_HAD) || pair.name().startsWith(WIDER));
  }

  static int rowsHad(Question question, Form answers) {
    return Math.min(answers.number(ROWS_HAD + question.name()).orElse(0), MOST_ROWS);
  }

  static SheetView of(FormWords words, Journey journey, Question question, GivenRows given) {
    Sheet widest =
        journey.task() == Task.CYCLE
            ? given.sheet().joinedWith(Sheets.rareColumns(journey))
            : given.sheet();
    Sheet sheet = journey.answers().has(WIDER + question.name()) ? widest : given.sheet();
    int rowsHad = rowsHad(question, journey.answers());
    List<String> headings = sheet.headings();
    List<Column> columns =
        IntStream.range(0, headings.size())
            .mapToObj(
                at ->
                    new Column(
                        given.cellField(1, at),
                        headings.get(at),
                        CellAddress.letters(at),
                        words.heading(headings.get(at)),
                        suggestions(journey, headings.get(at))))
            .toList();
    List<Row> rows = new ArrayList<>();
    int wanted = Math.max(sheet.rows().size() + BLANK_ROWS, rowsHad > 0 ? rowsHad + MORE_ROWS : 0);
    for (int index = 0; index < wanted; index++) {
      List<String> texts = index < sheet.rows().size() ? sheet.rows().get(index) : sheet.blankRow();
      rows.add(row(words, given, columns, index + 2, texts));
    }
    return new SheetView(
        columns,
        rows,
        !sheet.equals(widest),
        given.pasteField(),
        words.find("hint", journey.task(), "pasted").orElseThrow(),
        given.pasted(),
        given.isChosen(),
        question.input() == null || given.isChosen() || !given.pasted().isEmpty(),
        journey.with(journey.answers().with(DOWNLOAD, question.name())).at(DOWNLOAD));
  }

  private static Row row(
      FormWords words, GivenRows given, List<Column> columns, int number, List<String> texts) {
    List<Cell> cells = new ArrayList<>();
    for (int at = 0; at < columns.size(); at++) {
      Column column = columns.get(at);
      cells.add(
          new Cell(
              given.cellField(number, at),
              words.say("desk.sheet.cell", column.label(), number),
              texts.get(at),
              Sheet.holdsNames(column.heading()),
              column.suggestions().isEmpty() ? null : column.field() + "-names"));
    }
    return new Row(number, cells);
  }

  private static List<String> suggestions(Journey journey, String heading) {
    Ledger ledger = journey.ledger();
    if (heading.equals("department") && ledger != null) {
      return ledger.departments().values().stream().map(Listing::name).toList();
    }
    return heading.equals("cadre") ? Sheets.cadres(journey) : List.of();
  }
}
