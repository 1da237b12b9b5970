package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Due;
import org.rosterbook.audit.Finding.Basis;
import org.rosterbook.audit.Room;
import org.rosterbook.audit.Statement;
import org.rosterbook.audit.Suggestion.Obstacle;
import org.rosterbook.audit.Worksheet.Need;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.method.Rules;
import org.rosterbook.rounding.Fraction;

/**
 * What a cadre needs, and may reserve, at one notice (specification, section 11, "Needs and room").
 * The worksheet and the findings both count from here, so the one cannot raise the other.
 */
final class CadreNeeds {
  private static final Fraction HALF = Fraction.of(1, 2);

  private final String cadre;
  private final Rules rules;
  private final Notice notice;
  private final List<CycleLog> earlier;
  private final @Nullable Statement statement;

  /**
   * Takes the notice's place in time.
   *
   * @param entry the number that the notice has, or would have
   * @param statements in order of time
   */
  CadreNeeds(
      String cadre,
      Rules rules,
      Notice notice,
      int entry,
      List<CycleLog> earlier,
      List<Statement> statements) {
    this.cadre = cadre;
    this.rules = rules;
    this.notice = notice;
    this.earlier = earlier;
    Basis when = new Basis(entry, notice.kind(), notice.date());
    statement =
        statements.stream()
            .filter(each -> each.cadre().equals(cadre) && each.stands())
            .filter(each -> Basis.of(each.entry()).compareTo(when) < 0)
            .reduce((older, newer) -> newer)
            .orElse(null);
  }

  static boolean isUnderCeiling(Rules rules, String category) {
    return rules.carriesForward(category);
  }

  /** The cycle's new posts in the cadre that count towards the ceiling. */
  static int reservedIn(CycleLog cycle, String cadre) {
    Rules rules = cycle.rules.get(cadre);
    return rules == null
        ? 0
        : rules.shares().categories().stream()
            .filter(category -> isUnderCeiling(rules, category))
            .mapToInt(category -> cycle.newPosts(cadre, category))
            .sum();
  }

  /** The cadre's last statement before the notice. */
  @Nullable Statement statement() {
    return statement;
  }

  /** Why the statement says nothing of the needs, if that is so. */
  Optional<Obstacle> obstacle() {
    if (statement == null) {
      return Optional.of(Obstacle.NO_STATEMENT);
    }
    if (!statement.givesDue()) {
      return Optional.of(
          statement.strength() == null ? Obstacle.NO_STRENGTH : Obstacle.SMALL_CADRE);
    }
    Basis stated = Basis.of(statement.entry());
    boolean stale =
        earlier.stream()
            .anyMatch(
                cycle ->
                    Basis.of(cycle.notice).compareTo(stated) > 0
                        && cycle.notice.entry().hasPostsIn(cadre));
    return stale ? Optional.of(Obstacle.STALE) : Optional.empty();
  }

  /** With no obstacle: one for each reserved category whose holders are stated. */
  List<Need> needs() {
    Statement stated = requireNonNull(statement);
    int strength = requireNonNull(stated.strength());
    List<Need> needs = new ArrayList<>();
    for (String category : rules.shares().categories()) {
      Integer held = stated.held(category);
      if (rules.isReserved(category) && held != null) {
        int due = requireNonNull(Due.of(rules.shares(), category, strength));
        needs.add(
            new Need(
                category,
                due,
                held,
                stated.heldByReservation(category) != null,
                carried(category)));
      }
    }
    return needs;
  }

  Room room() {
    int year = notice.date().getYear();
    List<CycleLog> thatYear =
        earlier.stream().filter(cycle -> cycle.notice.entry().date().getYear() == year).toList();
    Fraction shares =
        rules.shares().categories().stream()
            .filter(category -> isUnderCeiling(rules, category))
            .map(rules::shareOf)
            .reduce(Fraction.ZERO, Fraction::plus);
    return new Room(
        year,
        shares.compareTo(HALF) > 0 ? shares : HALF,
        notice.newPostsOf(cadre)
            + thatYear.stream().mapToInt(cycle -> cycle.notice.entry().newPostsOf(cadre)).sum(),
        thatYear.stream().mapToInt(cycle -> reservedIn(cycle, cadre)).sum());
  }

  private int carried(String category) {
    return notice.carried().stream()
        .filter(row -> row.cadre().equals(cadre) && row.category().equals(category))
        .mapToInt(Posts::count)
        .sum();
  }
}
