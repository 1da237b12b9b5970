package org.rosterbook.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.rosterbook.rounding.NearestPlacing;
import org.rosterbook.rounding.Shares;

/** Places one list after another, and keeps each department's posts through a period. */
final class Placer {
  private final Map<String, int[]> postsByDepartment = new HashMap<>();

  /**
   * Places a cycle's list.
   *
   * @param shares those by which a department's gaps are measured
   * @param pointAt the point of each place in the list, where places count from 0
   */
  Outcome place(
      Shares shares, List<Vacancy> vacancies, List<Integer> list, IntUnaryOperator pointAt) {
    int[][] counts = new int[vacancies.size()][];
    List<List<Integer>> given = new ArrayList<>();
    List<String> inTurn = new ArrayList<>();
    for (int row = 0; row < counts.length; row++) {
      Vacancy vacancy = vacancies.get(row);
      counts[row] =
          postsByDepartment.computeIfAbsent(vacancy.department(), id -> new int[shares.size()]);
      given.add(new ArrayList<>());
      inTurn.addAll(Collections.nCopies(vacancy.posts(), vacancy.department()));
    }

    int[] takers =
        NearestPlacing.of(
            shares, counts, vacancies.stream().mapToInt(Vacancy::posts).toArray(), list);

    List<Placing.Post> posts = new ArrayList<>();
    for (int place = 0; place < takers.length; place++) {
      int row = takers[place];
      int category = list.get(place);
      counts[row][category]++;
      given.get(row).add(category);
      posts.add(
          new Placing.Post(
              pointAt.applyAsInt(place),
              category,
              vacancies.get(row).department(),
              inTurn.get(place)));
    }
    List<Award> awards = new ArrayList<>();
    for (int row = 0; row < counts.length; row++) {
      awards.add(Award.placed(vacancies.get(row).department(), given.get(row)));
    }
    return new Outcome(awards, new Placing(posts));
  }
}
