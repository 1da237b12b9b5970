package org.rosterbook.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.rosterbook.method.Allocator;
import org.rosterbook.method.Method;
import org.rosterbook.method.Outcome;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.odds.Futures;
import org.rosterbook.rounding.RosterBook;
import org.rosterbook.rounding.Shares;
import org.rosterbook.seed.Seed;

/** The book and the balancing, warm, under the one compiler that the launcher uses. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"})
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 5, time = 1)
public class MethodBenchmark {
  /** Shares with k of 200, 400 and 1,000. */
  @State(Scope.Benchmark)
  public static class Scheme {
    @Param({
      "UR=40.5%,SC=15%,ST=7.5%,OBC=27%,EWS=10%",
      "GM=50%,SC-A=5.25%,SC-B=5.25%,SC-C=4.5%,ST=3%,OBC=32%",
      "UR=40.6%,SC=14.9%,ST=7.5%,OBC=27%,EWS=10%"
    })
    public String shares = "";
  }

  /** Ten cycles of one cadre. */
  @State(Scope.Benchmark)
  public static class Cadre {
    @Param({"140", "1400"})
    public int departments;

    List<List<Vacancy>> cycles = List.of();

    @Setup
    public void makeUp() {
      cycles =
          Futures.ofSize("Cadre", departments, 10, 50, 4).next(Seed.fixed("benchmark").stream());
    }
  }

  @Benchmark
  public RosterBook book(Scheme scheme) {
    return RosterBook.build(Shares.parse(scheme.shares), Seed.fixed("book").stream());
  }

  @Benchmark
  public List<Outcome> balancing(Cadre cadre) {
    Allocator lottery =
        Allocator.open("Cadre", Rules.of(Method.BALANCED_LOTTERY, Shares.CENTRAL, "UR", null));
    List<Outcome> outcomes = new ArrayList<>();
    for (List<Vacancy> cycle : cadre.cycles) {
      Seed seed = Seed.fixed("cycle " + outcomes.size());
      outcomes.add(lottery.allocate(cycle, Map.of(), () -> seed));
    }
    return outcomes;
  }
}
