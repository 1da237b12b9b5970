package org.rosterbook.audit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Total;
import org.rosterbook.method.BuiltInRoster;
import org.rosterbook.method.Method;
import org.rosterbook.method.Placing;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Script;

class PlacedMethodsTest {
  private static final String CADRE = "Professor";

  private static Script onCentral200(Method method) {
    return new Script(
        "Test University",
        Rules.of(method, Shares.CENTRAL, "UR", Rules.FixedRoster.of(BuiltInRoster.CENTRAL_200, 1)));
  }

  private static List<Vacancy> posts(int botany, int law, int urdu) {
    return List.of(
        new Vacancy(CADRE, "botany", botany),
        new Vacancy(CADRE, "law", law),
        new Vacancy(CADRE, "urdu", urdu));
  }

  private static Total total(String category, int count) {
    return new Total(CADRE, category, count);
  }

  private static String awards(Allocation allocation) {
    List<String> ids = allocation.rules().shares().categories();
    return allocation.outcome().awards().stream()
        .map(award -> award.categories().stream().map(ids::get).collect(joining(" ")))
        .collect(joining("; "));
  }

  @Test
  void theBalancedRosterPlacesTheRostersPointsNearest() {
    Report report =
        onCentral200(Method.BALANCED_ROSTER)
            .cycle(posts(3, 2, 2))
            .cycle(posts(1, 3, 3))
            .ledger
            .report();

    assertThat(report.allocations())
        .map(PlacedMethodsTest::awards)
        .containsExactly("UR UR OBC; UR UR; UR SC", "ST; OBC UR EWS; UR OBC UR");
    assertThat(report.allocations())
        .map(each -> each.outcome().placing().moved())
        .containsExactly(2, 3);
    assertThat(report.allocations().get(1).outcome().placing().posts())
        .map(Placing.Post::point)
        .containsExactly(8, 9, 10, 11, 12, 13, 14);
    assertThat(report.history().format()).isEqualTo(3);
  }

  @Test
  void theBalancedRosterHasTheUniversityRostersTotalsInEveryCycle() {
    Random random = new Random(5);
    for (int trial = 0; trial < 20; trial++) {
      Shares shares = Histories.randomShares(random);
      List<Allocation> pooled =
          Ledger.replay(Histories.random(Method.UNIVERSITY_ROSTER, shares, 7, 1, 6, trial))
              .report()
              .allocations();
      List<Allocation> placed =
          Ledger.replay(Histories.random(Method.BALANCED_ROSTER, shares, 7, 1, 6, trial))
              .report()
              .allocations();
      assertThat(placed)
          .zipSatisfy(
              pooled,
              (one, other) ->
                  shares
                      .categories()
                      .forEach(
                          id ->
                              assertThat(one.posts().totalPosts(id))
                                  .isEqualTo(other.posts().totalPosts(id))));
    }
  }

  @Test
  void theBuiltInRosterHasTheCentralSharesAndIsNotTheModel() {
    List<String> points = BuiltInRoster.CENTRAL_200.points();
    List<String> model = Rules.FixedRoster.modelOf(Shares.CENTRAL, "UR", 1).points();

    assertThat(Shares.CENTRAL.categories())
        .map(id -> points.stream().filter(id::equals).count())
        .containsExactly(81L, 30L, 15L, 54L, 20L);
    assertThat(IntStream.range(0, 200).filter(at -> !points.get(at).equals(model.get(at))))
        .hasSize(54);
    assertThat(String.join(" ", BuiltInRoster.CENTRAL_14.points()))
        .isEqualTo("UR UR UR OBC UR UR SC OBC UR EWS UR OBC UR ST");
  }

  @Test
  void aWithdrawnVacancyThatMovedPostsIsAFinding() {
    Script script = onCentral200(Method.BALANCED_ROSTER).cycle(posts(3, 2, 2));
    script.append(
        new Entry.Withdrawal(
            "C1", Script.DATE, "No funds", List.of(new Posts(CADRE, "botany", "UR", 2))));

    // Five points then give one OBC post, to a department of two vacancies.
    assertThat(script.ledger.report().findings())
        .filteredOn(each -> each.kind() == Finding.Kind.WITHDRAWAL_MOVED_POSTS)
        .map(each -> each.found().toString())
        .containsExactly("1");
  }

  @Test
  void statedTotalsAreSpreadEvenlyAndTiesGoInIdOrder() {
    Script script =
        new Script(Method.POST_BASED)
            .totals(total("UR", 4), total("ST", 1), total("SC", 1), total("OBC", 2));
    Allocation allocation = script.cycle(posts(4, 2, 2)).ledger.report().allocations().get(0);

    assertThat(allocation.outcome().placing().posts())
        .map(post -> Shares.CENTRAL.categories().get(post.category()))
        .containsExactly("UR", "OBC", "UR", "SC", "ST", "UR", "OBC", "UR");
    assertThat(awards(allocation)).isEqualTo("UR OBC UR SC; ST UR; OBC UR");
  }

  @Test
  void catchingUpIsNoQuotaFinding() {
    Report report =
        new Script(Method.POST_BASED)
            .totals(total("UR", 6), total("ST", 6))
            .cycle(posts(4, 4, 4))
            .ledger
            .report();

    assertThat(report.findings()).isEmpty();
    assertThat(report.standings().get(0).departments().get("law"))
        .map(tally -> tally.entitlement().toString())
        .containsExactly("2", "0", "2", "0", "0");
  }

  @Test
  void totalsMustFitTheVacanciesAndTheMethod() {
    assertThatThrownBy(
            () -> new Script(Method.POST_BASED).totals(total("UR", 2)).cycle(posts(1, 1, 1)))
        .hasMessageContaining("expected totals of 3 posts for Professor under post-based, found 2");
    assertThatThrownBy(
            () ->
                new Script(Method.POST_BASED)
                    .totals(total("UR", 2), total("UR", 1))
                    .cycle(posts(1, 1, 1)))
        .hasMessageContaining("each total once");
    assertThatThrownBy(
            () -> new Script(Method.POST_BASED).totals(total("BC", 3)).cycle(posts(1, 1, 1)))
        .hasMessageContaining("found BC");
    assertThatThrownBy(
            () -> new Script(Method.BALANCED_ROSTER).totals(total("UR", 3)).cycle(posts(1, 1, 1)))
        .hasMessageContaining("expected totals of 0 posts for Professor under balanced-roster");
  }
}
