package org.rosterbook.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rosterbook.rounding.Chance;
import org.rosterbook.rounding.RosterBook;
import org.rosterbook.rounding.Shares;
import org.rosterbook.seed.Seed;
import org.rosterbook.testing.Histories;

/** The balanced lottery's guarantees, exactly, over all tickets and cycles. */
class TicketPoolTest {
  static Stream<Shares> schemes() {
    Random random = new Random(4);
    return Stream.concat(
        Histories.REAL_SHARES.stream(),
        Stream.generate(() -> Histories.randomShares(random)).limit(25));
  }

  /** One department joins late, one passes point k, and one is idle for years. */
  private static List<List<Vacancy>> cycles(Shares shares) {
    Random random = new Random(shares.denominator());
    List<List<Vacancy>> cycles = new ArrayList<>();
    for (int cycle = 0; cycle < 12; cycle++) {
      Map<String, Integer> posts = new TreeMap<>();
      posts.put("late", cycle < 7 ? 0 : 1 + random.nextInt(2));
      posts.put("large", cycle == 5 ? 0 : 1 + shares.denominator() / 5 + random.nextInt(3));
      posts.put("idle", cycle % 11 == 0 ? 3 : 0);
      List.of("a", "b", "c").forEach(id -> posts.put(id, random.nextInt(3)));
      cycles.add(
          cycle == 9
              ? List.of()
              : posts.entrySet().stream()
                  .filter(each -> each.getValue() > 0)
                  .map(each -> new Vacancy("Cadre", each.getKey(), each.getValue()))
                  .toList());
    }
    return cycles;
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void everyTicketKeepsEveryGuarantee(Shares shares) {
    int k = shares.denominator();
    RosterBook book = Books.of(shares);
    TicketPool pool = new TicketPool(book);
    // Counts are built up from the posts given, so they are monotonic and their past is fixed.
    Map<String, int[][]> given = new TreeMap<>();
    Chance chance = Seed.fixed("test").stream();
    for (List<Vacancy> cycle : cycles(shares)) {
      pool.advance(cycle, department -> chance);
      for (Vacancy vacancy : cycle) {
        int[][] counts =
            given.computeIfAbsent(vacancy.department(), id -> new int[k][shares.size()]);
        for (int ticket = 1; ticket <= k; ticket++) {
          int from = pool.position(vacancy.department()) - vacancy.posts();
          for (int category :
              book.roster(pool.roster(vacancy.department(), ticket))
                  .stretch(from, vacancy.posts())) {
            counts[ticket - 1][category]++;
          }
        }
      }
      int[][] totals = new int[k][shares.size()];
      given.forEach(
          (department, counts) -> checkDepartment(book, pool, department, counts, totals));
      Tickets tickets = pool.tickets(1);
      assertThat(IntStream.range(0, k * shares.size()))
          .allMatch(cell -> tickets.total(1 + cell % k, cell / k) == totals[cell % k][cell / k]);
    }
    assertThat(pool.position("large")).isGreaterThan(k);
  }

  private static void checkDepartment(
      RosterBook book, TicketPool pool, String department, int[][] counts, int[][] totals) {
    int k = book.size();
    int position = pool.position(department);
    assertThat(
            IntStream.rangeClosed(1, k)
                .map(ticket -> pool.roster(department, ticket))
                .sorted()
                .toArray())
        .isEqualTo(IntStream.rangeClosed(1, k).toArray());
    for (int category = 0; category < book.shares().size(); category++) {
      int due = position * book.shares().weight(category);
      int sum = 0;
      int worst = 0;
      int disagreements = 0;
      for (int ticket = 1; ticket <= k; ticket++) {
        int count = counts[ticket - 1][category];
        int[] ofRoster = new int[book.shares().size()];
        book.roster(pool.roster(department, ticket)).count(position, ofRoster, 0);
        disagreements += count == ofRoster[category] ? 0 : 1;
        worst = Math.max(worst, Math.abs(count * k - due));
        sum += count;
        totals[ticket - 1][category] += count;
      }
      assertThat(disagreements).isZero();
      assertThat(worst).isLessThan(k);
      assertThat(sum).as("k times the mean").isEqualTo(due);
    }
  }

  @Test
  void theTicketsDoNotDependOnWhichOneWon() {
    Shares shares = Shares.parse("UR=50%,SC=20%,ST=10%,OBC=20%");
    Set<Integer> winners = new HashSet<>();
    Set<List<Integer>> pools = new HashSet<>();
    Seed shuffles = Seed.fixed("test");
    for (int attempt = 0; attempt < 100; attempt++) {
      // The first request for the seed picks the winner; the rest shuffle.
      Deque<Seed> first = new ArrayDeque<>(List.of(Seed.fixed("winner " + attempt)));
      Allocator lottery =
          Allocator.open("Cadre", Rules.of(Method.BALANCED_LOTTERY, shares, "UR", null));
      List<Integer> totals = new ArrayList<>();
      int[] awarded = new int[4];
      for (List<Vacancy> cycle : cycles(shares)) {
        Outcome outcome =
            lottery.allocate(cycle, Map.of(), () -> first.isEmpty() ? shuffles : first.pop());
        Tickets tickets = outcome.tickets();
        outcome
            .awards()
            .forEach(award -> award.categories().forEach(category -> awarded[category]++));
        assertThat(
                IntStream.range(0, 4)
                    .map(category -> tickets.total(tickets.winner(), category))
                    .toArray())
            .isEqualTo(awarded);
        IntStream.range(0, 40).forEach(cell -> totals.add(tickets.total(1 + cell / 4, cell % 4)));
        winners.add(tickets.winner());
      }
      pools.add(totals);
    }
    assertThat(winners).hasSize(10);
    assertThat(pools).hasSize(1);
  }

  @Test
  void laterSeedsLeaveTheNextPostOpen() {
    Set<Integer> seconds = new HashSet<>();
    List<Vacancy> one = List.of(new Vacancy("Cadre", "law", 1));
    for (int attempt = 0; attempt < 20; attempt++) {
      Allocator lottery =
          Allocator.open("Cadre", Rules.of(Method.BALANCED_LOTTERY, Shares.CENTRAL, "UR", null));
      Seed later = Seed.fixed("later " + attempt);
      lottery.allocate(one, Map.of(), () -> Seed.fixed("first"));
      seconds.add(lottery.allocate(one, Map.of(), () -> later).awards().get(0).categories().get(0));
    }
    assertThat(seconds).hasSizeGreaterThan(1);
  }
}
