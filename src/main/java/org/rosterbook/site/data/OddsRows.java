package org.rosterbook.site.data;

import java.math.RoundingMode;
import java.util.function.BiConsumer;
import org.rosterbook.audit.Report;
import org.rosterbook.method.Property;
import org.rosterbook.odds.Comparison;
import org.rosterbook.odds.Drift;
import org.rosterbook.odds.Odds;
import org.rosterbook.odds.Performance;
import org.rosterbook.rounding.Table;

/** The rows of the downloads about what might have been: odds, the comparison and the examples. */
final class OddsRows {
  private static final int PLACES = 6;

  private final Report report;
  private final Analyses analyses;

  OddsRows(Report report, Analyses analyses) {
    this.report = report;
    this.analyses = analyses;
  }

  void drift(Csv csv) {
    for (CycleOdds odds : analyses.odds().get()) {
      for (Drift drift : odds.drifts()) {
        csv.row(
            odds.cycle().id(),
            odds.cadre(),
            drift.category(),
            drift.departments(),
            drift.actual().posts(),
            drift.actual().entitlement(),
            drift.tail().rounded(PLACES),
            drift.bound());
      }
    }
  }

  void odds(Csv csv) {
    for (CycleOdds odds : analyses.odds().get()) {
      for (Drift drift : odds.drifts()) {
        for (int posts : CycleOdds.listed(drift)) {
          csv.row(
              odds.cycle().id(),
              odds.cadre(),
              drift.category(),
              posts,
              drift.odds().exactly(posts).rounded(PLACES));
        }
      }
    }
  }

  void comparison(Csv csv) {
    eachPerformance(
        (of, each) ->
            csv.row(
                of.cadre(),
                of.period(),
                method(of, each),
                each.basis().id(),
                each.departments().worst(),
                each.departments().rms(PLACES),
                each.university().worst(),
                each.university().rms(PLACES),
                each.expectedLeftOut().rounded(PLACES, RoundingMode.HALF_UP),
                each.method().promises(Property.DEPARTMENT_QUOTA),
                each.departments().isWithinQuota(),
                each.method().promises(Property.UNIVERSITY_QUOTA),
                each.university().isWithinQuota()));
  }

  void comparisonPosts(Csv csv) {
    eachPerformance(
        (of, each) -> {
          for (int category = 0; category < of.shares().size(); category++) {
            Odds odds = each.posts().get(category);
            csv.row(
                of.cadre(),
                of.period(),
                method(of, each),
                each.basis().id(),
                of.shares().categories().get(category),
                of.entitlement(category),
                odds.least(),
                odds.likelyLeast(),
                odds.likelyMost(),
                odds.most());
          }
        });
  }

  void leftOut(Csv csv) {
    eachPerformance(
        (of, each) -> {
          for (Performance.LeftOut left : each.leftOut()) {
            csv.row(
                of.cadre(),
                of.period(),
                method(of, each),
                each.basis().id(),
                report.department(left.department()).name(),
                left.category(),
                left.entitlement(),
                left.chance().rounded(PLACES));
          }
        });
  }

  void adversary(Csv csv) {
    for (Game game : analyses.games().get()) {
      for (int move = 0; move < game.moves().size(); move++) {
        Table table = game.moves().get(move).cumulative();
        for (int row = 0; row < table.rows(); row++) {
          for (int category = 0; category < table.shares().size(); category++) {
            csv.row(
                game.example(),
                game.method().id(),
                move + 1,
                table.departments().get(row),
                table.shares().categories().get(category),
                table.posts(row, category),
                table.entitlement(row, category));
          }
        }
      }
    }
  }

  private void eachPerformance(BiConsumer<Comparison, Performance> action) {
    for (Comparison comparison : analyses.comparisons().get()) {
      if (comparison.recorded() != null) {
        action.accept(comparison, comparison.recorded());
      }
      comparison.methods().forEach(each -> action.accept(comparison, each));
    }
  }

  // A fixed roster's row can equal the record's, so only identity tells them apart.
  @SuppressWarnings("ReferenceEquality")
  private static String method(Comparison comparison, Performance performance) {
    return performance == comparison.recorded() ? "recorded" : performance.method().id();
  }
}
