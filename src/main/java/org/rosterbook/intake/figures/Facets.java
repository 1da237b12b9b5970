package org.rosterbook.intake.figures;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.words.Label.Pwbd;
import org.rosterbook.intake.words.Measure;

/**
 * What is known of a figure. Its column, its row and the heading above them each tell a part, so
 * one reader serves every way of laying the same figures out.
 *
 * @param total whether it sums the figures that differ only in the parts that are not known
 */
record Facets(
    @Nullable String cadre,
    @Nullable String department,
    @Nullable String category,
    Pwbd pwbd,
    @Nullable Measure measure,
    boolean total) {
  static final Facets NONE = new Facets(null, null, null, Pwbd.NO, null, false);

  static Facets ofNames(@Nullable String cadre, @Nullable String department) {
    return new Facets(cadre, department, null, Pwbd.NO, null, false);
  }

  Facets withMeasure(@Nullable Measure other) {
    return new Facets(cadre, department, category, pwbd, other, total);
  }

  Facets withTotal(boolean sums) {
    return new Facets(cadre, department, category, pwbd, measure, sums);
  }

  boolean hasCategory() {
    return category != null || pwbd != Pwbd.NO;
  }

  /** Both together, unless they contradict each other. */
  Optional<Facets> and(Facets other) {
    boolean contradict =
        differ(cadre, other.cadre)
            || differ(department, other.department)
            || differ(measure, other.measure)
            || (hasCategory() && other.hasCategory() && !hasCategoryOf(other));
    return contradict ? Optional.empty() : Optional.of(or(other).withTotal(total || other.total));
  }

  /** These, with the others' parts where these have none. */
  Facets or(Facets defaults) {
    Facets sorted = hasCategory() ? this : defaults;
    return new Facets(
        cadre == null ? defaults.cadre : cadre,
        department == null ? defaults.department : department,
        sorted.category,
        sorted.pwbd,
        measure == null ? defaults.measure : measure,
        total);
  }

  /** In words: "filled Professor SC". */
  String words() {
    String disability =
        switch (pwbd) {
          case NO -> null;
          case UNSETTLED -> "PwBD";
          case INSIDE -> "PwBD (inside)";
          case EXTRA -> "PwBD (extra)";
        };
    return Stream.of(
            measure == null ? null : measure.word(),
            cadre,
            department,
            category,
            disability,
            total ? "total" : null)
        .filter(Objects::nonNull)
        .collect(Collectors.joining(" "));
  }

  private boolean hasCategoryOf(Facets other) {
    return Objects.equals(category, other.category) && pwbd == other.pwbd;
  }

  private static boolean differ(@Nullable Object one, @Nullable Object other) {
    return one != null && other != null && !one.equals(other);
  }
}
