package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.words.CadreSpelling;
import org.rosterbook.intake.words.Cadres;
import org.rosterbook.intake.words.Glossary;
import org.rosterbook.intake.words.Hint;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Label.Sum;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.PwbdWords;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** Makes sure that no two columns mean the same, and that those left out say nothing of posts. */
record ColumnChecks(HeaderRows rows, Header header, Context context) {
  private static final Pattern NUMERIC =
      Pattern.compile("[-+(*#]?\\p{Nd}{1,5}([.,]\\p{Nd}+)?(\\P{Alnum}{0,3}|\\^\\w+)");
  private static final Set<Meaning> UNREAD =
      Set.of(Meaning.UNKNOWN, Meaning.IGNORED, Meaning.SUBJECT);

  /**
   * What is doubtful about the columns.
   *
   * @param body the chosen rows that hold posts or totals
   */
  List<Doubt> doubts(List<GridRow> body) {
    List<Doubt> slips = misspeltCadres(body);
    if (!slips.isEmpty()) {
      return slips;
    }
    List<Doubt> doubts = new ArrayList<>(ambiguities(body.get(0)));
    List<Column> clauses =
        header.columns().stream()
            .filter(
                column -> column.is(Meaning.UNKNOWN) && PwbdWords.citesAClause(column.heading()))
            .toList();
    for (Column column : header.columns()) {
      if (clauses.size() > 1 && clauses.contains(column)) {
        if (column.equals(clauses.get(0))) {
          doubts.add(aboutClauses(clauses, body.get(0)));
        }
      } else if (column.is(Meaning.UNKNOWN) && context.hasMeasures()) {
        doubts.add(unknownInStatement(column, body));
      } else if (UNREAD.contains(column.meaning())) {
        unread(column, body).ifPresent(doubts::add);
      }
    }
    if (doubts.isEmpty() && header.counts().isEmpty() && !context.hasMeasures()) {
      String cause =
          "expected a column of posts beside this one, headed Vacancies, Category, a category or a"
              + " cadre; found none";
      Doubt doubt = rows.doubt(body.get(0), Math.max(header.department(), 0), cause);
      doubts.add(
          doubt.offer(
              Phrase.message("tables.if.some-column-posts"), Remedy.setSomeColumn("vacancies")));
    }
    return doubts;
  }

  /** Such a slip comes first, since it makes every column below it unknown. */
  private List<Doubt> misspeltCadres(List<GridRow> body) {
    List<Doubt> doubts = new ArrayList<>();
    for (Column column : header.columns()) {
      if (column.is(Meaning.UNKNOWN)
          && body.stream()
              .map(row -> row.own(column.index()))
              .anyMatch(text -> !NumberParser.isNil(text) && isAboutPosts(text))) {
        for (GridRow row : rows.rows()) {
          String text = row.own(column.index());
          CadreSpelling.mended(text, context.vocabulary())
              .map(
                  mended ->
                      Doubt.inCell(
                              row,
                              column.index(),
                              Phrase.message("tables.misspelt", Text.quote(text)))
                          .offerCell(Phrase.message("tables.if.means", Text.quote(mended)), mended)
                          .offerColumn(Phrase.message("tables.if.column-unwanted"), "ignore"))
              .ifPresent(doubts::add);
        }
      }
    }
    return doubts;
  }

  private List<Doubt> ambiguities(GridRow first) {
    List<Doubt> doubts = new ArrayList<>();
    Map<String, Column> seen = new HashMap<>();
    for (Column column : header.columns()) {
      Column twin = sense(column).map(sense -> seen.putIfAbsent(sense, column)).orElse(null);
      if (twin != null) {
        doubts.add(twins(first, column, twin));
      } else if (column.givesPosts()
          && !context.hasMeasures()
          && header.hasCadreColumns()
          && (column.label().cadre() == null || header.has(Meaning.CADRE))) {
        doubts.add(unclearCadre(first, column));
      }
    }
    return doubts;
  }

  private Doubt unclearCadre(GridRow first, Column column) {
    Doubt doubt =
        rows.doubt(
            first,
            column.index(),
            "expected one cadre for the column "
                + Text.quote(column.heading())
                + "; name cadres either above every column of posts or in a column of their own");
    doubt =
        header.has(Meaning.CADRE)
            ? doubt.offer(
                Phrase.message("tables.if.headings-right"),
                Remedy.setColumn(header.column(Meaning.CADRE), "ignore"))
            : doubt.offerColumn(Phrase.message("tables.if.of-one-cadre"), "CADRE " + column.word());
    return doubt.offerColumn(Phrase.message("tables.if.column-unwanted"), "ignore");
  }

  /**
   * What no other column may mean. Columns for several disabilities add up, and so does a column
   * for women where a total confirms it.
   */
  private Optional<String> sense(Column column) {
    Label label = column.label();
    if (column.givesPosts() && !context.corrections().addsRepeats()) {
      String heading = column.heading();
      String own = column.given() ? column.letters() : Tokens.key(heading);
      boolean forWomen =
          !header.totals().isEmpty() && !Wording.withoutWomen(heading).equals(heading);
      return Optional.of(
          label.with(Sum.NO).withKind(label.kind() == null ? Kind.NEW : label.kind())
              + (label.isPwbd() || forWomen ? own : ""));
    }
    return Optional.of(column.meaning())
        .filter(Set.of(Meaning.DEPARTMENT, Meaning.CADRE, Meaning.KIND)::contains)
        .map(Meaning::name);
  }

  private Doubt twins(GridRow first, Column column, Column twin) {
    String cause =
        "the column "
            + Text.quote(column.heading())
            + " means the same as column "
            + twin.letters();
    Doubt doubt = rows.doubt(first, column.index(), cause);
    if (column.givesPosts()) {
      doubt = doubt.offerFlag(Phrase.message("tables.if.add-columns"), Input.ADD_REPEATS);
    }
    return doubt
        .offerColumn(Phrase.message("tables.if.twin-unwanted", column.letters()), "ignore")
        .offer(
            Phrase.message("tables.if.twin-unwanted", twin.letters()),
            Remedy.setColumn(twin.index(), "ignore"));
  }

  private Doubt aboutClauses(List<Column> clauses, GridRow first) {
    Column left = clauses.get(0);
    Phrase cause =
        Phrase.message(
            "tables.clauses",
            left.letters(),
            clauses.get(clauses.size() - 1).letters(),
            Text.quote(left.heading()));
    return rows.doubt(first, left.index(), cause)
        .offer(Remedy.forColumns(Phrase.message("tables.if.clauses-pwbd"), clauses, "pwbd"))
        .offer(Remedy.forColumns(Phrase.message("tables.if.clauses-idle"), clauses, "ignore"));
  }

  /** Even a column of words is asked about, since a statement adds up rows that differ in it. */
  private Doubt unknownInStatement(Column column, List<GridRow> body) {
    boolean figures = body.stream().anyMatch(row -> NumberParser.isFigure(row.own(column.index())));
    String measures = context.glossary().measuresInWords();
    Phrase cause =
        column.heading().isEmpty()
            ? Phrase.message("tables.no-measure", measures)
            : Phrase.message("tables.unknown-measure", measures, Text.quote(column.heading()));
    return rows.doubt(body.get(0), column.index(), cause)
        .offerColumn(
            figures ? Phrase.message("tables.if.a-measure") : Phrase.message("tables.if.cadres"),
            figures ? Placeholder.MEANING.name() : "cadre")
        .offerColumn(Phrase.message("tables.if.column-unwanted"), "ignore");
  }

  /** The first doubt about a column that is not read. Without one, a note says that it was not. */
  private Optional<Doubt> unread(Column column, List<GridRow> body) {
    boolean filled = false;
    for (GridRow row : body) {
      String text = row.own(column.index());
      if (!text.isEmpty() && !NumberParser.isNil(text)) {
        filled = true;
        Doubt doubt = column.given() || context.hasMeasures() ? null : unreadCell(column, row);
        if (doubt != null) {
          return Optional.of(doubt.offerColumn(Phrase.message("tables.if.column-idle"), "ignore"));
        }
      }
    }
    if (filled) {
      String heading = column.heading().isEmpty() ? "" : ", " + Text.quote(column.heading()) + ",";
      String fate = column.is(Meaning.SUBJECT) ? " only tells rows apart." : " was ignored.";
      context.note("Column " + column.letters() + heading + fate);
    }
    return Optional.empty();
  }

  private @Nullable Doubt unreadCell(Column column, GridRow row) {
    int index = column.index();
    String text = row.own(index);
    Phrase found =
        column.heading().isEmpty()
            ? Phrase.message("tables.found-unheaded", Text.quote(text))
            : Phrase.message("tables.found-under", Text.quote(text), Text.quote(column.heading()));
    if (Wording.mentionsWithdrawal(text)) {
      return Doubt.inCell(row, index, Phrase.message("tables.withdrawal", found))
          .offer(context.corrections().leaveOut(Phrase.message("tables.if.so"), row));
    }
    boolean pwbd =
        PwbdWords.areMentionedIn(text)
            && header.figures().stream().noneMatch(other -> other.label().isPwbd());
    if (pwbd || (Wording.mentionsKind(text) && !header.namesKinds())) {
      return Doubt.inCell(row, index, Phrase.message("tables.unread", found))
          .offerColumn(
              pwbd ? Phrase.message("tables.if.pwbd") : Phrase.message("tables.if.kind"),
              pwbd ? "pwbd" : "kind");
    }
    boolean serial =
        column.heading().isEmpty() && index == 0 && NumberParser.number(text).isPresent();
    if (!column.is(Meaning.UNKNOWN) || serial || !isAboutPosts(text)) {
      return null;
    }
    String categories = String.join(", ", context.vocabulary().categories());
    return withLikelyMeaning(
        Doubt.inCell(row, index, Phrase.message("tables.unknown-column", found, categories)),
        column,
        text);
  }

  private Doubt withLikelyMeaning(Doubt doubt, Column column, String text) {
    List<String> headings = rows.headings(column.index());
    if (!header.counts().isEmpty()
        && Glossary.ofStrength(context.vocabulary())
            .read(column.heading())
            .map(Label::measure)
            .filter(measure -> measure != Measure.VACANT)
            .isPresent()) {
      // Beside the vacancies, posts that are sanctioned or filled are never more vacancies.
      return doubt;
    }
    List<String> named = context.vocabulary().categoriesIn(column.heading());
    if (named.size() == 1 && headings.size() <= 1 && !Wording.hasMark(column.heading())) {
      // A heading such as SC (BV) names its category, and leaves the kind open.
      String id = named.get(0);
      return doubt
          .offerColumn(Phrase.message("tables.if.new-of", id), id + " new")
          .offerColumn(Phrase.message("tables.if.backlog-of", id), id + " backlog");
    }
    Optional<Label> unmarked = context.vocabulary().heading(Wording.withoutMarks(column.heading()));
    if (unmarked.isPresent()) {
      String word = column.as(Meaning.POSTS, unmarked.get()).word();
      return doubt.offerColumn(Phrase.message("tables.if.heading-mark"), word);
    }
    Optional<Label> lowest =
        headings.size() < 2
            ? Optional.empty()
            : context.vocabulary().heading(Wording.withoutMarks(headings.get(headings.size() - 1)));
    if (lowest.isPresent()) {
      String word = column.as(Meaning.POSTS, lowest.get()).word();
      return doubt.offerColumn(Phrase.message("tables.if.despite-heading"), word);
    }
    if (Hint.TOTAL.isIn(column.heading())) {
      return doubt.offerColumn(Phrase.message("tables.if.row-sums"), "total");
    }
    if (Cadres.isPost(text)) {
      return doubt.offerColumn(Phrase.message("tables.if.cadres"), "cadre");
    }
    if (context.parser().namesCategories(text)) {
      return doubt.offerColumn(Phrase.message("tables.if.categories"), "category");
    }
    Doubt likely =
        header.counts().isEmpty()
            ? doubt.offerColumn(Phrase.message("tables.if.vacancies"), "vacancies")
            : doubt.offerColumn(Phrase.message("tables.if.one-category"), "CATEGORY");
    return likely.offerColumn(
        Phrase.message("tables.if.other-meaning"), Placeholder.MEANING.name());
  }

  private boolean isAboutPosts(String text) {
    Label onlyNew = Label.NOTHING.withKind(Kind.NEW);
    boolean plainlyNew = context.vocabulary().label(text).filter(onlyNew::equals).isPresent();
    return (!header.namesCadres() && Cadres.isPost(text))
        || NUMERIC.matcher(text).matches()
        || (context.parser().canRead(text) && !plainlyNew);
  }
}
