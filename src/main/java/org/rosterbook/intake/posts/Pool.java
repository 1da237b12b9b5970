package org.rosterbook.intake.posts;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Header;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.layout.RowRanges;
import org.rosterbook.intake.layout.TableLayout.Block;
import org.rosterbook.intake.layout.TableLayout.Owner;
import org.rosterbook.intake.words.Part;
import org.rosterbook.intake.words.PostsParser;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;

/**
 * Rows that each give their own number of posts, and share merged cells of categories. The
 * categories then belong to the rows together, and to no department.
 */
record Pool(List<GridRow> rows) {
  /** The pools of a block, by the number of each of their rows. */
  static Map<Integer, Pool> findAll(Block block, PostsParser parser) {
    Header header = block.header();
    Map<Integer, Pool> pools = new HashMap<>();
    if (header.totals().size() != 1 || header.hasCadreColumns()) {
      return pools;
    }
    List<GridRow> rows = block.rowsOfPosts();
    int start = 0;
    for (int end = 1; end <= rows.size(); end++) {
      if (end == rows.size() || !joins(new CellReader(header, rows.get(end), parser))) {
        Pool pool = new Pool(rows.subList(start, end));
        if (end - start > 1) {
          pool.rows().forEach(row -> pools.put(row.number(), pool));
        }
        start = end;
      }
    }
    return pools;
  }

  /** Refuses one figure for several departments and several cadres, which no answer can divide. */
  static Optional<Doubt> overCadres(Block block, PostsParser parser) {
    Header header = block.header();
    List<GridRow> rows = block.rowsOfPosts();
    for (int at = 1; at < rows.size(); at++) {
      GridRow row = rows.get(at);
      Owner owner = block.owners().get(row.number());
      if (owner != null
          && owner.cadres().size() > 1
          && !row.own(header.department()).isEmpty()
          && joins(new CellReader(header, row, parser))) {
        return Optional.of(
            Doubt.inCell(
                rows.get(at - 1),
                header.counts().get(0).index(),
                Phrase.message("tables.undivided")));
      }
    }
    return Optional.empty();
  }

  private static boolean joins(CellReader reader) {
    List<Column> counts = reader.header().counts();
    GridRow row = reader.row();
    return counts.stream()
            .filter(column -> row.cell(column.index()).origin() == GridRow.Origin.ABOVE)
            .anyMatch(reader::isShared)
        && counts.stream().allMatch(column -> row.own(column.index()).isEmpty());
  }

  /** Reads the shared cells, which must give just the posts that the rows give. */
  Map<Column, List<Part>> sharedCells(Header header, PostsParser parser) {
    CellReader first = new CellReader(header, rows.get(0), parser);
    Map<Column, List<Part>> cells = new LinkedHashMap<>();
    long shared = 0;
    for (Column column : header.counts()) {
      List<Part> parts = first.read(column).parts();
      if (parts.stream()
          .flatMap(part -> Stream.of(part.label(), column.label()))
          .anyMatch(label -> label.isPwbd() || label.kind() != null)) {
        throw first.refusal(
            column, "expected no backlog or PwBD posts in a cell that several rows share");
      }
      cells.put(column, parts);
      shared += Part.amount(parts);
    }
    long own = 0;
    for (GridRow row : rows) {
      own += Part.amount(new CellReader(header, row, parser).read(header.totals().get(0)).parts());
    }
    if (own != shared) {
      throw first.refusal(
          header.counts().get(0), "expected the categories of the " + own + " posts in " + span());
    }
    return cells;
  }

  /** Why these rows have no categories of their own. */
  Doubt lackOfCategories(Header header) {
    int column = header.counts().get(0).index();
    List<Input.Mention> cells =
        rows.stream().map(row -> Remedy.setCell(row.number(), column, Remedy.POSTS)).toList();
    String cause = "the categories belong to " + span() + " together, and to no one department";
    return Doubt.inCell(rows.get(0), column, cause)
        .offer(new Remedy(Phrase.message("tables.if.each-row-known"), cells));
  }

  private String span() {
    return RowRanges.inWords(rows.stream().map(GridRow::number));
  }
}
