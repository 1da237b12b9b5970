package org.rosterbook.verifier;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.rosterbook.audit.Failure;
import org.rosterbook.audit.FailureException;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.json.HistoryReader;
import org.rosterbook.io.BadInputException;
import org.rosterbook.testing.Tools;

/**
 * What two verifiers must agree on.
 *
 * @param entry the first that fails, or 0
 * @param findings every part of each, sorted
 */
record Verdict(Kind kind, int entry, String digest, List<String> findings) {
  enum Kind {
    BAD_INPUT,
    FAILURE,
    VERIFIES
  }

  static final Verdict BAD_INPUT = new Verdict(Kind.BAD_INPUT, 0, "", List.of());

  static Verdict failure(int entry) {
    return new Verdict(Kind.FAILURE, entry, "", List.of());
  }

  static Verdict ofJava(byte[] file) {
    try {
      Report report = Ledger.replay(HistoryReader.read(file, "history.json")).report();
      List<String> findings = report.findings().stream().map(Verdict::describe).sorted().toList();
      return new Verdict(Kind.VERIFIES, 0, report.history().digest(), findings);
    } catch (BadInputException refused) {
      return BAD_INPUT;
    } catch (FailureException failed) {
      Failure first = failed.failures().get(0);
      return failure(first.entry());
    }
  }

  /** Requires Java and the scripts to judge each file alike, and gives their verdicts. */
  static List<Verdict> agreed(Map<String, byte[]> files) throws IOException {
    CompletableFuture<List<Verdict>> java =
        CompletableFuture.supplyAsync(() -> files.values().stream().map(Verdict::ofJava).toList());
    List<Verdict> verdicts = ofScripts(files.values());
    assertThat(verdicts).hasSize(files.size());
    int index = 0;
    for (String name : files.keySet()) {
      Verdict ofScripts = verdicts.get(index);
      Verdict ofJava = java.join().get(index++);
      if (ofScripts.kind == ofJava.kind) {
        // First, because this names the findings that differ.
        assertThat(ofScripts.findings)
            .as(name)
            .containsExactlyInAnyOrderElementsOf(ofJava.findings);
      }
      assertThat(ofScripts).as(name).isEqualTo(ofJava);
    }
    return verdicts;
  }

  /** What the verifier's scripts say of each file. One run of Node judges them all. */
  static List<Verdict> ofScripts(Collection<byte[]> files) throws IOException {
    Path batch = Files.createTempFile("histories", null);
    try {
      Files.write(batch, files.stream().map(Base64.getEncoder()::encodeToString).toList());
      Tools.Run node =
          Tools.run(Path.of("src/test/js"), Map.of(), "node", "judge.mjs", batch.toString());
      assertThat(node.exit()).as(node.err()).isZero();
      return List.of(new ObjectMapper().readValue(node.out(), Verdict[].class));
    } finally {
      Files.delete(batch);
    }
  }

  private static String describe(Finding finding) {
    Finding.Subject subject = finding.subject();
    return Stream.of(
            finding.kind().id(),
            finding.entry(),
            finding.cycle(),
            subject.cadre(),
            subject.department(),
            subject.category(),
            finding.found(),
            finding.expected(),
            finding.reason(),
            finding.restsOn().stream().map(basis -> "" + basis.entry()).collect(joining(",")))
        .map(part -> Objects.toString(part, ""))
        .collect(joining("|"));
  }
}
