package org.rosterbook.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The methods and what each promises. A released one never changes: add a version instead. */
public enum Method {
  UNIVERSITY_ROSTER("university-roster", 1),
  DEPARTMENT_ROSTER("department-roster", 1),
  DEPARTMENT_LOTTERY("department-lottery", 1),
  UNIVERSITY_LOTTERY("university-lottery", 1),
  CONTROLLED_ROUNDING("controlled-rounding", 1),
  BALANCED_LOTTERY("balanced-lottery", 1),
  AS_PUBLISHED("as-published", 1);

  private final String id;
  private final int version;

  Method(String id, int version) {
    this.id = id;
    this.version = version;
  }

  /** The newest version of the method with this name. */
  public static Optional<Method> named(String id) {
    return Arrays.stream(values()).filter(m -> m.id.equals(id)).reduce((older, newer) -> newer);
  }

  public static Optional<Method> named(String id, long version) {
    return Arrays.stream(values()).filter(m -> m.id.equals(id) && m.version == version).findAny();
  }

  public static List<String> ids() {
    return Arrays.stream(values()).map(Method::id).distinct().toList();
  }

  /** The methods that work out an allocation themselves. */
  public static List<Method> computed() {
    return Arrays.stream(values()).filter(method -> method != AS_PUBLISHED).toList();
  }

  public String id() {
    return id;
  }

  public int version() {
    return version;
  }

  public boolean promises(Property property) {
    return switch (property) {
      case ADDS_UP, MONOTONIC, REPLAY -> true;
      case DEPARTMENT_QUOTA -> this == DEPARTMENT_LOTTERY || this == BALANCED_LOTTERY;
      case UNIVERSITY_QUOTA -> this == UNIVERSITY_LOTTERY;
      case CYCLE_QUOTA -> this == CONTROLLED_ROUNDING;
    };
  }

  /** Whether it draws from a seed. Each such method is exact in expectation. */
  public boolean isLottery() {
    return usesBook() || this == CONTROLLED_ROUNDING;
  }

  public boolean usesBook() {
    return this == DEPARTMENT_LOTTERY || this == UNIVERSITY_LOTTERY || this == BALANCED_LOTTERY;
  }

  public boolean usesFixedRoster() {
    return this == UNIVERSITY_ROSTER || this == DEPARTMENT_ROSTER;
  }

  /** Whether departments share one roster, so that their order decides who gets which post. */
  public boolean poolsDepartments() {
    return this == UNIVERSITY_ROSTER || this == UNIVERSITY_LOTTERY;
  }

  /** Whether a cycle in which the cadre has vacancies needs a seed. */
  public boolean draws(boolean firstInPeriod, boolean someDepartmentsFirst) {
    return switch (this) {
      case DEPARTMENT_LOTTERY -> someDepartmentsFirst;
      case UNIVERSITY_LOTTERY -> firstInPeriod;
      case CONTROLLED_ROUNDING, BALANCED_LOTTERY -> true;
      case UNIVERSITY_ROSTER, DEPARTMENT_ROSTER, AS_PUBLISHED -> false;
    };
  }
}
