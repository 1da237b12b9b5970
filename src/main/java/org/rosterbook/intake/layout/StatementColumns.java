package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.words.Cadres;
import org.rosterbook.intake.words.Glossary;
import org.rosterbook.intake.words.HeadingWords;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Label.Sum;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.Role;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.intake.words.TotalWords;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Text;

/**
 * Says what each column of a table of staffing or of outcomes means: by a person's word, else by
 * its headings, else by its cells.
 */
final class StatementColumns {
  private static final int MOST_GENDERS = 3;

  private static final Map<String, Meaning> WORDS =
      Map.of(
          "cadre",
          Meaning.CADRE,
          "department",
          Meaning.DEPARTMENT,
          "category",
          Meaning.ROW_LABEL,
          "measure",
          Meaning.ROW_LABEL,
          "institution",
          Meaning.INSTITUTION,
          "ignore",
          Meaning.IGNORED);

  /** Each column's headings, from the top down. */
  private final List<List<String>> headings;

  private final List<GridRow> body;
  private final Glossary glossary;
  private final Corrections corrections;

  private StatementColumns(HeaderRows rows, List<GridRow> body, Context context) {
    headings = IntStream.range(0, rows.widthWith(body)).mapToObj(rows::headings).toList();
    glossary = context.glossary();
    corrections = context.corrections();
    this.body =
        body.stream()
            .filter(corrections::chooses)
            .filter(row -> mayGiveFigures(row, body.get(0)))
            .toList();
  }

  static Header find(HeaderRows rows, List<GridRow> body, Context context) {
    StatementColumns finder = new StatementColumns(rows, body, context);
    List<Column> columns =
        IntStream.range(0, finder.headings.size()).mapToObj(finder::column).toList();
    return Header.of(columns.stream().map(column -> withSum(column, columns)).toList());
  }

  private static boolean mayGiveFigures(GridRow row, GridRow first) {
    return row.texts().anyMatch(NumberParser::isFigure)
        ? !(row.equals(first) && row.filled().size() > 2 && RowClassifier.countsFromOne(row))
        : row.filled().size() > 1 && !Wording.isFootnote(row.joinedFrom(0));
  }

  private Column column(int index) {
    String word = corrections.columns().get(index);
    String heading = String.join(" ", headings.get(index));
    Column column = new Column(index, heading, Meaning.POSTS, Label.NOTHING, word != null);
    if (word == null && isOneGender(index)) {
      return column.as(Meaning.ONE_GENDER);
    }
    Label group = Label.NOTHING.withCadre(groupAsCadre(index));
    List<String> telling = tellingHeadings(index);
    if (word != null) {
      return given(column, telling, word, group);
    }
    return (telling.isEmpty()
            ? Optional.of(Label.NOTHING)
            : new HeadingReader(glossary).label(telling))
        .map(label -> label.or(group))
        .filter(label -> label.narrows() || label.isTotal())
        .map(label -> column.as(Meaning.POSTS, label))
        .orElseGet(() -> withCellsMeasure(column.as(byCells(index))));
  }

  /** A column whose rows are Sanctioned, Filled and the like is not shown as one of categories. */
  private Column withCellsMeasure(Column column) {
    if (!column.is(Meaning.ROW_LABEL)) {
      return column;
    }
    List<Label> labels =
        cells(column.index()).stream()
            .distinct()
            .flatMap(cell -> glossary.read(cell).stream())
            .toList();
    return labels.stream()
        .filter(label -> label.measure() != null)
        .findFirst()
        .filter(first -> labels.stream().noneMatch(Label::hasCategoryOrPwbd))
        .map(first -> column.as(Meaning.ROW_LABEL, Label.NOTHING.withMeasure(first.measure())))
        .orElse(column);
  }

  private List<String> cells(int index) {
    return body.stream().map(row -> row.own(index)).filter(text -> !text.isEmpty()).toList();
  }

  /** The headings, without a group of staff, and without a Total that only joins the genders. */
  private List<String> tellingHeadings(int index) {
    List<String> telling = new ArrayList<>(headings.get(index));
    if (telling.size() > 1 && joinsGenders(index)) {
      telling.remove(telling.size() - 1);
    }
    telling.removeIf(heading -> HeadingWords.staffGroup(heading).isPresent());
    return telling;
  }

  /** Groups such as Faculty and Non-Faculty are cadres if there are several, and no finer ones. */
  private @Nullable String groupAsCadre(int index) {
    List<String> all = headings.stream().flatMap(List::stream).distinct().toList();
    String group = groupsAmong(headings.get(index)).findFirst().orElse(null);
    return group != null
            && groupsAmong(all).distinct().count() > 1
            && all.stream().noneMatch(Cadres::areMentionedIn)
        ? group
        : null;
  }

  private static Stream<String> groupsAmong(List<String> headings) {
    return headings.stream().flatMap(heading -> HeadingWords.staffGroup(heading).stream());
  }

  private boolean isOneGender(int index) {
    return IntStream.rangeClosed(index + 1, Math.min(index + MOST_GENDERS, headings.size() - 1))
        .anyMatch(total -> total - gendersBefore(total) <= index);
  }

  private boolean joinsGenders(int index) {
    return gendersBefore(index) > 0;
  }

  /** How many columns of genders a column headed Total follows. */
  private int gendersBefore(int total) {
    if (glossary
        .read(lowestHeading(total))
        .filter(label -> label.isTotal() && !label.narrows())
        .isEmpty()) {
      return 0;
    }
    for (int count = Math.min(MOST_GENDERS, total); count > 0; count--) {
      if (HeadingWords.areGenders(
          IntStream.range(total - count, total).mapToObj(this::lowestHeading).toList())) {
        return count;
      }
    }
    return 0;
  }

  private String lowestHeading(int index) {
    List<String> own = headings.get(index);
    return own.isEmpty() ? "" : own.get(own.size() - 1);
  }

  private Meaning byCells(int index) {
    List<String> cells = cells(index);
    if (cells.isEmpty() || headings.get(index).stream().anyMatch(HeadingWords::isDerived)) {
      return Meaning.IGNORED;
    }
    if (HeadingWords.headsInstitutions(lowestHeading(index))) {
      return Meaning.INSTITUTION;
    }
    boolean labels = cells.stream().allMatch(cell -> glossary.read(cell).isPresent());
    return switch (Role.of(lowestHeading(index))) {
      case CADRE ->
          cells.stream().allMatch(this::namesAMeasure) ? Meaning.ROW_LABEL : Meaning.CADRE;
      case CATEGORY -> Meaning.ROW_LABEL;
      case DEPARTMENT, SUBJECT, UNIT, SCHOOL ->
          labels && !cells.stream().allMatch(TotalWords::mayBeIn)
              ? Meaning.ROW_LABEL
              : Meaning.DEPARTMENT;
      case SERIAL -> Meaning.SERIAL;
      case ASIDE -> labels ? Meaning.ROW_LABEL : Meaning.IGNORED;
      case KIND, OTHER -> labels ? Meaning.ROW_LABEL : byNames(cells);
    };
  }

  private static Meaning byNames(List<String> cells) {
    return cells.stream().allMatch(HeadingWords::mentionsAnInstitution)
            && cells.stream().noneMatch(Cadres::areMentionedIn)
        ? Meaning.INSTITUTION
        : Meaning.UNKNOWN;
  }

  private boolean namesAMeasure(String text) {
    return glossary.read(text).map(Label::measure).isPresent();
  }

  /** A correction keeps whatever else the headings say: "filled" under "SC" is filled SC posts. */
  private Column given(Column column, List<String> telling, String word, Label group) {
    Meaning meaning = WORDS.get(Tokens.key(word));
    if (meaning != null) {
      return withCellsMeasure(column.as(meaning));
    }
    Label label = glossary.readTelling(word).orElseThrow(() -> unknownWord(column, word));
    for (String heading : telling) {
      Label headed = glossary.read(heading).orElse(Label.NOTHING);
      boolean sums = label.isTotal() || (headed.isTotal() && !label.hasCategoryOrPwbd());
      Label kept = label.isTotal() ? Label.NOTHING.withMeasure(headed.measure()) : headed;
      label = label.or(kept).with(sums ? Sum.TOTAL : Sum.NO);
    }
    return column.as(Meaning.POSTS, label.or(group));
  }

  private BadInputException unknownWord(Column column, String word) {
    return new BadInputException(
        Input.COLUMN,
        "expected for column " + column.letters(),
        " one of cadre, department, category, total, ignore, " + glossary.measuresInWords(),
        ", or a category such as SC, found " + Text.quote(word));
  }

  /** "Total sanctioned" is no sum if it is the only column of sanctioned posts. */
  private static Column withSum(Column column, List<Column> all) {
    Label label = column.label();
    if (!label.isTotal()) {
      return column;
    }
    boolean hasParts =
        all.stream()
            .filter(other -> other.is(Meaning.POSTS))
            .filter(
                other ->
                    !other.label().isTotal()
                        || (other.label().hasCategoryOrPwbd() && !label.hasCategoryOrPwbd()))
            .anyMatch(other -> other.label().measure() == label.measure());
    return label.measure() == null || hasParts
        ? column.as(Meaning.TOTAL)
        : column.as(Meaning.POSTS, label.with(Sum.NO));
  }
}
