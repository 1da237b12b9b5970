package org.rosterbook.intake.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.words.NameCell;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.Phrase;

/** Asks once what a mark such as * means, for all the cells that carry it. */
final class FootnoteMarks {
  private static final Pattern ONE_FIGURE = Pattern.compile("\\p{Nd}++\\P{Nd}*+");

  private final Map<Integer, GridRow> rows = new TreeMap<>();
  private final Map<Integer, RowKind> rowKinds;
  private final Function<CellAddress, String> columnWords;

  /**
   * Takes a grid's rows.
   *
   * @param columnWords gives the word for what a cell's column holds
   */
  FootnoteMarks(
      Grid grid, Map<Integer, RowKind> rowKinds, Function<CellAddress, String> columnWords) {
    grid.lines().forEach(row -> rows.put(row.number(), row));
    this.rowKinds = rowKinds;
    this.columnWords = columnWords;
  }

  String markAt(CellAddress cell) {
    return Wording.marks(text(cell));
  }

  /**
   * The question for doubts about one mark. A row's first doubt may hide more cells that have it.
   */
  Doubt question(List<Doubt> alike) {
    Doubt first = alike.get(0);
    String mark = markAt(first.cell());
    List<CellAddress> cells =
        Stream.concat(
                alike.stream()
                    .map(Doubt::cell)
                    .filter(cell -> isOwn(cell) || cell.equals(first.cell())),
                cellsWith(mark))
            .distinct()
            .sorted()
            .toList();
    Phrase cause =
        cells.size() < 2
            ? first.cause()
            : Phrase.message("tables.many-marks", first.cause(), cells.size());
    Doubt doubt =
        first
            .forAll(cells, cause)
            .offer(setting(Phrase.message("tables.if.mark-idle"), cells, this::unmarked));
    Remedy other =
        setting(
            Phrase.message("tables.if.mark-other"),
            cells,
            cell -> Tokens.hasDigit(unmarked(cell)) ? Remedy.POSTS : Remedy.NAME);
    if (first.recurrence() != Doubt.Recurrence.MARK_ON_POSTS
        || cells.stream().allMatch(this::isASum)
        || !cells.stream().allMatch(cell -> ONE_FIGURE.matcher(unmarked(cell)).matches())) {
      return doubt.offer(other);
    }
    Remedy backlog =
        setting(
            Phrase.message("tables.if.mark-backlog"),
            cells,
            cell -> unmarked(cell) + (isASum(cell) ? "" : " backlog"));
    return (footnoteSaysBacklog(mark) ? doubt.offerFirst(backlog) : doubt.offer(backlog))
        .offer(other);
  }

  private Stream<CellAddress> cellsWith(String mark) {
    return rows.values().stream()
        .filter(row -> kind(row.number()) == RowKind.POSTS || kind(row.number()) == RowKind.TOTAL)
        .flatMap(row -> row.filled().stream().map(column -> new CellAddress(row.number(), column)))
        .filter(cell -> markAt(cell).equals(mark) && !columnWords.apply(cell).equals("ignore"))
        .filter(cell -> NameCell.isMarked(text(cell)) || RowWords.startsWithACount(unmarked(cell)));
  }

  private boolean footnoteSaysBacklog(String mark) {
    return rows.values().stream()
        .map(row -> row.joinedFrom(0))
        .anyMatch(
            words ->
                words.startsWith(mark)
                    && Wording.marks(words).equals(mark)
                    && RowWords.marksBacklog(words));
  }

  private static Remedy setting(
      Phrase condition, List<CellAddress> cells, Function<CellAddress, String> text) {
    return new Remedy(
        condition,
        cells.stream()
            .map(cell -> Remedy.setCell(cell.row(), cell.column(), text.apply(cell)))
            .toList());
  }

  private boolean isASum(CellAddress cell) {
    return kind(cell.row()) == RowKind.TOTAL || columnWords.apply(cell).endsWith("total");
  }

  /** The first cell of a merged range corrects the whole range. */
  private boolean isOwn(CellAddress cell) {
    return !requireNonNull(rows.get(cell.row())).own(cell.column()).isEmpty();
  }

  private RowKind kind(int row) {
    return rowKinds.getOrDefault(row, RowKind.NOTE);
  }

  private String unmarked(CellAddress cell) {
    return Wording.withoutMarks(text(cell));
  }

  private String text(CellAddress cell) {
    return requireNonNull(rows.get(cell.row())).text(cell.column());
  }
}
