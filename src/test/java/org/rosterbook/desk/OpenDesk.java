package org.rosterbook.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.cli.record.DeskCommand;
import org.rosterbook.desk.task.Workplace;
import org.rosterbook.io.Download;
import org.rosterbook.register.InstitutionRequest;
import org.rosterbook.register.Register;
import org.rosterbook.register.RulesRequest;
import org.rosterbook.testing.Tools;

/** A desk that a test starts on loopback, for the folder "record" in a scratch folder. */
final class OpenDesk implements AutoCloseable {
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2030-01-01T12:00:00Z"), ZoneOffset.UTC);

  final Path scratch;
  final Path record;
  final Desk desk;
  private final List<Throwable> faults = Collections.synchronizedList(new ArrayList<>());

  /**
   * No draw may ask a public relay, so the default is the address of nothing that can be fetched.
   */
  OpenDesk(Path scratch) {
    this(scratch, "no relay");
  }

  OpenDesk(Path scratch, String relay) {
    this.scratch = scratch;
    record = scratch.resolve("record");
    Workplace place =
        new Workplace(
            record,
            CLOCK,
            DeskCommand::word,
            List.of(relay),
            () -> new Download(Duration.ofSeconds(20), Map.of()));
    desk = new Desk(place, 0, faults::add);
  }

  /** Starts a record without the desk. */
  OpenDesk started(String method) {
    return started(method, null);
  }

  OpenDesk started(String method, @Nullable String shares) {
    return started(method, shares, /* demonstration= */ true);
  }

  OpenDesk startedForReal(String method) {
    return started(method, null, /* demonstration= */ false);
  }

  private OpenDesk started(String method, @Nullable String shares, boolean demonstration) {
    RulesRequest rules = new RulesRequest(method, shares, null, null, null, null);
    new Register(record, CLOCK)
        .start(new InstitutionRequest("Test University", demonstration, rules, null).compose());
    return this;
  }

  String history() throws IOException {
    return Files.readString(record.resolve("history.json"));
  }

  /** Runs the commands that the desk showed, in a shell and from nothing, and compares. */
  void requireSameHistoryFrom(List<String> commands) throws IOException {
    Path byTheDesk = Files.move(record, scratch.resolve("by the desk"));
    Files.writeString(
        scratch.resolve("commands.sh"),
        """
        rosterbook() { "$JAVA" -XX:TieredStopAtLevel=1 org.rosterbook.cli.Main "$@"; }
        """
            + String.join("\n", commands));
    Map<String, String> environment =
        Map.of(
            "LC_ALL", "C.UTF-8",
            "JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "CLASSPATH", System.getProperty("java.class.path"));
    Tools.Run run = Tools.run(scratch, environment, "sh", "-eu", "commands.sh");
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    assertThat(record.resolve("history.json"))
        .hasSameBinaryContentAs(byTheDesk.resolve("history.json"));
  }

  static SortedMap<String, String> unzip(byte[] zip) throws IOException {
    SortedMap<String, String> files = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
      }
    }
    return files;
  }

  @Override
  public void close() {
    desk.close();
    assertThat(faults).isEmpty();
  }
}
