package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fine;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.rosterbook.seed.Quicknet;
import org.rosterbook.testing.Beacon;
import org.rosterbook.testing.Tools;

/** A real record, not a demonstration, and a witness of it, in the days around a real round. */
abstract class WitnessScene extends CommandTest {
  static final String ORIGIN = "university.example/roster";
  static final long ROUND = 657_413;
  static final Instant ROUND_TIME = Quicknet.timeOf(ROUND);
  static final Instant EARLY = ROUND_TIME.minus(Duration.ofDays(3));

  Path keyFile;
  Path kept;
  String key;

  @BeforeEach
  void makeAWitnessAndARecord() {
    keyFile = cli.scratch.resolve("private");
    kept = cli.scratch.resolve("kept");
    key = fine("witness-key", keyFile, "--name", "teachers.example").strip();
    cli.init("department-lottery");
  }

  /** Another history with the same first entry. */
  Cli fork(String name) {
    return new Cli(cli.scratch.resolve(name)).init("department-lottery");
  }

  /** Whoever runs the commands can set the clock, so this is also how a forger backdates. */
  static void announce(Cli on, String cycle, String department, Object... options) {
    Path table = on.file("department,cadre,vacancies\n" + department + ",Professor,2\n");
    Object[] notice = {"announce", on.record, table, "--cycle", cycle, "--date", "2023-09-12"};
    Tools.Run run = Cli.at(EARLY, notice, "--new", department, options);
    assertThat(run.exit()).as(run.err()).isZero();
  }

  static void announce(Cli on, String note) {
    announce(on, "1", "Law", "--drand-round", ROUND, "--note", note);
  }

  static void draw(Cli on, Object... options) {
    fine("draw", on.record, "--drand-signature", Beacon.signature(ROUND), options);
  }

  Tools.Run witness(Instant time, Object site, String origin) {
    return Cli.at(time, "witness", site, "--key", keyFile, "--keep", kept, "--origin", origin);
  }

  /** The file that the witness prints. */
  Path cosign(Instant time, Cli on, String origin) {
    Tools.Run run = witness(time, on.record, origin);
    assertThat(run.exit()).as(run.err()).isZero();
    return cli.file(run.out());
  }

  String cosignAndKeep(Instant time, Cli on) {
    return fine("witnessed", on.record, cosign(time, on, ORIGIN), "--witness", key);
  }

  /** Lists a second witness, which then signs a notice that is never published. Gives its key. */
  String showAnotherWitnessAnotherNotice() {
    Path otherKeyFile = cli.scratch.resolve("other-private");
    String otherKey = fine("witness-key", otherKeyFile, "--name", "paper.example").strip();
    Path otherKept = cli.scratch.resolve("other-kept");
    Object[] options = {"--key", otherKeyFile, "--keep", otherKept, "--origin", ORIGIN};
    Path signed = cli.file(Cli.at(EARLY, "witness", cli.record, options).out());
    fine("witnessed", cli.record, signed, "--witness", otherKey);
    Cli unpublished = fork("unpublished");
    announce(unpublished, "Another wording");
    assertThat(Cli.at(EARLY, "witness", unpublished.record, options).exit()).isZero();
    return otherKey;
  }

  Object[] verify(Object target) {
    return new Object[] {"verify", target, "--witness", key, "--origin", ORIGIN};
  }

  Path build(Object... options) {
    Path site = cli.scratch.resolve("public");
    fine("build", cli.record, "--out", site, options);
    return site;
  }
}
