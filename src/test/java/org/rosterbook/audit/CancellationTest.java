package org.rosterbook.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Cancellation;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.history.Sources;
import org.rosterbook.history.json.HistoryReader;
import org.rosterbook.method.Method;
import org.rosterbook.method.Vacancy;
import org.rosterbook.testing.Script;

class CancellationTest {
  private static final String CADRE = "Professor";
  private static final List<Vacancy> LAW = List.of(new Vacancy(CADRE, "law", 7));

  private static Report reread(Script script) {
    return Ledger.replay(
            HistoryReader.read(
                script.history().text().getBytes(StandardCharsets.UTF_8), "history.json"))
        .report();
  }

  private static Cancellation of(String cycle) {
    return new Cancellation(cycle, Script.DATE, "A slip");
  }

  private static List<Vacancy> randomVacancies(Random random) {
    List<Vacancy> vacancies = new ArrayList<>();
    for (String department : List.of("botany", "law", "urdu")) {
      vacancies.add(
          new Vacancy(
              random.nextInt(3) == 0 ? "Reader" : CADRE, department, 1 + random.nextInt(6)));
    }
    return vacancies;
  }

  private static List<String> figures(Report report) {
    List<String> figures = new ArrayList<>();
    report.cycles().forEach(cycle -> figures.add(cycle.result().entry().tables().toString()));
    report.findings().stream()
        .filter(each -> each.kind() != Finding.Kind.CYCLE_CANCELLED)
        .forEach(
            each ->
                figures.add(
                    each.kind() + " " + each.subject() + each.found() + " " + each.expected()));
    return figures;
  }

  @Test
  void laterCyclesAreWorkedOutAsIfItHadNeverBeenAnnounced() {
    Random random = new Random(8);
    for (int trial = 0; trial < 60; trial++) {
      Method method =
          List.of(Method.UNIVERSITY_ROSTER, Method.DEPARTMENT_ROSTER, Method.BALANCED_ROSTER)
              .get(trial % 3);
      Script careful = new Script(method);
      Script hasty = new Script(method);
      for (int cycle = 0; cycle < 4; cycle++) {
        int slips = random.nextInt(3);
        for (int slip = 0; slip < slips; slip++) {
          hasty.on(Script.DATE.plusYears(50)).cycle(randomVacancies(random));
        }
        for (int slip = 0; slip < slips; slip++) {
          hasty.on(Script.DATE).cancel();
        }
        List<Vacancy> vacancies = randomVacancies(random);
        careful.cycle(vacancies);
        hasty.cycle(vacancies);
      }
      assertThat(figures(reread(hasty))).as("trial %d", trial).isEqualTo(figures(reread(careful)));
    }
  }

  @Test
  void itKeepsItsNumberItsPostsAndAFinding() {
    Report report = reread(new Script(Method.UNIVERSITY_ROSTER).cycle(LAW).cancel().cycle(LAW));

    assertThat(report.history().format()).isEqualTo(3);
    assertThat(report.cycles()).map(Cycle::number).containsExactly(2);
    assertThat(report.cancelled()).map(each -> each.cycle().postsOffered()).containsExactly(7);
    assertThat(report.findings())
        .filteredOn(each -> "C1".equals(each.cycle()))
        .map(each -> each.kind().id() + " " + each.entry() + " " + each.reason())
        .containsExactly("cycle-cancelled 4 A wrong count");
  }

  @Test
  void cancellingBeforeTheDrawWarnsOfTheChoiceAndSpendsTheSecret() {
    Script script = new Script(Method.BALANCED_LOTTERY);
    Sources sources = new Sources(List.of(script.commit("Registrar")), null, null);
    Report report = reread(script.announce(LAW, List.of(), List.of(), List.of(), sources).cancel());

    assertThat(report.pending()).isEmpty();
    assertThat(report.findings())
        .map(Finding::kind)
        .containsExactly(Finding.Kind.SOURCES_REPLACED, Finding.Kind.CYCLE_CANCELLED);
    assertThatThrownBy(() -> script.announce(LAW, List.of(), List.of(), List.of(), sources))
        .hasMessageContaining("one used before");
  }

  @Test
  void onlyTheNewestCycleWithNothingAfterItCanBeCancelled() {
    Script withdrawn =
        new Script(Method.UNIVERSITY_ROSTER)
            .cycle(LAW)
            .append(
                new Entry.Withdrawal(
                    "C1", Script.DATE, "No funds", List.of(new Posts(CADRE, "law", "UR", 1))));
    Script decided =
        new Script(Method.UNIVERSITY_ROSTER)
            .cycle(LAW)
            .outcome(Script.DATE, new OutcomeRow(CADRE, null, "UR", 1, 0, 0, 0));

    assertThat(withdrawn.ledger.cancellable()).isEmpty();
    assertThatThrownBy(withdrawn::cancel).hasMessageContaining("which has a withdrawal");
    assertThatThrownBy(decided::cancel).hasMessageContaining("which has an outcome");
    assertThatThrownBy(new Script(Method.BALANCED_LOTTERY).cycle(LAW)::cancel)
        .hasMessageContaining("which was drawn");
    assertThatThrownBy(
            () -> new Script(Method.UNIVERSITY_ROSTER).cycle(LAW).cycle(LAW).append(of("C1")))
        .hasMessageContaining("expected the newest cycle, \"C2\"");
    assertThatThrownBy(
            () -> new Script(Method.UNIVERSITY_ROSTER).cycle(LAW).cancel().append(of("C1")))
        .hasMessageContaining("a cycle that is not cancelled");
  }

  @Test
  void noLaterEntryMayNameIt() {
    Script script = new Script(Method.UNIVERSITY_ROSTER).cycle(LAW).cancel();
    Entry again = script.history().entries().get(1).entry();

    assertThatThrownBy(() -> Ledger.replay(script.history()).append(again))
        .hasMessageContaining("which a cancelled cycle keeps as its name");
    assertThatThrownBy(
            () -> script.outcome(Script.DATE, new OutcomeRow(CADRE, null, "UR", 1, 0, 0, 0)))
        .hasMessageContaining("which was cancelled");
  }
}
