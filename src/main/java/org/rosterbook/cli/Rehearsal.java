package org.rosterbook.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.stream.Stream;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Terminal;

/**
 * The everyday commands, run once on a made-up university. The launcher has Java record the classes
 * that they load, so that later runs start faster.
 */
public final class Rehearsal {
  private static final String TABLE =
      """
      Department,Professor
      Law,4
      Botany,3
      History,7
      """;

  private static final String STAFFING =
      """
      cadre,category,sanctioned,filled
      Professor,UR,41,38
      Professor,SC,15,10
      Professor,ST,7,3
      Professor,OBC,27,20
      Professor,EWS,10,6
      """;

  private static final String ROUND_1_SIGNATURE =
      "b55e7cb2d5c613ee0b2e28d6750aabbb78c39dcc96bd9d38"
          + "c2c2e12198df95571de8e8e402a0cc48871c7089a2b3af4b";
  private static final String ROUND_2_SIGNATURE =
      "b6b6a585449b66eb12e875b64fcbab3799861a00e4dbf092"
          + "d99e969a5eac57dd3f798acf61e705fe4f093db926626807";

  /** Before both rounds, whatever this machine's clock says. */
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2023-08-23T06:00:00Z"), ZoneOffset.UTC);

  private Rehearsal() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] arguments) throws IOException {
    runIn(Path.of(arguments[0]));
    Main.main(new String[] {"--version"}); // For the entry point's own classes.
  }

  static void runIn(Path folder) throws IOException {
    String table = Files.writeString(folder.resolve("posts.csv"), TABLE).toString();
    run("read", Path.of(table), "");
    rehearseALottery(folder, table);
    rehearseAYear(folder, table);
  }

  private static void rehearseAYear(Path folder, String table) throws IOException {
    String staffing = Files.writeString(folder.resolve("staffing.csv"), STAFFING).toString();
    Path record = folder.resolve("year");
    run("init", record, "--name Rehearsal --method balanced-roster");
    run("announce", record, "--cycle A --date 2023-01-02", table);
    run("staffing", record, "--date 2023-06-30 --source Rehearsal", staffing);
    run("rules", record, "--date 2023-07-01 --reason Rehearsal --method post-based");
    run("announce", record, "--cycle B --date 2023-08-23 --dry-run", table);
    run("announce", record, "--cycle B --date 2023-08-23", table);
    run("status", record, "");
    run("verify", record, "");
    run("build", record, "--out", folder.resolve("site").toString());
  }

  private static void rehearseALottery(Path folder, String table) {
    Path record = folder.resolve("lottery");
    run("init", record, "--name Rehearsal --method balanced-lottery --demonstration");
    run("announce", record, "--cycle A --date 2023-08-23 --drand-round 1", table);
    run("draw", record, "--drand-signature " + ROUND_1_SIGNATURE);
    run("announce", record, "--cycle B --date 2023-08-23 --drand-round 2", table);
    run("draw", record, "--drand-signature " + ROUND_2_SIGNATURE);
    run("status", record, "");
    run("verify", record, "--json");
    run("build", record, "--base-url https://example.org --out", folder.resolve("site").toString());
  }

  private static void run(String command, Path subject, String options, String... paths) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    Terminal terminal = new Terminal(out, out, CLOCK, /* interactive= */ false, Map.of());
    String[][] parts = {{command, subject.toString()}, options.split(" "), paths};
    String[] line =
        Stream.of(parts).flatMap(Stream::of).filter(word -> !word.isEmpty()).toArray(String[]::new);
    if (Rosterbook.run(terminal, line) != Action.FINE) {
      throw new IllegalStateException(command + " failed: " + said);
    }
  }
}
