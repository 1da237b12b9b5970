package org.rosterbook.intake.file.found;

import java.util.List;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problem;

/** Why a file that may well be sound gives no table. The way on is always to type the rows. */
public enum NoTable implements Problem.Detail {
  SCAN,
  /** Text that is in no table, or whose columns nothing marks. */
  PROSE,
  /** Tables, but none that counts what is sought. */
  NO_POSTS,
  /** A PDF that the reader could not follow. */
  UNCLEAR;

  /** The refusal: what was found, and then the way on. */
  public BadInputException refusal(String source, Phrase found) {
    Problem problem = new Problem(source, found, "\n  ", Phrase.message("files.type-the-rows"));
    return new BadInputException(List.of(problem.with(this)));
  }
}
