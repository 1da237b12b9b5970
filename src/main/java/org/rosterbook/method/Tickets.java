package org.rosterbook.method;

import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Shares;

/** The university's cumulative totals on each of the balanced lottery's k tickets, from 1. */
public final class Tickets {
  private final Shares shares;
  private final int[] totals;
  private final int vacancies;
  private final int winner;

  Tickets(Shares shares, int[] totals, int vacancies, int winner) {
    this.shares = shares;
    this.totals = totals.clone();
    this.vacancies = vacancies;
    this.winner = winner;
  }

  public int count() {
    return shares.denominator();
  }

  public int winner() {
    return winner;
  }

  public int total(int ticket, int category) {
    return totals[(ticket - 1) * shares.size() + category];
  }

  /** The mean over the tickets, added up one by one. */
  public Fraction mean(int category) {
    long sum = 0;
    for (int ticket = 1; ticket <= count(); ticket++) {
      sum += total(ticket, category);
    }
    return Fraction.of(sum, count());
  }

  /** Whether the ticket is within university quota in every category. */
  public boolean isWithinQuota(int ticket) {
    return shares.isWithinQuota(totals, (ticket - 1) * shares.size(), vacancies);
  }

  public int countWithinQuota() {
    int within = 0;
    for (int ticket = 1; ticket <= count(); ticket++) {
      within += isWithinQuota(ticket) ? 1 : 0;
    }
    return within;
  }
}
