package org.rosterbook.method;

/** What a cadre's tables can be checked for. */
public enum Property {
  /** Each department's posts add up to its vacancies. */
  ADDS_UP("adds-up"),
  /** No cumulative count ever falls. */
  MONOTONIC("monotonic"),
  /** Each department's cumulative counts are less than one post from its entitlement. */
  DEPARTMENT_QUOTA("department-quota"),
  /** The university's cumulative counts are less than one post from its entitlement. */
  UNIVERSITY_QUOTA("university-quota"),
  /** The cycle's own posts, taken alone, are within both quotas. */
  CYCLE_QUOTA("cycle-quota"),
  /** The method, run on the notice and the seed, gives the recorded table. */
  REPLAY("replay");

  private final String id;

  Property(String id) {
    this.id = id;
  }

  public String id() {
    return id;
  }
}
