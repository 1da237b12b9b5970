package org.rosterbook.odds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rosterbook.method.Allocator;
import org.rosterbook.method.Award;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.rounding.Table;
import org.rosterbook.seed.Seed;

/**
 * The proof of Theorem 1, played against a method: someone who chooses each cycle's vacancies after
 * seeing the last result. There are two categories, A and B, with half the posts each.
 */
public final class Adversary {
  public static final Shares HALVES = Shares.parse("A=50%,B=50%");
  private static final String CADRE = "Example";

  /** A cycle's awards, and the cumulative table after them. */
  public record Move(List<Award> awards, Table cumulative) {}

  private final Allocator allocator;
  private final String label;
  private final SortedMap<String, int[]> counts = new TreeMap<>();
  private final List<Move> moves = new ArrayList<>();

  private Adversary(Method method, String label) {
    this.allocator = Allocator.open(CADRE, Rules.of(method, HALVES, "B", null));
    this.label = label;
  }

  /**
   * Example 2, with two cycles a round. Department d3 gets a vacancy; then d1 gets one if that went
   * to A, and d2 otherwise. Under university quota d1 can never get an A, nor d2 a B.
   */
  public static List<Move> threeDepartments(Method method, int rounds) {
    Adversary game = new Adversary(method, "example 2");
    List.of("d1", "d2", "d3").forEach(id -> game.counts.put(id, new int[2]));
    for (int round = 0; round < rounds; round++) {
      boolean wentToA = game.play(List.of("d3")).get(0).categories().get(0) == 0;
      game.play(List.of(wentToA ? "d1" : "d2"));
    }
    return List.copyOf(game.moves);
  }

  /**
   * Example 3, in two cycles. A hundred departments get a vacancy each; then those whose post went
   * to A get another. Under department quota all of these go to B.
   */
  public static List<Move> hundredDepartments(Method method) {
    Adversary game = new Adversary(method, "example 3");
    List<Award> first =
        game.play(IntStream.rangeClosed(1, 100).mapToObj(number -> "d" + number).toList());
    game.play(
        first.stream()
            .filter(award -> award.categories().get(0) == 0)
            .map(Award::department)
            .toList());
    return List.copyOf(game.moves);
  }

  private List<Award> play(List<String> departments) {
    Seed seed = Seed.fixed(label + " " + (moves.size() + 1));
    List<Vacancy> vacancies = departments.stream().map(id -> new Vacancy(CADRE, id, 1)).toList();
    List<Award> awards = allocator.allocate(vacancies, Map.of(), () -> seed).awards();
    for (Award award : awards) {
      counts.computeIfAbsent(award.department(), id -> new int[2])[award.categories().get(0)]++;
    }
    moves.add(new Move(awards, new Table(HALVES, counts)));
    return awards;
  }
}
