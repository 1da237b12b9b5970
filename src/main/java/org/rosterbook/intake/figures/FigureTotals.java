package org.rosterbook.intake.figures;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.layout.Context;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.layout.TotalRows;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.io.Phrase;

/** Checks a statement's printed totals against its other figures. */
record FigureTotals(
    List<Figure> totals, List<FigureGroup> groups, PwbdPlace unsettled, Context context) {
  /**
   * What the figures that a total covers add up to.
   *
   * @param net the same, with vacant posts net of any excess, as some tables sum them
   * @param complete false if some of those figures are not known, so that the total may be more
   */
  record Addition(long printed, long net, boolean complete) {
    boolean allows(Figure total) {
      long value = requireNonNull(total.value());
      boolean mayBeLess = total.label().measure() == Measure.VACANT;
      return complete
          ? value == printed || value == net
          : value >= printed || (mayBeLess && value >= net);
    }
  }

  List<Doubt> wrong() {
    return totals.stream()
        .filter(total -> readings(total).stream().noneMatch(sum -> sum.allows(total)))
        .map(this::doubt)
        .toList();
  }

  /** Whether the total is of figures that are not all known, and so says more than they do. */
  boolean saysMore(Figure total) {
    return requireNonNull(total.value()) != 0 && !readings(total).get(0).complete();
  }

  /** Whether the total can be of the cadre that the rows above it, or a person, name. */
  boolean fitsItsScope(Figure total) {
    return Objects.equals(total.label().cadre(), total.stated().label().cadre())
        || groups.isEmpty()
        || groups.stream()
            .anyMatch(group -> group.scope().cadreKey().equals(total.scope().cadreKey()));
  }

  /** A total that names no cadre may be of the cadre above it, or of the whole table. */
  private List<Addition> readings(Figure total) {
    Addition asStated = add(total.stated());
    return fitsItsScope(total) ? List.of(add(total.scope()), asStated) : List.of(asStated);
  }

  private Addition add(Figure.Coverage total) {
    Measure measure = total.label().measure();
    List<FigureGroup> covered = groups.stream().filter(group -> covers(total, group)).toList();
    Set<List<String>> wholes =
        covered.stream()
            .filter(group -> group.isWholeCadre() && group.values().containsKey(measure))
            .map(FigureGroup::unit)
            .collect(Collectors.toSet());
    Set<List<String>> divided =
        covered.stream()
            .filter(group -> !group.isWholeCadre())
            .map(FigureGroup::unit)
            .collect(Collectors.toSet());
    // Each cadre of each department counts once: by its own figure, or else by its categories.
    List<FigureGroup> parts =
        covered.stream()
            .filter(
                group ->
                    group.isWholeCadre()
                        == (wholes.contains(group.unit()) || !divided.contains(group.unit())))
            .toList();
    long printed =
        parts.stream()
            .mapToLong(group -> measure == null ? group.outcomes() : group.value(measure))
            .sum();
    boolean mayStandAlone =
        measure != null
            && FigureGroup.STRENGTH.contains(measure)
            && !total.label().hasCategoryOrPwbd();
    return new Addition(
        printed,
        measure == Measure.VACANT
            ? parts.stream().mapToLong(FigureGroup::signedVacant).sum()
            : printed,
        parts.isEmpty() ? !mayStandAlone : parts.stream().allMatch(group -> group.knows(measure)));
  }

  @Nullable PwbdPlace place(Label label) {
    return switch (label.pwbd()) {
      case NO -> null;
      case UNSETTLED -> unsettled;
      case INSIDE -> PwbdPlace.INSIDE;
      case EXTRA -> PwbdPlace.EXTRA;
    };
  }

  private boolean covers(Figure.Coverage total, FigureGroup part) {
    return total.covers(part.scope())
        && (total.label().hasCategoryOrPwbd() || place(part.label()) != PwbdPlace.INSIDE);
  }

  private Doubt doubt(Figure total) {
    GridRow row = total.row();
    int column = total.column().index();
    Addition sum = readings(total).get(0);
    int printed = requireNonNull(total.value());
    String words = total.label().words();
    Phrase cause =
        sum.complete()
            ? Phrase.message("tables.figures-total", sum.printed(), words, printed)
            : Phrase.message("tables.figures-total-low", sum.printed(), words, printed);
    Doubt doubt =
        total.column().is(Meaning.TOTAL)
            ? Doubt.inCell(row, column, cause).asBrokenSum()
            : offerWholeCadre(
                TotalRows.doubt(row, column, cause, context.corrections()), total, sum);
    return doubt.offerCell(
        Phrase.message("tables.if.total-wrong"),
        sum.complete() ? Long.toString(sum.printed()) : Remedy.POSTS);
  }

  /** Without its word, a cadre's total is a row for the whole cadre, which may exceed its parts. */
  private Doubt offerWholeCadre(Doubt doubt, Figure total, Addition sum) {
    Label stated = total.stated().label();
    GridRow row = total.row();
    Measure measure = stated.measure();
    if (stated.cadre() == null
        || stated.hasCategoryOrPwbd()
        || measure == null
        || !FigureGroup.STRENGTH.contains(measure)
        || requireNonNull(total.value()) < sum.printed()) {
      return doubt;
    }
    return row.filled().stream()
        .filter(
            at ->
                context
                    .glossary()
                    .read(row.own(at))
                    .filter(label -> label.isTotal() && !label.narrows())
                    .isPresent())
        .findFirst()
        .map(
            at ->
                doubt.offer(
                    Phrase.message("tables.if.omitted-categories"),
                    Remedy.setCell(row.number(), at, "")))
        .orElse(doubt);
  }
}
