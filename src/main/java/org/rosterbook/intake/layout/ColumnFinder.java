package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.words.CadreRun;
import org.rosterbook.intake.words.Cadres;
import org.rosterbook.intake.words.HeadingWords;
import org.rosterbook.intake.words.Hint;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Label.Pwbd;
import org.rosterbook.intake.words.Label.Sum;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.PostsParser;
import org.rosterbook.intake.words.PwbdWords;
import org.rosterbook.intake.words.Role;
import org.rosterbook.intake.words.Wording;

/**
 * Says what each column of a table means: by a person's word, else by its heading, else by a word
 * in its heading that its cells bear out.
 */
final class ColumnFinder {

  private final HeaderRows rows;
  private final List<GridRow> body;
  private final Context context;
  private final HeadingReader headings;
  private final List<Column> columns = new ArrayList<>();

  private ColumnFinder(HeaderRows rows, List<GridRow> body, Context context) {
    this.rows = rows;
    this.body = body.stream().filter(context.corrections()::chooses).toList();
    this.context = context;
    headings = new HeadingReader(context.glossary());
  }

  static Header find(HeaderRows rows, List<GridRow> body, Context context) {
    return new ColumnFinder(rows, body, context).find();
  }

  private Header find() {
    int width = rows.widthWith(body);
    for (int index = 0; index < width; index++) {
      String word = context.corrections().columns().get(index);
      List<String> above = rows.headings(index);
      columns.add(word == null ? headings.guess(index, above) : headings.given(index, above, word));
    }
    if (citesClauses()) {
      columns.replaceAll(ColumnFinder::unlessAClause);
    }
    columns.replaceAll(column -> column.given() ? column : yielding(column));
    columns.replaceAll(column -> column.given() ? column : byCells(column));
    columns.replaceAll(
        column -> countsByCadre(column) ? column.as(Meaning.CATEGORY, Label.NOTHING) : column);
    if (!has(Meaning.DEPARTMENT)) {
      department().ifPresent(column -> columns.set(column.index(), column.as(Meaning.DEPARTMENT)));
    }
    columns.replaceAll(this::besideOthers);
    return Header.of(
        columns.stream().map(each -> sumsOthers(each) ? each.as(Meaning.TOTAL) : each).toList());
  }

  /** What a column means, now that the department's and the cadres' columns are known. */
  private Column besideOthers(Column column) {
    if (column.is(Meaning.CATEGORY) && column.label().cadre() == null && hasCadreColumns()) {
      return column.as(Meaning.ROW_CATEGORY);
    }
    if (column.given()) {
      return column;
    }
    if (column.is(Meaning.IGNORED) && Hint.POST_DETAIL.isIn(column.heading())) {
      return column.as(Meaning.SUBJECT);
    }
    // A school holds the department, so it tells no rows of that department apart.
    boolean school = column.is(Meaning.SUBJECT) && role(column) == Role.SCHOOL;
    return school ? column.as(Meaning.IGNORED) : column;
  }

  /** A guess gives way to a person's choice of another column, and to a merged heading. */
  private Column yielding(Column column) {
    if (rows.sharesHeadingWithLeft(column.index())) {
      if (column.is(Meaning.SUBJECT)) {
        return column.as(Meaning.SUBDIVISION);
      }
      if (body.stream().allMatch(row -> row.own(column.index()).isEmpty())) {
        return column.as(Meaning.IGNORED);
      }
    }
    boolean taken =
        (column.is(Meaning.CADRE) || column.is(Meaning.KIND))
            && columns.stream().anyMatch(other -> other.given() && other.is(column.meaning()));
    return taken ? column.as(Meaning.IGNORED) : column;
  }

  private Column byCells(Column column) {
    boolean plainCount = column.is(Meaning.POSTS) && !column.label().sortsPosts();
    if (column.is(Meaning.IGNORED)) {
      return holdsCadres(column) ? column.as(Meaning.CADRE) : column;
    }
    if (!column.is(Meaning.UNKNOWN) && !plainCount) {
      return column;
    }
    List<String> cells = cells(column);
    PostsParser parser = context.parser();
    if (cells.isEmpty()) {
      return column;
    }
    if (Hint.CATEGORY.isIn(column.heading())
        && !has(Meaning.CATEGORY)
        && cells.stream().anyMatch(plainCount ? parser::isBareName : parser::namesCategories)
        && columns.stream().allMatch(other -> other.label().category() == null)) {
      return column.as(Meaning.CATEGORY, column.label().with(Sum.NO));
    }
    if (holdsCadres(column)) {
      return column.as(Meaning.CADRE, Label.NOTHING);
    }

    if (plainCount) {
      return HeadingWords.mayNumberPosts(column.heading()) && runsOn(cells)
          ? column.as(Meaning.SERIAL, Label.NOTHING)
          : column;
    }
    if (Hint.KIND.isIn(column.heading())
        && !has(Meaning.KIND)
        && cells.stream().anyMatch(Wording::mentionsKind)) {
      return column.as(Meaning.KIND);
    }
    if (PwbdWords.mayHeadPwbd(column.heading()) && cells.stream().allMatch(parser::canRead)) {
      Label above = headings.given(column.index(), rows.headings(column.index()), "pwbd").label();
      return column.as(Meaning.POSTS, above);
    }
    boolean reference =
        Hint.REFERENCE.isIn(column.heading())
            && !Hint.COUNT.isIn(column.heading())
            && !context.vocabulary().mentionsPosts(column.heading());
    return reference ? column.as(Meaning.IGNORED) : column;
  }

  /**
   * Whether a column of cadres gives their posts too. Beside another column of posts, "Professor-1"
   * may be a post's number, unless its cell goes on to a second cadre.
   */
  private boolean countsByCadre(Column column) {
    if (!column.is(Meaning.CADRE) || columns.stream().anyMatch(each -> each.label().narrows())) {
      return false;
    }
    int fewest = columns.stream().anyMatch(Column::givesPosts) ? 2 : 1;
    return cells(column).stream()
        .filter(text -> context.parser().readByCadre(text).isPresent())
        .anyMatch(text -> CadreRun.in(text).size() >= fewest);
  }

  /** One "Category (a)" may be a column with its letter, but several are kinds of disability. */
  private boolean citesClauses() {
    return columns.stream().map(Column::heading).filter(PwbdWords::citesAClause).count() > 1;
  }

  private static Column unlessAClause(Column column) {
    return !column.given() && !column.label().narrows() && PwbdWords.citesAClause(column.heading())
        ? column.as(Meaning.UNKNOWN, Label.NOTHING)
        : column;
  }

  private boolean holdsCadres(Column column) {
    if (!Hint.CADRE.isIn(column.heading()) || has(Meaning.CADRE) || hasCadreColumns()) {
      return false;
    }
    List<String> cells = cells(column);
    return 2 * cells.stream().filter(Cadres::areMentionedIn).count() > cells.size()
        && !(column.is(Meaning.POSTS)
            && cells.stream().anyMatch(text -> context.parser().readByCadre(text).isPresent()));
  }

  private boolean hasCadreColumns() {
    return columns.stream()
        .anyMatch(each -> each.is(Meaning.POSTS) && each.label().cadre() != null);
  }

  private Optional<Column> department() {
    Optional<Column> headed =
        columns.stream()
            .filter(column -> column.is(Meaning.SUBJECT) && !column.given())
            .min(Comparator.comparing(this::role));
    if (headed.isPresent() || context.corrections().department() != null) {
      return headed;
    }
    List<Column> likely =
        columns.stream().filter(column -> !column.given() && holdsDepartments(column)).toList();
    return likely.size() == 1 ? Optional.of(likely.get(0)) : Optional.empty();
  }

  /** A column of names with no heading, or under "Post" with no cadre among them. */
  private boolean holdsDepartments(Column column) {
    boolean unread = column.is(Meaning.UNKNOWN) || column.is(Meaning.IGNORED);
    boolean suits =
        column.is(Meaning.CADRE)
            || (unread && (column.heading().isEmpty() || Hint.DEPARTMENT.isIn(column.heading())));
    List<String> cells = suits ? cells(column) : List.of();
    return !cells.isEmpty()
        && cells.stream()
            .noneMatch(text -> Cadres.areMentionedIn(text) || context.parser().canRead(text));
  }

  /** A column sums others if it says less about its posts than they do. */
  private boolean sumsOthers(Column column) {
    Label label = column.label();

    if (!column.is(Meaning.POSTS)
        || (label.isPwbd() && !label.isTotal())
        || context.corrections().separates(column.index())) {
      return false;
    }
    for (Column other : columns) {
      Label part = other.label();
      if (!other.givesPosts()
          || other.index() == column.index()
          || !label.covers(part.kind() == null ? part.withKind(Kind.NEW) : part)) {
        continue;
      }
      if (label.isPwbd() || label.category() != null) {
        if (label.isTotal() && !part.isTotal() && label.isPwbd() == part.isPwbd()) {
          return true;
        }
      } else if (other.is(Meaning.CATEGORY) || splits(label, part)) {
        return true;
      }
    }
    return false;
  }

  private static boolean splits(Label sum, Label part) {
    if (part.isPwbd()) {
      return sum.isTotal() && part.pwbd() == Pwbd.EXTRA;
    }
    boolean byCadre = sum.cadre() == null && part.cadre() != null;
    boolean byKind = sum.kind() == null && part.kind() == Kind.NEW;
    boolean byCategory =
        part.category() != null && (part.kind() == null || part.kind() == sum.kind());
    boolean stronger = sum.isTotal() && sum.sum().compareTo(part.sum()) > 0;
    return byCadre || byKind || byCategory || stronger;
  }

  private static boolean runsOn(List<String> cells) {
    List<Integer> numbers =
        cells.stream().map(cell -> NumberParser.number(cell).orElse(0)).toList();
    return IntStream.range(1, numbers.size()).allMatch(at -> numbers.get(at) > numbers.get(at - 1));
  }

  /** The column's cells, without blanks, dashes and the rows that hold a heading alone. */
  private List<String> cells(Column column) {
    return body.stream()
        .filter(row -> !row.own(column.index()).isEmpty() && row.filled().size() > 1)
        .map(row -> row.own(column.index()))
        .filter(text -> !NumberParser.isNil(text))
        .toList();
  }

  private Role role(Column column) {
    return headings.role(rows.headings(column.index()));
  }

  private boolean has(Meaning meaning) {
    return columns.stream().anyMatch(column -> column.is(meaning));
  }
}
