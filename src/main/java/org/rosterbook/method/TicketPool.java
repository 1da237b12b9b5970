package org.rosterbook.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.rosterbook.rounding.Chance;
import org.rosterbook.rounding.RosterBook;

/**
 * The k tickets of the balanced lottery, each one complete outcome.
 *
 * <p>Invariant: for each department the tickets hold each of the book's rosters exactly once, and
 * each roster agrees with its ticket's counts so far. Rosters move only between tickets whose
 * counts are equal, so every ticket is monotonic and within department quota, and their mean is
 * exact.
 */
final class TicketPool {
  private static final int IDLE_SWEEPS_TO_STOP = 3;

  private final RosterBook book;
  private final int size;
  private final int width;
  private final Map<String, Holding> holdings = new HashMap<>();
  private final Map<List<Integer>, BookStep> steps = new HashMap<>();

  /** At {@code ticket * width + category}: the university's cumulative posts. */
  private final int[] totals;

  private final boolean[] withinQuota;
  private int vacancies;

  TicketPool(RosterBook book) {
    this.book = book;
    this.size = book.size();
    this.width = book.shares().size();
    this.totals = new int[size * width];
    this.withinQuota = new boolean[size];
  }

  void advance(List<Vacancy> cycle, Function<String, Chance> shuffles) {
    List<Turn> turns = new ArrayList<>();
    for (Vacancy vacancy :
        cycle.stream().sorted(Comparator.comparing(Vacancy::department)).toList()) {
      Holding holding = holdings.computeIfAbsent(vacancy.department(), id -> new Holding(size));
      BookStep step =
          steps.computeIfAbsent(
              List.of(holding.position % size, vacancy.posts()),
              key -> new BookStep(book, key.get(0), key.get(1)));
      Turn turn = new Turn(holding.rosters, step);
      turn.deal(shuffles.apply(vacancy.department()));
      turns.add(turn);
      holding.position += vacancy.posts();
      vacancies += vacancy.posts();
    }
    for (int ticket = 0; ticket < size; ticket++) {
      reassess(ticket);
    }
    // The sum of squares is a whole number that never rises, so this ends.
    for (int idle = 0; idle < IDLE_SWEEPS_TO_STOP; ) {
      boolean lowered = false;
      for (Turn turn : turns) {
        lowered |= turn.sweep();
      }
      idle = lowered ? 0 : idle + 1;
    }
  }

  /** The number of the roster that a ticket holds; both count from 1. */
  int roster(String department, int ticket) {
    return Objects.requireNonNull(holdings.get(department)).rosters[ticket - 1] + 1;
  }

  int position(String department) {
    return Objects.requireNonNull(holdings.get(department)).position;
  }

  Tickets tickets(int winner) {
    return new Tickets(book.shares(), totals, vacancies, winner);
  }

  private void reassess(int ticket) {
    withinQuota[ticket] = book.shares().isWithinQuota(totals, ticket * width, vacancies);
  }

  private static void addRow(int[] from, int fromStart, int[] to, int toStart, int length) {
    for (int at = 0; at < length; at++) {
      to[toStart + at] += from[fromStart + at];
    }
  }

  private static final class Holding {
    final int[] rosters;
    int position;

    Holding(int size) {
      rosters = new int[size];
      Arrays.setAll(rosters, ticket -> ticket);
    }
  }

  /** One department's part in a cycle. */
  private final class Turn {
    private final int[] rosters;
    private final BookStep step;

    /** The next ticket of the same group, in a ring. */
    private final int[] next = new int[size];

    Turn(int[] rosters, BookStep step) {
      this.rosters = rosters;
      this.step = step;
    }

    /** Groups the tickets by their counts so far, shuffles each group, and adds the new posts. */
    void deal(Chance chance) {
      int[][] groups = new int[size][];
      int[] filled = new int[size];
      for (int ticket = 0; ticket < size; ticket++) {
        int past = step.past[rosters[ticket]];
        if (groups[past] == null) {
          groups[past] = new int[size - ticket];
        }
        int[] group = groups[past];
        int earlier = filled[past]++;
        group[earlier] = ticket;
        next[ticket] = group[0];
        if (earlier > 0) {
          next[group[earlier - 1]] = ticket;
          swap(ticket, group[chance.below(earlier + 1)]);
        }
      }
      for (int ticket = 0; ticket < size; ticket++) {
        addRow(step.gives, rosters[ticket] * width, totals, ticket * width, width);
      }
    }

    boolean sweep() {
      boolean lowered = false;
      for (int ticket = 0; ticket < size; ticket++) {
        if (!withinQuota[ticket]) {
          lowered |= improve(ticket);
        }
      }
      return lowered;
    }

    /** Makes the first exchange that gains or, to get off a plateau, the first that is level. */
    private boolean improve(int ticket) {
      int[] kinds = step.kind;
      int kind = kinds[rosters[ticket]];
      int level = -1;
      for (int other = next[ticket]; other != ticket; other = next[other]) {
        if (kinds[rosters[other]] != kind) {
          int gain = gain(ticket, other);
          if (gain > 0) {
            exchange(ticket, other);
            return true;
          }
          level = gain == 0 && level < 0 ? other : level;
        }
      }
      if (level >= 0) {
        exchange(ticket, level);
      }
      return false;
    }

    /** Half the fall in the two tickets' sum of squared university deviations. */
    private int gain(int ticket, int other) {
      // The hottest loop of all, so it reads no field.
      int[] gives = step.gives;
      int[] posts = totals;
      int categories = width;
      int ourRoster = rosters[ticket] * categories;
      int theirRoster = rosters[other] * categories;
      int ours = ticket * categories;
      int theirs = other * categories;
      int gain = 0;
      for (int category = 0; category < categories; category++) {
        int change = gives[theirRoster + category] - gives[ourRoster + category];
        gain += change * (posts[theirs + category] - posts[ours + category] - change);
      }
      return gain;
    }

    private void exchange(int ticket, int other) {
      for (int category = 0; category < width; category++) {
        int change =
            step.gives[rosters[other] * width + category]
                - step.gives[rosters[ticket] * width + category];
        totals[ticket * width + category] += change;
        totals[other * width + category] -= change;
      }
      swap(ticket, other);
      reassess(ticket);
      reassess(other);
    }

    private void swap(int ticket, int other) {
      int roster = rosters[ticket];
      rosters[ticket] = rosters[other];
      rosters[other] = roster;
    }
  }
}
