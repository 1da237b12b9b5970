package org.rosterbook.rounding;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.method.Books;
import org.rosterbook.seed.Seed;

class RosterBookTest {
  @ParameterizedTest
  @ValueSource(strings = {"a=1/3,b=2/3", "a=1/7,b=2/7,c=4/7", "UR=77.5%,SC=15%,ST=7.5%"})
  void everyRosterIsWithinQuotaAtEveryPrefixAndEveryColumnIsExact(String scheme) {
    assertSound(Shares.parse(scheme));
  }

  static void assertSound(Shares shares) {
    int k = shares.denominator();
    List<String[]> rosters =
        new String(Books.of(shares).text(), US_ASCII)
            .lines()
            .map(line -> line.split(" ", -1))
            .toList();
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
    Shares reordered = Shares.parse("EWS=10%,OBC=27%,UR=40.5%,ST=3/40,SC=15%");
    RosterBook built = RosterBook.build(reordered, Seed.fixed("book").stream());
    RosterBook derived = Books.of(Shares.CENTRAL).inOrderOf(reordered);
    assertThat(built.text()).isEqualTo(Books.of(Shares.CENTRAL).text()).isEqualTo(derived.text());
    assertThat(derived.roster(7).stretch(0, 200)).isEqualTo(built.roster(7).stretch(0, 200));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 15, 16, 17, 32, 200})
  void aRosterCountsAsOneWouldByHandEvenPastItsEnd(int length) {
    Roster roster = new Roster(new Random(length).ints(length, 0, 3).toArray(), 3);
    for (int positions = 0; positions <= 2 * length + 1; positions++) {
      List<Integer> points = roster.stretch(0, positions);
      int[] counts = new int[4];
      roster.count(points.size(), counts, 1);
      assertThat(IntStream.range(1, 4).mapToObj(at -> counts[at]))
          .containsExactly(
              Collections.frequency(points, 0),
              Collections.frequency(points, 1),
              Collections.frequency(points, 2));
    }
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
