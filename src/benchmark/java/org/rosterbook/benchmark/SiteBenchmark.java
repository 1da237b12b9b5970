package org.rosterbook.benchmark;

import static org.rosterbook.benchmark.Results.beside;
import static org.rosterbook.benchmark.Results.heading;
import static org.rosterbook.benchmark.Results.row;
import static org.rosterbook.benchmark.Results.seconds;
import static org.rosterbook.benchmark.Stopwatch.LAUNCHER;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.rosterbook.method.Method;

/** Times {@code build} in turn with Hugo and with a running preview, and prints the medians. */
public final class SiteBenchmark {
  private static final int ROUNDS = 3;

  private SiteBenchmark() {}

  /** Takes an empty scratch folder. */
  public static void main(String[] arguments) throws IOException {
    Path scratch = Path.of(arguments[0]);
    heading("University", "Pages", "Cells", "Hugo", "`build`", "Rebuild", "Peak memory");
    time(University.generate(scratch, Method.BALANCED_LOTTERY, 140, 10), scratch);
    time(University.generate(scratch, Method.BALANCED_LOTTERY, 1400, 10), scratch);
    time(University.generate(scratch, Method.BALANCED_LOTTERY, 140, 100), scratch);
  }

  private static void time(University university, Path scratch) throws IOException {
    Stopwatch watch = new Stopwatch(scratch);
    Path history = university.folder();
    Path out = scratch.resolve("out");
    watch.prepare(LAUNCHER, "build", history, "--out", out);
    HugoSite hugo = HugoSite.mirror(out, history.resolveSibling("hugo"));
    try (RunningPreview preview = new RunningPreview(LAUNCHER, history)) {
      for (int round = 0; round < ROUNDS; round++) {
        watch.prepare("rm", "-r", out);
        watch.time("build", LAUNCHER, "build", history, "--out", out.resolve("ours"));
        watch.time(
            "hugo",
            "hugo",
            "--quiet",
            "--source",
            hugo.folder(),
            "--destination",
            out.resolve("hugo"));
        long start = System.nanoTime();
        preview.rebuild();
        watch.note("rebuild", start);
      }
    }
    watch.prepare("rm", "-r", out);
    double yardstick = watch.seconds("hugo");
    row(
        university.label(),
        String.format(Locale.ROOT, "%,d", hugo.pages()),
        String.format(Locale.ROOT, "%,d", hugo.cells()),
        seconds(yardstick),
        beside(watch.seconds("build"), yardstick),
        beside(watch.seconds("rebuild"), yardstick),
        watch.peakMebibytes("build") + " MiB");
  }
}
