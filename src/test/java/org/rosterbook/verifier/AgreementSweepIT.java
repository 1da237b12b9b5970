package org.rosterbook.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.verifier.Verdict.agreed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.History;
import org.rosterbook.io.Limits;
import org.rosterbook.method.Method;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Script;
import org.rosterbook.testing.Staffed;
import org.rosterbook.testing.Steered;
import org.rosterbook.testing.Tools;
import org.rosterbook.verifier.Verdict.Kind;

/**
 * The comparisons of Java with the verifier's scripts that are too long for {@link AgreementIT}.
 */
class AgreementSweepIT {
  @BeforeAll
  static void requireNode() {
    Tools.require("node");
  }

  @Test
  void onSoundHistoriesOfEveryMethod() throws IOException {
    Map<String, byte[]> files = Samples.sound();
    files.put("test vectors", TestVectorsTest.printedHistory());
    List<Verdict> verdicts = agreed(files);
    assertThat(verdicts).extracting(Verdict::kind).containsOnly(Kind.VERIFIES);
    assertThat(verdicts).anyMatch(verdict -> !verdict.findings().isEmpty());
  }

  @Test
  void onEveryChangeToACorrectedHistory() throws IOException {
    assertThat(agreed(Forgeries.sweep(Steered.eventful())))
        .extracting(Verdict::kind)
        .contains(Kind.values());
  }

  @Test
  void onEveryChangeToAnEventfulHistory() throws IOException {
    assertThat(agreed(Forgeries.sweep(Samples.EVENTFUL)))
        .extracting(Verdict::entry)
        .containsAll(IntStream.rangeClosed(1, Samples.EVENTFUL.entries().size()).boxed().toList());
  }

  @Test
  void onEveryChangeToAHistoryOfFormatTwo() throws IOException {
    assertThat(agreed(Forgeries.sweep(Staffed.eventful())))
        .extracting(Verdict::kind)
        .contains(Kind.values());
  }

  @Test
  void onEveryChangeToAHistoryOfFormatThree() throws IOException {
    History history = Samples.ofFormatThree();
    assertThat(agreed(Forgeries.sweep(history)))
        .extracting(Verdict::entry)
        .containsAll(IntStream.rangeClosed(2, history.entries().size()).boxed().toList());
  }

  @Test
  void onManySeededHistories() throws IOException {
    AgreementIT.requireAgreementOnEveryKindOfFinding(40, 200);
  }

  /** Ties are common where many departments have the same few vacancies. */
  @ParameterizedTest
  @EnumSource(names = {"BALANCED_ROSTER", "POST_BASED"})
  void onThePlacingInManyDepartments(Method method) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Shares shares : Histories.REAL_SHARES) {
      files.put(shares.toString(), Samples.bytes(Histories.random(method, shares, 300, 1, 4, 1)));
    }
    assertThat(agreed(files)).extracting(Verdict::kind).containsOnly(Kind.VERIFIES);
  }

  @ParameterizedTest
  @EnumSource
  void onEveryChangeUnderEachMethod(Method method) throws IOException {
    Map<String, byte[]> files = Forgeries.sweep(Samples.small(method));
    files.put("unchanged", Samples.bytes(Samples.small(method)));
    assertThat(agreed(files)).extracting(Verdict::kind).contains(Kind.values());
  }

  @Test
  void onEitherSideOfTheLimitsOnCadresDepartmentsAndPosts() throws IOException {
    History start =
        new Script(Method.DEPARTMENT_ROSTER).cycle(List.of(new Vacancy("0", "d", 1))).history();
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int over = 0; over <= 1; over++) {
      List<Posts> cadres = many(Limits.CADRES + over, n -> new Posts("" + n, "d", "SC", 1));
      List<Department> departments =
          many(Limits.DEPARTMENTS - 1 + over, n -> new Department("d" + n, "D" + n, Map.of()));
      files.put("cadres +" + over, balance(start, List.of(), cadres));
      files.put("departments +" + over, balance(start, departments, cadres.subList(0, 1)));
      List<Vacancy> posts =
          new ArrayList<>(many(99, n -> new Vacancy("0", "d" + n, Limits.POSTS_IN_A_ROW)));
      posts.add(new Vacancy("0", "d", Limits.POSTS_IN_A_ROW - 1));
      History full =
          new Script(Method.DEPARTMENT_ROSTER)
              .cycle(List.of(new Vacancy("0", "d", 1)))
              .announce(posts, List.of(), List.of(), List.of(), null)
              .history();
      String last = "\"count\": " + (Limits.POSTS_IN_A_ROW - 1);
      String text = full.text().replace(last, "\"count\": " + (Limits.POSTS_IN_A_ROW - 1 + over));
      files.put("posts +" + over, text.getBytes(UTF_8));
    }
    assertThat(agreed(files)).extracting(Verdict::entry).containsExactly(0, 0, 0, 4, 4, 4);
  }

  private static byte[] balance(History start, List<Department> departments, List<Posts> posts) {
    return Samples.bytes(start.append(new OpeningBalance(Script.DATE, "Many", departments, posts)));
  }

  private static <T> List<T> many(int count, IntFunction<T> item) {
    return IntStream.range(0, count).mapToObj(item).toList();
  }
}
