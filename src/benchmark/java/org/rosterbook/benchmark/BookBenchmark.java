package org.rosterbook.benchmark;

import static org.rosterbook.benchmark.Results.heading;
import static org.rosterbook.benchmark.Results.row;
import static org.rosterbook.benchmark.Results.seconds;
import static org.rosterbook.benchmark.Stopwatch.LAUNCHER;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times {@code init} with the largest book. It is long, so it runs once. */
public final class BookBenchmark {
  /** The most categories and the largest k, with no two shares alike. */
  private static final String SHARES =
      IntStream.range(0, 23)
          .mapToObj(number -> "c" + number + "=" + (19 + 2 * number) + "/1000")
          .collect(Collectors.joining(",", "UR=57/1000,", ""));

  private BookBenchmark() {}

  /** Takes an empty scratch folder. */
  public static void main(String[] arguments) throws IOException {
    Stopwatch watch = new Stopwatch(Path.of(arguments[0]));
    watch.time(
        "init",
        LAUNCHER,
        "init",
        "record",
        "--name",
        "Timed",
        "--method",
        "department-lottery",
        "--shares",
        SHARES);
    heading("Time", "Peak memory");
    row(seconds(watch.seconds("init")), watch.peakMebibytes("init") + " MiB");
  }
}
