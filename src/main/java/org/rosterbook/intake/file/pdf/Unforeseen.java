package org.rosterbook.intake.file.pdf;

import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.rosterbook.io.BadInputException;

/** Keeps a failure in one table of a PDF from spoiling the file's other tables. */
final class Unforeseen {
  private Unforeseen() {}

  /** The step's result, or else the other one. Damage and limits still refuse the whole file. */
  static <T> T orElse(Supplier<T> step, Supplier<T> otherwise) {
    try {
      return step.get();
    } catch (BadInputException | UncheckedIOException ofTheFile) {
      throw ofTheFile;
    } catch (RuntimeException unforeseen) {
      return otherwise.get();
    }
  }
}
