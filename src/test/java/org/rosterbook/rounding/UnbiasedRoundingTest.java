package org.rosterbook.rounding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.testing.Histories;

/** Follows every branch of the rounding with its exact probability. */
class UnbiasedRoundingTest {
  /** Takes the given choices, then the first branch at each further one. */
  private static final class Branch implements Chance {
    final List<Boolean> choices;
    Fraction probability = Fraction.ONE;
    int made;

    Branch(List<Boolean> prefix) {
      choices = new ArrayList<>(prefix);
    }

    @Override
    public int below(int bound) {
      throw new AssertionError("rounding makes two-way choices only");
    }

    @Override
    public boolean happens(int favourable, int possible) {
      if (made == choices.size()) {
        choices.add(true);
      }
      boolean taken = choices.get(made++);
      probability =
          probability.times(Fraction.of(taken ? favourable : possible - favourable, possible));
      return taken;
    }
  }

  private static <T> void forEachOutcome(
      Function<Chance, T> rounding, BiConsumer<T, Fraction> action) {
    Fraction total = Fraction.ZERO;
    List<Boolean> prefix = List.of();
    while (true) {
      Branch branch = new Branch(prefix);
      action.accept(rounding.apply(branch), branch.probability);
      total = total.plus(branch.probability);
      int last = branch.choices.lastIndexOf(true);
      if (last < 0) {
        break;
      }
      prefix = branch.choices.subList(0, last + 1);
      prefix.set(last, false);
    }
    assertThat(total).isEqualTo(Fraction.ONE);
  }

  static Stream<Arguments> tables() {
    Random random = new Random(2);
    Arguments coxsExample = Arguments.of(Shares.parse("a=25%,b=25%,c=50%"), new int[] {2, 1, 3});
    return Stream.concat(
        Stream.of(coxsExample, Arguments.of(Shares.CENTRAL, new int[] {1, 3})),
        Stream.generate(() -> Histories.randomShares(random))
            .filter(shares -> shares.size() <= 4)
            .limit(25)
            .map(shares -> Arguments.of(shares, random.ints(3, 1, 9).toArray())));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void everyRoundedTableIsWithinBothQuotasAndTheMeanIsTheFractionalTable(
      Shares shares, int[] vacancies) {
    Map<List<Integer>, Fraction> means = new HashMap<>();
    forEachOutcome(
        chance -> TableRounding.round(shares, vacancies, chance),
        (posts, probability) -> {
          int[] totals = new int[shares.size()];
          for (int row = 0; row < vacancies.length; row++) {
            assertThat(Arrays.stream(posts[row]).sum()).isEqualTo(vacancies[row]);
            for (int category = 0; category < shares.size(); category++) {
              assertWithinOne(posts[row][category], shares.entitlement(category, vacancies[row]));
              totals[category] += posts[row][category];
              means.merge(
                  List.of(row, category),
                  probability.times(Fraction.of(posts[row][category])),
                  Fraction::plus);
            }
          }
          for (int category = 0; category < shares.size(); category++) {
            assertWithinOne(
                totals[category], shares.entitlement(category, Arrays.stream(vacancies).sum()));
          }
        });
    assertThat(means).hasSize(vacancies.length * shares.size());
    means.forEach(
        (cell, mean) ->
            assertThat(mean).isEqualTo(shares.entitlement(cell.get(1), vacancies[cell.get(0)])));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a=1/3,b=2/3", "a=25%,b=25%,c=50%", "a=20%,b=80%"})
  void theFirstRosterOfAppendixA2GivesEachPointToEachCategoryWithItsShare(String scheme) {
    Shares shares = Shares.parse(scheme);
    Map<List<Integer>, Fraction> chances = new HashMap<>();
    forEachOutcome(
        chance -> RosterBook.build(shares, chance).roster(1),
        (roster, probability) ->
            IntStream.range(0, roster.length())
                .forEach(
                    point ->
                        chances.merge(
                            List.of(point, roster.categoryAt(point)),
                            probability,
                            Fraction::plus)));
    assertThat(chances).hasSize(shares.denominator() * shares.size());
    chances.forEach((cell, chance) -> assertThat(chance).isEqualTo(shares.share(cell.get(1))));
  }

  private static void assertWithinOne(int posts, Fraction entitlement) {
    assertThat(Fraction.of(posts).minus(entitlement).abs()).isLessThan(Fraction.ONE);
  }
}
