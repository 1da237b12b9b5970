package org.rosterbook.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rosterbook.rounding.RosterBook;
import org.rosterbook.seed.Seed;

/** This project's method: one of k equally likely tickets wins, and all k are kept in balance. */
final class BalancedLottery implements Allocator {
  private final String cadre;
  private final RosterBook book;
  private final TicketPool pool;
  private int winner;

  BalancedLottery(String cadre, RosterBook book) {
    this.cadre = cadre;
    this.book = book;
    this.pool = new TicketPool(book);
  }

  @Override
  public Outcome allocate(
      List<Vacancy> vacancies, Map<String, Integer> totals, Supplier<Seed> seed) {
    if (winner == 0 && !vacancies.isEmpty()) {
      winner = seed.get().pick(book.size(), Seed.Use.TICKET, cadre);
    }
    // The pool is never told the winner, which is what keeps every ticket equally likely.
    pool.advance(vacancies, department -> seed.get().stream(Seed.Use.SHUFFLE, cadre, department));
    List<Award> awards = new ArrayList<>();
    for (Vacancy vacancy : vacancies) {
      int number = pool.roster(vacancy.department(), winner);
      int position = pool.position(vacancy.department()) - vacancy.posts();
      awards.add(
          Award.following(book.roster(number), number, /* drawn= */ false, position, vacancy));
    }
    return new Outcome(awards, winner == 0 ? null : pool.tickets(winner));
  }
}
