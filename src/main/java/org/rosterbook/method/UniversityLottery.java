package org.rosterbook.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rosterbook.rounding.RosterBook;
import org.rosterbook.seed.Seed;

/** Remark 2: the university draws one roster, which the departments take in order. */
final class UniversityLottery implements Allocator {
  private final String cadre;
  private final RosterBook book;
  private int number;
  private int position;

  UniversityLottery(String cadre, RosterBook book) {
    this.cadre = cadre;
    this.book = book;
  }

  @Override
  public Outcome allocate(
      List<Vacancy> vacancies, Map<String, Integer> totals, Supplier<Seed> seed) {
    boolean drawn = number == 0 && !vacancies.isEmpty();
    if (drawn) {
      number = seed.get().pick(book.size(), Seed.Use.UNIVERSITY_ROSTER, cadre);
    }
    List<Award> awards = new ArrayList<>();
    for (Vacancy vacancy : vacancies) {
      awards.add(Award.following(book.roster(number), number, drawn, position, vacancy));
      position += vacancy.posts();
    }
    return new Outcome(awards);
  }
}
