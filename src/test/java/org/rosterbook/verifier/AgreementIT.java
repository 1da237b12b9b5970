package org.rosterbook.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.testing.StaffRows.staffRow;
import static org.rosterbook.verifier.Verdict.agreed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.rosterbook.audit.Finding;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Total;
import org.rosterbook.history.History;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.history.Sources;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.testing.Evasive;
import org.rosterbook.testing.Script;
import org.rosterbook.testing.Steered;
import org.rosterbook.testing.Tools;
import org.rosterbook.verifier.Verdict.Kind;

/** The verifier's scripts, run by Node, and Java judge the same files alike. */
class AgreementIT {
  @BeforeAll
  static void requireNode() {
    Tools.require("node");
  }

  @Test
  void onTheExamplesAndTheFrozenHistories() throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (Stream<Path> examples = Files.walk(Path.of("data"));
        Stream<Path> frozen =
            Files.walk(Path.of("src/test/resources"), 2)
                .filter(path -> path.getParent().getFileName().toString().startsWith("format-"))) {
      for (Path file :
          Stream.concat(examples, frozen)
              .filter(path -> path.toString().endsWith(".json"))
              .filter(path -> !path.startsWith("data") || path.endsWith("history.json"))
              .sorted()
              .toList()) {
        files.put(file.toString(), Files.readAllBytes(file));
      }
    }
    assertThat(agreed(files)).extracting(Verdict::kind).containsOnly(Kind.VERIFIES);
  }

  @Test
  void onEveryKindOfFindingInSeededHistories() throws IOException {
    requireAgreementOnEveryKindOfFinding(0, 40);
  }

  static void requireAgreementOnEveryKindOfFinding(int firstSeed, int endSeed) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int seed = firstSeed; seed < endSeed; seed++) {
      files.put("seed " + seed, Samples.bytes(RandomEvents.history(seed)));
    }
    files.put("dice beside a round", Samples.bytes(Samples.EVENTFUL));
    files.put("evasive", Samples.bytes(Evasive.eventful()));
    files.put("steered", Samples.bytes(Steered.eventful()));
    for (int seed = firstSeed; seed < endSeed; seed++) {
      for (History history : RandomStaffing.histories(seed)) {
        files.put("staffing " + seed + ", " + history.digest(), Samples.bytes(history));
      }
    }
    assertThat(agreed(files))
        .flatExtracting(Verdict::findings)
        .extracting(finding -> finding.substring(0, finding.indexOf('|')))
        .containsAll(Stream.of(Finding.Kind.values()).map(Finding.Kind::id).toList());
  }

  @Test
  void onCasesThatSeededHistoriesSeldomMeet() throws IOException {
    Rules rules = Rules.of(Method.POST_BASED, Samples.HALVES, "UR", null);
    List<Department> law = List.of(new Department("law", "Law", Map.of()));
    List<Vacancy> three = List.of(new Vacancy("Professor", "law", 3));
    Total allReserved = new Total("Professor", "SC", 3);
    Map<String, Script> cases = new LinkedHashMap<>();
    cases.put(
        "statement-dated-ahead|3||Professor|||6|||2",
        new Script("No notice", rules)
            .staffing(Script.DATE, staffRow("Professor", "SC", 9, 1))
            .staffing(Script.DATE.plusYears(6), staffRow("Professor", "SC", 9, 9)));
    cases.put(
        "unreserved-despite-shortfall|4|C1|Professor||SC|0|10||2",
        new Script("Holders unknown", rules)
            .append(
                new OpeningBalance(
                    Script.DATE, "Held", law, List.of(new Posts("Professor", "law", "UR", 20))))
            .staffing(Script.DATE, staffRow("Professor", null, 30, 20))
            .announce(
                List.of(),
                List.of(),
                List.of(new Posts("Professor", "law", "UR", 1)),
                List.of(),
                null));
    cases.put(
        "over-ceiling|4|C2|Professor|||6|3||",
        new Script("Twice in a year", rules)
            .totals(allReserved)
            .cycle(three)
            .totals(allReserved)
            .cycle(three));
    cases.put(
        "outcome-dropped|6|C1|Professor||SC|2|||5",
        new Script("Losses that tie", rules)
            .totals(allReserved)
            .cycle(three)
            .outcome(Script.DATE, new OutcomeRow("Professor", null, "SC", 1, 2, 0, 0))
            .outcome(Script.DATE.plusDays(1), new OutcomeRow("Professor", null, "SC", 1, 0, 2, 0))
            .outcome(
                Script.DATE.plusDays(2), new OutcomeRow("Professor", "law", "SC", 1, 0, 0, 0)));
    Map<String, byte[]> files = new LinkedHashMap<>();
    cases.forEach((finding, script) -> files.put(finding, Samples.bytes(script.history())));
    assertThat(agreed(files))
        .zipSatisfy(
            cases.keySet(), (verdict, finding) -> assertThat(verdict.findings()).contains(finding));
  }

  @Test
  void onWhichNamesLookAlikeOrMixScripts() throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    OddNames.histories().forEach(each -> files.put(each.digest(), Samples.bytes(each)));
    assertThat(agreed(files))
        .flatExtracting(Verdict::findings)
        .anyMatch(finding -> finding.startsWith("look-alike-name"))
        .anyMatch(finding -> finding.startsWith("mixed-script-name"));
  }

  @Test
  void onDatesThatGoBackToTheYearZero() throws IOException {
    Script script = new Script(Method.AS_PUBLISHED);
    List<Department> law = List.of(new Department("law", "Law", Map.of()));
    List<Posts> posts = List.of(new Posts("Professor", "law", "SC", 1));
    script.append(new OpeningBalance(LocalDate.of(9999, 12, 31), "Late", law, posts));
    script.append(new OpeningBalance(LocalDate.of(0, 2, 29), "Early", List.of(), posts));
    assertThat(agreed(Map.of("dates", Samples.bytes(script.history()))))
        .extracting(Verdict::kind)
        .containsExactly(Kind.VERIFIES);
  }

  @Test
  void onAFalseSignatureWithTheSeedThatFollowsFromIt() throws IOException {
    assertThat(agreed(Map.of("false", Samples.falselySigned())))
        .containsExactly(Verdict.failure(3));
  }

  @Test
  void onWhichMethodsFixTheOrderOfDepartments() throws IOException {
    for (Method method : Method.values()) {
      byte[] reordered =
          Forgeries.forge(
              Samples.small(method),
              file -> {
                JsonNode order = file.at("/entries/1/order");
                ObjectNode last = (ObjectNode) file.at("/entries/3");
                last.putArray("order").add(order.get(1)).add(order.get(0));
                ((ArrayNode) file.get("entries")).remove(4);
              });
      assertThat(agreed(Map.of(method.id(), reordered)))
          .extracting(Verdict::entry)
          .containsExactly(method.poolsDepartments() ? 4 : 0);
    }
  }

  @Test
  void onMalformedFiles() throws IOException {
    String text = Samples.EVENTFUL.text();
    byte[] utf16 = text.getBytes(Charset.forName("UTF-16LE"));
    byte[] broken = text.getBytes(UTF_8);
    broken[text.indexOf("University")] = (byte) 0xC0;
    Map<String, byte[]> others =
        Map.of(
            "empty", new byte[0],
            "a list", "[]".getBytes(UTF_8),
            "cut short", text.substring(0, text.length() / 2).getBytes(UTF_8),
            "more after the end", (text + "{}").getBytes(UTF_8),
            "two marks", ("\ufeff\ufeff" + text).getBytes(UTF_8),
            "not UTF-8", broken,
            "half a UTF-16 unit", Arrays.copyOf(utf16, utf16.length + 1));
    for (Map<String, byte[]> files : List.of(Samples.misshapen(), Samples.misspelled(), others)) {
      assertThat(agreed(files)).containsOnly(Verdict.BAD_INPUT);
    }
  }

  @Test
  void onEveryEncodingAndSpellingOfOneHistory() throws IOException {
    String text = Samples.EVENTFUL.text();
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      files.put(encoding, text.getBytes(Charset.forName(encoding)));
      files.put(encoding + " marked", ("\ufeff" + text).getBytes(Charset.forName(encoding)));
    }
    String escaped =
        text.replace("\n", "\r\n\t").replace("𝔸", "\\ud835\\uDD38").replace("/", "\\/");
    files.put("escaped", escaped.getBytes(UTF_8));
    assertThat(agreed(files)).extracting(Verdict::digest).containsOnly(Samples.EVENTFUL.digest());
  }

  @Test
  void onARoundThatReplacesALaterOne() throws IOException {
    Script script = new Script(Method.BALANCED_LOTTERY);
    script
        .announce(
            List.of(new Vacancy("Professor", "law", 1)),
            List.of(),
            List.of(),
            List.of(),
            new Sources(List.of(), 1001L, null))
        .append(new NewSources("C1", Script.DATE, "Mistyped", new Sources(List.of(), 1000L, null)))
        .draw();
    assertThat(agreed(Map.of("replaced", script.history().text().getBytes(UTF_8))))
        .extracting(Verdict::kind)
        .containsOnly(Kind.VERIFIES);
  }
}
