package org.rosterbook.benchmark;

import static org.rosterbook.benchmark.Results.beside;
import static org.rosterbook.benchmark.Results.heading;
import static org.rosterbook.benchmark.Results.row;
import static org.rosterbook.benchmark.Results.seconds;
import static org.rosterbook.benchmark.Stopwatch.LAUNCHER;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;
import org.rosterbook.method.Method;
import org.rosterbook.testing.Chromium;

/**
 * Times the verifier's page in Chromium, from opening it to its verdict, and prints the medians.
 */
public final class VerifierBenchmark {
  private static final int RUNS = 5;
  private static final int SLOWED_RUNS = 3;

  /** Gives the time, or fails unless the verdict is that drand's signatures passed. */
  private static final String AWAIT_VERDICT =
      """
      return new Promise((resolve, reject) => {
        setInterval(() => {
          if (document.querySelector('[data-step="drand"][data-state="passed"]')) {
            resolve(Math.round(performance.now()));
          } else if (document.querySelector("#verdict:not(.plain)")) {
            reject(new Error(document.querySelector("#verdict").textContent));
          }
        }, 20);
      });
      """;

  private VerifierBenchmark() {}

  /** Takes an empty scratch folder and, to compare with, perhaps an older checkout's launcher. */
  public static void main(String[] arguments) throws IOException {
    Path scratch = Path.of(arguments[0]);
    Path history = University.generate(scratch, Method.BALANCED_LOTTERY, 140, 10).folder();
    boolean compares = arguments.length > 1;
    Stopwatch watch = new Stopwatch(scratch);
    watch.prepare(LAUNCHER, "build", history, "--out", "ours");
    if (compares) {
      watch.prepare(arguments[1], "build", history, "--out", "older");
    }
    for (int run = 0; run < RUNS; run++) {
      watch.note("ours", time(scratch.resolve("ours"), 1));
      if (compares) {
        watch.note("older", time(scratch.resolve("older"), 1));
      }
    }
    for (int run = 0; run < SLOWED_RUNS; run++) {
      watch.note("slowed", time(scratch.resolve("ours"), 6));
    }
    heading("Processor slowed", "Time to the verdict");
    row("No", seconds(watch.seconds("ours")));
    row("Six times", seconds(watch.seconds("slowed")));
    if (compares) {
      heading("The older checkout", "This checkout");
      row(seconds(watch.seconds("older")), beside(watch.seconds("ours"), watch.seconds("older")));
    }
  }

  /** Each run has a new browser, which has compiled nothing yet. */
  private static Duration time(Path site, int slowdown) {
    ChromeDriver browser = Chromium.start();
    try {
      browser.manage().timeouts().scriptTimeout(Duration.ofMinutes(5));
      browser.executeCdpCommand("Emulation.setCPUThrottlingRate", Map.of("rate", slowdown));
      browser.get(site.resolve("verifier.html").toUri().toString());
      return Duration.ofMillis((Long) browser.executeScript(AWAIT_VERDICT));
    } finally {
      browser.quit();
    }
  }
}
