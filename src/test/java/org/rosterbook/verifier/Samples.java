package org.rosterbook.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.Total;
import org.rosterbook.history.History;
import org.rosterbook.history.Sources;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.seed.Seed;
import org.rosterbook.testing.Beacon;
import org.rosterbook.testing.Forger;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Script;

/** Files for the browser and the schema to judge, each under a description. */
final class Samples {
  static final History EVENTFUL = Histories.eventful();
  static final Shares HALVES = Shares.parse("UR=50%,SC=50%");

  private Samples() {}

  static byte[] bytes(History history) {
    return history.text().getBytes(UTF_8);
  }

  static History small(Method method) {
    return Histories.random(method, TestVectorsTest.SMALL, 2, 1, 2, 5);
  }

  /** Two halves of two posts, which are the same under every seed. */
  static History drawnFromRound1000(String name) {
    return waitingForRound(name, 1000).draw().history();
  }

  static Script waitingForRound(String name, long round) {
    return new Script(name, Rules.of(Method.CONTROLLED_ROUNDING, HALVES, "UR", null))
        .announce(
            List.of(new Vacancy("Professor", "law", 2)),
            List.of(),
            List.of(),
            List.of(),
            new Sources(List.of(), round, null));
  }

  /** Each method, entry and field of format 3, with a cancellation at each stage of a cycle. */
  static History ofFormatThree() {
    Rules totalled = Rules.of(Method.POST_BASED, TestVectorsTest.SMALL, "UR", null);
    Rules drawn = Rules.of(Method.CONTROLLED_ROUNDING, HALVES, "UR", null);
    List<Vacancy> vacancies =
        List.of(
            new Vacancy("Professor", "law", 2),
            new Vacancy("Professor", "urdu", 1),
            new Vacancy("Reader", "law", 1),
            new Vacancy("Reader", "urdu", 3));
    return new Script("Three", Rules.of(Method.BALANCED_ROSTER, HALVES, "UR", null))
        .append(new NewRules(Script.DATE, "By posts", "Reader", totalled, /* correction= */ false))
        .cycle(List.of(new Vacancy("Professor", "botany", 1)))
        .staffing(
            Script.DATE,
            new StaffRow("Reader", null, null, 18, 9, null, null),
            new StaffRow("Reader", "SC", null, null, 3, 3, null),
            new StaffRow("Reader", "UR", null, null, 6, null, null),
            new StaffRow("Reader", "OBC", null, null, null, 2, null, 2))
        .cancel()
        .totals(new Total("Reader", "SC", 3), new Total("Reader", "UR", 1))
        .cycle(vacancies)
        .append(new NewRules(Script.DATE, "By lot", "Lecturer", drawn, /* correction= */ false))
        .announce(List.of(new Vacancy("Lecturer", "law", 1)), List.of(), List.of(), List.of(), null)
        .cancel()
        .cancel()
        .history();
  }

  /** A history whose only fault is that its signature is another round's. */
  static byte[] falselySigned() {
    String signature = Beacon.signature(1);
    return Forgeries.forge(
        drawnFromRound1000("Halves"),
        file -> {
          ObjectNode result = (ObjectNode) file.at("/entries/2");
          result.putObject("revealed").put("drand", signature);
          String previous = result.get("previous").asText();
          result.put("seed", Seed.of(previous, List.of(), signature, null).hex());
        });
  }

  static Map<String, byte[]> sound() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("eventful", bytes(EVENTFUL));
    files.put("format 3", bytes(ofFormatThree()));
    Random random = new Random(1);
    for (Method method : Method.values()) {
      for (Shares shares : Histories.REAL_SHARES) {
        files.put(method + " " + shares, bytes(Histories.random(method, shares, 8, 2, 3, 3)));
      }
      for (int seed = 0; seed < 10; seed++) {
        Shares shares = Histories.randomShares(random);
        files.put(method + " " + seed, bytes(Histories.random(method, shares, 8, 2, 6, seed)));
      }
      files.put(method + " over periods", bytes(overPeriods(method)));
    }
    return files;
  }

  /** Rules that come and go, rosters run through several times, and ids that JavaScript knows. */
  private static History overPeriods(Method method) {
    Shares shares = Shares.parse("constructor=1/3,toString=1/6,Z=50%");
    Rules.FixedRoster own =
        new Rules.FixedRoster(List.of("Z", "toString", "constructor"), 2, false);
    Rules first = Rules.of(method, shares, "Z", own);
    Rules other = Rules.of(Method.UNIVERSITY_LOTTERY, TestVectorsTest.SMALL, "UR", null);
    Map<String, Integer> published = method == Method.AS_PUBLISHED ? Map.of("Z", 17) : Map.of();
    Vacancy many = new Vacancy("__proto__", "constructor", 17, published, 0);
    Vacancy more = new Vacancy("__proto__", "10", 17, published, 0);
    return new Script("Periods", first)
        .cycle(List.of(many))
        .append(new NewRules(Script.DATE, "Away", "__proto__", other, /* correction= */ false))
        .append(
            new NewRules(
                Script.DATE, "Back before any notice", null, first, /* correction= */ false))
        .cycle(List.of(more, many))
        .append(new NewRules(Script.DATE, "Away again", null, other, /* correction= */ false))
        .cycle(List.of(new Vacancy("Reader", "9", 4)))
        .append(
            new NewRules(
                Script.DATE, "Back in one cadre", "__proto__", first, /* correction= */ false))
        .cycle(List.of(more, new Vacancy("Reader", "10", 3)))
        .history();
  }

  /** Bad input that a schema can describe. */
  static Map<String, byte[]> misshapen() {
    return edits(
        "\"format\":1,", "\"format\":2,",
        "\"format\":1,", "\"format\":1,\"__proto__\":1,",
        "\"demonstration\":true", "\"demonstration\":null",
        "\"demonstration\":true", "\"demonstration\":\"true\"",
        "\"count\":5", "\"count\":0",
        "\"count\":5", "\"count\":10001",
        "\"count\":5", "\"count\":-5",
        "\"count\":5", "\"count\":99999999999999999999999",
        "\"type\":\"notice\"", "\"type\":\"constructor\"",
        "\"type\":\"notice\"", "\"type\":\"notice\",\"pwbd\":[]",
        "\"type\":\"notice\"", "\"type\":\"notice\",\"sources\":{}",
        "{\"hi\":\"भौतिकी\"}", "{}",
        "{\"hi\":", "{\"HI\":",
        "\"Physics\"", "\"\"",
        "\"Physics\"", "\"Physics \"",
        "\"Physics\"", "\"Phy\\nsics\"",
        "\"Physics\"", "\"Phy\\u202esics\"",
        "\"Physics\"", "\"Phy\\ufffdsics\"",
        "\"Physics\"", "\"" + "𝔸".repeat(201) + "\"",
        "\"id\":\"physics\"", "\"id\":\"Physics\"",
        "2023-08-01", "2023-13-01",
        "2023-08-01", "2023-8-1",
        "\"15%\"", "\"15.0%\"",
        "\"15%\"", "\"015%\"",
        "\"15%\"", "\"0.15\"",
        "\"department-roster\"", "\"as-published\"",
        "\"drand\":1001", "\"drand\":10000000001");
  }

  /** Bad input that only a strict reader sees. */
  static Map<String, byte[]> misspelled() {
    return edits(
        "\"count\":5", "\"count\":5,\"count\":5",
        "\"count\":5", "\"count\":5,\"\\u0063ount\":5",
        "\"count\":5", "\"count\":5.0",
        "\"count\":5", "\"count\":5e0",
        "\"count\":5", "\"count\":05",
        "\"count\":5", "\"count\":+5",
        "\"count\":5", "\"count\":5,",
        "\"count\":5", "\"count\":\u00a05",
        "\"count\":5", "\"count\":" + "[".repeat(100_000),
        "[0,", "[-0,",
        "\"Physics\"", "\"Phy\\ud800sics\"",
        "\"Physics\"", "\"Physique\\u0301\"",
        "\"Physics\"", "\"Phy\\xsics\"",
        "\"Physics\"", "\"Phy\tsics\"",
        "2023-08-01", "2023-02-29",
        "\"15%\"", "\"3/20\"",
        "\"15%\"", "\"16%\"",
        "\"15%\"", "\"15.01%\"",
        "\"1/3\"", "\"2/6\"",
        "\"category\":\"ST\"", "\"category\":\"sc\"",
        "\"unreserved\":\"UR\"", "\"unreserved\":\"GEN\"",
        "\"start\":1", "\"start\":201");
  }

  /** The eventful history with one text's first occurrence replaced, for each pair in turn. */
  private static Map<String, byte[]> edits(String... pairs) {
    String text = Forger.tree(EVENTFUL).toString();
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int pair = 0; pair < pairs.length; pair += 2) {
      int at = text.indexOf(pairs[pair]);
      String edited =
          text.substring(0, at) + pairs[pair + 1] + text.substring(at + pairs[pair].length());
      files.put("edit " + (pair / 2 + 1) + ", of " + pairs[pair], edited.getBytes(UTF_8));
    }
    return files;
  }
}
