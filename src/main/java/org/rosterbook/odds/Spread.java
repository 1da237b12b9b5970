package org.rosterbook.odds;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.rosterbook.method.Tickets;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Shares;

/**
 * The size of the deviations at one level, over every cycle's cumulative table.
 *
 * @param worst the largest in any outcome considered, however unlikely
 */
public record Spread(Fraction worst, Fraction meanSquare) {
  public BigDecimal rms(int places) {
    return meanSquare.root(places);
  }

  /** Whether every outcome considered is within quota in every cycle. */
  public boolean isWithinQuota() {
    return worst.compareTo(Fraction.ONE) < 0;
  }

  /** Adds up deviations that are scaled by the shares' denominator. */
  static final class Sum {
    private final long unit;
    private BigInteger squares = BigInteger.ZERO;
    private long recentSquares;
    private long cells;
    private long worst;

    Sum(Shares shares) {
      unit = shares.denominator();
    }

    void add(long scaledDeviation) {
      add(Math.abs(scaledDeviation), scaledDeviation * scaledDeviation, 1);
    }

    void add(long largest, long sumOfSquares, long count) {
      if (recentSquares > Long.MAX_VALUE - sumOfSquares) {
        squares = squares.add(BigInteger.valueOf(recentSquares));
        recentSquares = 0;
      }
      recentSquares += sumOfSquares;
      cells += count;
      worst = Math.max(worst, largest);
    }

    /** Adds one entitlement that is rounded up or down without bias. */
    void addRounding(long scaledEntitlement) {
      long remainder = scaledEntitlement % unit;
      add(
          remainder == 0 ? 0 : Math.max(remainder, unit - remainder),
          remainder * (unit - remainder),
          1);
    }

    void addTickets(Tickets tickets, Shares shares, long vacancies) {
      for (int ticket = 1; ticket <= tickets.count(); ticket++) {
        for (int category = 0; category < shares.size(); category++) {
          add(tickets.total(ticket, category) * unit - vacancies * shares.weight(category));
        }
      }
    }

    Spread spread() {
      BigInteger divisor =
          BigInteger.valueOf(unit * unit).multiply(BigInteger.valueOf(Math.max(1, cells)));
      return new Spread(
          Fraction.of(worst, unit),
          new Fraction(squares.add(BigInteger.valueOf(recentSquares)), divisor));
    }
  }
}
