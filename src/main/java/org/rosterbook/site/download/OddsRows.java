package org.rosterbook.site.download;

import java.math.BigDecimal;
import java.util.function.Consumer;
import org.rosterbook.odds.Drift;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Table;

/** The rows of the downloads about odds, and about the paper's examples. */
final class OddsRows {
  /** The decimal places of every figure in the downloads that is not exact. */
  static final int PLACES = 6;

  private OddsRows() {}

  record DriftRow(
      String cycle,
      String cadre,
      String category,
      int departments,
      int cumulative,
      Fraction entitlement,
      BigDecimal tail,
      BigDecimal bound) {}

  static void drift(Figures figures, Consumer<DriftRow> rows) {
    for (CycleOdds odds : figures.odds().get()) {
      for (Drift drift : odds.drifts()) {
        rows.accept(
            new DriftRow(
                odds.cycle().id(),
                odds.cadre(),
                drift.category(),
                drift.departments(),
                drift.actual().posts(),
                drift.actual().entitlement(),
                drift.tail().rounded(PLACES),
                drift.bound()));
      }
    }
  }

  record ChanceRow(
      String cycle, String cadre, String category, int cumulative, BigDecimal chance) {}

  static void odds(Figures figures, Consumer<ChanceRow> rows) {
    for (CycleOdds odds : figures.odds().get()) {
      for (Drift drift : odds.drifts()) {
        for (int posts : CycleOdds.listed(drift)) {
          BigDecimal chance = drift.odds().exactly(posts).rounded(PLACES);
          rows.accept(
              new ChanceRow(odds.cycle().id(), odds.cadre(), drift.category(), posts, chance));
        }
      }
    }
  }

  record MoveRow(
      int game,
      String method,
      int move,
      String department,
      String category,
      int cumulative,
      Fraction entitlement) {}

  static void adversary(Figures figures, Consumer<MoveRow> rows) {
    for (Game game : Game.ALL) {
      for (int move = 1; move <= game.moves().size(); move++) {
        Table table = game.moves().get(move - 1).cumulative();
        for (int row = 0; row < table.rows(); row++) {
          for (int category = 0; category < table.shares().size(); category++) {
            rows.accept(
                new MoveRow(
                    game.example(),
                    game.method().id(),
                    move,
                    table.departments().get(row),
                    table.shares().categories().get(category),
                    table.posts(row, category),
                    table.entitlement(row, category)));
          }
        }
      }
    }
  }
}
