package org.rosterbook.desk.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.FailureException;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.http.Refusal;
import org.rosterbook.io.Problem;

/**
 * Says why nothing was done.
 *
 * @param details in English
 * @param latest the history's last entry, where that is the reason
 * @param offersCopy whether opening a copy of the record may be the way on
 */
public record RefusalPage(
    String text, List<String> details, @Nullable String latest, boolean offersCopy) {
  public static Screen of(FormWords words, Refusal.Reason reason, @Nullable Ledger ledger) {
    return screen(
        words,
        reason.id(),
        List.of(),
        ledger == null ? null : words.entry(ledger.history().last()));
  }

  /** For a folder whose history, witnesses or theme cannot be used. */
  public static Screen ofFolder(FormWords words, List<Problem> problems) {
    return screen(words, "folder", problems.stream().map(words::sentence).toList(), null);
  }

  public static List<Problem> problemsIn(FailureException failed) {
    return failed.failures().stream()
        .map(each -> new Problem(each.place(), each.message()))
        .toList();
  }

  public static Screen ofFault(FormWords words) {
    return screen(words, "fault", List.of(), null);
  }

  private static Screen screen(
      FormWords words, String id, List<String> details, @Nullable String latest) {
    String key = "desk.refusal." + id;
    return Screen.alone(
        "refusal",
        words.say(key),
        new RefusalPage(words.say(key + ".text"), details, latest, id.equals("folder")));
  }
}
