package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fine;
import static org.rosterbook.testing.StaffRows.staffRow;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Script;

/** {@code verify} calls proved no more than it checked. */
class NotProvedTest extends CommandTest {
  private static final Shares HALVES = Shares.parse("UR=50%,SC=50%");
  private static final List<Vacancy> TWO_POSTS = List.of(new Vacancy("Professor", "law", 2));

  private static Rules rules(Method method) {
    return Rules.of(method, HALVES, "UR", null);
  }

  private JsonNode verdict(Script script) {
    return Cli.json(fine("verify", cli.file(script.history().text()), "--json"));
  }

  private String notProved(Script script) {
    return verdict(script).get("notProved").toString();
  }

  @ParameterizedTest
  @EnumSource(names = {"AS_PUBLISHED", "POST_BASED"})
  void aCadreWhosePostsTheRegistrarPicksInsideADrawIsNamed(Method method) {
    Script script = new Script("Mixed", rules(Method.CONTROLLED_ROUNDING)).cycle(TWO_POSTS);
    assertThat(notProved(script)).doesNotContain("The registrar");
    Map<String, Integer> published = method.keepsPublished() ? Map.of("UR", 2) : Map.of();
    script
        .append(new NewRules(Script.DATE, "Own", "Reader", rules(method), /* correction= */ false))
        .cycle(List.of(TWO_POSTS.get(0), new Vacancy("Reader", "law", 2, published, 0)));
    assertThat(notProved(script))
        .contains("THAT ALL OF CYCLE C2 WAS DRAWN. The registrar chose the categories in Reader,")
        .contains("(" + method.id() + ")")
        .doesNotContain("CYCLE C1", "Professor");
  }

  @Test
  void statedTotalsAreUnmeasuredUnlessAFreshStatementCameBefore() {
    String unmeasured = "That new posts met any shortfall";
    assertThat(notProved(new Script("Unstaffed", rules(Method.POST_BASED)).cycle(TWO_POSTS)))
        .contains(unmeasured);
    Script script =
        new Script("Staffed", rules(Method.POST_BASED))
            .staffing(
                Script.DATE, staffRow("Professor", "UR", 10, 9), staffRow("Professor", "SC", 10, 9))
            .cycle(TWO_POSTS);
    assertThat(notProved(script))
        .contains("That the totals by category of Professor are those that the law requires")
        .doesNotContain(unmeasured, "WAS DRAWN");
    assertThat(notProved(script.cycle(TWO_POSTS))).contains(unmeasured);
  }

  @Test
  void onlyTheNearestPlacingIsCalledRosterbooksOwn() {
    assertThat(notProved(new Script("Placed", rules(Method.BALANCED_ROSTER)).cycle(TWO_POSTS)))
        .contains("That step is Rosterbook's own, and promises no quota.");
    assertThat(notProved(new Script("In turn", rules(Method.UNIVERSITY_ROSTER)).cycle(TWO_POSTS)))
        .doesNotContain("Rosterbook's own");
  }

  @Test
  void morePeopleThanPostsAreNotProvedToAgree() {
    Script script =
        new Script("Swollen", rules(Method.AS_PUBLISHED))
            .staffing(Script.DATE, staffRow("Professor", "SC", 15, 900));
    assertThat(verdict(script).get("proved").toString())
        .contains("no more people appointed by reservation than in post")
        .doesNotContain("agree");
  }
}
