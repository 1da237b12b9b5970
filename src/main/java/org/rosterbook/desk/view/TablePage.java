package org.rosterbook.desk.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.task.Commands;
import org.rosterbook.desk.task.Examined;
import org.rosterbook.desk.task.Journey;
import org.rosterbook.desk.task.Step;
import org.rosterbook.desk.task.TableEdits;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.MarkedGrid;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problem;

/**
 * A file as it was understood, open to correction.
 *
 * @param rowsPage the address of its form, if it was typed or pasted
 * @param takesMoreRows whether it can become typed rows, to which more can be added
 * @param queries those that belong to no row of the grid
 * @param grid null if the file gave none
 * @param parts a long grid's parts; none if it is shown whole
 * @param optionsOpen whether the questions about the whole table need to be seen
 */
public record TablePage(
    String action,
    String file,
    @Nullable String rowsPage,
    boolean settled,
    boolean categoriesUnused,
    boolean takesMoreRows,
    List<Total> totals,
    List<Query> queries,
    @Nullable GridView grid,
    List<Part> parts,
    List<Made> corrections,
    List<FieldView> options,
    boolean optionsOpen,
    List<String> notes) {
  /** Which part of the grid to show, from 0. It is in the address, but is no answer. */
  public static final String PART = "part";

  /** The row whose cells can be typed in. */
  public static final String EDIT = "edit";

  private static final int ROWS_IN_A_PART = 150;
  private static final int MOST_DOUBTS = 30;

  record Total(String name, int figure) {}

  record Part(int index, int firstRow, int lastRow, boolean shown) {}

  /** A correction, and the value of the button that takes it back. */
  record Made(String text, String undo) {}

  public static Screen of(
      FormWords words,
      Journey journey,
      boolean isAFile,
      Examined table,
      Map<String, String> replacedCells,
      Form view) {
    MarkedGrid marked = table.marked();
    List<GridRow> lines = marked == null ? List.of() : marked.grid().lines();
    Map<Integer, Integer> partOfRow = new HashMap<>();
    lines.forEach(line -> partOfRow.put(line.number(), partOfRow.size() / ROWS_IN_A_PART));
    int lastPart = Math.max(0, lines.size() - 1) / ROWS_IN_A_PART;
    int shown = Math.min(view.number(PART).orElse(0), lastPart);

    List<Query> general = new ArrayList<>();
    List<Mistake> mistakes = new ArrayList<>();
    Map<Doubt, Query> inRows = new LinkedHashMap<>();
    Set<Integer> open = new HashSet<>();
    view.number(EDIT).ifPresent(open::add);
    for (Problem problem : table.problems()) {
      Query query = Query.of(words, journey, "query-" + (mistakes.size() + 1), problem);
      general.add(query);
      mistakes.add(new Mistake(query.text(), "#" + query.id(), query.language()));
    }
    for (Doubt doubt : doubtsOf(marked)) {
      Query query = Query.of(words, "query-" + (mistakes.size() + 1), doubt);
      int part = partOfRow.getOrDefault(doubt.row(), shown);
      if (partOfRow.containsKey(doubt.row())) {
        inRows.put(doubt, query);
      } else {
        general.add(query);
      }
      open.add(doubt.row());
      Query.cellsToType(doubt).forEach(cell -> open.add(cell.row()));
      String page = part == shown ? "" : addressOf(journey, part);
      mistakes.add(new Mistake(query.text(), page + "#" + query.id(), query.language()));
    }

    List<Input.Mention> corrections = TableEdits.among(Commands.of(journey));
    TablePage page =
        new TablePage(
            addressOf(journey, shown),
            isAFile
                ? String.join("", Step.TABLE_FILE.values(journey.answers()))
                : words.say("desk.sheet.given"),
            isAFile ? null : journey.at(Step.FILE),
            table.isSettled(),
            table.categoriesUnused(),
            table.posts() != null,
            table.totals().entrySet().stream()
                .map(total -> new Total(words.term(total.getKey()), total.getValue()))
                .toList(),
            general,
            marked == null
                ? null
                : GridView.of(
                    words,
                    journey.answers(),
                    table,
                    linesOf(shown, lines),
                    inRows,
                    replacedCells,
                    open),
            lastPart == 0
                ? List.of()
                : IntStream.rangeClosed(0, lastPart)
                    .mapToObj(each -> part(each, shown, lines))
                    .toList(),
            corrections.stream()
                .map(
                    each ->
                        new Made(
                            words.correction(each, replacedCells),
                            TableEdits.encode(List.of(each))))
                .toList(),
            Step.TABLE.questions().stream()
                .map(each -> FieldView.of(words, journey, each, /* sheet= */ null, List.of()))
                .toList(),
            marked == null
                ? general.stream().allMatch(query -> query.ways().isEmpty())
                : asksAboutTheWhole(marked),
            table.notes());
    return new Screen("table", words.say("desk.step.table"), page, mistakes, journey);
  }

  private static List<Doubt> doubtsOf(@Nullable MarkedGrid marked) {
    return marked == null
        ? List.of()
        : marked.doubts().stream().distinct().limit(MOST_DOUBTS).toList();
  }

  private static boolean asksAboutTheWhole(MarkedGrid marked) {
    return doubtsOf(marked).stream()
        .flatMap(doubt -> doubt.remedies().stream())
        .flatMap(remedy -> remedy.blanks().stream())
        .anyMatch(blank -> blank.input() != Input.CELL && blank.input() != Input.COLUMN);
  }

  private static String addressOf(Journey journey, int part) {
    Form view = journey.answers().with(PART, part == 0 ? "" : Integer.toString(part));
    return journey.with(view).at(Step.TABLE.id());
  }

  private static List<GridRow> linesOf(int part, List<GridRow> lines) {
    return lines.subList(
        part * ROWS_IN_A_PART, Math.min(lines.size(), (part + 1) * ROWS_IN_A_PART));
  }

  private static Part part(int index, int shown, List<GridRow> lines) {
    List<GridRow> own = linesOf(index, lines);
    return new Part(index, own.get(0).number(), own.get(own.size() - 1).number(), index == shown);
  }
}
