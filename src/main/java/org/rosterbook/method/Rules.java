package org.rosterbook.method;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.Text;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Roster;
import org.rosterbook.rounding.Shares;

/**
 * How a cadre's posts are allocated.
 *
 * @param unreserved the id of the category that is open to all
 * @param roster present exactly when the method uses a fixed roster
 * @param book the digest of the roster book; present exactly when the method uses one
 */
public record Rules(
    Method method,
    Shares shares,
    String unreserved,
    @Nullable FixedRoster roster,
    @Nullable String book) {

  /** The central shares of SC and ST together: the least that we know any rules to reserve. */
  public static final Fraction LEAST_USUAL_RESERVATION = Fraction.of(225, 1000);

  private static final Set<String> UNRESERVED_IDS =
      Set.of("UR", "OPEN", "OC", "GM", "GEN", "GENERAL", "UNRESERVED");
  private static final Set<String> RESERVED_IDS = Set.of("SC", "ST", "OBC", "EWS");

  /**
   * A roster that is given and not drawn.
   *
   * @param points category ids
   * @param start the point, from 1, that the first vacancy takes
   * @param model whether this is the model roster and not the institution's own
   */
  public record FixedRoster(List<String> points, int start, boolean model) {
    public FixedRoster {
      points = List.copyOf(points);
    }

    public static FixedRoster of(BuiltInRoster builtIn, int start) {
      return new FixedRoster(builtIn.points(), start, /* model= */ false);
    }

    /** The built-in roster that has exactly these points. */
    public Optional<BuiltInRoster> builtIn() {
      return Stream.of(BuiltInRoster.values())
          .filter(each -> !model && each.points().equals(points))
          .findAny();
    }

    public static FixedRoster modelOf(Shares shares, String unreserved, int start) {
      Roster roster = Roster.model(shares, shares.categories().indexOf(unreserved));
      return new FixedRoster(roster.categoryIds(shares), start, true);
    }
  }

  /** Rules with what the method needs: its book, or this roster, or else the model roster. */
  public static Rules of(
      Method method, Shares shares, String unreserved, @Nullable FixedRoster roster) {
    FixedRoster used = null;
    if (method.usesFixedRoster()) {
      used = roster == null ? FixedRoster.modelOf(shares, unreserved, 1) : roster;
    }
    return new Rules(
        method, shares, unreserved, used, method.usesBook() ? Books.digest(shares) : null);
  }

  public boolean isReserved(String category) {
    return !category.equals(unreserved);
  }

  /** Whether the category has a share here, and is reserved. */
  public boolean reserves(String category) {
    return shares.categories().contains(category) && isReserved(category);
  }

  /** Whether the category's unfilled posts become backlog. Those of EWS lapse. */
  public boolean carriesForward(String category) {
    return isReserved(category) && !category.equalsIgnoreCase("EWS");
  }

  /** A category's share, or 0 if it has none here. */
  public Fraction shareOf(String category) {
    int index = shares.categories().indexOf(category);
    return index < 0 ? Fraction.ZERO : shares.share(index);
  }

  public Fraction reservedShare() {
    return Fraction.ONE.minus(shareOf(unreserved));
  }

  public boolean reservesLittle() {
    return reservedShare().compareTo(LEAST_USUAL_RESERVATION) < 0;
  }

  /** Whether the id is one that the Union or a state gives to posts that are open to all. */
  public static boolean isUsuallyUnreserved(String category) {
    return UNRESERVED_IDS.contains(category.toUpperCase(Locale.ROOT));
  }

  /** Whether the ids say that the wrong category is called unreserved. */
  public boolean unreservedIsInDoubt() {
    return RESERVED_IDS.contains(unreserved.toUpperCase(Locale.ROOT))
        || (!isUsuallyUnreserved(unreserved)
            && shares.categories().stream().anyMatch(Rules::isUsuallyUnreserved));
  }

  public Rules withUnreserved(String category) {
    return new Rules(method, shares, category, roster, book);
  }

  /** Whether both allocate alike. A change of labels or of display order opens no new period. */
  public boolean sameAs(Rules other) {
    return method == other.method
        && shares.sameAs(other.shares)
        && (roster == null
            || (roster.start() == other.fixedRoster().start()
                && roster.points().equals(other.fixedRoster().points())));
  }

  /** The rules in a line of English. */
  public String description() {
    String text = method.id() + ", " + shares + " (" + unreserved + " is unreserved)";
    if (roster == null) {
      return text;
    }
    String kind =
        roster
            .builtIn()
            .map(builtIn -> builtIn.id() + " (" + builtIn.source() + "), a roster")
            .orElse(
                roster.model()
                    ? "a model roster (not an official one)"
                    : "the institution's roster");
    return text
        + ", "
        + kind
        + " of "
        + Text.counted(roster.points().size(), "point")
        + ", from point "
        + roster.start();
  }

  public FixedRoster fixedRoster() {
    return Objects.requireNonNull(roster, "the method uses no fixed roster");
  }
}
