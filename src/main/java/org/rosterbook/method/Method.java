package org.rosterbook.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The methods and what each promises. A released one never changes: add a version instead. */
public enum Method {
  UNIVERSITY_ROSTER(
      "university-roster", 1, Drawn.NOTHING, Set.of(), Trait.FIXED_ROSTER, Trait.POOLED),
  DEPARTMENT_ROSTER(
      "department-roster", 1, Drawn.NOTHING, Set.of(), Trait.FIXED_ROSTER, Trait.OWN_STARTS),
  DEPARTMENT_LOTTERY(
      "department-lottery",
      1,
      Drawn.DEPARTMENT_ROSTERS,
      Set.of(Property.DEPARTMENT_QUOTA),
      Trait.BOOK),
  UNIVERSITY_LOTTERY(
      "university-lottery",
      1,
      Drawn.UNIVERSITY_ROSTER,
      Set.of(Property.UNIVERSITY_QUOTA),
      Trait.BOOK,
      Trait.POOLED),
  CONTROLLED_ROUNDING("controlled-rounding", 1, Drawn.ROUNDING, Set.of(Property.CYCLE_QUOTA)),
  BALANCED_LOTTERY(
      "balanced-lottery", 1, Drawn.TICKET, Set.of(Property.DEPARTMENT_QUOTA), Trait.BOOK),
  AS_PUBLISHED("as-published", 1, Drawn.NOTHING, Set.of(), Trait.PUBLISHED),
  BALANCED_ROSTER(
      "balanced-roster",
      1,
      Drawn.NOTHING,
      Set.of(),
      Trait.FIXED_ROSTER,
      Trait.POOLED,
      Trait.NEAREST),
  POST_BASED("post-based", 1, Drawn.NOTHING, Set.of(), Trait.POOLED, Trait.NEAREST, Trait.TOTALS);

  /** What a method takes from the seed. */
  public enum Drawn {
    NOTHING,
    /** A roster for each department, with its first vacancy in the period. */
    DEPARTMENT_ROSTERS,
    /** One roster for all departments, with the period's first vacancy. */
    UNIVERSITY_ROSTER,
    /** The rounding of each cycle's table. */
    ROUNDING,
    /** The period's winning ticket, and a shuffle of the tickets in each cycle. */
    TICKET
  }

  private enum Trait {
    FIXED_ROSTER,
    BOOK,
    POOLED,
    OWN_STARTS,
    PUBLISHED,
    NEAREST,
    TOTALS
  }

  private static final Set<Property> ALWAYS_PROMISED =
      Set.of(Property.ADDS_UP, Property.MONOTONIC, Property.REPLAY);

  private final String id;
  private final int version;
  private final Drawn drawn;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of gives an immutable set.
  private final Set<Property> quotas;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<Trait> traits;

  Method(String id, int version, Drawn drawn, Set<Property> quotas, Trait... traits) {
    this.id = id;
    this.version = version;
    this.drawn = drawn;
    this.quotas = quotas;
    this.traits = Set.of(traits);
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

  /** The methods that work out an allocation from the vacancies alone. */
  public static List<Method> computed() {
    return Arrays.stream(values())
        .filter(method -> !method.keepsPublished() && !method.statesTotals())
        .toList();
  }

  public String id() {
    return id;
  }

  public int version() {
    return version;
  }

  public boolean promises(Property property) {
    return ALWAYS_PROMISED.contains(property) || quotas.contains(property);
  }

  public Drawn drawn() {
    return drawn;
  }

  /** Whether it draws from a seed. Each such method is exact in expectation. */
  public boolean isLottery() {
    return drawn != Drawn.NOTHING;
  }

  public boolean usesBook() {
    return traits.contains(Trait.BOOK);
  }

  public boolean usesFixedRoster() {
    return traits.contains(Trait.FIXED_ROSTER);
  }

  /**
   * Whether departments share one roster or list, so that their order decides who gets which post.
   */
  public boolean poolsDepartments() {
    return traits.contains(Trait.POOLED);
  }

  /** Whether a department's first vacancy may say where its running register stands. */
  public boolean allowsOwnStarts() {
    return traits.contains(Trait.OWN_STARTS);
  }

  /** Whether it works nothing out, and takes each post's category from the notice. */
  public boolean keepsPublished() {
    return traits.contains(Trait.PUBLISHED);
  }

  /** Whether it gives a list of posts to the departments by the nearest placing. */
  public boolean placesNearest() {
    return traits.contains(Trait.NEAREST);
  }

  /**
   * Whether the notice states each category's total, and the period's totals stand in for the
   * shares.
   */
  public boolean statesTotals() {
    return traits.contains(Trait.TOTALS);
  }

  /** Whether a cycle in which the cadre has vacancies needs a seed. */
  public boolean draws(boolean firstInPeriod, boolean someDepartmentsFirst) {
    return switch (drawn) {
      case NOTHING -> false;
      case DEPARTMENT_ROSTERS -> someDepartmentsFirst;
      case UNIVERSITY_ROSTER -> firstInPeriod;
      case ROUNDING, TICKET -> true;
    };
  }
}
