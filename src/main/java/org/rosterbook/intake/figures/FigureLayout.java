package org.rosterbook.intake.figures;

import static org.rosterbook.io.Text.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.layout.RowKind;
import org.rosterbook.intake.words.Role;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.intake.words.Wording;

/** Says what each row of a grid is, and puts each row of figures under its header and heading. */
final class FigureLayout {
  /** A row of figures, with what the last heading above it says. */
  record Placed(GridRow row, Facets section) {}

  /** A header, which may have no rows, and the rows of figures below it. */
  record Block(List<GridRow> header, List<Placed> body) {}

  final Map<Integer, RowKind> kinds = new TreeMap<>();
  final List<Doubt> doubts = new ArrayList<>();

  private final List<Block> blocks = new ArrayList<>();
  private final FacetReader reader;
  private final Corrections corrections;
  private final Set<String> titles = new HashSet<>();
  private Facets section = Facets.NONE;

  FigureLayout(Grid grid, FacetReader reader, Corrections corrections) {
    this.reader = reader;
    this.corrections = corrections;
    grid.headings().forEach(this::enterSection);
    List<GridRow> rows = grid.lines();
    int top = top(rows);
    int lastFigures =
        rows.stream()
            .filter(row -> corrections.chooses(row) && hasFigures(row))
            .mapToInt(GridRow::number)
            .max()
            .orElse(0);
    RowKind before = RowKind.TITLE;
    for (GridRow row : rows) {
      before =
          row.number() < top
              ? aboveTheTable(row)
              : inTheTable(row, row.number() == top, before, lastFigures);
      kinds.put(row.number(), before);
    }
  }

  List<Block> blocks() {
    return blocks.stream().filter(block -> !block.body().isEmpty()).toList();
  }

  /** The first row that is plainly a header or, failing that, the row above the first figures. */
  private int top(List<GridRow> rows) {
    Optional<GridRow> header = rows.stream().filter(this::isHeader).findFirst();
    if (header.isPresent()) {
      return header.get().number();
    }
    int first = 0;
    while (first < rows.size() && !hasFigures(rows.get(first))) {
      first++;
    }
    boolean headed = first > 0 && rows.get(first - 1).filled().size() > 1;
    return first == rows.size() ? Integer.MAX_VALUE : rows.get(headed ? first - 1 : first).number();
  }

  private RowKind aboveTheTable(GridRow row) {
    titles.add(row.joinedFrom(0));
    if (hasFigures(row) && corrections.chooses(row)) {
      String cause = "expected a header above these figures, found none";
      doubts.add(Doubt.inRow(row, cause).offer(corrections.leaveOut(row)));
    }
    return enterSection(row.joinedFrom(0)) ? RowKind.SECTION : RowKind.TITLE;
  }

  private RowKind inTheTable(GridRow row, boolean first, RowKind before, int lastFigures) {
    boolean words = row.filled().size() > 1 && !hasFigures(row);
    if (before == RowKind.HEADER && numbersTheColumns(row)) {
      return RowKind.NOTE;
    }
    if (isHeader(row) || (words && (first || (before == RowKind.HEADER && isSubheading(row))))) {
      if (before != RowKind.HEADER) {
        blocks.add(new Block(new ArrayList<>(), new ArrayList<>()));
      }
      blocks.get(blocks.size() - 1).header().add(row);
      return RowKind.HEADER;
    }
    String text = row.joinedFrom(0);
    boolean alone = row.filled().size() == 1 && !Figure.looksLikeOne(text);
    if (alone && !row.mayContinue() && row.number() < lastFigures && enterSection(text)) {
      return RowKind.SECTION;
    }
    if (!corrections.chooses(row)) {
      return RowKind.LEFT_OUT;
    }
    if (titles.contains(text) || (!hasFigures(row) && Wording.isFootnote(text))) {
      return RowKind.NOTE;
    }
    if (alone && !row.mayContinue() && reader.read(text).isEmpty()) {
      if (row.number() < lastFigures) {
        String cause = "expected figures, or a heading that names a cadre, found " + quote(text);
        Remedy idle = corrections.leaveOut("it changes nothing about the rows below it", row);
        doubts.add(Doubt.inRow(row, cause).offer(idle));
      }
      return RowKind.NOTE;
    }
    if (blocks.isEmpty()) {
      blocks.add(new Block(List.of(), new ArrayList<>()));
    }
    blocks.get(blocks.size() - 1).body().add(new Placed(row, section));
    return RowKind.POSTS;
  }

  /** Takes a heading that names a cadre or a measure for the rows below it. */
  private boolean enterSection(String text) {
    Optional<Facets> said =
        reader.read(text).filter(facets -> !facets.total() && !facets.equals(Facets.NONE));
    if (said.isEmpty() && corrections.isOwnCadre(text)) {
      said = Optional.of(Facets.ofNames(text, null));
    }
    said.ifPresent(facets -> section = facets.or(section));
    return said.isPresent();
  }

  private static boolean hasFigures(GridRow row) {
    return row.texts().anyMatch(Figure::looksLikeOne);
  }

  /** A row of figures can name one cadre, one category and one measure. A header names more. */
  private boolean isHeader(GridRow row) {
    if (row.filled().size() < 2 || hasFigures(row)) {
      return false;
    }
    List<Facets> said = row.texts().flatMap(text -> reader.read(text).stream()).toList();
    return said.stream().filter(Facets::hasCategory).count() > 1
        || said.stream().map(Facets::measure).filter(Objects::nonNull).count() > 1
        || said.stream().map(Facets::cadre).filter(Objects::nonNull).count() > 1
        || row.texts().map(Role::of).anyMatch(role -> role == Role.CADRE || role == Role.CATEGORY);
  }

  /** The lower row of a header leaves the first column to the row above. */
  private static boolean isSubheading(GridRow row) {
    return row.own(0).isEmpty() && row.texts().noneMatch(Tokens::hasDigit);
  }

  /** A row of 1, 2, 3 and so on, from the first column. */
  private static boolean numbersTheColumns(GridRow row) {
    int count = row.filled().size();
    return count > 2
        && IntStream.range(0, count)
            .allMatch(at -> Tokens.key(row.own(at)).equals(Integer.toString(at + 1)));
  }
}
