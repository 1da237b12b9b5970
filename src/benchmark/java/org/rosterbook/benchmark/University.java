package org.rosterbook.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.rosterbook.history.History;
import org.rosterbook.history.Sources;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.method.Method;
import org.rosterbook.method.Vacancy;
import org.rosterbook.testing.Beacon;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Script;

/** A made-up university with three cadres, ready for timing. */
record University(String label, Path folder, Path beforeLastCycle, Path lastTable, long lastRound) {
  /**
   * Each department has 1 to 4 vacancies in half the cycles, whatever the method. A lottery's last
   * ten cycles draw from real drand rounds, of which only so many are at hand, and any before them
   * from a secret.
   */
  static University generate(Path scratch, Method method, int departments, int cycles)
      throws IOException {
    Random random = new Random(1);
    List<Long> rounds =
        Beacon.SAMPLES.get("valid").findValues("round").stream()
            .map(JsonNode::asLong)
            .limit(10)
            .toList();
    Script script = new Script(method);
    for (int number = 1; number <= departments; number++) {
      script.department("subject-" + number, "Subject " + number, Map.of("hi", "विषय " + number));
    }
    List<Vacancy> vacancies = new ArrayList<>();
    History before = script.history();
    for (int left = cycles; left > 0; left--) {
      vacancies.clear();
      for (String cadre : Histories.CADRES) {
        for (int number = 1; number <= departments; number++) {
          if (random.nextBoolean()) {
            vacancies.add(new Vacancy(cadre, "subject-" + number, 1 + random.nextInt(4)));
          }
        }
      }
      before = script.history();
      Sources sources =
          left > rounds.size() || !script.ledger.draws(vacancies)
              ? null
              : new Sources(List.of(), rounds.get(rounds.size() - left), null);
      script.announce(List.copyOf(vacancies), List.of(), List.of(), List.of(), sources).draw();
    }
    Path home = scratch.resolve(method.id() + "-" + departments + "x" + cycles);
    new HistoryFile(home.resolve("whole")).create(script.history());
    new HistoryFile(home.resolve("before")).create(before);
    String rows =
        vacancies.stream()
            .map(
                each ->
                    each.department().replace("subject-", "Subject ")
                        + ","
                        + each.cadre()
                        + ","
                        + each.posts()
                        + "\n")
            .collect(Collectors.joining());
    return new University(
        String.format(Locale.ROOT, "%,d departments, %d cycles", departments, cycles),
        home.resolve("whole"),
        home.resolve("before").resolve(HistoryFile.NAME),
        Files.writeString(home.resolve("last.csv"), "department,cadre,vacancies\n" + rows),
        rounds.get(rounds.size() - 1));
  }
}
