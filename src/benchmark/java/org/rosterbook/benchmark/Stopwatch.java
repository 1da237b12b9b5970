package org.rosterbook.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rosterbook.testing.Tools;

/** Times whole commands, and keeps the times under names. */
final class Stopwatch {
  /** This checkout's launcher. */
  static final Path LAUNCHER = Path.of("rosterbook").toAbsolutePath();

  private final Path scratch;
  private final Map<String, List<Long>> nanos = new HashMap<>();
  private final Map<String, Long> peakKibibytes = new HashMap<>();

  Stopwatch(Path scratch) {
    this.scratch = scratch;
  }

  /** Runs a command, which must succeed. */
  void time(String name, Object... command) throws IOException {
    Path peak = scratch.resolve("peak");
    String[] timed =
        Stream.concat(Stream.of("/usr/bin/time", "-f", "%M", "-o", peak), Stream.of(command))
            .map(String::valueOf)
            .toArray(String[]::new);
    Map<String, String> environment =
        Map.of("ROSTERBOOK_CACHE", scratch.resolve("cache").toString());
    long start = System.nanoTime();
    Tools.Run run = Tools.run(scratch, environment, timed);
    note(name, start);
    if (run.exit() != 0) {
      throw new IllegalStateException(Arrays.toString(command) + ": " + run.err() + run.out());
    }
    peakKibibytes.merge(name, Long.parseLong(Files.readString(peak).strip()), Math::max);
  }

  /** Runs a command whose time is of no interest. */
  void prepare(Object... command) throws IOException {
    time("preparation", command);
  }

  void note(String name, long startNanos) {
    note(name, Duration.ofNanos(System.nanoTime() - startNanos));
  }

  void note(String name, Duration time) {
    nanos.computeIfAbsent(name, absent -> new ArrayList<>()).add(time.toNanos());
  }

  /** The median. */
  double seconds(String name) {
    List<Long> sorted = nanos.get(name).stream().sorted().toList();
    return sorted.get(sorted.size() / 2) / 1e9;
  }

  /** The highest. */
  long peakMebibytes(String name) {
    return peakKibibytes.get(name) / 1024;
  }
}
