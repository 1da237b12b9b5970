package org.rosterbook.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rosterbook.rounding.RosterBook;
import org.rosterbook.seed.Seed;

/** Theorems 2 and 3: each department draws a roster with its first vacancy, and keeps it. */
final class DepartmentLottery implements Allocator {
  private record Place(int roster, int position) {}

  private final String cadre;
  private final RosterBook book;
  private final Map<String, Place> places = new HashMap<>();

  DepartmentLottery(String cadre, RosterBook book) {
    this.cadre = cadre;
    this.book = book;
  }

  @Override
  public Outcome allocate(
      List<Vacancy> vacancies, Map<String, Integer> totals, Supplier<Seed> seed) {
    List<Award> awards = new ArrayList<>();
    for (Vacancy vacancy : vacancies) {
      String department = vacancy.department();
      Place place = places.get(department);
      if (place == null) {
        place =
            new Place(
                seed.get().pick(book.size(), Seed.Use.DEPARTMENT_ROSTER, cadre, department), 0);
      }
      int number = place.roster();
      int position = place.position();
      awards.add(Award.following(book.roster(number), number, position == 0, position, vacancy));
      places.put(department, new Place(number, position + vacancy.posts()));
    }
    return new Outcome(awards);
  }
}
