package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.History;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.method.Books;
import org.rosterbook.method.Method;
import org.rosterbook.rounding.Shares;
import org.rosterbook.seed.Sha256;
import org.rosterbook.testing.Trees;

/** Released histories and what they verify to. The fixtures are never regenerated. */
class FrozenFormatTest extends CommandTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");
  private static final Path FORMAT_2 = Path.of("src/test/resources/format-2");
  private static final Path FORMAT_3 = Path.of("src/test/resources/format-3");
  private static final Path WITNESSED = FORMAT_2.resolve("witnessed");

  /** The kinds of finding that release 1.0.0 knew. A later release may add kinds. */
  private static final Set<String> FIRST_KINDS =
      Set.of(
          "sources-replaced",
          "turned-unreserved",
          "advertisement-differs",
          "not-advertised",
          "reserved-post-withdrawn",
          "unmatched-posts",
          "late-opening-balance",
          "late-start",
          "period-ended",
          "entitlement-dropped",
          "closed-with-shortfall",
          "university-quota",
          "department-quota",
          "all-periods-quota",
          "net-quota");

  static List<Path> histories() throws IOException {
    List<Path> histories = new ArrayList<>();
    for (Path folder : List.of(FORMAT_1, FORMAT_2, FORMAT_3)) {
      try (Stream<Path> files = Files.list(folder)) {
        files.filter(file -> file.toString().endsWith(".json")).sorted().forEach(histories::add);
      }
    }
    return histories;
  }

  @ParameterizedTest
  @MethodSource("histories")
  void verifiesToTheSameResultAndGivesTheSameDownloads(Path history) throws IOException {
    JsonNode frozen =
        Cli.json(
            Files.readString(history.resolveSibling("verdicts").resolve(history.getFileName())));
    Set<String> knownKinds =
        history.startsWith(FORMAT_1)
            ? FIRST_KINDS
            : Set.copyOf(Files.readAllLines(history.resolveSibling("finding-kinds.txt")));
    JsonNode verdict = Cli.json(fine("verify", history, "--json"));
    verdict.get("findings").forEach(finding -> ((ObjectNode) finding).remove("message"));
    assertThat(verdict.get("digest")).isEqualTo(frozen.get("digest"));
    assertThat(verdict.get("findings"))
        .filteredOn(finding -> knownKinds.contains(finding.get("kind").asText()))
        .containsExactlyInAnyOrderElementsOf(frozen.get("findings"));

    Path site = cli.scratch.resolve("site");
    Cli.write(cli.record.resolve("history.json"), Files.readString(history));
    fine("build", cli.record, "--out", site);
    for (Map.Entry<String, JsonNode> file : frozen.get("files").properties()) {
      assertThat(Sha256.of(Files.readAllBytes(site.resolve(file.getKey()))))
          .as(file.getKey())
          .isEqualTo(file.getValue().asText());
    }
    frozen.get("paths").forEach(path -> assertThat(site.resolve(path.asText())).exists());
    for (Map.Entry<String, JsonNode> table : frozen.path("rows").properties()) {
      // A later release may add columns after these.
      assertThat(Files.readAllLines(site.resolve(table.getKey())))
          .zipSatisfy(
              table.getValue(),
              (now, then) -> assertThat(now + ",").startsWith(then.asText() + ","));
    }
  }

  @Test
  void theWitnessedHistoryKeepsItsVerdictOnEachDraw() throws IOException {
    Cli.write(
        cli.record.resolve("history.json"), Files.readString(FORMAT_2.resolve("witnessed.json")));
    String key = Files.readString(WITNESSED.resolve("key.txt")).strip();
    Object[] verify = {"verify", cli.record, "--witness", key, "--origin", "example.edu/roster"};
    Object[] sinceB = {"--since", "B", "--json"};
    JsonNode frozen = Cli.json(Files.readString(WITNESSED.resolve("verdict.json")));

    String fromTheWitness =
        fine(verify, sinceB, "--cosignatures", WITNESSED.resolve("cosignatures.txt"));
    assertThat(Cli.json(fromTheWitness).get("witnesses")).isEqualTo(frozen);

    for (String path : Trees.read(WITNESSED).keySet()) {
      Cli.write(cli.record.resolve(path), Files.readString(WITNESSED.resolve(path)));
    }
    assertThat(Cli.json(fine(verify, sinceB)).get("witnesses")).isEqualTo(frozen);
    assertThat(Cli.fails(verify)).contains("did not witness the draw of cycle \"A\" in time");
  }

  @Test
  void everyMethodAndEveryKindOfEntryIsFrozen() throws IOException {
    List<History> all = histories().stream().map(HistoryFile::read).toList();
    assertThat(all)
        .map(history -> history.institution().rules().method())
        .contains(Method.values());
    assertThat(all.stream().flatMap(history -> history.entries().stream()))
        .map(chained -> chained.entry().kind())
        .contains(Entry.Kind.values());
  }

  @Test
  void everyFieldThatALaterFormatAddsIsFrozen() throws IOException {
    JsonNode schema = Cli.json(Files.readString(Path.of("docs/history.schema.json"))).get("$defs");
    List<JsonNode> entries =
        histories().stream()
            .flatMap(file -> HistoryFile.read(file).entries().stream())
            .<JsonNode>map(ChainedEntry::tree)
            .toList();
    for (String type : List.of("rules", "staffing", "outcome", "notice", "cancellation")) {
      List<JsonNode> ofType =
          entries.stream().filter(entry -> entry.get("type").asText().equals(type)).toList();
      requireEveryField(schema.get(type + "-entry"), ofType);
      if (List.of("staffing", "outcome").contains(type)) {
        List<JsonNode> rows = new ArrayList<>();
        ofType.forEach(entry -> entry.get("rows").forEach(rows::add));
        requireEveryField(schema.get(type.equals("staffing") ? "staffRow" : "outcomeRow"), rows);
      }
    }
  }

  private static void requireEveryField(JsonNode form, List<JsonNode> frozen) {
    assertThat(form.get("properties").properties())
        .map(Map.Entry::getKey)
        .allMatch(field -> frozen.stream().anyMatch(object -> object.has(field)));
  }

  @Test
  void theBooksKeepTheirDigests() throws IOException {
    assertThat(Files.readAllLines(FORMAT_1.resolve("books.txt")))
        .hasSize(7)
        .allSatisfy(
            line -> assertThat(line).startsWith(Books.digest(Shares.parse(line.substring(65)))));
  }
}
