package org.rosterbook.desk.task;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rosterbook.desk.http.Uploads;
import org.rosterbook.history.Entry.Institution;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.register.CancelRequest;
import org.rosterbook.register.DepartmentRequest;
import org.rosterbook.register.InstitutionRequest;
import org.rosterbook.register.NewRulesRequest;
import org.rosterbook.register.NewSourcesRequest;
import org.rosterbook.register.NoticeRequest;
import org.rosterbook.register.OutcomeRequest;
import org.rosterbook.register.PostsRequest;
import org.rosterbook.register.Request;
import org.rosterbook.register.RevealRequest;
import org.rosterbook.register.RulesRequest;
import org.rosterbook.register.SetUpRequest;
import org.rosterbook.register.SourcesRequest;
import org.rosterbook.register.StaffingRequest;
import org.rosterbook.register.TableSource;
import org.rosterbook.seed.Quicknet;

/** Makes the register's requests from a journey's command. It never reads the form. */
final class Requests {
  private final Journey journey;
  private final Invocation given;
  private final Uploads uploads;

  Requests(Journey journey, Uploads uploads) {
    this.journey = journey;
    this.uploads = uploads;
    given = Commands.of(journey);
  }

  Request<?> toAppend() {
    String cycle = given.text(Input.CYCLE);
    String date = given.text(Input.DATE);
    String reason = given.text(Input.REASON);
    String reference = given.text(Input.REFERENCE);
    String source = given.optional(Input.SOURCE_OF_FIGURES);
    String note = given.optional(Input.NOTE);
    String replaces = given.optional(Input.REPLACED_ENTRY);
    return switch (journey.task()) {
      case CYCLE ->
          new NoticeRequest(
              cycle,
              date,
              table(),
              sources(),
              file(Input.ORDER),
              file(Input.STARTS),
              file(Input.TRANSLATIONS),
              source,
              note,
              given.all(Input.TOTALS));
      case ADVERTISEMENT ->
          given.has(Input.CHANGES_ONLY)
              ? PostsRequest.corrigendum(table(), cycle, date, reference)
              : PostsRequest.advertisement(table(), cycle, date, reference);
      case OUTCOME -> new OutcomeRequest(table(), cycle, date, source, note, replaces);
      case STAFFING -> new StaffingRequest(table(), date, source, note, replaces);
      case WITHDRAWAL -> PostsRequest.withdrawal(table(), cycle, date, reason);
      case BALANCE -> PostsRequest.openingBalance(table(), date, reason);
      case RULES ->
          new NewRulesRequest(
              date, reason, single(Input.CADRE), given.all(Input.NEW_NAME), rules());
      case DEPARTMENT -> department(date, reason);
      case SOURCES -> new NewSourcesRequest(date, reason, sources());
      case CANCEL -> new CancelRequest(cycle, date, reason);
      case DRAW -> reveal();
      case SETUP -> setUp();
      case START, UNDO, RESTORE, PRACTICE, SETTINGS, WITNESS, COMPARE ->
          throw new IllegalStateException(journey.task() + " extends no history");
    };
  }

  Institution institution() {
    return new InstitutionRequest(
            given.text(Input.INSTITUTION),
            given.has(Input.DEMONSTRATION),
            rules(),
            given.optional(Input.NOTE))
        .compose();
  }

  @Nullable SetUpRequest setUpIfAny() {
    return given.setsUp() ? setUp() : null;
  }

  RulesRequest rules() {
    String roster = single(Input.ROSTER);
    boolean isFile = roster != null && given.tickets().containsKey(roster);
    return new RulesRequest(
        given.optional(Input.METHOD),
        given.optional(Input.SHARES),
        given.optional(Input.UNRESERVED),
        isFile ? file(Input.ROSTER) : null,
        given.number(Input.START),
        isFile ? null : roster);
  }

  TableSource table() {
    return table(given.file(), TableEdits.among(given));
  }

  private SetUpRequest setUp() {
    return new SetUpRequest(
        given.text(Input.DATE),
        SetUpRequest.cadres(given.all(Input.NEXT_POINT), given.all(Input.CADRE_SHARES)),
        tableOf(Input.BACKLOG),
        tableOf(Input.STAFFING),
        /* source= */ null);
  }

  private DepartmentRequest department(String date, String reason) {
    Map<String, String> translations = new LinkedHashMap<>();
    given.all(Input.TRANSLATION).stream()
        .map(each -> each.split("=", 2))
        .forEach(sides -> translations.put(sides[0], sides[1]));
    boolean closes = given.has(Input.CLOSE);
    return new DepartmentRequest(
        date,
        reason,
        given.text(Input.CHANGED_DEPARTMENT),
        given.optional(Input.RENAMING),
        translations,
        (closes || given.has(Input.REOPEN)) ? closes : null);
  }

  private SourcesRequest sources() {
    return new SourcesRequest(
        given.all(Input.COMMITMENT),
        /* round= */ null,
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
        journey.place().download(),
        name -> given.content(name, uploads));
  }

  /** For an option that a form offers both as a choice and as a field. */
  private @Nullable String single(Input input) {
    List<String> values = given.all(input);
    if (values.size() > 1) {
      throw new BadInputException(
          input, Phrase.message("desk.two-answers", values.get(0), values.get(1)));
    }
    return given.optional(input);
  }

  private @Nullable TableFile file(Input input) {
    String name = given.optional(input);
    return name == null ? null : new TableFile(name, given.content(name, uploads));
  }

  private @Nullable TableSource tableOf(Input input) {
    String name = given.optional(input);
    return name == null ? null : table(name, TableEdits.among(given));
  }

  private TableSource table(String name, List<Input.Mention> answers) {
    return new TableSource(
        name,
        () -> new TableFile(name, given.content(name, uploads)),
        answers,
        shownInTheGrid -> Optional.empty());
  }
}
