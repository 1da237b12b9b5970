package org.rosterbook.site.context;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.rosterbook.audit.Tally;
import org.rosterbook.io.Limits;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Shares;
import org.rosterbook.rounding.Table;
import org.rosterbook.site.theme.Numbers;

/** Makes balances from tallies. A site repeats few values often, so each is kept. */
public final class Balances {
  private final Map<Tally, Balance> known = new ConcurrentHashMap<>();

  /** The decimal places of every column of shares: those of the share that needs most. */
  private final int places;

  public Balances(List<Shares> inUse) {
    places =
        inUse.stream()
            .flatMap(shares -> IntStream.range(0, shares.size()).mapToObj(shares::share))
            .mapToInt(Numbers::placesOf)
            .max()
            .orElseThrow();
  }

  /** An entitlement or a gap, as a column shows it. */
  public String aligned(Fraction figure) {
    return Numbers.exact(figure, places);
  }

  public Balance of(Tally tally) {
    Balance balance = known.get(tally);
    return balance == null
        ? known.computeIfAbsent(tally, absent -> Balance.of(tally, places))
        : balance;
  }

  public List<Balance> of(List<Tally> tallies) {
    return tallies.stream().map(this::of).toList();
  }

  /** A table's rows by index. They are looked up by whole numbers, with no fraction made. */
  public IntFunction<List<Balance>> rows(Table table) {
    Map<Long, Balance> seen = new HashMap<>();
    return row -> {
      List<Balance> line = new ArrayList<>();
      for (int category = 0; category < table.shares().size(); category++) {
        int posts = table.posts(row, category);
        long key = table.scaledEntitlement(row, category) * (Limits.POSTS_IN_A_HISTORY + 1) + posts;
        Balance balance = seen.get(key);
        if (balance == null) {
          balance = of(new Tally(posts, table.entitlement(row, category)));
          seen.put(key, balance);
        }
        line.add(balance);
      }
      return line;
    };
  }

  /** A table's column totals. */
  public List<Balance> totals(Table table) {
    return IntStream.range(0, table.shares().size())
        .mapToObj(category -> of(Tally.total(table, category)))
        .toList();
  }

  public static int outsideQuota(List<Balance> balances) {
    return (int) balances.stream().filter(balance -> balance.side() != null).count();
  }

  public static int posts(List<Tally> tallies) {
    return tallies.stream().mapToInt(Tally::posts).sum();
  }
}
