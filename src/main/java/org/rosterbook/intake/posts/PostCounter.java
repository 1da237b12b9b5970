package org.rosterbook.intake.posts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.layout.Context;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Header;
import org.rosterbook.intake.layout.Line;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.layout.RowKind;
import org.rosterbook.intake.layout.Surroundings;
import org.rosterbook.intake.layout.TableLayout;
import org.rosterbook.intake.layout.TableLayout.Block;
import org.rosterbook.intake.layout.TableLayout.Owner;
import org.rosterbook.intake.words.Glossary;
import org.rosterbook.intake.words.Part;
import org.rosterbook.intake.words.PostsParser.Contents;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.intake.words.TotalWords;
import org.rosterbook.intake.words.Vocabulary;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** Counts the posts that a layout points to, and checks every total. It guesses nothing. */
public final class PostCounter {
  /** The posts that could be counted. They are the table's only if nothing is in doubt. */
  public record Count(VacancyTable table, List<Doubt> doubts) {}

  private final Context context;
  private final Totals totals = new Totals();
  private final HeadedCounts headedCounts = new HeadedCounts();
  private final RowMerger merger;

  private PostCounter(Context context) {
    this.context = context;
    merger = new RowMerger(context);
  }

  public static Count count(
      Grid grid, TableLayout layout, Vocabulary vocabulary, Corrections corrections) {
    return new PostCounter(new Context(Glossary.ofVacancies(vocabulary), corrections))
        .count(grid, layout);
  }

  private Count count(Grid grid, TableLayout layout) {
    Set<Integer> doubted = layout.doubts().stream().map(Doubt::row).collect(Collectors.toSet());
    for (Block block : layout.blocks()) {
      Optional<Doubt> undivided = Pool.overCadres(block, context.parser());
      if (undivided.isPresent()) {
        context.ask(undivided.get());
        continue;
      }
      Map<Integer, Pool> pools = Pool.findAll(block, context.parser());
      for (Line line : block.lines()) {
        int number = line.row().number();
        Owner owner = block.owners().get(number);
        if (line.is(RowKind.POSTS) && owner != null && !doubted.contains(number)) {
          context.attempt(() -> countRow(block.header(), line.row(), owner, pools.get(number)));
        } else if (line.is(RowKind.TOTAL) && layout.doubts().isEmpty()) {
          context.attempt(() -> checkTotal(block.header(), line));
        } else if (line.is(RowKind.HEADER) || !line.words().isEmpty()) {
          totals.startSection();
          if (line.is(RowKind.SECTION)) {
            headedCounts.enter(line);
          }
        }
      }
    }
    // A row that was refused would make every total look wrong.
    if (layout.doubts().isEmpty() && context.isCertain()) {
      totals.finish(context);
      headedCounts.finish(context);
      Surroundings.announcedPosts(grid, layout.blocks(), context)
          .flatMap(printed -> headedCounts.againstAll(grid.source(), printed))
          .ifPresent(context::ask);
    }
    return new Count(merger.table(grid.source()), context.doubts());
  }

  private void countRow(Header whole, GridRow row, Owner owner, @Nullable Pool pool) {
    Header header = pool == null ? whole : whole.withTotalsOnly();
    CellReader reader = new CellReader(header, row, context.parser());
    Map<Column, Contents> contents = new LinkedHashMap<>();
    header.figures().forEach(each -> context.attempt(() -> contents.put(each, reader.read(each))));
    if (contents.size() < header.figures().size()) {
      return;
    }
    Map<Column, List<Part>> cells = new LinkedHashMap<>();
    contents.forEach((column, cell) -> cells.put(column, cell.parts()));
    RowPosts posts = new RowPosts(reader, owner, cells);
    List<Part> parts =
        withCadres(reader, owner, posts.balance(context.corrections().restIsUnreserved()));
    refuseHiddenTotal(reader, owner.department());
    if (pool != null && pool.rows().get(0).number() == row.number()) {
      posts.cells().putAll(pool.sharedCells(whole, context.parser()));
      merger.lacksCategories(pool.lackOfCategories(whole));
    }
    boolean forWomen = contents.values().stream().anyMatch(Contents::forWomen);
    if (forWomen) {
      context.noteRow(row, "has posts for women. They count in their category.");
    }
    for (Contents cell : contents.values()) {
      for (String words : cell.ignored()) {
        context.noteRow(row, "has words that were ignored: " + Text.quote(words) + ".");
      }
    }
    String cadre = owner.cadres().size() == 1 ? owner.cadres().get(0) : null;
    totals.add(posts.cells(), owner.department(), cadre, parts);
    headedCounts.add(parts);
    merger.add(row, header, owner, parts, forWomen);
  }

  /** Several cadres in one cell take the row's categories in turn, one post each. */
  private static List<Part> withCadres(CellReader reader, Owner owner, List<Part> parts) {
    List<String> cadres = owner.cadres();
    Header header = reader.header();
    GridRow row = reader.row();
    if (cadres.isEmpty() && parts.stream().allMatch(part -> part.label().cadre() != null)) {
      return parts;
    }
    if (cadres.isEmpty()) {
      throw reader.refusal(header.counts().get(0), "expected a cadre for all the row's posts");
    }
    String categories = row.text(header.column(Meaning.CATEGORY));
    boolean paired =
        parts.size() == cadres.size()
            && !categories.isEmpty()
            && !Tokens.hasDigit(categories)
            && parts.stream().allMatch(part -> part.count() == 1 && !part.label().isPwbd());
    if (cadres.size() > 1 && !paired) {
      int column = header.column(Meaning.CADRE);
      String expected = "expected one cadre, or one category for each cadre";
      throw Doubt.inCell(row, column, expected + ", found " + Text.quote(row.text(column)))
          .offerCell(Phrase.message("tables.if.one-cadre"), Remedy.NAME)
          .raised();
    }
    return IntStream.range(0, parts.size())
        .mapToObj(at -> parts.get(at).withCadre(cadres.get(paired ? at : 0)))
        .toList();
  }

  /** A name such as "Total Sciences" is asked about if its figures do sum the rows above. */
  private void refuseHiddenTotal(CellReader reader, String name) {
    Header header = reader.header();
    GridRow row = reader.row();
    int column = header.department();
    boolean identified =
        !row.own(header.column(Meaning.CADRE)).isEmpty()
            || !row.own(header.column(Meaning.SERIAL)).isEmpty()
            || context.corrections().givesCell(row, column);
    if (column >= 0
        && !identified
        && TotalWords.mayBeTotal(name)
        && totals.sumsRowsAbove(reader.readAsTotal())) {
      String cause = Text.quote(name) + " may be a department or the total of the rows above";
      throw Doubt.inCell(row, column, cause)
          .offerCell(Phrase.message("tables.if.total"), "Total")
          .offerCell(Phrase.message("tables.if.department"), name)
          .raised();
    }
  }

  private void checkTotal(Header header, Line line) {
    GridRow row = line.row();
    Optional<TotalWords.Sentence> sentence = TotalWords.inSentence(line.words());
    if (sentence.isPresent()) {
      totals.claimPosts(row, line.label(), sentence.get().posts());
      totals.startSection();
      return;
    }
    Map<Column, List<Part>> figures = new CellReader(header, row, context.parser()).readAsTotal();
    if (!line.label().isTotal() && context.isCertain() && !totals.sumsRowsAbove(figures)) {
      String noun = header.has(Meaning.DEPARTMENT) ? "department" : "cadre";
      throw Doubt.inCell(row, header.names(), "expected a " + noun + ", or Total, found a blank")
          .offerCell(Phrase.message("tables.if.row-has-posts"), Remedy.NAME)
          .offer(context.corrections().leaveOut(Phrase.message("tables.if.no-posts"), row))
          .raised();
    }
    totals.claim(row, line.label(), figures);
  }
}
