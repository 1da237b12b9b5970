package org.rosterbook.method;

import java.util.Collections;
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
}
