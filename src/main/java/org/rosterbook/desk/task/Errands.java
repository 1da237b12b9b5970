package org.rosterbook.desk.task;

import static org.rosterbook.io.Phrase.message;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.audit.Failure;
import org.rosterbook.audit.FailureException;
import org.rosterbook.desk.http.Uploads;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problems;
import org.rosterbook.publish.Kinship;
import org.rosterbook.publish.RecordCopy;
import org.rosterbook.publish.SiteSettings;
import org.rosterbook.register.Undo;
import org.rosterbook.register.WitnessList;
import org.rosterbook.witness.CosignedFile;
import org.rosterbook.witness.WitnessKey;

/** The tasks that change the folder, and append no entry. */
final class Errands {
  private final Journey journey;
  private final Invocation given;
  private final Uploads uploads;
  private final Path folder;

  Errands(Journey journey, Uploads uploads) {
    this.journey = journey;
    this.uploads = uploads;
    given = Commands.of(journey);
    folder = journey.place().folder();
  }

  Work rehearse() {
    return switch (journey.task()) {
      case UNDO -> undone(undo().preview(), "desk.undo.will");
      case RESTORE -> Work.of(Stream.concat(comparison().stream(), losses().stream()).toList());
      case SETTINGS -> {
        settings().check();
        yield Work.of(List.of());
      }
      case WITNESS -> {
        Problems.reading(Input.WITNESS, at -> WitnessKey.parse(given.text(Input.WITNESS), at));
        cosigned().requireWellFormed();
        yield Work.of(List.of());
      }
      default -> Work.of(List.of());
    };
  }

  Work carryOut() {
    return switch (journey.task()) {
      case UNDO -> undone(undo().carryOut(journey.digest()), "desk.undo.did");
      case RESTORE -> restore();
      case PRACTICE -> Work.of(List.of(keptIn(RecordCopy.endPractice(folder))));
      case SETTINGS -> {
        settings().saveIn(folder);
        yield Work.of(List.of());
      }
      case WITNESS -> {
        int kept =
            new WitnessList(folder).add(given.text(Input.WITNESS), cosigned(), null).kept().size();
        yield Work.of(
            List.of(kept > 0 ? message("desk.done.kept", kept) : message("desk.done.known")));
      }
      default -> throw new IllegalStateException(journey.task() + " is no errand");
    };
  }

  boolean copyNeedsConsent() {
    return copy().against(folder).needsConsent();
  }

  List<Phrase> losses() {
    return copy().lossesIn(folder);
  }

  /** How the copy stands to the record in hand, and where the two part. */
  List<Phrase> comparison() {
    RecordCopy copy = copy();
    Kinship kinship = copy.against(folder);
    List<Phrase> facts = new ArrayList<>();
    facts.add(
        message(
            "desk.copy.holds",
            copy.history().institution().name(),
            EntryWords.inFull(copy.history().last())));
    facts.add(
        switch (kinship.kind()) {
          case NO_RECORD -> message("desk.copy.no-record");
          case SAME -> message("desk.copy.same");
          case EXTENDS -> message("desk.copy.extends");
          case BEHIND -> message("desk.copy.behind");
          case PARTS -> message("desk.copy.parts", kinship.shared() + 1);
          case UNREADABLE -> message("desk.copy.unreadable");
        });
    if (kinship.inHand() != null) {
      facts.add(message("desk.copy.in-hand", EntryWords.inFull(kinship.inHand())));
      if (kinship.inCopy() != null) {
        facts.add(message("desk.copy.in-copy", EntryWords.inFull(kinship.inCopy())));
      }
    }
    kinship
        .difference()
        .map(first -> message("desk.copy.field", first.field(), first.expected(), first.found()))
        .ifPresent(facts::add);
    return facts;
  }

  private Work restore() {
    RecordCopy copy = copy();
    List<Phrase> facts = new ArrayList<>(List.of(EntryWords.of(copy.history().last())));
    copy.takeInto(folder, given.has(Input.REPLACE)).map(Errands::keptIn).ifPresent(facts::add);
    return Work.of(facts);
  }

  private static Work undone(Undo.Undone undone, String key) {
    List<Phrase> facts = new ArrayList<>();
    undone.removed().forEach(entry -> facts.add(message(key, EntryWords.inFull(entry))));
    facts.add(keptIn(undone.keptIn()));
    return new Work(/* recorded= */ null, facts, undone.cautions());
  }

  private static Phrase keptIn(Path file) {
    return message("desk.kept-in", file.getFileName());
  }

  private Undo undo() {
    Undo undo = new Undo(folder, journey.place().clock());
    return given.has(Input.FIRST_ENTRY) ? undo.evenTheFirstEntry() : undo;
  }

  private RecordCopy copy() {
    String name = given.file();
    try {
      return RecordCopy.open(name, given.content(name, uploads));
    } catch (FailureException failed) {
      Failure first = failed.failures().get(0);
      throw new BadInputException(
          name, message("desk.copy.fails", Phrase.of(first.place() + ": " + first.message())));
    }
  }

  private SiteSettings settings() {
    String logo = given.optional(Input.LOGO);
    return new SiteSettings(
        given.optional(Input.SITE_NAME),
        given.optional(Input.CONTACT),
        logo == null ? null : new SiteSettings.Logo(logo, given.content(logo, uploads)));
  }

  private CosignedFile cosigned() {
    return new CosignedFile(given.file(), given.content(given.file(), uploads));
  }
}
