package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Sections.Scope;
import org.rosterbook.intake.layout.TableLayout.Block;
import org.rosterbook.intake.words.CadreTitles;
import org.rosterbook.intake.words.Glossary;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Vocabulary;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/**
 * Finds the layout of a table of vacancies, staffing or outcomes, from the grid, the institution's
 * categories and a person's corrections alone. The steps are: headers, columns, rows, sections,
 * names. A doubt about the columns ends the search, since all that followed would be its echo.
 */
public final class LayoutFinder {
  private final Grid grid;
  private final Context context;

  private LayoutFinder(Grid grid, Context context) {
    this.grid = grid;
    this.context = context;
  }

  /** The layout of a grid whose cells have already been corrected. */
  public static TableLayout find(Grid grid, Vocabulary vocabulary, Corrections corrections) {
    return find(grid, Glossary.ofVacancies(vocabulary), corrections);
  }

  /** As for vacancies, in the kind of table that the glossary is for. */
  public static TableLayout find(Grid grid, Glossary glossary, Corrections corrections) {
    return new LayoutFinder(grid, new Context(glossary, corrections)).find();
  }

  /** Whether the grid has a header that names both departments and posts. */
  public static boolean isPlainlyATable(Grid grid, Vocabulary vocabulary) {
    return !new HeaderFinder(grid.lines(), Glossary.ofVacancies(vocabulary)).certain().isEmpty();
  }

  /** Whether the grid has a header that names departments or posts. */
  public static boolean mayBeATable(Grid grid, Vocabulary vocabulary) {
    return !new HeaderFinder(grid.lines(), Glossary.ofVacancies(vocabulary)).likely().isEmpty();
  }

  /** Whether any cell below a header may give posts. The headings need not be known. */
  public static boolean givesPosts(Grid grid, Vocabulary vocabulary) {
    HeaderFinder finder = new HeaderFinder(grid.lines(), Glossary.ofVacancies(vocabulary));
    return OtherTables.findsPosts(grid, finder.find(), vocabulary);
  }

  private TableLayout find() {
    if (context.corrections().institution() != null && !context.hasMeasures()) {
      throw new BadInputException(
          Input.TABLE_INSTITUTION, "expected only with a table of staffing or of outcomes");
    }
    for (int column : context.corrections().columns().keySet()) {
      if (column >= grid.width()) {
        String last = CellAddress.letters(Math.max(grid.width() - 1, 0));
        String found = CellAddress.letters(column);
        throw new BadInputException(
            Input.COLUMN, "expected a column from A to " + last + ", found " + found);
      }
    }
    List<HeaderRows> headers = headers(grid.lines());
    List<List<GridRow>> panels = Panels.of(grid.lines(), headers);
    List<Block> blocks = new ArrayList<>();
    for (List<GridRow> panel : panels) {
      blocks.addAll(table(panel, panels.size() == 1 ? headers : headers(panel)));
    }
    blocks.replaceAll(this::withRowsLeftOut);
    if (context.isCertain()
        && !context.hasMeasures()
        && lines(blocks, RowKind.POSTS).findAny().isEmpty()) {
      context.ask(Doubt.inTable(grid.source(), Phrase.message("tables.no-rows")));
    }
    note(blocks);
    return new TableLayout(blocks, context.doubts(), context.notes());
  }

  private List<HeaderRows> headers(List<GridRow> lines) {
    return new HeaderFinder(lines, context.glossary()).find();
  }

  private List<Block> table(List<GridRow> rows, List<HeaderRows> headers) {
    List<Block> blocks = new ArrayList<>();
    List<Doubt> aboutColumns = new ArrayList<>();
    for (int at = 0; at < headers.size(); at++) {
      HeaderRows heading = headers.get(at);
      int end = at + 1 < headers.size() ? headers.get(at + 1).start() : rows.size();
      List<GridRow> body = rows.subList(heading.end(), end);
      Header header =
          context.hasMeasures()
              ? StatementColumns.find(heading, body, context)
              : ColumnFinder.find(heading, body, context);
      RowFinder finder = new RowFinder(header, context);
      List<Line> lines =
          new ArrayList<>(finder.titles(rows.subList(0, at == 0 ? heading.start() : 0)));
      heading.rows().forEach(row -> lines.add(Line.of(row, RowKind.HEADER)));
      lines.addAll(finder.body(body));
      Block block = new Block(header, lines, Map.of());
      blocks.add(block);
      if (at > 0
          && !context.hasMeasures()
          && !heading.repeats(headers.get(0))
          && block.rowsOfPosts().isEmpty()) {
        refuseIdleHeader(heading, header);
      } else if (aboutColumns.isEmpty()) {
        aboutColumns.addAll(columnDoubts(heading, block, body));
      }
    }
    if (aboutColumns.isEmpty() && context.hasMeasures()) {
      Institutions.choose(grid.source(), blocks, context).ifPresent(aboutColumns::add);
    }
    aboutColumns.forEach(context::insist);
    return aboutColumns.isEmpty() ? withOwners(blocks) : blocks;
  }

  private List<Doubt> columnDoubts(HeaderRows heading, Block block, List<GridRow> body) {
    Header header = block.header();
    List<GridRow> counted =
        header.counts().isEmpty()
            ? body
            : block.lines().stream()
                .filter(line -> line.is(RowKind.POSTS) || line.is(RowKind.TOTAL))
                .filter(line -> line.words().isEmpty())
                .map(Line::row)
                .toList();
    List<GridRow> chosen = counted.stream().filter(context.corrections()::chooses).toList();
    if (chosen.isEmpty()) {
      return List.of();
    }
    Optional<Doubt> notPosts =
        context.hasMeasures() ? Optional.empty() : OtherTables.staffing(grid, chosen, context);
    if (notPosts.isPresent()) {
      return List.of(notPosts.get());
    }
    return context.hasMeasures() || header.columns().stream().anyMatch(Column::isKnown)
        ? new ColumnChecks(heading, header, context).doubts(chosen)
        : List.of(NoHeader.doubt(heading, chosen, context.parser()));
  }

  private void refuseIdleHeader(HeaderRows heading, Header header) {
    GridRow row = heading.rows().get(0);
    String cause =
        "this row reads as a new header, but no posts follow it; if it gives posts, change this"
            + " cell";
    Doubt doubt = heading.doubt(row, Math.max(header.department(), 0), cause);
    context.ask(
        doubt.offer(context.corrections().leaveOut(Phrase.message("tables.if.no-posts"), row)));
  }

  private List<Block> withOwners(List<Block> blocks) {
    Set<String> titles =
        TableLayout.lines(blocks)
            .takeWhile(line -> !line.is(context.hasMeasures() ? RowKind.HEADER : RowKind.POSTS))
            .map(Line::words)
            .collect(Collectors.toSet());
    TableLayout.lines(blocks).forEach(line -> RowChecks.refuseUnsplit(line, context));
    Map<Integer, Scope> scopes =
        new Sections(context, titles).scopes(blocks, Surroundings.scope(grid, blocks, context));
    Set<String> aboveHeader =
        lines(blocks, RowKind.TITLE).map(Line::words).collect(Collectors.toSet());
    Predicate<String> otherPosts = CadreTitles.otherPosts(Surroundings.sentences(grid, blocks));
    for (Block block : blocks) {
      List<Line> body =
          block.lines().stream()
              .filter(line -> !line.is(RowKind.TITLE) && !line.is(RowKind.HEADER))
              .toList();
      new RowChecks(block.header(), body, context).check(aboveHeader, otherPosts);
    }
    return context.hasMeasures()
        ? blocks.stream().map(new RowLabels(context, scopes)::name).toList()
        : new RowNames(context, scopes).name(blocks);
  }

  /** Headers and headings govern the chosen rows below them, whether or not they are chosen. */
  private Block withRowsLeftOut(Block block) {
    Set<RowKind> governing = Set.of(RowKind.HEADER, RowKind.SECTION, RowKind.DEPARTMENT);
    List<Line> lines = new ArrayList<>();
    for (Line line : block.lines()) {
      boolean kept = context.corrections().chooses(line.row()) || governing.contains(line.kind());
      lines.add(kept ? line : line.as(RowKind.LEFT_OUT));
    }
    return new Block(block.header(), lines, block.owners());
  }

  private void note(List<Block> blocks) {
    Set<Integer> doubted = context.doubts().stream().map(Doubt::row).collect(Collectors.toSet());
    TableLayout.lines(blocks.stream().filter(block -> !block.header().counts().isEmpty()).toList())
        .filter(line -> !doubted.contains(line.row().number()))
        .forEach(this::note);
    if (!context.hasMeasures()) {
      noteRows(blocks, RowKind.HEADER, "The header is in ");
    }
    noteRows(blocks, RowKind.LEFT_OUT, "Left out, as you asked: ");
  }

  private void note(Line line) {
    Label label = line.label();
    GridRow row = line.row();
    if (line.is(RowKind.SECTION) && label.kind() != null) {
      context.noteRow(row, "makes the posts below it " + label.kind().word() + ".");
    }
    if (line.namesCadre()) {
      context.noteRow(
          row, "names the cadre " + label.cadre() + " for rows below it that name none.");
    } else if (line.is(RowKind.DEPARTMENT)) {
      context.noteRow(row, "names the department for rows below it that name none.");
    } else if ((line.is(RowKind.TITLE) || line.is(RowKind.NOTE)) && !line.words().isEmpty()) {
      context.noteRow(row, "gives no posts, and was skipped: " + Text.quote(line.words()) + ".");
    }
  }

  private void noteRows(List<Block> blocks, RowKind kind, String opening) {
    List<Integer> numbers = lines(blocks, kind).map(line -> line.row().number()).toList();
    if (!numbers.isEmpty()) {
      context.note(opening + RowRanges.inWords(numbers.stream()) + ".");
    }
  }

  private static Stream<Line> lines(List<Block> blocks, RowKind kind) {
    return TableLayout.lines(blocks).filter(line -> line.is(kind));
  }
}
