package org.rosterbook.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rosterbook.rounding.Shares;
import org.rosterbook.rounding.TableRounding;
import org.rosterbook.seed.Seed;

/** Theorem 4: Cox's rounding of each cycle's table alone, with no memory of earlier cycles. */
final class ControlledRounding implements Allocator {
  private final String cadre;
  private final Shares shares;

  ControlledRounding(String cadre, Shares shares) {
    this.cadre = cadre;
    this.shares = shares;
  }

  @Override
  public Outcome allocate(
      List<Vacancy> vacancies, Map<String, Integer> totals, Supplier<Seed> seed) {
    List<Award> awards = new ArrayList<>();
    if (!vacancies.isEmpty()) {
      List<Vacancy> rows =
          vacancies.stream().sorted(Comparator.comparing(Vacancy::department)).toList();
      int[] rowTotals = rows.stream().mapToInt(Vacancy::posts).toArray();
      int[][] posts =
          TableRounding.round(shares, rowTotals, seed.get().stream(Seed.Use.ROUNDING, cadre));
      for (int row = 0; row < posts.length; row++) {
        awards.add(Award.ofCounts(rows.get(row).department(), posts[row]));
      }
    }
    return new Outcome(awards);
  }
}
