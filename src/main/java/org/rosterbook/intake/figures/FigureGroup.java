package org.rosterbook.intake.figures;

import static java.util.Objects.requireNonNull;
import static org.rosterbook.intake.words.Measure.ADVERTISED;
import static org.rosterbook.intake.words.Measure.FILLED;
import static org.rosterbook.intake.words.Measure.SANCTIONED;
import static org.rosterbook.intake.words.Measure.VACANT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Placeholder;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Label.Sum;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;

/**
 * The figures of one cadre, department and category, which must agree with each other. A group with
 * no category is for the whole cadre.
 */
final class FigureGroup {
  static final List<Measure> OUTCOMES =
      List.of(Measure.APPOINTED, Measure.NONE_SUITABLE, Measure.NO_APPLICANT, Measure.OTHER);

  /** Any two of these give the third. */
  static final List<Measure> STRENGTH = List.of(SANCTIONED, FILLED, VACANT);

  final Figure first;
  private final Map<Measure, Figure> cells = new EnumMap<>(Measure.class);
  private final List<Figure> added = new ArrayList<>();
  private final Map<Measure, Integer> values = new EnumMap<>(Measure.class);

  FigureGroup(Figure first) {
    this.first = first;
  }

  /**
   * The figures as they are printed, and once the group is complete those that follow from them.
   */
  Map<Measure, Integer> values() {
    return values;
  }

  Figure.Coverage scope() {
    return first.scope();
  }

  Label label() {
    return first.label();
  }

  /** The keys of its cadre and department. */
  List<String> unit() {
    return List.of(scope().cadreKey(), scope().departmentKey());
  }

  boolean isWholeCadre() {
    return !label().hasCategoryOrPwbd();
  }

  /** A blank means 0 among outcomes and backlog, but a blank strength is not known. */
  boolean knows(@Nullable Measure measure) {
    return measure == null || !STRENGTH.contains(measure) || values.containsKey(measure);
  }

  /** The cells that give its figures. */
  Stream<Figure> figures() {
    return Stream.concat(cells.values().stream(), added.stream());
  }

  /** The cells that were left blank, and whose figures do not follow from the others. */
  Stream<Figure> unknown() {
    return cells.entrySet().stream().filter(cell -> !knows(cell.getKey())).map(Map.Entry::getValue);
  }

  /** Takes a printed total as one of the whole cadre's own figures, unless that is known. */
  void adopt(Figure total) {
    Measure measure = requireNonNull(total.label().measure());
    if (values.putIfAbsent(measure, requireNonNull(total.value())) == null) {
      cells.put(measure, total);
    }
  }

  /** Requires a whole cadre to have at least what its categories have. */
  void requireRoomFor(List<FigureGroup> parts) {
    for (Measure measure : values.keySet()) {
      long sum = parts.stream().mapToLong(part -> part.value(measure)).sum();
      if (measure != VACANT && sum > value(measure)) {
        Figure cell = cells.getOrDefault(measure, first);
        throw Doubt.inCell(
                cell.row(),
                cell.column().index(),
                Phrase.message("tables.whole-too-small", sum, measure.word(), value(measure)))
            .offer(
                Phrase.message("tables.if.row-of-category"),
                Remedy.setSomeCell(Placeholder.CATEGORY))
            .offer(Remedy.anotherFigure())
            .raised();
      }
    }
  }

  int value(Measure measure) {
    return values.getOrDefault(measure, 0);
  }

  int outcomes() {
    return OUTCOMES.stream().mapToInt(this::value).sum();
  }

  void add(Figure figure, Corrections corrections) {
    Measure measure = requireNonNull(figure.label().measure());
    Figure earlier = cells.putIfAbsent(measure, figure);
    if (earlier != null && !corrections.addsRepeats()) {
      GridRow row = figure.row();
      String expected = "expected one figure for " + figure.label().words();
      CellAddress other = new CellAddress(earlier.row().number(), earlier.column().index());
      Doubt doubt =
          Doubt.inCell(row, figure.column().index(), expected + ", found another in cell " + other)
              .offerFlag(Phrase.message("tables.if.add"), Input.ADD_REPEATS);
      throw other.row() == row.number()
          ? doubt.offerColumn(Phrase.message("tables.if.column-unwanted"), "ignore").raised()
          : doubt
              .offer(corrections.leaveOut(Phrase.message("tables.if.row-unwanted"), row))
              .raised();
    }
    if (earlier != null && (earlier.value() == null) != (figure.value() == null)) {
      throw (figure.value() == null ? figure : earlier)
          .doubt("expected a figure to add up, found none")
          .raised();
    }
    if (earlier != null) {
      added.add(figure);
    }
    if (figure.value() != null) {
      values.merge(measure, figure.value(), Integer::sum);
    }
  }

  void completeOutcomes() {
    if (values.containsKey(ADVERTISED) && outcomes() > value(ADVERTISED)) {

      throw doubt(
              ADVERTISED, Phrase.message("tables.too-many-outcomes", value(ADVERTISED), outcomes()))
          .raised();
    }
    OUTCOMES.forEach(measure -> values.putIfAbsent(measure, 0));
  }

  /** Works out the third of sanctioned, filled and vacant from any two. One alone stays alone. */
  void completeStaffing() {
    if (STRENGTH.stream().filter(values::containsKey).count() < 2) {
      if (value(VACANT) < 0) {
        throw doubt(VACANT, "expected 0 or more, or else the posts sanctioned or filled too")
            .raised();
      }
      return;
    }
    values.putIfAbsent(SANCTIONED, value(FILLED) + value(VACANT));
    values.putIfAbsent(FILLED, value(SANCTIONED) - value(VACANT));
    values.putIfAbsent(VACANT, signedVacant());
    int sanctioned = value(SANCTIONED);
    int filled = value(FILLED);
    int vacant = value(VACANT);
    if (filled < 0) {
      String expected = "expected at most the " + sanctioned + " posts sanctioned";
      throw doubt(VACANT, expected + ", found " + vacant + " vacant").raised();
    }
    if (sanctioned < 0) {
      throw doubt(VACANT, "expected no less than -" + filled + " vacant, found " + vacant).raised();
    }
    // Where there are more people than posts, some tables print a minus and some print 0.
    if (vacant != signedVacant() && vacant != Math.max(0, signedVacant())) {
      Doubt doubt =
          doubt(
              VACANT, Phrase.message("tables.vacant", signedVacant(), sanctioned, filled, vacant));
      boolean ownColumn = requireNonNull(cells.get(VACANT)).column().label().measure() == VACANT;
      throw (ownColumn ? doubt.asBrokenSum() : doubt.offer(Remedy.anotherFigure())).raised();
    }
  }

  /** Below 0 where there are more people than posts. */
  int signedVacant() {
    return knows(SANCTIONED) && knows(FILLED) ? value(SANCTIONED) - value(FILLED) : value(VACANT);
  }

  private Doubt doubt(Measure measure, Object cause) {
    String whose =
        (label().withMeasure(null).with(Sum.NO).words() + " " + scope().department()).strip();
    return cells
        .getOrDefault(measure, first)
        .doubt(Phrase.message("tables.whose", whose, Phrase.of(cause)));
  }
}
