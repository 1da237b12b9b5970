package org.rosterbook.intake.figures;

import static java.util.Objects.requireNonNull;
import static org.rosterbook.intake.words.Measure.ADVERTISED;
import static org.rosterbook.intake.words.Measure.FILLED;
import static org.rosterbook.intake.words.Measure.SANCTIONED;
import static org.rosterbook.intake.words.Measure.VACANT;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.io.Input;

/** The figures of one cadre, department and category, which must agree with each other. */
final class FigureGroup {
  static final List<Measure> OUTCOMES =
      List.of(Measure.APPOINTED, Measure.NONE_SUITABLE, Measure.NO_APPLICANT, Measure.OTHER);

  final Figure first;
  private final Map<Measure, Figure> cells = new EnumMap<>(Measure.class);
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
      CellAddress other = new CellAddress(earlier.row().number(), earlier.column());
      Doubt doubt =
          Doubt.inCell(row, figure.column(), expected + ", found another in cell " + other)
              .offerFlag("they are to be added up", Input.ADD_REPEATS);
      throw other.row() == row.number()
          ? doubt.offerColumn("this column is not to be read", "ignore").raised()
          : doubt.offer(corrections.leaveOut("this row is not to be read", row)).raised();
    }
    if (earlier != null && (earlier.value() == null) != (figure.value() == null)) {
      throw (figure.value() == null ? figure : earlier)
          .doubt("expected a figure to add up, found none")
          .raised();
    }
    if (figure.value() != null) {
      values.merge(measure, figure.value(), Integer::sum);
    }
  }

  void completeOutcomes() {
    if (values.containsKey(ADVERTISED) && outcomes() > value(ADVERTISED)) {
      String expected = "expected at most " + value(ADVERTISED) + " outcomes for these posts";
      throw doubt(ADVERTISED, expected + ", found " + outcomes());
    }
    OUTCOMES.forEach(measure -> values.putIfAbsent(measure, 0));
  }

  /** Any two of sanctioned, filled and vacant give the third. */
  void completeStaffing() {
    List<Measure> lacking =
        Stream.of(SANCTIONED, FILLED, VACANT).filter(each -> !values.containsKey(each)).toList();
    if (lacking.size() > 1) {
      String cause =
          "expected two of sanctioned, filled and vacant, found "
              + (lacking.size() == 2 ? "one" : "none");
      throw lacking.stream()
          .filter(cells::containsKey)
          .findFirst()
          .map(blank -> doubt(blank, cause))
          .orElseGet(() -> Doubt.inTable(first.row().source(), cause).raised());
    }
    values.putIfAbsent(SANCTIONED, value(FILLED) + value(VACANT));
    values.putIfAbsent(FILLED, value(SANCTIONED) - value(VACANT));
    values.putIfAbsent(VACANT, signedVacant());
    int sanctioned = value(SANCTIONED);
    int filled = value(FILLED);
    int vacant = value(VACANT);
    if (filled < 0) {
      String expected = "expected at most the " + sanctioned + " posts sanctioned";
      throw doubt(VACANT, expected + ", found " + vacant + " vacant");
    }
    if (sanctioned < 0) {
      throw doubt(VACANT, "expected no less than -" + filled + " vacant, found " + vacant);
    }
    // Where there are more people than posts, some tables print a minus and some print 0.
    if (vacant != signedVacant() && vacant != Math.max(0, signedVacant())) {
      String from = "from " + sanctioned + " sanctioned and " + filled + " filled";
      throw doubt(VACANT, "expected " + signedVacant() + " vacant, " + from + ", found " + vacant);
    }
  }

  /** Below 0 where there are more people than posts. */
  int signedVacant() {
    return value(SANCTIONED) - value(FILLED);
  }

  private Doubt.Raised doubt(Measure measure, String cause) {
    return requireNonNull(cells.get(measure))
        .doubt(
            (label().withMeasure(null).words() + " " + scope().department()).strip() + ": " + cause)
        .raised();
  }
}
