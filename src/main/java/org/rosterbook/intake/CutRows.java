package org.rosterbook.intake;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.file.GridRow.Origin;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.MarkedGrid;
import org.rosterbook.intake.layout.MarkedGrid.MarkedColumn;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.layout.RowKind;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;

/**
 * Asks about the rows and the merged cells that a PDF's page break may have cut in two. A half can
 * look like anything, as "Professor" looks like a heading. So two rows at a break are taken for two
 * only on evidence: a figure in the same column of both, or a shape that whole rows have too.
 */
final class CutRows {
  /** A serial number, a count or a dash. No cell has one of these on each of two lines. */
  private static final Pattern FIGURE = Pattern.compile("\\p{Nd}++\\.?|\\p{Pd}++");

  private static final Set<String> NAME_COLUMNS = Set.of("department", "cadre");

  /** What a row was taken for, and the columns in which it has text. */
  private record Shape(RowKind kind, List<Integer> columns) {}

  /** A page's last row and the next page's first, by their index among the grid's lines. */
  private record Break(int upper, int lower) {}

  private final MarkedGrid marked;
  private final Corrections corrections;
  private final List<GridRow> lines;
  private final List<Break> breaks = new ArrayList<>();
  private final Set<Integer> besideBreaks = new HashSet<>();
  private final Set<Shape> wholeShapes = new HashSet<>();

  private CutRows(MarkedGrid marked, Corrections corrections) {
    this.marked = marked;
    this.corrections = corrections;
    lines = marked.grid().lines();
    for (int at = 1; at < lines.size(); at++) {
      if (lines.get(at).mayContinue()) {
        Break found = new Break(lastOfPageBefore(at), at);
        breaks.add(found);
        besideBreaks.addAll(List.of(found.upper(), found.lower()));
      }
    }
    for (int at = 0; at < lines.size() && !breaks.isEmpty(); at++) {
      if (!besideBreaks.contains(at)) {
        wholeShapes.add(shape(lines.get(at)));
      }
    }
  }

  static List<Doubt> doubts(MarkedGrid marked, Corrections corrections) {
    CutRows rows = new CutRows(marked, corrections);
    return rows.breaks.stream().flatMap(each -> rows.doubt(each).stream()).toList();
  }

  private Optional<Doubt> doubt(Break cut) {
    GridRow lower = lines.get(cut.lower());
    if (!corrections.chooses(lower)
        || lower.filled().stream().anyMatch(column -> corrections.givesCell(lower, column))) {
      return Optional.empty();
    }
    if (!areTwoRows(lines.get(cut.upper()), lower)) {
      return Optional.of(askOfRow(cut));
    }
    List<Integer> names =
        marked.columnsAt(lower.number()).stream()
            .filter(column -> NAME_COLUMNS.contains(column.word()))
            .map(MarkedColumn::index)
            .toList();
    if (isAboveBody(lines.get(cut.upper())) || kind(lower) == RowKind.TOTAL) {
      return Optional.empty();
    }
    // A name that is merged down several rows has its text on either page, or on both.
    return Stream.concat(
            names.stream().map(column -> doubtOfBlankName(cut, column)),
            names.stream().limit(1).map(column -> doubtOfNumberedName(cut, column)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Passes over a header that is printed again, and over text between the table's parts. */
  private int lastOfPageBefore(int lower) {
    Set<List<String>> topRows = new HashSet<>();
    int body = 0;
    while (body < lower && isAboveBody(lines.get(body))) {
      topRows.add(lines.get(body++).texts().toList());
    }
    int upper = lower - 1;
    while (upper >= Math.max(body, 1)
        && (topRows.contains(lines.get(upper).texts().toList())
            || (isOneWideCell(lines.get(upper)) && !isOneWideCell(lines.get(lower))))) {
      upper--;
    }
    return upper;
  }

  private boolean areTwoRows(GridRow upper, GridRow lower) {
    if (lower.filled().stream()
        .anyMatch(at -> isFigure(lower.own(at)) && isFigure(upper.text(at)))) {
      return true;
    }
    boolean lowerHasFigures = lower.texts().anyMatch(Tokens::hasDigit);
    if (isAboveBody(upper)) {
      return lowerHasFigures || isAboveBody(lower) || isUsualHeading(lower, upper);
    }
    return (kind(lower) == RowKind.TOTAL
            && lowerHasFigures
            && !lower.texts().allMatch(Tokens::hasDigit))
        || (kind(lower) == RowKind.HEADER && lower.filled().containsAll(upper.filled()))
        || (hasSerial(lower) && wholeShapes.contains(shape(upper)))
        || isUsualHeading(lower, upper)
        || isUsualHeading(upper, lower);
  }

  /** A department's name could be the rest of any words, but a cadre's or a kind's could not. */
  private boolean isUsualHeading(GridRow heading, GridRow other) {
    boolean standsAlone = heading.filled().stream().allMatch(at -> other.text(at).isEmpty());
    return wholeShapes.contains(shape(heading))
        && (kind(other) == RowKind.HEADER || other.texts().anyMatch(Tokens::hasDigit))
        && (kind(heading) == RowKind.SECTION
            || (kind(heading) == RowKind.DEPARTMENT && standsAlone));
  }

  private Doubt askOfRow(Break cut) {
    GridRow lower = lines.get(cut.lower());
    List<Input.Mention> joined = new ArrayList<>();
    for (int column : lower.filled()) {
      joined.add(withWholeText(cut, column));
      joined.add(Remedy.setCell(lower.number(), column, ""));
    }
    int first = lower.filled().isEmpty() ? 0 : lower.filled().get(0);
    return Doubt.inRow(lower, Phrase.message("files.cut-row"))
        .offer(
            new Remedy(
                Phrase.message("files.if-rest-of-row", lines.get(cut.upper()).number()), joined))
        .offer(confirming(Phrase.message("files.if-own-row"), lower, first));
  }

  /** One name has one serial number, which may stand beside either half. */
  private Optional<Doubt> doubtOfNumberedName(Break cut, int column) {
    GridRow upper = lines.get(cut.upper());
    GridRow lower = lines.get(cut.lower());
    GridRow named = lines.get(topOfCell(cut.upper(), column));
    if (upper.text(column).isEmpty()
        || lower.own(column).isEmpty()
        || hasSerial(named) == hasSerial(lower)
        || upper.text(column).equals(lower.own(column))
        || wholeShapes.contains(shape(hasSerial(lower) ? named : lower))) {
      return Optional.empty();
    }
    String whole = upper.text(column) + " " + lower.own(column);
    return Optional.of(
        Doubt.inCell(lower, column, Phrase.message("files.cut-name"))
            .offer(
                new Remedy(
                    Phrase.message("files.if-rest-of-name"),
                    List.of(
                        withWholeText(cut, column), Remedy.setCell(lower.number(), column, whole))))
            .offer(confirming(Phrase.message("files.if-own-name"), lower, column)));
  }

  private Optional<Doubt> doubtOfBlankName(Break cut, int column) {
    int top = cut.upper() + 1;
    while (top > 0 && lacksName(lines.get(top - 1), column)) {
      top--;
    }
    GridRow first = lines.get(Math.min(top, cut.upper()));
    String name = lines.get(cut.lower()).own(column);
    // Blanks that begin a page belong to the page before, and elsewhere they show a table's habit.
    if (name.isEmpty()
        || top > cut.upper()
        || first.mayContinue()
        || repeatsNamesByBlanks(column)) {
      return Optional.empty();
    }
    List<Input.Mention> named =
        lines.subList(top, cut.upper() + 1).stream()
            .map(row -> Remedy.setCell(row.number(), column, name))
            .toList();
    return Optional.of(
        Doubt.inCell(first, column, Phrase.message("files.cut-blank"))
            .offer(new Remedy(Phrase.message("files.if-name-follows"), named))
            .offer(
                confirming(Phrase.message("files.if-name-above"), lines.get(cut.lower()), column)));
  }

  /** A cell of the lower row that a person has given, even unchanged, settles the break. */
  private static Remedy confirming(Phrase condition, GridRow lower, int column) {
    return new Remedy(
        condition, List.of(Remedy.setCell(lower.number(), column, lower.own(column))));
  }

  /** Whether some run of rows with no name lies wholly inside a page. */
  private boolean repeatsNamesByBlanks(int column) {
    int at = 0;
    while (at < lines.size()) {
      int start = at;
      while (at < lines.size() && lacksName(lines.get(at), column)) {
        at++;
      }
      if (at > start && IntStream.range(start, at).noneMatch(besideBreaks::contains)) {
        return true;
      }
      at++;
    }
    return false;
  }

  private boolean lacksName(GridRow row, int column) {
    return kind(row) == RowKind.POSTS && row.text(column).isEmpty();
  }

  /** The correction that gives the upper cell, or the top of its merged range, both halves. */
  private Input.Mention withWholeText(Break cut, int column) {
    int top = topOfCell(cut.upper(), column);
    String whole = lines.get(top).text(column) + " " + lines.get(cut.lower()).own(column);
    return Remedy.setCell(lines.get(top).number(), column, whole.strip());
  }

  private int topOfCell(int line, int column) {
    int top = line;
    while (top > 0 && lines.get(top).cell(column).origin() == Origin.ABOVE) {
      top--;
    }
    return top;
  }

  private boolean hasSerial(GridRow row) {
    return isFigure(row.text(0))
        && marked.columnsAt(row.number()).stream()
            .noneMatch(each -> each.index() == 0 && !each.word().equals("ignore"));
  }

  private Shape shape(GridRow row) {
    return new Shape(kind(row), row.filled());
  }

  private RowKind kind(GridRow row) {
    return marked.rowKinds().getOrDefault(row.number(), RowKind.NOTE);
  }

  private boolean isAboveBody(GridRow row) {
    return kind(row) == RowKind.TITLE || kind(row) == RowKind.HEADER;
  }

  private static boolean isOneWideCell(GridRow row) {
    return row.filled().equals(List.of(0)) && row.cell(row.width() - 1).origin() == Origin.LEFT;
  }

  private static boolean isFigure(String text) {
    return FIGURE.matcher(text).matches();
  }
}
