package org.rosterbook.desk.task;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.http.Refusal;
import org.rosterbook.desk.http.Uploads;
import org.rosterbook.history.Entry.Institution;
import org.rosterbook.history.History;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.layout.MarkedGrid;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problem;
import org.rosterbook.io.Problems;
import org.rosterbook.register.Compared;
import org.rosterbook.register.InstitutionRequest;
import org.rosterbook.register.Known;
import org.rosterbook.register.NoticeRequest;
import org.rosterbook.register.OutcomeRequest;
import org.rosterbook.register.PostsRequest;
import org.rosterbook.register.Register;
import org.rosterbook.register.Register.Recorded;
import org.rosterbook.register.Request;
import org.rosterbook.register.RevealRequest;
import org.rosterbook.register.RulesRequest;
import org.rosterbook.register.SourcesRequest;
import org.rosterbook.register.StaffingRequest;
import org.rosterbook.register.TableSource;
import org.rosterbook.register.WitnessList;
import org.rosterbook.seed.Quicknet;
import org.rosterbook.witness.CosignedFile;
import org.rosterbook.witness.WitnessKey;

/** Hands a journey's command to the register. It reads the command, and never the form. */
public final class Clerk {
  private final Journey journey;
  private final Uploads uploads;
  private final Invocation given;
  private final Workplace place;
  private final Register register;

  public Clerk(Journey journey, Uploads uploads) {
    this.journey = journey;
    this.uploads = uploads;
    given = journey.invocation();
    place = journey.place();
    register = new Register(place.folder(), place.clock());
  }

  /** What recording would do. It writes nothing. */
  public Recorded<?> rehearse() {
    if (journey.task() == Task.START) {
      Institution institution = institution();
      return new Recorded<>(Ledger.replay(History.begin(institution)), 1, institution);
    }
    if (journey.task() == Task.WITNESS) {
      WitnessKey key =
          Problems.reading(Input.WITNESS, at -> WitnessKey.parse(given.text(Input.WITNESS), at));
      cosigned().requireWellFormed();
      return noEntry(key);
    }
    return register.dryRun(request());
  }

  /** What the register finds wrong with the answers so far. */
  public List<Problem> problems() {
    try {
      if (journey.task() == Task.COMPARE) {
        rules().overDefaults();
      } else {
        rehearse();
      }
      return List.of();
    } catch (BadInputException refused) {
      return refused.problems();
    }
  }

  /** Records the entry, unless the history is no longer the journey's, and forgets its files. */
  public Recorded<?> record() {
    Recorded<?> recorded;
    if (journey.task() == Task.START) {
      recorded = rehearse();
      register.start(institution());
    } else if (journey.task() == Task.WITNESS) {
      recorded =
          noEntry(new WitnessList(place.folder()).add(given.text(Input.WITNESS), cosigned(), null));
    } else {
      recorded = register.record(request(), this::requireUnchanged);
    }
    given.tickets().values().forEach(uploads::forget);
    return recorded;
  }

  public Compared compare() {
    return Compared.ofTables(List.of(table()), rules(), null);
  }

  /** Reads the table with the names and categories that its request will use. */
  public Examined examine() {
    Ledger ledger = journey.ledger();
    if (ledger == null || journey.task() == Task.COMPARE) {
      return Examined.of(table(), /* topic= */ null, Known.in(rules().overDefaults()));
    }
    return Examined.of(table(), journey.task().topic().orElse(null), Known.in(ledger));
  }

  /** What the file itself has in each corrected cell, by address. Empty cells are left out. */
  public Map<String, String> replacedCells() {
    if (!given.has(Input.CELL)) {
      return Map.of();
    }
    Form uncorrected = journey.answers().without(Question.idOf(Input.CELL));
    MarkedGrid marked = new Clerk(journey.with(uncorrected), uploads).examine().marked();
    if (marked == null) {
      return Map.of();
    }
    List<CellAddress> corrected =
        given.all(Input.CELL).stream()
            .flatMap(correction -> CellAddress.parse(correction.split("=", 2)[0]).stream())
            .toList();
    Map<String, String> replaced = new HashMap<>();
    for (GridRow line : marked.grid().lines()) {
      corrected.stream()
          .filter(cell -> cell.row() == line.number() && !line.text(cell.column()).isEmpty())
          .forEach(cell -> replaced.put(cell.toString(), line.text(cell.column())));
    }
    return replaced;
  }

  private Request<?> request() {
    String cycle = given.text(Input.CYCLE);
    String date = given.text(Input.DATE);
    String source = given.optional(Input.SOURCE_OF_FIGURES);
    String note = given.optional(Input.NOTE);
    return switch (journey.task()) {
      case CYCLE ->
          new NoticeRequest(cycle, date, table(), sources(), null, null, null, source, note);
      case ADVERTISEMENT ->
          PostsRequest.advertisement(table(), cycle, date, given.text(Input.REFERENCE));
      case OUTCOME -> new OutcomeRequest(table(), cycle, date, source, note, null);
      case STAFFING -> new StaffingRequest(table(), date, source, note, null);
      case DRAW -> reveal();
      case START, WITNESS, COMPARE ->
          throw new IllegalStateException(journey.task() + " appends no entry");
    };
  }

  private Institution institution() {
    return new InstitutionRequest(
            given.text(Input.INSTITUTION), given.has(Input.DEMONSTRATION), rules(), null)
        .compose();
  }

  private RulesRequest rules() {
    String roster = given.optional(Input.ROSTER);
    return new RulesRequest(
        given.optional(Input.METHOD),
        given.optional(Input.SHARES),
        null,
        roster == null ? null : new TableFile(roster, given.content(roster, uploads)),
        given.number(Input.START));
  }

  private SourcesRequest sources() {
    return new SourcesRequest(
        given.all(Input.COMMITMENT),
        null,
        given.optional(Input.DRAND_TIME),
        given.optional(Input.EVENT),
        given.number(Input.EVENT_LENGTH));
  }

  private RevealRequest reveal() {
    List<String> relays =
        given.has(Input.DRAND_RELAY) ? given.all(Input.DRAND_RELAY) : Quicknet.RELAYS;
    return new RevealRequest(
        given.all(Input.SECRET),
        given.optional(Input.DRAND_SIGNATURE),
        null,
        given.has(Input.DRAND_FETCH) ? relays : List.of(),
        given.optional(Input.EVENT_DIGITS),
        place.download(),
        name -> given.content(name, uploads));
  }

  private TableSource table() {
    String name = given.file();
    return new TableSource(
        name,
        () -> new TableFile(name, given.content(name, uploads)),
        TableEdits.among(given),
        shownInTheGrid -> Optional.empty());
  }

  private CosignedFile cosigned() {
    return new CosignedFile(given.file(), given.content(given.file(), uploads));
  }

  private <T> Recorded<T> noEntry(T outcome) {
    Ledger ledger = requireNonNull(journey.ledger());
    return new Recorded<>(ledger, ledger.history().last().number() + 1, outcome);
  }

  /** Compares under the history's lock, since a command may be recording at the same moment. */
  private void requireUnchanged(History history) {
    if (!history.digest().equals(journey.digest())) {
      throw new Refusal(Refusal.Reason.OUT_OF_DATE);
    }
  }
}
