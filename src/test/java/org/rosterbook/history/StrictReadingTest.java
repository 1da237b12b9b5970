package org.rosterbook.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.audit.FailureException;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.json.HistoryReader;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Problem;
import org.rosterbook.method.Method;
import org.rosterbook.method.Vacancy;
import org.rosterbook.testing.Forger;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Script;

class StrictReadingTest {
  private static final History HISTORY =
      new Script(Method.DEPARTMENT_LOTTERY)
          .cycle(List.of(new Vacancy("Professor", "law", 3)))
          .history();

  private static History read(String text) {
    return HistoryReader.read(text.getBytes(UTF_8), "h.json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "count": 3         | "count": 3.0           | h.json, entry 2, field vacancies[0].count: expected a whole number from 1 to 10000, found 3.0
          "count": 3         | "count": "3"           | expected a whole number from 1 to 10000, found "3"
          "count": 3         | "count": 10001         | expected a whole number from 1 to 10000, found 10001
          "count": 3         | "count": null          | found null
          "count": 3         | "count": 3, "count": 3 | expected each field once, found "count" twice
          "count": 3         | "count": 3, "x": 1     | field vacancies[0]: expected only cadre, department, count, published, start, found the field "x"
          "count": 3         | "count": 3,            | expected JSON, found a fault
          "2023-08-01"       | "2023-02-30"           | field date: expected a date as YYYY-MM-DD, found "2023-02-30"
          "name": "law"      | "name": "\\ud800"      | field departments[0].name: expected printable text, found the character U+D800
          "name": "law"      | "name": "e\\u0301"     | expected text in Unicode form NFC
          "id": "law"        | "id": "../law"         | field departments[0].id: expected an id
          "share": "15%"     | "share": "15.0%"       | field rules.shares: expected shares spelled
          "version": 1       | "version": 2           | a later one needs a later Rosterbook
          "format": 1        | "format": 4            | h.json, field format: expected at most 3, found 4: this history needs a later Rosterbook
          "type": "result"   | "type": "institution"  | entry 3, field type: expected one of notice
          "order": ["law"]   | "order": []            | field order: expected a list of 1 to 5000 items, found a list of 0
          """)
  void refusesWithThePlaceAndTheCause(String good, String bad, String message) {
    assertThatThrownBy(() -> read(HISTORY.text().replace(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void givesAllTheProblemsAtOnce() {
    String text =
        new Forger(HISTORY)
            .remove("/entries/0/name")
            .set("/entries/1/date", "5")
            .set("/entries/2/seed", "\"AB\"")
            .text();
    assertThatThrownBy(() -> read(text))
        .isInstanceOfSatisfying(
            BadInputException.class,
            refused ->
                assertThat(refused.problems())
                    .map(Problem::place)
                    .containsExactly(
                        "h.json, entry 1, field name",
                        "h.json, entry 2, field date",
                        "h.json, entry 3, field seed"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "[]",
        "null",
        "{}",
        "{\"format\":1,\"entries\":[]}",
        "{\"format\":1,\"entries\":[1,2]}",
        "{} {}"
      })
  void refusesWhatIsNotAHistory(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("h.json");
  }

  @Test
  void randomDamageIsRefusedCleanlyOrChangesNoEntryUnseen() {
    History history = Histories.eventful();
    byte[] good = history.text().getBytes(UTF_8);
    Random random = new Random(6);
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      byte[] damaged =
          Arrays.copyOf(good, trial % 20 == 0 ? 1 + random.nextInt(good.length) : good.length);
      for (int blow = random.nextInt(2); blow >= 0; blow--) {
        damaged[random.nextInt(damaged.length)] =
            random.nextBoolean() ? (byte) random.nextInt(256) : good[random.nextInt(good.length)];
      }
      try {
        List<ChainedEntry<?>> links =
            Ledger.replay(HistoryReader.read(damaged, "h")).history().entries();
        assertThat(links.subList(0, links.size() - 1))
            .isEqualTo(history.entries().subList(0, links.size() - 1));
      } catch (BadInputException | FailureException expected) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(500);
  }

  @Test
  void aValueOfAnyOtherShapeIsRefusedCleanly() {
    for (String pointer : new Forger(HISTORY).leaves().keySet()) {
      for (String where : List.of(pointer, pointer.substring(0, pointer.lastIndexOf('/')))) {
        for (String json :
            where.isEmpty()
                ? List.<String>of()
                : List.of("null", "[]", "{}", "[[null]]", "-1", "\"\"", "1.5")) {
          assertThatThrownBy(() -> new Forger(HISTORY).set(where, json).read())
              .as(where + " " + json)
              .isInstanceOf(BadInputException.class);
        }
      }
    }
  }
}
