package org.rosterbook.history.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.rosterbook.io.Phrase.message;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rosterbook.history.History;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.InputFiles;
import org.rosterbook.io.Limits;
import org.rosterbook.io.OutputFiles;

/**
 * A folder's {@code history.json}. A write goes to a second file, is synced, and is renamed over
 * the first, so a crash leaves the old history or the new one. A lock admits one writer at a time.
 */
public final class HistoryFile {
  public static final String NAME = "history.json";
  private static final String LOCK = ".history.lock";
  private static final String DRAFT = ".history.draft";

  private interface Work<T> {
    T run() throws IOException;
  }

  private final Path folder;

  public HistoryFile(Path folder) {
    this.folder = folder;
  }

  public static History read(Path file) {
    return HistoryReader.read(InputFiles.read(file, Limits.HISTORY_BYTES), file.toString());
  }

  public Path path() {
    return folder.resolve(NAME);
  }

  public History read() {
    requireHistory();
    return read(path());
  }

  public boolean exists() {
    return Files.exists(path());
  }

  public void create(History history) {
    replace(
        () -> {
          if (exists()) {
            throw new BadInputException(path().toString(), message("office.history-exists"));
          }
          return history;
        },
        Optional::of);
  }

  /**
   * Does some work under the lock, and then puts another history in the file's place.
   *
   * @param historyOf finds that history in what the work gives; with none, the file is removed
   */
  public <T> T replace(Supplier<T> work, Function<T, Optional<History>> historyOf) {
    try {
      Files.createDirectories(folder);
    } catch (IOException failure) {
      throw OutputFiles.unwritable(path(), failure);
    }
    return locked(
        () -> {
          T done = work.get();
          Optional<History> next = historyOf.apply(done);
          if (next.isPresent()) {
            write(next.get());
          } else {
            Files.delete(path());
          }
          return done;
        });
  }

  /**
   * Reads, extends and writes under one lock, so that the extension rests on the latest entry.
   *
   * @param historyOf finds the extended history in what the extension gives
   */
  public <T> T extend(Function<History, T> extension, Function<T, History> historyOf) {
    requireHistory();
    return locked(
        () -> {
          History before = read();
          T extended = extension.apply(before);
          History after = historyOf.apply(extended);
          if (!after.digest().equals(before.digest())) {
            write(after);
          }
          return extended;
        });
  }

  public void requireHistory() {
    if (!exists()) {
      throw new BadInputException(
          path().toString(),
          "expected a history, found no such file; name the folder that holds it, or start one with"
              + " init");
    }
  }

  private <T> T locked(Work<T> work) {
    // The lock file stays: deleting it would let two commands lock two different files.
    try (FileChannel lock = FileChannel.open(folder.resolve(LOCK), CREATE, WRITE)) {
      if (lock.tryLock() == null) {
        throw busy();
      }
      return work.run();
    } catch (OverlappingFileLockException heldInThisProcess) {
      throw busy();
    } catch (IOException failure) {
      throw OutputFiles.unwritable(path(), failure);
    }
  }

  /** Refuses all that a write would, and writes nothing. */
  public void requireWritable(History history) {
    contentOf(history);
  }

  private byte[] contentOf(History history) {
    byte[] content = history.text().getBytes(UTF_8);
    if (content.length > Limits.HISTORY_BYTES) {
      throw new BadInputException(
          path().toString(),
          "expected at most "
              + Limits.HISTORY_BYTES
              + " bytes, found that this would make "
              + content.length);
    }
    // A history that could not be read back could be neither extended nor undone.
    HistoryReader.read(content, "the new " + NAME);
    return content;
  }

  private void write(History history) throws IOException {
    OutputFiles.replace(path(), contentOf(history), DRAFT);
  }

  private BadInputException busy() {
    return new BadInputException(path().toString(), message("office.busy"));
  }
}
