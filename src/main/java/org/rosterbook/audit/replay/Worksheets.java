package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rosterbook.audit.Room;
import org.rosterbook.audit.Statement;
import org.rosterbook.audit.Suggestion;
import org.rosterbook.audit.Suggestion.Obstacle;
import org.rosterbook.audit.Worksheet;
import org.rosterbook.audit.Worksheet.Line;
import org.rosterbook.audit.Worksheet.Need;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.method.Rules;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Shares;

/** Fills in a cadre's worksheet for the notice that comes next (see methods.md). */
final class Worksheets {
  private final Rules rules;
  private final Map<String, Integer> inPeriod;
  private final Map<String, Integer> suggested = new HashMap<>();

  private Worksheets(Rules rules, Map<String, Integer> inPeriod) {
    this.rules = rules;
    this.inPeriod = inPeriod;
  }

  /**
   * The worksheet, or why there is none.
   *
   * @param entry the number that the notice has, or would have
   * @param inPeriod the period's new posts so far, by category
   */
  static Suggestion suggest(
      String cadre,
      Rules rules,
      Notice notice,
      int entry,
      List<CycleLog> earlier,
      List<Statement> statements,
      Map<String, Integer> inPeriod) {
    CadreNeeds counted = new CadreNeeds(cadre, rules, notice, entry, earlier, statements);
    Optional<Obstacle> obstacle = counted.obstacle();
    if (obstacle.isPresent()) {
      return new Suggestion.None(cadre, obstacle.get(), counted.statement());
    }
    List<Need> needs = counted.needs();
    if (needs.size() < rules.shares().size() - 1) {
      return new Suggestion.None(cadre, Obstacle.NO_HOLDERS, counted.statement());
    }

    Worksheets sheet = new Worksheets(rules, inPeriod);
    int posts = notice.newPostsOf(cadre);
    Room room = counted.room();
    List<Need> underCeiling = needs.stream().filter(sheet::isUnderCeiling).toList();
    int left = posts - sheet.divide(Math.min(room.left(), posts), underCeiling);
    int ewsLimit = 0;
    for (Need need : needs) {
      if (!sheet.isUnderCeiling(need)) {
        ewsLimit = sheet.shareLeft(need, posts);
        sheet.suggested.put(need.category(), Math.min(need.posts(), Math.min(ewsLimit, left)));
      }
    }
    Statement statement = requireNonNull(counted.statement());
    return new Worksheet(
        cadre,
        statement,
        requireNonNull(statement.strength()),
        posts,
        room,
        needs.stream().map(sheet::lineOf).toList(),
        underCeiling.stream().allMatch(sheet::isMet),
        ewsLimit,
        rules.unreserved(),
        earlier.stream().mapToInt(cycle -> cycle.awaitingOutcome(cadre)).sum());
  }

  /**
   * Webster's rule: each post goes to the highest share / (2n + 1) that still has need. The smaller
   * share wins a tie, and then the lower id. Gives how many posts were needed, up to the room.
   */
  private int divide(int room, List<Need> needs) {
    Comparator<Need> strongestFirst =
        Comparator.comparing(this::claim)
            .reversed()
            .thenComparing(this::share)
            .thenComparing(Need::category);
    int given = 0;
    for (; given < room; given++) {
      Optional<Need> next = needs.stream().filter(need -> !isMet(need)).min(strongestFirst);
      if (next.isEmpty()) {
        break;
      }
      suggested.merge(next.get().category(), 1, Integer::sum);
    }
    return given;
  }

  private Fraction claim(Need need) {
    return share(need).over(Fraction.of(2L * (before(need) + suggested(need)) + 1));
  }

  /** The category's share of the period's new posts with these, less the posts that it has had. */
  private int shareLeft(Need need, int posts) {
    Shares shares = rules.shares();
    long all = posts + inPeriod.values().stream().mapToLong(count -> count).sum();
    long share =
        all * shares.weight(shares.categories().indexOf(need.category())) / shares.denominator();
    return Math.max(0, (int) share - before(need));
  }

  private Line lineOf(Need need) {
    return new Line(need, isUnderCeiling(need), before(need), suggested(need));
  }

  private boolean isUnderCeiling(Need need) {
    return CadreNeeds.isUnderCeiling(rules, need.category());
  }

  private boolean isMet(Need need) {
    return suggested(need) == need.posts();
  }

  private Fraction share(Need need) {
    return rules.shareOf(need.category());
  }

  private int before(Need need) {
    return inPeriod.getOrDefault(need.category(), 0);
  }

  private int suggested(Need need) {
    return suggested.getOrDefault(need.category(), 0);
  }
}
