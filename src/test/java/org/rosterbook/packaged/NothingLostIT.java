package org.rosterbook.packaged;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.packaged.Installed.fine;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.method.Method;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Trees;

class NothingLostIT {
  @TempDir Path folder;

  @BeforeEach
  void start() throws IOException {
    new HistoryFile(folder)
        .create(Histories.random(Method.UNIVERSITY_ROSTER, Shares.CENTRAL, 300, 3, 8, 1));
    Files.writeString(folder.resolve("posts.csv"), "department,cadre,vacancies\nLaw,Professor,2\n");
  }

  /** The launcher itself, which a test can stop, with the cache that the shell's commands use. */
  private ProcessBuilder rosterbook(String... arguments) {
    ProcessBuilder builder = new ProcessBuilder(Installed.HOME.resolve("rosterbook").toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().put("ROSTERBOOK_CACHE", Installed.CACHE.toString());
    return builder.directory(folder.toFile());
  }

  private Process announce(String cycle) throws IOException {
    return rosterbook("announce", ".", "posts.csv", "--date", "2024-01-01", "--cycle", cycle)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private List<String> cycles() {
    return Ledger.replay(new HistoryFile(folder).read()).report().cycles().stream()
        .map(Cycle::id)
        .toList();
  }

  @Test
  void aKillInTheMiddleOfAWriteLeavesTheOldHistoryOrTheNewOne() throws Exception {
    Path draft = folder.resolve(".history.draft");
    int killed = 0;
    for (int attempt = 0; attempt < 6; attempt++) {
      List<String> before = cycles();
      Files.deleteIfExists(draft);
      Process process = announce("kill " + attempt);
      // Each attempt waits for a later moment: the draft's first byte, its last, its renaming.
      while (process.isAlive() && !Files.exists(draft)) {
        Thread.onSpinWait();
      }
      while (process.isAlive()
          && Files.exists(draft)
          && attempt % 3 > 0
          && (attempt % 3 == 2 || draft.toFile().length() == 0)) {
        Thread.onSpinWait();
      }
      killed += process.destroyForcibly().waitFor() == 0 ? 0 : 1;
      assertThat(cycles())
          .startsWith(before.toArray(String[]::new))
          .hasSizeBetween(before.size(), before.size() + 1);
    }
    assertThat(killed).isPositive();
    Files.writeString(draft, "{\"format\": 1, \"entr");
    assertThat(announce("after").waitFor()).isZero();
    assertThat(cycles()).endsWith("after");
  }

  @Test
  void ofCommandsThatRaceEachAppendsInTurnOrIsRefused() throws Exception {
    Map<String, Process> racers = new TreeMap<>();
    for (String cycle : List.of("a", "b", "c", "d")) {
      racers.put(cycle, announce(cycle));
    }
    List<String> won = new ArrayList<>();
    for (Map.Entry<String, Process> racer : racers.entrySet()) {
      assertThat(racer.getValue().waitFor()).isIn(0, 2);
      if (racer.getValue().exitValue() == 0) {
        won.add(racer.getKey());
      }
    }
    assertThat(cycles().stream().skip(8)).isNotEmpty().containsExactlyInAnyOrderElementsOf(won);
  }

  @Test
  void aSecondCommandIsRefusedWhileTheFirstHoldsTheLock() {
    String command = "rosterbook announce . posts.csv --date 2024-01-01 --cycle second";
    new HistoryFile(folder)
        .extend(
            history -> {
              assertThat(Installed.shell(folder, Map.of(), command).err())
                  .contains("another command is writing");
              return history;
            },
            history -> history);
    assertThat(fine(folder, command)).contains("Cycle second");
  }

  @Test
  void anInterruptedBuildLeavesTheLastSiteAndNothingElse() throws Exception {
    Path out = folder.resolve("sites/www");
    fine(folder, "rosterbook init small --name U --method as-published");
    fine(folder, "rosterbook build small --out sites/www");
    Map<String, String> before = Trees.digests(out);
    Process build = rosterbook("build", ".", "--out", out.toString()).start();

    File area = out.resolve(".rosterbook-build").toFile();
    // It holds its lock alone until the build has started.
    while (build.isAlive() && requireNonNullElse(area.list(), new String[0]).length < 2) {
      Thread.sleep(5);
    }
    build.destroy();
    assertThat(build.waitFor()).isNotZero();
    assertThat(area).doesNotExist();
    assertThat(out.getParent().toFile().list()).containsOnly("www");
    assertThat(Trees.digests(out)).isEqualTo(before);
  }

  /** A limit on the size of files stands for a full disk. It does not apply to a pipe. */
  @Test
  void onAFullDiskACommandLeavesNothingAndCanBeRunAgain() {
    Map<String, Integer> blocksFree =
        Map.of(
            "rosterbook secret new", 0,
            "rosterbook init new --name U --method as-published --repository", 100);
    blocksFree.forEach(
        (command, blocks) -> {
          assertThat(
                  fine(
                      folder, "rm -rf new; (ulimit -f " + blocks + "; " + command + ") 2>&1 | cat"))
              .contains("cannot be written", "Nothing was changed");
          assertThat(folder.resolve("new")).doesNotExist();
          fine(folder, command);
        });
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDeviceIsAnErrorAndAClosedPipeIsNot() {
    assertThat(Installed.shell(folder, Map.of(), "rosterbook verify . --json > /dev/full").exit())
        .isEqualTo(2);
    assertThat(fine(folder, "{ rosterbook verify . --json && echo fine > exit; } | true; cat exit"))
        .isEqualTo("fine\n");
  }
}
