package org.rosterbook.benchmark;

import static org.rosterbook.benchmark.Results.heading;
import static org.rosterbook.benchmark.Results.row;
import static org.rosterbook.benchmark.Results.seconds;
import static org.rosterbook.benchmark.Stopwatch.LAUNCHER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.method.Method;
import org.rosterbook.testing.Beacon;
import org.rosterbook.testing.Script;

/** Times the everyday commands through an installed launcher, and prints the medians. */
public final class CommandBenchmark {
  private static final int ROUNDS = 3;
  private static final List<String> COMMANDS =
      List.of("--version", "read", "status", "announce", "verify");

  private CommandBenchmark() {}

  /** Takes an empty scratch folder. */
  public static void main(String[] arguments) throws IOException {
    Path scratch = Path.of(arguments[0]);
    Path unpacked = Files.createDirectory(scratch.resolve("unpacked"));
    Path installed = unpacked.resolve("rosterbook");
    Stopwatch install = new Stopwatch(scratch);
    install.prepare(
        "cp", LAUNCHER, LAUNCHER.resolveSibling("target/launcher/rosterbook.jar"), unpacked);
    install.time("first", installed, "--version");

    Stopwatch roster = time(installed, Method.BALANCED_ROSTER, scratch);
    Stopwatch lottery = time(installed, Method.BALANCED_LOTTERY, scratch);
    heading("Command", "`balanced-roster`", "`balanced-lottery`");
    for (String command : COMMANDS) {
      row("`" + command + "`", seconds(roster.seconds(command)), seconds(lottery.seconds(command)));
    }
    row("`draw`", "", seconds(lottery.seconds("draw")));
    System.out.println("\nThe first run after an install: " + seconds(install.seconds("first")));
  }

  private static Stopwatch time(Path launcher, Method method, Path scratch) throws IOException {
    University university = University.generate(scratch, method, 140, 10);
    Path table = university.lastTable();
    long last = university.lastRound();
    boolean draws = method == Method.BALANCED_LOTTERY;
    Stopwatch watch = new Stopwatch(scratch);
    for (int round = 0; round < ROUNDS; round++) {
      Path record = Files.createTempDirectory(scratch, "record");
      Files.copy(university.beforeLastCycle(), record.resolve(HistoryFile.NAME));
      List<Object> announce =
          new ArrayList<>(
              List.of(
                  launcher, "announce", record, table, "--cycle", "last", "--date", Script.DATE));
      if (draws) {
        announce.addAll(List.of("--drand-round", last));
      }
      watch.time("--version", launcher, "--version");
      watch.time("read", launcher, "read", table);
      watch.time("announce", announce.toArray());
      if (draws) {
        watch.time("draw", launcher, "draw", record, "--drand-signature", Beacon.signature(last));
      }
      watch.time("status", launcher, "status", record);
      watch.time("verify", launcher, "verify", record);
    }
    return watch;
  }
}
