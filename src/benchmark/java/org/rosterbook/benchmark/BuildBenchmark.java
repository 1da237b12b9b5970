package org.rosterbook.benchmark;

import static org.rosterbook.benchmark.Results.beside;
import static org.rosterbook.benchmark.Results.heading;
import static org.rosterbook.benchmark.Results.row;
import static org.rosterbook.benchmark.Results.seconds;
import static org.rosterbook.benchmark.Stopwatch.LAUNCHER;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rosterbook.method.Method;

/** Times {@code build} under two methods, and in an older checkout, and prints the medians. */
public final class BuildBenchmark {
  /** A short build varies more, so it runs more often. */
  private static final int SMALL_ROUNDS = 7;

  private static final int LARGE_ROUNDS = 3;

  private record Contender(String name, Path launcher, University university) {}

  private BuildBenchmark() {}

  /** Takes an empty scratch folder and, to compare with, perhaps an older checkout's launcher. */
  public static void main(String[] arguments) throws IOException {
    Path scratch = Path.of(arguments[0]);
    Optional<Path> older = Stream.of(arguments).skip(1).map(Path::of).findFirst();
    heading("University", "`balanced-lottery`", "`balanced-roster`");
    Stopwatch small = time(scratch, 140, SMALL_ROUNDS, older);
    Stopwatch large = time(scratch, 1400, LARGE_ROUNDS, older);
    if (older.isPresent()) {
      heading("`build`", "The older checkout", "This checkout");
      compareReleases("140 departments", small);
      compareReleases("1,400 departments", large);
    }
  }

  private static Stopwatch time(Path scratch, int departments, int rounds, Optional<Path> older)
      throws IOException {
    University lottery = University.generate(scratch, Method.BALANCED_LOTTERY, departments, 10);
    University roster = University.generate(scratch, Method.BALANCED_ROSTER, departments, 10);
    List<Contender> contenders = new ArrayList<>();
    contenders.add(new Contender("lottery", LAUNCHER, lottery));
    contenders.add(new Contender("roster", LAUNCHER, roster));
    older.ifPresent(launcher -> contenders.add(new Contender("older", launcher, lottery)));
    Stopwatch watch = new Stopwatch(scratch);
    Path out = scratch.resolve("out");
    for (int round = 0; round < rounds; round++) {
      for (Contender each : contenders) {
        watch.time(each.name(), each.launcher(), "build", each.university().folder(), "--out", out);
        watch.prepare("rm", "-r", out);
      }
    }
    double yardstick = watch.seconds("lottery");
    row(lottery.label(), seconds(yardstick), beside(watch.seconds("roster"), yardstick));
    return watch;
  }

  private static void compareReleases(String label, Stopwatch watch) {
    double older = watch.seconds("older");
    row(label, seconds(older), beside(watch.seconds("lottery"), older));
  }
}
