package org.rosterbook.audit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.method.Property;
import org.rosterbook.rounding.Fraction;

/** How one property fared in one cadre and cycle (specification, section 7). */
public record Check(Property property, boolean promised, List<Breach> breaches) {
  public Check {
    breaches = List.copyOf(breaches);
  }

  /**
   * A figure that lacks the property.
   *
   * @param department null for the university's total
   * @param category null for a department's total
   */
  public record Breach(
      @Nullable String department, @Nullable String category, int found, Fraction expected) {}
}
