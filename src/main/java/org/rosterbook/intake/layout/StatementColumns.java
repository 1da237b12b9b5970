package org.rosterbook.intake.layout;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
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
  private static final Map<String, Meaning> WORDS =
      Map.of(
          "cadre", Meaning.CADRE,
          "department", Meaning.DEPARTMENT,
          "category", Meaning.ROW_LABEL,
          "ignore", Meaning.IGNORED);

  private final HeaderRows rows;
  private final List<GridRow> body;
  private final Glossary glossary;
  private final Corrections corrections;

  private StatementColumns(HeaderRows rows, List<GridRow> body, Context context) {
    this.rows = rows;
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
        IntStream.range(0, rows.widthWith(body)).mapToObj(finder::column).toList();
    return Header.of(columns.stream().map(column -> withSum(column, columns)).toList());
  }

  private static boolean mayGiveFigures(GridRow row, GridRow first) {
    return row.texts().anyMatch(NumberParser::isFigure)
        ? !(row.equals(first) && row.filled().size() > 2 && RowClassifier.countsFromOne(row))
        : row.filled().size() > 1 && !Wording.isFootnote(row.joinedFrom(0));
  }

  private Column column(int index) {
    List<String> headings = rows.headings(index);
    String word = corrections.columns().get(index);
    Column column =
        new Column(index, String.join(" ", headings), Meaning.POSTS, Label.NOTHING, word != null);
    if (word != null) {
      return given(column, headings, word);
    }
    return new HeadingReader(glossary)
        .label(headings)
        .filter(label -> label.narrows() || label.isTotal())
        .map(label -> column.as(Meaning.POSTS, label))
        .orElseGet(() -> column.as(byCells(index, headings)));
  }

  private Meaning byCells(int index, List<String> headings) {
    List<String> cells =
        body.stream().map(row -> row.own(index)).filter(text -> !text.isEmpty()).toList();
    if (cells.isEmpty() || headings.stream().anyMatch(HeadingWords::isDerived)) {
      return Meaning.IGNORED;
    }
    boolean labels = cells.stream().allMatch(cell -> glossary.read(cell).isPresent());
    return switch (Role.of(headings.isEmpty() ? "" : headings.get(headings.size() - 1))) {
      case CADRE -> Meaning.CADRE;
      case CATEGORY -> Meaning.ROW_LABEL;
      case DEPARTMENT, SUBJECT, UNIT, SCHOOL ->
          labels && !cells.stream().allMatch(TotalWords::mayBeIn)
              ? Meaning.ROW_LABEL
              : Meaning.DEPARTMENT;
      case SERIAL -> Meaning.SERIAL;
      case ASIDE -> labels ? Meaning.ROW_LABEL : Meaning.IGNORED;
      case KIND, OTHER -> labels ? Meaning.ROW_LABEL : Meaning.UNKNOWN;
    };
  }

  /** A correction keeps whatever else the headings say: "filled" under "SC" is filled SC posts. */
  private Column given(Column column, List<String> headings, String word) {
    Meaning meaning = WORDS.get(Tokens.key(word));
    if (meaning != null) {
      return column.as(meaning);
    }
    Label label = glossary.readTelling(word).orElseThrow(() -> unknownWord(column, word));
    for (String heading : headings) {
      Label headed = glossary.read(heading).orElse(Label.NOTHING);
      boolean sums = label.isTotal() || (headed.isTotal() && !label.hasCategoryOrPwbd());
      Label kept = label.isTotal() ? Label.NOTHING.withMeasure(headed.measure()) : headed;
      label = label.or(kept).with(sums ? Sum.TOTAL : Sum.NO);
    }
    return column.as(Meaning.POSTS, label);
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
            .filter(other -> other.is(Meaning.POSTS) && !other.label().isTotal())
            .anyMatch(other -> other.label().measure() == label.measure());
    return label.measure() == null || hasParts
        ? column.as(Meaning.TOTAL)
        : column.as(Meaning.POSTS, label.with(Sum.NO));
  }
}
