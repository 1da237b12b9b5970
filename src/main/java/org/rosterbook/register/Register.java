package org.rosterbook.register;

import static org.rosterbook.io.Phrase.message;
import static org.rosterbook.io.Text.quote;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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
import org.rosterbook.io.Phrase;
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
  public record Recorded<T>(Ledger ledger, int firstNew, T outcome, List<Caution> cautions) {}

  private final Path folder;
  private final HistoryFile file;
  private final Clock clock;

  public Register(Path folder, Clock clock) {
    this.folder = folder;
    this.file = new HistoryFile(folder);
    this.clock = clock;
  }

  /** Writes a new history. */
  public Recorded<Institution> start(Institution institution) {
    return start(institution, /* setUp= */ null);
  }

  /** Writes a new history with the entries that set it up, or else nothing. */
  public Recorded<Institution> start(Institution institution, @Nullable Request<?> setUp) {
    Recorded<Institution> recorded = dryRunStart(institution, setUp);
    markAsOneStep(recorded);
    file.create(recorded.ledger().history());
    return recorded;
  }

  public Recorded<Institution> dryRunStart(Institution institution, @Nullable Request<?> setUp) {
    History history = History.begin(institution);
    KeyText.requireNoPrivateKeyIn(history.last().canonical(), NEW_ENTRY);
    Ledger ledger =
        setUp == null ? Ledger.replay(history) : apply(setUp, history, any -> {}).ledger();
    return new Recorded<>(
        ledger, 1, institution, Cautions.onNewEntries(ledger, 1, clock.instant()));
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
        history -> markAsOneStep(apply(request, history, check)),
        recorded -> recorded.ledger().history());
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
          file.path().toString(), message("office.pending", quote(pending.get().id())));
    }
    check.accept(history);
    Draft draft = new Draft(ledger, folder, clock.instant());
    try {
      T outcome = request.applyTo(draft);
      requireNothingPrivate(ledger, history.last().number());
      int firstNew = history.last().number() + 1;
      List<Caution> cautions = new ArrayList<>(draft.cautions());
      cautions.addAll(Cautions.onNewEntries(ledger, firstNew, draft.now()));
      return new Recorded<>(ledger, firstNew, outcome, List.copyOf(cautions));
    } catch (FailureException objections) {
      Report before = Ledger.replay(history).report();
      throw new BadInputException(
          objections.failures().stream()
              .map(
                  each ->
                      new Problem(
                          placeOf(each, request),
                          LedgerRefusals.word(each, before, ledger.history())))
              .toList());
    }
  }

  private <T> Recorded<T> markAsOneStep(Recorded<T> recorded) {
    new Marks(folder).joinFrom(recorded.firstNew(), recorded.ledger().history());
    return recorded;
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
  private Phrase placeOf(Failure failure, Request<?> request) {
    Map<String, Input> inputs = new TreeMap<>(INPUTS);
    inputs.putAll(request.inputs());
    for (Map.Entry<String, Input> input : inputs.entrySet()) {
      if (failure.field().startsWith(input.getKey())) {
        return Phrase.of(input.getValue());
      }
    }
    return Phrase.of(request.origin().orElse(file.path().toString()));
  }
}
