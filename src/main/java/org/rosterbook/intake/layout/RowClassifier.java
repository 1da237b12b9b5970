package org.rosterbook.intake.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.words.CadreTitles;
import org.rosterbook.intake.words.Glossary;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Label.Sum;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.intake.words.TotalWords;
import org.rosterbook.intake.words.Wording;

/** Tells what a row is from its own cells: words, a section's heading, a total or posts. */
record RowClassifier(Header header, Context context) {

  /** What a heading names for the rows below it, if it says nothing else. */
  static Optional<Label> section(String text, Context context) {
    Glossary glossary = context.glossary();
    Optional<Label> label =
        glossary
            .read(text)
            .or(() -> glossary.read(RowWords.withoutEnumerator(text)))
            .filter(found -> found.narrows() && !found.isTotal());
    if (!context.hasMeasures()) {
      return label.filter(found -> !found.hasCategoryOrPwbd());
    }
    return label.isEmpty() && context.corrections().isOwnCadre(text)
        ? Optional.of(Label.NOTHING.withCadre(text))
        : label;
  }

  /** The cadre of a heading that also gives the number of its posts. */
  static Optional<Label> countedSection(String text, Context context) {
    return CadreTitles.counted(text)
        .filter(heading -> !context.hasMeasures() && context.corrections().cadre() == null)
        .flatMap(heading -> section(heading.words(), context))
        .filter(label -> label.cadre() != null && label.kind() == null);
  }

  /** Whether the row's cells run 1, 2, 3. */
  static boolean countsFromOne(GridRow row) {
    List<String> texts = row.texts().toList();
    return IntStream.range(0, texts.size())
        .allMatch(at -> Tokens.key(texts.get(at)).equals(Integer.toString(at + 1)));
  }

  /** A row below the header. */
  Line classify(GridRow row) {
    Optional<String> words = words(row);
    // In a statement, the word alone may head the rows of a total.
    if (words.isPresent()
        && !(context.hasMeasures()
            && words.flatMap(context.glossary()::read).filter(Label::isTotal).isPresent())) {
      return ofWords(row, words.get(), RowKind.NOTE);
    }
    return total(row)
        .map(label -> new Line(row, RowKind.TOTAL, "", label))
        .orElseGet(() -> Line.of(row, isUnnamed(row) ? RowKind.TOTAL : RowKind.POSTS));
  }

  /** A row of words, which is of the given kind unless it is a total or a section's heading. */
  Line ofWords(GridRow row, String text, RowKind otherwise) {
    Optional<Label> total =
        TotalWords.inSentence(text)
            .flatMap(sentence -> context.vocabulary().label(sentence.words()))
            .filter(label -> label.isTotal() && !label.sortsPosts());
    if (total.isPresent() && !context.hasMeasures()) {
      return new Line(row, RowKind.TOTAL, text, total.get());
    }
    return section(text, context)
        .or(() -> header.namesCadres() ? Optional.empty() : countedSection(text, context))
        .map(label -> new Line(row, RowKind.SECTION, text, label))
        .orElseGet(() -> new Line(row, otherwise, text, Label.NOTHING));
  }

  /** The row of (1), (2), (3) that official tables put under their headings. */
  boolean numbersColumns(GridRow row) {
    List<Integer> filled = row.filled();
    return filled.size() > 1 && filled.contains(header.names()) && countsFromOne(row);
  }

  /** Whether any column of posts holds a figure or a dash. */
  boolean hasFigures(GridRow row) {
    for (Column column : header.figures()) {
      String text = row.text(column.index());
      if (NumberParser.isDigits(text)
          || (context.hasMeasures() && NumberParser.isFigure(text))
          || context.parser().canRead(text)
          || (column.is(Meaning.CATEGORY) && context.parser().namesCategories(text))) {
        return true;
      }
    }
    return false;
  }

  private Optional<String> words(GridRow row) {
    List<Integer> filled = row.filled();
    if (filled.isEmpty()) {
      return Optional.of("");
    }
    int first = filled.get(0);
    // A heading that is merged across the table stands in no column, even if it starts in one.
    boolean spans = filled.size() == 1 && row.cell(first + 1).origin() == GridRow.Origin.LEFT;
    if (hasFigures(row) && !(spans && section(row.own(first), context).isPresent())) {
      return Optional.empty();
    }
    if (Wording.isFootnote(row.own(first)) && !row.own(first).matches("#\\d+")) {
      return Optional.of(row.joinedFrom(0));
    }
    if (filled.equals(List.of(first, header.names())) && row.own(first).length() <= 5) {
      return Optional.of(row.own(header.names()));
    }
    boolean named =
        header.labels().stream().anyMatch(column -> !row.text(column.index()).isEmpty());
    boolean alone =
        filled.size() == 1 && (first <= header.names() || row.text(header.names()).isEmpty());
    boolean counts =
        header.figures().stream()
            .anyMatch(column -> Tokens.hasDigit(row.own(column.index())) && column.index() > 0);
    return (alone || !named) && !counts ? Optional.of(row.joinedFrom(0)) : Optional.empty();
  }

  /** What a total row says that it sums, if the row is one. */
  private Optional<Label> total(GridRow row) {
    String cadre = text(row, Meaning.CADRE);
    boolean numbered = header.hasSerialNumber(row);
    for (int column :
        List.of(
            header.department(),
            header.column(Meaning.CADRE),
            header.column(Meaning.KIND),
            header.column(Meaning.CATEGORY),
            header.column(Meaning.ROW_CATEGORY),
            header.column(Meaning.ROW_LABEL),
            header.column(Meaning.INSTITUTION),
            header.column(Meaning.SERIAL),
            0)) {
      String text = row.text(column);
      if (!TotalWords.mayBeIn(text)
          || (column == header.names() && new SumOrYoga(header, context).isDepartment(row))) {
        continue;
      }
      Optional<Label> label =
          (context.hasMeasures() ? context.glossary().read(text) : context.vocabulary().label(text))
              .filter(Label::isTotal);
      boolean lacksCadre =
          header.has(Meaning.CADRE) && cadre.isEmpty() && !numbered && !context.hasMeasures();
      if (label.isEmpty()
          && (TotalWords.startsAsTotal(text) || (lacksCadre && TotalWords.mayBeTotal(text)))) {
        label = Optional.of(Label.NOTHING.with(TotalWords.strength(text)));
      }
      if (label.isPresent()) {
        Label named = context.vocabulary().heading(cadre).orElse(Label.NOTHING);
        return label.get().and(named).or(() -> Optional.of(named.with(Sum.TOTAL)));
      }
    }
    return Optional.empty();
  }

  /** Whether the row holds figures, and nothing to say whose they are. */
  private boolean isUnnamed(GridRow row) {
    return header.names() >= 0
        && row.text(header.names()).isEmpty()
        && row.filled().stream()
            .allMatch(
                at ->
                    context.parser().canRead(row.own(at))
                        && header.figures().stream()
                            .anyMatch(each -> each.index() == at && !each.is(Meaning.CATEGORY)));
  }

  private String text(GridRow row, Meaning meaning) {
    return row.text(header.column(meaning));
  }
}
