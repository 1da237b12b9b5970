package org.rosterbook.register;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.rosterbook.io.Phrase.message;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Report;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.History;
import org.rosterbook.history.Sources;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.history.json.HistoryReader;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Git;
import org.rosterbook.io.Input;
import org.rosterbook.io.OutputFiles;
import org.rosterbook.io.Phrase;
import org.rosterbook.seed.Quicknet;
import org.rosterbook.witness.Cosignature;

/**
 * Takes back a history's last step, which is all that one command appended. An entry becomes a
 * promise when it is published, so a step that may have left the office is refused.
 */
public final class Undo {
  private static final int DIGITS_IN_A_NAME = 8;

  /**
   * A step that was taken back or, in a preview, would be.
   *
   * @param before the history with the step
   * @param left the history without it; null if the step began the history
   * @param keptIn the file that holds the whole history as it was
   */
  public record Undone(
      Report before,
      List<ChainedEntry<?>> removed,
      @Nullable History left,
      Path keptIn,
      List<Caution> cautions) {}

  private final Path folder;
  private final Clock clock;
  private final HistoryFile file;
  private final boolean takesFirstEntry;

  public Undo(Path folder, Clock clock) {
    this(folder, clock, /* takesFirstEntry= */ false);
  }

  private Undo(Path folder, Clock clock, boolean takesFirstEntry) {
    this.folder = folder;
    this.clock = clock;
    this.file = new HistoryFile(folder);
    this.takesFirstEntry = takesFirstEntry;
  }

  /** Also takes back the step that began the history, which leaves the folder without one. */
  public Undo evenTheFirstEntry() {
    return new Undo(folder, clock, /* takesFirstEntry= */ true);
  }

  /** Refuses all that {@link #carryOut} would, and writes nothing. */
  public Undone preview() {
    Report report = Register.verified(folder);
    History history = report.history();
    Marks marks = new Marks(folder);
    List<ChainedEntry<?>> entries = history.entries();
    int kept = entries.size() - 1;
    while (kept > 0 && marks.isJoined(entries.get(kept))) {
      kept--;
    }
    ChainedEntry<?> first = entries.get(kept);
    Optional<Phrase> obstacle =
        publication(first, report, marks).or(() -> knownOutcome(first.entry(), history));
    if (obstacle.isPresent()) {
      throw refusal(
          message("office.undo.refused", first.number(), obstacle.get(), remedy(first.entry())));
    }
    if (kept == 0 && !takesFirstEntry) {
      throw refusal(message("office.undo.first-entry", Input.FIRST_ENTRY));
    }
    History left = kept == 0 ? null : new History(entries.subList(0, kept));
    String name =
        "undone-"
            + first.number()
            + "-"
            + history.digest().substring(0, DIGITS_IN_A_NAME)
            + ".json";
    return new Undone(
        report,
        entries.subList(kept, entries.size()),
        left,
        folder.resolve(name),
        cautions(first, history, left));
  }

  /**
   * Takes the step back.
   *
   * @param digestShown that of the history on which the registrar decided, or null for any
   */
  public Undone carryOut(@Nullable String digestShown) {
    file.requireHistory();
    return file.replace(
        () -> {
          if (digestShown != null && !digestShown.equals(file.read().digest())) {
            throw refusal(message("office.undo.changed"));
          }
          Undone undone = preview();
          OutputFiles.write(undone.keptIn(), undone.before().history().text().getBytes(UTF_8));
          return undone;
        },
        undone -> Optional.ofNullable(undone.left()));
  }

  /** What shows that the entry has left the office. */
  private Optional<Phrase> publication(ChainedEntry<?> entry, Report report, Marks marks) {
    for (Cosignature cosignature : report.witnesses().cosignatures()) {
      if (cosignature.covers(entry.number())) {
        return Optional.of(message("office.undo.cosigned", cosignature.key().name()));
      }
    }
    if (marks.isHandedOut(entry)) {
      return Optional.of(message("office.undo.handed-out"));
    }
    return gitHolds(entry, Git::remoteTips)
        ? Optional.of(message("office.undo.pushed"))
        : Optional.empty();
  }

  /** Whoever could undo a draw, or a notice whose draw can be worked out, could draw again. */
  private Optional<Phrase> knownOutcome(Entry entry, History history) {
    if (history.institution().demonstration()) {
      return Optional.empty();
    }
    if (entry instanceof Entry.Result) {
      return Optional.of(message("office.undo.drawn"));
    }
    Sources sources = null;
    if (entry instanceof Entry.Notice notice) {
      sources = notice.sources();
    } else if (entry instanceof Entry.NewSources other) {
      sources = other.sources();
    }
    return Optional.ofNullable(sources)
        .map(Sources::drandRound)
        .filter(round -> !Quicknet.timeOf(round).isAfter(clock.instant()))
        .map(round -> message("office.undo.round-out", round));
  }

  /** How such an entry is put right in public. */
  private static Phrase remedy(Entry entry) {
    return switch (entry.kind()) {
      case INSTITUTION -> message("office.remedy.institution");
      case NOTICE, NEW_SOURCES -> message("office.remedy.notice");
      case RESULT -> message("office.remedy.result");
      case STAFFING, OUTCOME -> message("office.remedy.figures", Input.REPLACED_ENTRY);
      case ADVERTISEMENT -> message("office.remedy.advertisement");
      case NEW_RULES, DEPARTMENT_CHANGE -> message("office.remedy.change");
      default -> message("office.remedy.none");
    };
  }

  private List<Caution> cautions(ChainedEntry<?> first, History history, @Nullable History left) {
    List<Caution> cautions = new ArrayList<>();
    if (left != null && left.format() < history.format()) {
      cautions.add(Caution.Kind.FORMAT_FALLS.with(left.format()));
    }
    if (gitHolds(first, git -> List.of("HEAD"))) {
      cautions.add(Caution.Kind.COMMITTED.with());
    }
    cautions.add(Caution.Kind.UNKNOWN_UPLOADS.with());
    return cautions;
  }

  private boolean gitHolds(ChainedEntry<?> entry, Function<Git, List<String>> commits) {
    Git git = new Git(file.path().toAbsolutePath());
    try {
      return git.isInRepository()
          && commits.apply(git).stream()
              .flatMap(commit -> git.contentAt(commit).stream())
              .anyMatch(version -> holds(version, entry));
    } catch (BadInputException failed) {
      throw refusal(message("office.undo.no-git", failed.problems().get(0).what()));
    }
  }

  private static boolean holds(byte[] version, ChainedEntry<?> entry) {
    try {
      return HistoryReader.read(version, HistoryFile.NAME).find(entry.digest()).isPresent();
    } catch (BadInputException notAHistory) {
      return false;
    }
  }

  private BadInputException refusal(Phrase why) {
    return new BadInputException(file.path().toString(), why);
  }
}
