package org.rosterbook.intake.file.pdf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.intake.file.found.CellText;
import org.rosterbook.intake.file.found.FoundCell;
import org.rosterbook.intake.file.found.FoundCells;
import org.rosterbook.intake.file.found.FoundTable;
import org.rosterbook.intake.file.pdf.TablePiece.Part;
import org.rosterbook.io.Text;

/**
 * A table that grows as its pieces are found on page after page. No row is joined to another or
 * dropped: a repeated header stays, and a row that may be the rest of another is only marked.
 */
final class JoinedTable {
  /** The most rows that may stand above a header that is repeated. */
  private static final int TITLE_ROWS = 3;

  /** Text that cannot end a cell, and text that cannot begin one. */
  private static final Pattern UNFINISHED =
      Pattern.compile("(?is).*(\\p{L}-|[,&(/+]|\\b(and|of|for|in))");

  private static final Pattern UNBEGUN = Pattern.compile("(?s)([&(+]|\\p{Ll}{2}).*");

  private final int firstPage;
  private final List<String> headings;
  private final List<Part> cells = new ArrayList<>();
  private final Set<Integer> continuingRows = new TreeSet<>();
  private final List<List<String>> firstRows;
  private TablePiece last;
  private Edges columns;
  private int rows;
  private boolean isUnclear;

  JoinedTable(TablePiece first, List<String> headings) {
    firstPage = first.start().page();
    this.headings = headings;
    firstRows = texts(first);
    last = first;
    isUnclear = first.isUnclear();
    cells.addAll(first.cells());
    columns = TablePiece.columnsOf(cells);
    rows = first.rows();
  }

  TablePiece.Spot end() {
    return last.end();
  }

  /**
   * Adds a piece if it goes on from this table, and says whether it did. With text between them,
   * only a piece that has the very same columns and no header does, and the text becomes a row.
   */
  boolean add(TablePiece piece, List<String> between) {
    return !isUnclear
        && !piece.isUnclear()
        && piece.start().page() == end().page() + 1
        && Unforeseen.orElse(
            () -> addIfItGoesOn(piece, between),
            () -> {
              // Some of the piece's cells may have been added already.
              isUnclear = true;
              return false;
            });
  }

  private boolean addIfItGoesOn(TablePiece piece, List<String> between) {
    Edges own = TablePiece.columnsOf(piece.cells());
    boolean aligned = piece.measured() == last.measured() && isAligned(own);
    boolean equalInNumber = own.gaps() == columns.gaps();
    int repeated = repeatedRows(piece);
    boolean goesOn =
        between.isEmpty()
            ? aligned || equalInNumber
            : piece.measured() && aligned && equalInNumber && repeated == 0;
    if (!goesOn) {
      return false;
    }
    int lastRow = rows - 1;
    for (String line : between) {
      cells.add(new Part(rows, rows, columns.at(0), columns.at(columns.gaps()), CellText.of(line)));
      rows++;
    }
    for (Part cell : piece.cells()) {
      int left = aligned ? cell.left() : columns.at(own.indexOf(cell.left()));
      int right = aligned ? cell.right() : columns.at(own.indexOf(cell.right()));
      cells.add(new Part(rows + cell.top(), rows + cell.bottom(), left, right, cell.text()));
    }
    columns = TablePiece.columnsOf(cells);
    if (repeated < piece.rows() && mayBeOneRow(lastRow, rows + repeated, piece.openAtTop())) {
      continuingRows.add(rows + repeated);
    }
    rows += piece.rows();
    last = piece;
    return true;
  }

  FoundTable numbered(int number, String source) {
    String name = Integer.toString(number);
    String place = FoundTable.place(source, number);
    Supplier<FoundTable> unclear =
        () -> {
          FoundCell whole = FoundCell.single(0, 0, CellText.unclearTable());
          return new FoundTable(
              name, firstPage + 1, headings, FoundCells.of(place, List.of(whole)), Set.of());
        };
    return isUnclear
        ? unclear.get()
        : Unforeseen.orElse(
            () -> new FoundTable(name, firstPage + 1, headings, found(place), continuingRows),
            unclear);
  }

  private FoundCells found(String place) {
    FoundCells found = new FoundCells(place);
    for (Part cell : cells) {
      int left = columns.indexOf(cell.left());
      int right = columns.indexOf(cell.right()) - 1;
      if (right >= left) {
        found.add(FoundCell.merged(cell.top(), left, cell.bottom(), right, cell.text()));
      } else if (!cell.text().isEmpty()) {
        String reason =
            Text.quote(cell.text().text())
                + " stands beside this cell, in a column too narrow to be made out";
        int beside = Math.max(0, Math.min(left, columns.gaps() - 1));
        found.add(FoundCell.single(cell.top(), beside, new CellText().doubt(reason)));
      }
    }
    return found;
  }

  /**
   * Whether a page's last row and the next page's first may be the halves of one row. Halves have
   * the same borders. Those that are closed and have whole phrases in the same cells are drawn just
   * as two rows are, and so are taken for two.
   */
  private boolean mayBeOneRow(int upper, int lower, boolean openAtTop) {
    Map<Integer, Part> above = filled(upper);
    Map<Integer, Part> below = filled(lower);
    boolean readsOn = false;
    for (Part end : above.values()) {
      for (Part start : below.values()) {
        if (span(end).equals(span(start))) {
          readsOn |=
              UNFINISHED.matcher(end.text().text()).matches()
                  || UNBEGUN.matcher(start.text().text()).matches();
        } else if (span(end).intersects(span(start))) {
          return false;
        }
      }
    }
    // Two headings of one cell each may be one heading, whatever they say.
    return openAtTop || readsOn || above.size() == 1 || !above.keySet().equals(below.keySet());
  }

  /** Whether both are equally wide, and one has all the edges of the other. */
  private boolean isAligned(Edges other) {
    Edges both = new Edges(IntStream.concat(columns.all(), other.all()), TablePiece.TOLERANCE);
    return both.gaps() == Math.max(columns.gaps(), other.gaps())
        && Math.abs(columns.at(columns.gaps()) - other.at(other.gaps())) <= TablePiece.TOLERANCE;
  }

  /**
   * How many of a piece's first rows repeat rows of the table's top, where a title may come first.
   */
  private int repeatedRows(TablePiece piece) {
    List<List<String>> own = texts(piece);
    int from = firstRows.subList(0, Math.min(firstRows.size(), TITLE_ROWS + 1)).indexOf(own.get(0));
    int count = 0;
    while (from >= 0
        && count < own.size()
        && from + count < firstRows.size()
        && own.get(count).equals(firstRows.get(from + count))) {
      count++;
    }
    return count;
  }

  /** The row's cells that have text, by their first column. */
  private Map<Integer, Part> filled(int row) {
    Map<Integer, Part> filled = new TreeMap<>();
    for (Part cell : cells) {
      if (cell.top() <= row && row <= cell.bottom() && !cell.text().isEmpty()) {
        filled.put(columns.indexOf(cell.left()), cell);
      }
    }
    return filled;
  }

  private BitSet span(Part cell) {
    BitSet span = new BitSet();
    span.set(columns.indexOf(cell.left()), columns.indexOf(cell.right()));
    return span;
  }

  private static List<List<String>> texts(TablePiece piece) {
    List<List<String>> texts =
        Stream.<List<String>>generate(ArrayList::new).limit(piece.rows()).toList();
    piece.filled().forEach(cell -> texts.get(cell.top()).add(cell.text().text()));
    return texts;
  }
}
