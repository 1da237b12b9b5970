package org.rosterbook.intake.posts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Header;
import org.rosterbook.intake.layout.TableLayout.Owner;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Label.Pwbd;
import org.rosterbook.intake.words.Part;
import org.rosterbook.intake.words.Vocabulary;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** The posts of one row, held against the totals that the row prints. */
final class RowPosts {
  private final CellReader reader;
  private final Header header;
  private final GridRow row;
  private final Owner owner;
  private final Map<Column, List<Part>> cells;
  private final List<Part> parts = new ArrayList<>();
  private final List<Label> inside = new ArrayList<>();
  private final List<Label> extra = new ArrayList<>();

  /**
   * Takes a row whose cells have been read.
   *
   * @param cells what each cell of figures says, before its column's heading is applied
   */
  RowPosts(CellReader reader, Owner owner, Map<Column, List<Part>> cells) {
    this.reader = reader;
    this.owner = owner;
    this.cells = new LinkedHashMap<>(cells);
    header = reader.header();
    row = reader.row();
  }

  /** What each cell adds to its column, once the row is balanced. */
  Map<Column, List<Part>> cells() {
    return cells;
  }

  /**
   * The row's posts, each with its kind and with PwBD settled.
   *
   * @param mayLackCategories whether the total may exceed the posts that have a category
   */
  List<Part> balance(boolean mayLackCategories) {
    for (Column column : header.counts()) {
      spreadCount(column);
      cell(column).forEach(part -> add(column, part));
    }
    for (Column column : header.totals()) {
      addUncategorised(column, mayLackCategories);
      check(column);
    }
    if (header.totals().isEmpty()) {
      UncheckedRow.refuseDoubts(reader, cells);
    }
    return parts.stream().flatMap(part -> settle(part).stream()).toList();
  }

  private List<Part> cell(Column column) {
    return cells.getOrDefault(column, List.of());
  }

  /** A category's bare name stands for one post, or for as many as the row's count says. */
  private void spreadCount(Column column) {
    List<Part> named = cell(column);
    if (!column.is(Meaning.CATEGORY) || named.isEmpty()) {
      return;
    }
    if (named.stream().noneMatch(part -> part.label().narrows())) {
      throw reader.refusal(column, "expected a category");
    }
    if (reader.isBareName(column)) {
      Optional<Column> total =
          header.totals().stream().filter(each -> each.label().covers(column.label())).findFirst();
      if (total.isEmpty()) {
        // The row is one post, so a PwBD post in it is that post.
        inside.add(Label.NOTHING);
      }
      Part part = named.get(0).isUnsettled() ? named.get(0).with(Pwbd.EXTRA) : named.get(0);
      int count = total.map(each -> Part.amount(cell(each))).orElse(1);
      cells.put(column, count == 0 ? List.of() : List.of(new Part(part.label(), count)));
    }
  }

  private void add(Column column, Part part) {
    Label heading = column.label();
    if (heading.isPwbd() && part.label().category() != null) {
      throw reader.refusal(column, "expected a number of PwBD posts, with no category");
    }
    Part bound = bind(column, part);
    if (heading.isPwbd()) {
      parts.add(bound);
    } else if (heading.category() != null && part.isUnsettled() && cell(column).size() == 1) {
      if (part.count() > 1) {
        throw reader.refusal(
            column, "expected the number of PwBD posts, as in \"2, of which 1 PwBD\"");
      }
      parts.addAll(inCategory(bound));
    } else {
      parts.add(bound.label().isPwbd() ? bound.withCategory(null) : bound);
    }
  }

  /** PwBD posts that belong to a category, and that no other cell counts. */
  private static List<Part> inCategory(Part part) {
    return List.of(part.with(Pwbd.NO), part.withCategory(null).with(Pwbd.INSIDE));
  }

  private Part bind(Column column, Part part) {

    String expected = "expected posts of the category and kind that the column and row name";
    Label label =
        Vocabulary.together(List.of(part.label(), column.label(), owner.stated()))
            .orElseThrow(() -> reader.refusal(column, expected));
    return part.with(label.withKind(Objects.requireNonNullElse(label.kind(), Kind.NEW)));
  }

  /** Posts that only the total gives, as in a row of new posts beside rows of backlog. */
  private void addUncategorised(Column total, boolean mayLackCategories) {
    Label scope = total.label();
    List<Column> summed =
        header.counts().stream()
            .filter(column -> scope.covers(column.label()) && !column.label().isPwbd())
            .toList();
    boolean blank =
        (owner.stated().kind() != null || header.has(Meaning.KIND))
            && summed.stream().allMatch(each -> row.text(each.index()).isEmpty());
    int rest = Part.amount(cell(total)) - postsUnder(scope);
    if (rest > 0
        && (blank || mayLackCategories)
        && isByCategory(scope, summed)
        && parts.stream().noneMatch(Part::isUnsettled)) {
      parts.add(bind(total, new Part(Label.NOTHING, rest)));
    }
  }

  private boolean isByCategory(Label scope, List<Column> summed) {
    return scope.category() == null
        && !scope.isPwbd()
        && summed.stream()
            .allMatch(
                column ->
                    (column.is(Meaning.CATEGORY) || column.label().category() != null)
                        && Objects.equals(column.label().cadre(), scope.cadre())
                        && column.label().kind() == scope.kind());
  }

  private void check(Column column) {
    Label scope = column.label();
    List<Part> printed = cell(column);
    if (scope.isPwbd()) {
      compare(column, Part.amount(printed), pwbdUnder(scope), 0);
      return;
    }
    int printedPwbd = 0;
    for (Part part : printed) {
      if (part.label().isPwbd()) {
        printedPwbd += part.count();
      } else if (part.label().narrows()) {
        String expected = "expected the column's own category and kind";
        Label narrower =
            part.label().and(scope).orElseThrow(() -> reader.refusal(column, expected));
        compare(column, part.count(), postsUnder(narrower), 0);
      }
    }
    if (printedPwbd > 0
        && pwbdUnder(scope) == 0
        && (scope.cadre() != null || !header.hasCadreColumns())) {
      Part pwbd = new Part(Label.NOTHING.with(Pwbd.UNSETTLED), printedPwbd);
      parts.add(bind(column, pwbd).withCategory(null));
    } else if (printedPwbd > 0 && printedPwbd != pwbdUnder(scope)) {
      throw reader.refusal(
          column, "expected the " + pwbdUnder(scope) + " PwBD posts of the row's other cells");
    }
    int unsettled = under(scope).filter(Part::isUnsettled).mapToInt(Part::count).sum();
    int posts = postsUnder(scope);
    compare(column, Part.amount(printed), posts, unsettled);
    (Part.amount(printed) == posts ? inside : extra).add(scope);
  }

  private void compare(Column column, int printed, int posts, int pwbd) {
    if (printed == posts || printed == posts + pwbd) {
      return;
    }
    int index = column.index();
    Label label = column.label();
    Object sum = pwbd > 0 ? Phrase.message("tables.with-pwbd", posts, posts + pwbd) : posts;
    String name = Text.quote(owner.department());
    Doubt doubt =
        Doubt.inCell(
            row,
            index,
            row.own(index).isEmpty()
                ? Phrase.message("tables.row-total-blank", name, sum)
                : Phrase.message("tables.row-total", name, sum, printed));
    if (label.narrows() && !label.isTotal()) {
      doubt =
          doubt.offerColumn(Phrase.message("tables.if.separate"), label.words() + Column.SEPARATE);
    }
    if (printed > posts && pwbd == 0 && isByCategory(label, header.counts())) {
      doubt = doubt.offerFlag(Phrase.message("tables.if.rest-unreserved"), Input.REST_UNRESERVED);
    }
    throw doubt
        .asBrokenSum()
        .offerCell(Phrase.message("tables.if.total-wrong"), Integer.toString(postsUnder(label)))
        .raised();
  }

  private Stream<Part> under(Label scope) {
    return parts.stream().filter(part -> scope.covers(part.label()));
  }

  private int postsUnder(Label scope) {
    return under(scope).mapToInt(Part::posts).sum();
  }

  private int pwbdUnder(Label scope) {
    return under(scope).filter(part -> part.label().isPwbd()).mapToInt(Part::count).sum();
  }

  private List<Part> settle(Part part) {
    Label label = part.label();
    if (!label.isPwbd()) {
      return List.of(part);
    }
    Part bare = part.withCategory(null);
    if (!part.isUnsettled()) {
      return List.of(bare);
    }
    if (extra.stream().anyMatch(scope -> scope.covers(label))) {
      return label.category() == null ? List.of(part.with(Pwbd.EXTRA)) : inCategory(part);
    }
    if (inside.stream().anyMatch(scope -> scope.covers(label))) {
      return List.of(bare.with(Pwbd.INSIDE));
    }
    throw UncheckedRow.unsettledPwbd(reader, cells).raised();
  }
}
