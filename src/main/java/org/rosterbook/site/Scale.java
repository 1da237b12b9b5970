package org.rosterbook.site;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.stream.Stream;
import org.rosterbook.rounding.Fraction;

/** Turns figures into pixels, exactly, so that a chart's bytes are the same on every machine. */
record Scale(Fraction most, int pixels) {
  /** A scale on which the largest figure fills the pixels. */
  static Scale fitting(Stream<Fraction> figures, int pixels) {
    return new Scale(
        figures
            .filter(figure -> figure.signum() > 0)
            .max(Comparator.naturalOrder())
            .orElse(Fraction.ONE),
        pixels);
  }

  int of(Fraction figure) {
    return figure
        .times(Fraction.of(pixels))
        .over(most)
        .rounded(0, RoundingMode.HALF_UP)
        .intValueExact();
  }

  int of(int whole) {
    return of(Fraction.of(whole));
  }

  /** A label cut to fit. The whole of it is in the table that goes with the chart. */
  static String clip(String label, int characters) {
    return label.codePointCount(0, label.length()) <= characters
        ? label
        : label.substring(0, label.offsetByCodePoints(0, characters - 1)).stripTrailing() + "…";
  }
}
