package org.rosterbook.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.register.SourcesRequest;
import picocli.CommandLine.Option;

/** Where a draw's randomness will come from. */
public final class SourceOptions {
  @Option(
      names = "--drand-time",
      paramLabel = "TIME",
      description =
          "Use the first drand round from this time, as in \"2031-01-15 11:00 IST\". Recommended.")
  @Nullable String time;

  @Option(names = "--drand-round", paramLabel = "N", description = "Use this drand quicknet round.")
  @Nullable Long round;

  @Option(
      names = "--commit",
      paramLabel = "PARTY=HEX",
      description = "A party's commitment, from the secret command.")
  List<String> commits = new ArrayList<>();

  @Option(
      names = "--public-source",
      paramLabel = "TEXT",
      description = "A public event, such as dice rolled before witnesses.")
  @Nullable String event;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "How many decimal digits the event yields.")
  @Nullable Integer digits;

  public SourcesRequest request() {
    return new SourcesRequest(commits, round, time, event, digits);
  }
}
