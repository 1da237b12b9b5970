package org.rosterbook.method;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rosterbook.rounding.Shares;
import org.rosterbook.seed.Seed;

/** No method: the figures that the institution advertised, taken as they stand for audit. */
final class AsPublished implements Allocator {
  private final Shares shares;

  AsPublished(Shares shares) {
    this.shares = shares;
  }

  @Override
  public Outcome allocate(
      List<Vacancy> vacancies, Map<String, Integer> totals, Supplier<Seed> seed) {
    return new Outcome(vacancies.stream().map(this::award).toList());
  }

  private Award award(Vacancy vacancy) {
    int[] counts =
        shares.categories().stream()
            .mapToInt(id -> vacancy.published().getOrDefault(id, 0))
            .toArray();
    return Award.ofCounts(vacancy.department(), counts);
  }
}
