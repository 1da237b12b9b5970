package org.rosterbook.cli.output;

import java.io.PrintWriter;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.rosterbook.audit.Failure;
import org.rosterbook.io.Json;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problem;
import org.rosterbook.register.Caution;

/**
 * What a command knows of the world outside its files.
 *
 * @param clock used only to refuse or point out a date or round; no result depends on it
 * @param interactive whether a person is watching, so that progress is worth showing
 * @param environment the environment's variables, which may name proxies
 */
public record Terminal(
    PrintWriter out,
    PrintWriter err,
    Clock clock,
    boolean interactive,
    Map<String, String> environment) {
  private static final int MOST_FAILURES_SHOWN = 50;

  public void say(String line) {
    out.append(line).append('\n');
  }

  public void say(Phrase line) {
    say(OptionNames.word(line));
  }

  public void caution(List<Caution> cautions) {
    cautions.forEach(each -> say(Phrase.of(each.kind().warns() ? "Caution: " : "", each.words())));
  }

  /** Prints a record as JSON. */
  public void print(Object json) {
    out.print(Json.readable(json));
  }

  public void warn(String line) {
    out.flush();
    err.append(line).append('\n').flush();
  }

  public void warnOfProblems(List<Problem> problems) {
    problems.forEach(problem -> warn(OptionNames.word(problem)));
  }

  public void warnOfFailures(List<Failure> failures) {
    failures.stream().limit(MOST_FAILURES_SHOWN).forEach(failure -> warn("FAILURE: " + failure));
  }
}
