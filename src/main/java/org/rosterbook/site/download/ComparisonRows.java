package org.rosterbook.site.download;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.rosterbook.audit.Listing;
import org.rosterbook.method.Property;
import org.rosterbook.odds.Comparison;
import org.rosterbook.odds.Odds;
import org.rosterbook.odds.Performance;
import org.rosterbook.rounding.Fraction;

/** The rows of the downloads that compare the methods. */
final class ComparisonRows {
  private ComparisonRows() {}

  /** One method's performance in a comparison. The record's own has the name {@code recorded}. */
  private record Contender(Comparison in, String name, String basis, Performance of) {}

  record GapsRow(
      String cadre,
      int period,
      String method,
      String basis,
      Fraction departmentWorst,
      BigDecimal departmentRms,
      Fraction universityWorst,
      BigDecimal universityRms,
      BigDecimal leftOut,
      boolean departmentPromised,
      boolean departmentHeld,
      boolean universityPromised,
      boolean universityHeld) {}

  static void gaps(Figures figures, Consumer<GapsRow> rows) {
    for (Contender each : contenders(figures)) {
      Performance of = each.of();
      rows.accept(
          new GapsRow(
              each.in().cadre(),
              each.in().period(),
              each.name(),
              each.basis(),
              of.departments().worst(),
              of.departments().rms(OddsRows.PLACES),
              of.university().worst(),
              of.university().rms(OddsRows.PLACES),
              of.expectedLeftOut().rounded(OddsRows.PLACES, RoundingMode.HALF_UP),
              of.method().promises(Property.DEPARTMENT_QUOTA),
              of.departments().isWithinQuota(),
              of.method().promises(Property.UNIVERSITY_QUOTA),
              of.university().isWithinQuota()));
    }
  }

  record RangeRow(
      String cadre,
      int period,
      String method,
      String basis,
      String category,
      Fraction entitlement,
      int least,
      int likelyLeast,
      int likelyMost,
      int most) {}

  static void posts(Figures figures, Consumer<RangeRow> rows) {
    for (Contender each : contenders(figures)) {
      Comparison in = each.in();
      for (int category = 0; category < in.shares().size(); category++) {
        Odds odds = each.of().posts().get(category);
        rows.accept(
            new RangeRow(
                in.cadre(),
                in.period(),
                each.name(),
                each.basis(),
                in.shares().categories().get(category),
                in.entitlement(category),
                odds.least(),
                odds.likelyLeast(),
                odds.likelyMost(),
                odds.most()));
      }
    }
  }

  record LeftOutRow(
      String cadre,
      int period,
      String method,
      String basis,
      Listing department,
      String category,
      Fraction entitlement,
      BigDecimal chance) {}

  static void leftOut(Figures figures, Consumer<LeftOutRow> rows) {
    for (Contender each : contenders(figures)) {
      for (Performance.LeftOut left : each.of().leftOut()) {
        rows.accept(
            new LeftOutRow(
                each.in().cadre(),
                each.in().period(),
                each.name(),
                each.basis(),
                figures.report().department(left.department()),
                left.category(),
                left.entitlement(),
                left.chance().rounded(OddsRows.PLACES)));
      }
    }
  }

  private static List<Contender> contenders(Figures figures) {
    List<Contender> all = new ArrayList<>();
    for (Comparison comparison : figures.comparisons().get()) {
      for (Performance each : comparison.contenders()) {
        String name = each.recorded() ? "recorded" : each.method().id();
        all.add(new Contender(comparison, name, each.basis().id(), each));
      }
    }
    return all;
  }
}
