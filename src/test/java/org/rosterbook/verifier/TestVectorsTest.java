package org.rosterbook.verifier;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.testing.StaffRows.staffRow;
import static org.rosterbook.testing.StaffRows.withBacklog;
import static org.rosterbook.testing.StaffRows.withByReservation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Report;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Total;
import org.rosterbook.history.History;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Books;
import org.rosterbook.method.BuiltInRoster;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Tickets;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Chance;
import org.rosterbook.rounding.Roster;
import org.rosterbook.rounding.Shares;
import org.rosterbook.rounding.TableRounding;
import org.rosterbook.seed.Secrets;
import org.rosterbook.seed.Seed;
import org.rosterbook.seed.Sha256;
import org.rosterbook.testing.Beacon;
import org.rosterbook.testing.Script;
import org.rosterbook.witness.Cosignature;
import org.rosterbook.witness.MerkleTree;
import org.rosterbook.witness.SigningKey;

class TestVectorsTest {
  static final Shares SMALL = Shares.parse("UR=50%,SC=1/6,OBC=1/3");

  private static final Path PAGE = Path.of("docs/test-vectors.md");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```\\w+\n(.*?)\n```$");
  private static final String CADRE = "Professor";
  private static final String SECRET = "0123456789abcdef".repeat(4);
  private static final String PREVIOUS = "ab".repeat(32);
  private static final List<String> SECRETS = List.of(SECRET, "f".repeat(64));
  private static final Seed SEED = Seed.of(PREVIOUS, SECRETS, Beacon.signature(1000), "047");
  private static final SigningKey WITNESS =
      new SigningKey("witness.example", HexFormat.of().parseHex(SECRET));

  @Test
  void everyBlockIsWhatJavaGives() throws IOException {
    Script lottery = lottery();
    List<String> all =
        List.of(
            "secret  " + SECRET + "\nsha256  " + Secrets.commitment(SECRET),
            seed(),
            picks(),
            stream(),
            new String(Books.of(SMALL).text(), US_ASCII).stripTrailing(),
            Books.digest(SMALL),
            centralBook(),
            modelRoster(),
            rounding(),
            file(lottery.history()),
            lottery.history().entries().stream()
                .map(link -> "entry " + link.number() + "  " + link.digest())
                .collect(joining("\n")),
            lottery.ledger.report().cycles().stream()
                .map(TestVectorsTest::tickets)
                .collect(joining("\n\n")),
            witnessKeys(),
            Cosignature.sign(
                    WITNESS,
                    MerkleTree.of(lottery.history()).checkpoint("example.org/roster"),
                    Instant.ofEpochSecond(1_900_000_000))
                .note()
                .stripTrailing(),
            roots(lottery.history()),
            file(staffed().history()),
            results(staffed()),
            nearestPlacing(),
            file(postBased().history()),
            placings(postBased()) + "\n" + results(postBased()));
    assertThat(blocks()).containsExactlyElementsOf(all);
  }

  @Test
  void thePrintedHistoryVerifies() throws IOException {
    Verdict verdict = Verdict.ofJava(printedHistory());
    assertThat(verdict.digest()).isEqualTo(lottery().history().digest());
  }

  static byte[] printedHistory() throws IOException {
    return blocks().stream()
        .filter(block -> block.startsWith("{"))
        .findFirst()
        .orElseThrow()
        .getBytes(UTF_8);
  }

  private static List<String> blocks() throws IOException {
    return BLOCK.matcher(Files.readString(PAGE)).results().map(block -> block.group(1)).toList();
  }

  private static String witnessKeys() {
    return "secret  " + SECRET + "\nkey     " + WITNESS.publicKey();
  }

  private static String roots(History history) {
    return history.entries().stream()
        .map(last -> MerkleTree.of(new History(history.entries().subList(0, last.number()))))
        .map(tree -> tree.checkpoint("any"))
        .map(checkpoint -> "size " + checkpoint.size() + "  " + checkpoint.root())
        .collect(joining("\n"));
  }

  private static String seed() {
    return String.join(
        "\n",
        "previous    " + PREVIOUS,
        "secrets[0]  " + SECRETS.get(0),
        "secrets[1]  " + SECRETS.get(1),
        "drand       " + Beacon.signature(1000),
        "event       047",
        "seed        " + SEED.hex());
  }

  private static String picks() {
    Seed.Use use = Seed.Use.DEPARTMENT_ROSTER;
    return String.join(
        "\n",
        "KEY(\"department-roster\", \"Professor\", \"physics\")",
        "  " + Sha256.ofLines(List.of(use.label(), SEED.hex(), CADRE, "physics")),
        "PICK of the same, with k = 200",
        "  " + SEED.pick(200, use, CADRE, "physics"));
  }

  private static String stream() {
    List<String> lines = new ArrayList<>();
    for (int bound : List.of(65536, 40000, 6)) {
      Chance stream = SEED.stream(Seed.Use.SHUFFLE, CADRE, "physics");
      lines.add("below(" + bound + ")  " + spaced(18, draw -> stream.below(bound)));
    }
    return String.join("\n", lines);
  }

  private static String centralBook() {
    List<String> first = Books.of(Shares.CENTRAL).roster(1).categoryIds(Shares.CENTRAL);
    return String.join(
        "\n",
        "shares           " + Shares.CENTRAL,
        "roster 1 begins  " + spaced(14, first::get),
        "digest           " + Books.digest(Shares.CENTRAL));
  }

  private static String modelRoster() {
    Shares shares = Shares.parse("UR=30%,SC=20%,ST=10%,OBC=40%");
    return String.join(
        "\n",
        "shares      " + shares,
        "unreserved  " + shares.categories().get(0),
        "points      " + String.join(" ", Roster.model(shares, 0).categoryIds(shares)));
  }

  private static String rounding() {
    List<String> departments = List.of("botany ", "law    ", "physics");
    int[] vacancies = {2, 1, 4};
    int[][] posts = TableRounding.round(SMALL, vacancies, SEED.stream(Seed.Use.ROUNDING, CADRE));
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < posts.length; row++) {
      int[] counts = posts[row];
      lines.add(
          departments.get(row)
              + "  count "
              + vacancies[row]
              + "  gets "
              + spaced(counts.length, j -> SMALL.categories().get(j) + "=" + counts[j]));
    }
    return String.join("\n", lines);
  }

  private static Script lottery() {
    return new Script(
            "The \"Small\" University", Rules.of(Method.BALANCED_LOTTERY, SMALL, "UR", null))
        .department("physics", "Physics", Map.of("hi", "भौतिकी"))
        .department("law", "Law", Map.of())
        .department("botany", "Botany", Map.of())
        .cycle(
            List.of(
                new Vacancy(CADRE, "physics", 2),
                new Vacancy(CADRE, "law", 1),
                new Vacancy(CADRE, "botany", 1)))
        .cycle(List.of(new Vacancy(CADRE, "physics", 1), new Vacancy(CADRE, "law", 3)));
  }

  private static Script staffed() {
    return new Script("Small", Rules.of(Method.AS_PUBLISHED, SMALL, "UR", null))
        .cycle(List.of(new Vacancy(CADRE, "law", 3, Map.of("OBC", 3), 0)))
        .outcome(Script.DATE, new OutcomeRow(CADRE, null, "OBC", 1, 1, 1, 0))
        .staffing(
            Script.DATE,
            staffRow(CADRE, "UR", 12, 13),
            withBacklog(withByReservation(staffRow(CADRE, "SC", 3, 3), 2), 0),
            staffRow(CADRE, "OBC", 4, 2),
            new StaffRow(CADRE, null, PwbdPlace.EXTRA, 1, 0, null, null))
        .announce(
            List.of(),
            List.of(new Posts(CADRE, "law", "OBC", 1)),
            List.of(new Posts(CADRE, "law", "UR", 1)),
            List.of(),
            null)
        .draw();
  }

  private static String nearestPlacing() {
    Rules.FixedRoster roster =
        Rules.FixedRoster.of(BuiltInRoster.named("central-200").orElseThrow(), 1);
    return placings(
        new Script("Placed", Rules.of(Method.BALANCED_ROSTER, Shares.CENTRAL, "UR", roster))
            .cycle(inThreeDepartments(3, 2, 2))
            .cycle(inThreeDepartments(1, 3, 3)));
  }

  private static Script postBased() {
    return new Script("Small", Rules.of(Method.POST_BASED, SMALL, "UR", null))
        .staffing(
            Script.DATE,
            new StaffRow(CADRE, null, null, 18, null, null, null),
            new StaffRow(CADRE, "SC", null, null, null, 3, null),
            new StaffRow(CADRE, "OBC", null, null, 2, null, null))
        .totals(new Total(CADRE, "UR", 1))
        .announce(List.of(new Vacancy(CADRE, "urdu", 1)), List.of(), List.of(), List.of(), null)
        .cancel()
        .totals(new Total(CADRE, "UR", 4), new Total(CADRE, "SC", 2), new Total(CADRE, "OBC", 1))
        .cycle(inThreeDepartments(3, 2, 2));
  }

  private static List<Vacancy> inThreeDepartments(int botany, int law, int urdu) {
    return List.of(
        new Vacancy(CADRE, "botany", botany),
        new Vacancy(CADRE, "law", law),
        new Vacancy(CADRE, "urdu", urdu));
  }

  /** Each cycle's list, and the department of each of its posts. */
  private static String placings(Script script) {
    List<String> lines = new ArrayList<>();
    for (Cycle cycle : script.ledger.report().cycles()) {
      List<String> ids = cycle.rules().get(CADRE).shares().categories();
      lines.add(
          cycle.allocations().get(0).outcome().placing().posts().stream()
              .map(post -> ids.get(post.category()) + ":" + post.department())
              .collect(joining(" ", cycle.id() + "  ", "")));
    }
    return String.join("\n", lines);
  }

  /** The digest, and the findings that rest on other entries. */
  private static String results(Script script) {
    Report report = script.ledger.report();
    return report.findings().stream()
        .filter(finding -> !finding.restsOn().isEmpty())
        .map(
            each ->
                String.join(
                    "  ",
                    each.kind().id(),
                    "entry " + each.entry(),
                    each.subject().category(),
                    "found " + each.found(),
                    "expected " + each.expected(),
                    "rests on "
                        + spaced(each.restsOn().size(), at -> each.restsOn().get(at).entry())))
        .sorted()
        .collect(joining("\n", "digest  " + report.history().digest() + "\n", ""));
  }

  private static String file(History history) {
    return history.entries().stream()
        .map(ChainedEntry::canonical)
        .collect(joining(",\n", "{\"format\":" + history.format() + ",\"entries\":[\n", "\n]}"));
  }

  private static String tickets(Cycle cycle) {
    Tickets tickets = cycle.allocations().get(0).outcome().tickets();
    return "cycle "
        + cycle.id()
        + ", winner "
        + tickets.winner()
        + IntStream.rangeClosed(1, tickets.count())
            .mapToObj(t -> "\nticket " + t + "  " + spaced(SMALL.size(), j -> tickets.total(t, j)))
            .collect(joining());
  }

  private static String spaced(int count, IntFunction<Object> item) {
    return IntStream.range(0, count).mapToObj(item).map(String::valueOf).collect(joining(" "));
  }
}
