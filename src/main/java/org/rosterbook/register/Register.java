package org.rosterbook.register;

import static org.rosterbook.io.Text.quote;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Failure;
import org.rosterbook.audit.FailureException;
import org.rosterbook.audit.ListedWitnesses;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry.Institution;
import org.rosterbook.history.History;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problem;
import org.rosterbook.witness.KeyText;

/** A folder's history, as a registrar starts and extends it. */
public final class Register {
  private static final String NEW_ENTRY = "the new entry";

  /** The input behind each field that has the same one in every kind of entry. */
  private static final Map<String, Input> INPUTS =
      Map.of("cycle", Input.CYCLE, "date", Input.DATE, "replaces", Input.REPLACED_ENTRY);

  /**
   * A request that was carried out or, in a dry run, would be.
   *
   * @param ledger the history with the new entries
   * @param firstNew the number of the first of them
   */
  public record Recorded<T>(Ledger ledger, int firstNew, T outcome) {}

  private final Path folder;
  private final HistoryFile file;
  private final Clock clock;

  public Register(Path folder, Clock clock) {
    this.folder = folder;
    this.file = new HistoryFile(folder);
    this.clock = clock;
  }

  /** Writes a new history, and gives its file. */
  public Path start(Institution institution) {
    History history = History.begin(institution);
    KeyText.requireNoPrivateKeyIn(history.last().canonical(), NEW_ENTRY);
    file.create(history);
    return file.path();
  }

  /** Verifies a folder's history and the cosignatures beside it: all that its site shows. */
  public static Report verified(Path folder) {
    History history = new HistoryFile(folder).read();
    return Ledger.replay(history).report().with(ListedWitnesses.in(folder, history));
  }

  /** Verifies the history, carries out the request and writes the result, all under one lock. */
  public <T> Recorded<T> record(Request<T> request) {
    return record(request, history -> {});
  }

  /** The same, if the history as it stands under the lock passes a check that may throw. */
  public <T> Recorded<T> record(Request<T> request, Consumer<History> check) {
    return file.extend(
        history -> apply(request, history, check), recorded -> recorded.ledger().history());
  }

  /** Refuses all that {@link #record} would, and writes nothing. */
  public <T> Recorded<T> dryRun(Request<T> request) {
    Recorded<T> recorded = apply(request, file.read(), history -> {});
    file.requireWritable(recorded.ledger().history());
    return recorded;
  }

  private <T> Recorded<T> apply(Request<T> request, History history, Consumer<History> check) {
    Ledger ledger = Ledger.replay(history);
    Optional<Cycle> pending = ledger.pending();
    if (pending.isPresent() && !request.servesTheDraw()) {
      throw new BadInputException(
          file.path().toString(),
          "cycle "
              + quote(pending.get().id())
              + " awaits its draw, and a notice cannot be dropped; run draw or, if a source has"
              + " failed, replace-sources");
    }
    check.accept(history);
    try {
      T outcome = request.applyTo(new Draft(ledger, folder, clock.instant()));
      requireNothingPrivate(ledger, history.last().number());
      return new Recorded<>(ledger, history.last().number() + 1, outcome);
    } catch (FailureException objections) {
      throw new BadInputException(
          objections.failures().stream().map(failure -> blame(failure, request)).toList());
    }
  }

  private static void requireNothingPrivate(Ledger ledger, int entriesBefore) {
    History history = ledger.history();
    history.entries().stream()
        .skip(entriesBefore)
        .forEach(added -> KeyText.requireNoPrivateKeyIn(added.canonical(), NEW_ENTRY));
    ledger
        .pending()
        .ifPresent(cycle -> cycle.requireNoSecretIn(history.last().canonical(), NEW_ENTRY));
  }

  /** Points the ledger's objection to a field at what the registrar gave for it. */
  private Problem blame(Failure failure, Request<?> request) {
    Map<String, Input> inputs = new TreeMap<>(INPUTS);
    inputs.putAll(request.inputs());
    for (Map.Entry<String, Input> input : inputs.entrySet()) {
      if (failure.field().startsWith(input.getKey())) {
        return new Problem(input.getValue(), failure.message());
      }
    }
    return new Problem(request.origin().orElse(file.path().toString()), failure.message());
  }
}
