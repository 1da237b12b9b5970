package org.rosterbook.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.method.BuiltInRoster;
import org.rosterbook.method.Method;
import org.rosterbook.register.RulesRequest;
import picocli.CommandLine.Option;

/** The parts of rules, other than the method. */
public final class RulesOptions {
  /** The methods' names, for help and completion. */
  public static final class Methods implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Method.ids().iterator();
    }
  }

  @Option(
      names = "--shares",
      paramLabel = "SHARES",
      description =
          "Each category's share, as in UR=77.5%%,SC=15%%,ST=3/40. Default: those in force, or the"
              + " central shares.")
  @Nullable String shares;

  @Option(
      names = "--unreserved",
      paramLabel = "CATEGORY",
      description = "The category open to all. Default: UR or its like, else the largest.")
  @Nullable String unreserved;

  @Option(
      names = "--roster",
      paramLabel = "ROSTER",
      description =
          "A file with columns point,category, or central-200 or central-14. Default: central-200"
              + " for balanced-roster with the central shares, and else a model roster.")
  @Nullable Path roster;

  @Option(
      names = "--start",
      paramLabel = "POINT",
      description =
          "The roster point that the first vacancy takes. Default: 1, unless the method and the"
              + " roster stay as they are.")
  @Nullable Integer start;

  public RulesRequest request(@Nullable String method) {
    if (roster != null
        && !Files.isRegularFile(roster)
        && BuiltInRoster.named(roster.toString()).isPresent()) {
      return new RulesRequest(
          method, shares, unreserved, /* roster= */ null, start, roster.toString());
    }
    return new RulesRequest(
        method, shares, unreserved, roster == null ? null : TableFile.read(roster), start);
  }

  public boolean anyGiven() {
    return shares != null || unreserved != null || roster != null || start != null;
  }
}
