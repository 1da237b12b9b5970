package org.rosterbook.rounding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rosterbook.method.Books;
import org.rosterbook.testing.Histories;

class RosterBookTest {
  static Stream<Shares> schemes() {
    Random random = new Random(1);
    return Stream.of(
            Histories.REAL_SHARES.stream(),
            Stream.of(
                    "UR=77.5%,SC=15%,ST=7.5%",
                    "UR=50.5%,SC=15%,ST=7.5%,OBC=27%", "a=1/1000,b=999/1000")
                .map(Shares::parse),
            Stream.generate(() -> Histories.randomShares(random)).limit(100))
        .flatMap(stream -> stream);
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void everyRosterIsWithinQuotaAtEveryPrefixAndEveryColumnIsExact(Shares shares) {
    int k = shares.denominator();
    List<String[]> rosters =
        Books.of(shares).text().lines().map(line -> line.split(" ", -1)).toList();
    assertThat(rosters).hasSize(k).allMatch(roster -> roster.length == k);
    for (int category = 0; category < shares.size(); category++) {
      String id = shares.categories().get(category);
      int[] columns = new int[k];
      int worst = 0;
      for (String[] roster : rosters) {
        int count = 0;
        for (int point = 1; point <= k; point++) {
          int named = roster[point - 1].equals(id) ? 1 : 0;
          count += named;
          columns[point - 1] += named;
          worst = Math.max(worst, Math.abs(count * k - point * shares.weight(category)));
        }
      }
      assertThat(worst).isLessThan(k);
      assertThat(columns).containsOnly(shares.weight(category));
    }
  }

  @Test
  void theBookDependsOnTheSharesAndNotOnTheirOrder() {
    assertThat(Books.digest(Shares.parse("EWS=10%,OBC=27%,UR=40.5%,ST=3/40,SC=15%")))
        .isEqualTo(Books.digest(Shares.CENTRAL));
  }

  @Test
  void theModelRosterHasTheSourcedPointsAndTheExactShares() {
    List<String> points = Roster.model(Shares.CENTRAL, 0).categoryIds(Shares.CENTRAL);
    assertThat(points.subList(0, 14))
        .containsExactly(
            "UR", "UR", "UR", "OBC", "UR", "UR", "SC", "OBC", "UR", "EWS", "UR", "OBC", "UR", "ST");
    assertThat(Shares.CENTRAL.categories().stream().map(id -> Collections.frequency(points, id)))
        .containsExactly(81, 30, 15, 54, 20);
  }
}
