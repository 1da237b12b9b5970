package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.method.Award;
import org.rosterbook.site.theme.FindingWords;
import org.rosterbook.testing.Tools;

/** Runs commands in this process, on a history in a scratch folder, on 1 January 2030. */
final class Cli {
  static final Clock CLOCK = Clock.fixed(Instant.parse("2030-01-01T12:00:00Z"), ZoneOffset.UTC);

  final Path scratch;
  final Path record;
  private int files;

  Cli(Path scratch) {
    this.scratch = scratch;
    this.record = scratch.resolve("record");
  }

  static Tools.Run run(Object... arguments) {
    return run(CLOCK, false, Map.of(), arguments);
  }

  /** Runs with the clock at another time. */
  static Tools.Run at(Instant time, Object... arguments) {
    return run(Clock.fixed(time, ZoneOffset.UTC), false, Map.of(), arguments);
  }

  static Tools.Run onTerminal(Object... arguments) {
    return run(CLOCK, true, Map.of(), arguments);
  }

  static Tools.Run inEnvironment(Map<String, String> environment, Object... arguments) {
    return run(CLOCK, false, environment, arguments);
  }

  private static Tools.Run run(
      Clock clock, boolean interactive, Map<String, String> environment, Object[] arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words =
        Stream.of(arguments)
            .flatMap(each -> each instanceof Object[] many ? Stream.of(many) : Stream.of(each))
            .map(String::valueOf)
            .toArray(String[]::new);
    int exit =
        Rosterbook.run(
            new Terminal(
                new PrintWriter(out), new PrintWriter(err), clock, interactive, environment),
            words);
    assertThat(err.toString()).doesNotContain("A fault in Rosterbook", "\tat ");
    return new Tools.Run(exit, out.toString(), err.toString());
  }

  static String fine(Object... arguments) {
    Tools.Run run = run(arguments);
    assertThat(run.exit()).as(run.err()).isZero();
    return run.out();
  }

  static String fails(Object... arguments) {
    Tools.Run run = run(arguments);
    assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(1);
    return run.err();
  }

  /** Expects exit 2 with the history untouched, and gives the message. */
  String refused(Object... arguments) {
    String before = text();
    Tools.Run run = run(arguments);
    assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(2);
    assertThat(text()).isEqualTo(before);
    return run.err();
  }

  Cli init(String method, Object... options) {
    fine("init", record, "--name", "Test University", "--method", method, options);
    return this;
  }

  /** The arguments that announce these {@code department,cadre,vacancies} rows. */
  Object[] announce(String cycle, String rows, Object... options) {
    return announceTable(cycle, "department,cadre,vacancies\n" + rows, options);
  }

  Object[] announceTable(String cycle, String table, Object... options) {
    return Stream.concat(
            Stream.of("announce", record, file(table), "--cycle", cycle, "--date", "2030-01-01"),
            Stream.of(options))
        .toArray();
  }

  /** The arguments of a command that takes a date and a reason. */
  Object[] change(String command, Object... options) {
    return Stream.concat(
            Stream.of(command, record, "--date", "2030-01-01", "--reason", "As ordered"),
            Stream.of(options))
        .toArray();
  }

  Path file(String content) {
    return write(scratch.resolve("file-" + ++files + ".csv"), content);
  }

  static Path write(Path file, String content) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  String text() {
    Path file = record.resolve("history.json");
    try {
      return Files.exists(file) ? Files.readString(file) : "";
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Report report() {
    return Ledger.replay(new HistoryFile(record).read()).report();
  }

  List<String> findings(Finding.Kind kind) {
    Report report = report();
    return report.findings().stream()
        .filter(finding -> finding.kind() == kind)
        .map(finding -> FindingWords.forPrograms(report, finding))
        .toList();
  }

  /** A department's categories in a cycle of the first cadre, in order. */
  String posts(int cycle, String department) {
    Allocation allocation = report().cycles().get(cycle - 1).allocations().get(0);
    Award award =
        allocation.outcome().awards().stream()
            .filter(each -> each.department().equals(department))
            .findAny()
            .orElseThrow();
    return award.categories().stream()
        .map(allocation.rules().shares().categories()::get)
        .collect(Collectors.joining(" "));
  }

  static JsonNode json(String text) {
    try {
      return new ObjectMapper().readTree(text);
    } catch (IOException malformed) {
      throw new UncheckedIOException(malformed);
    }
  }
}
