package org.rosterbook.method;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A department's new posts in one cadre and cycle.
 *
 * @param published the posts by category id under as-published; else empty
 * @param start under department-roster, the point at which a running register stands; else 0
 */
public record Vacancy(
    String cadre, String department, int posts, Map<String, Integer> published, int start) {
  public Vacancy {
    published =
        published.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(published));
  }

  public Vacancy(String cadre, String department, int posts) {
    this(cadre, department, posts, Map.of(), 0);
  }

  /** By the place of their departments in an order that holds them all. */
  public static Comparator<Vacancy> inOrder(List<String> departments) {
    Map<String, Integer> places = new HashMap<>();
    departments.forEach(id -> places.put(id, places.size()));
    return Comparator.comparing(vacancy -> requireNonNull(places.get(vacancy.department())));
  }
}
