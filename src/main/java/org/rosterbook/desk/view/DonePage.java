package org.rosterbook.desk.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.http.Refusal;
import org.rosterbook.desk.task.Receipt;
import org.rosterbook.desk.task.Task;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.History;

/**
 * Confirms what was done. Loading it again does nothing more.
 *
 * @param lines each new entry, or what happened to the folder
 * @param noticeDigest for a cycle's notice, the digest to hand to outsiders
 * @param paper the table for the advertisement, if a cycle now has its result
 * @param next the id of the message on what to do next
 * @param again the address of a form that starts from the notice that was taken away
 */
public record DonePage(
    List<String> lines,
    @Nullable String noticeDigest,
    @Nullable Paper paper,
    String next,
    @Nullable String again,
    @Nullable Effects effects) {

  public static Screen of(FormWords words, Receipt receipt, @Nullable Ledger ledger) {
    Task task = receipt.task();
    String title = words.find("done", task, "title").orElseThrow();
    String next = next(receipt, ledger);
    if (!task.appends()) {
      List<String> lines = receipt.facts().stream().map(words::advice).toList();
      return Screen.alone(
          "done", title, new DonePage(lines, null, null, next, receipt.again(), null));
    }
    // A page must not go on saying "Recorded" of entries that were undone.
    if (ledger == null || ledger.history().find(receipt.digestAfter()).isEmpty()) {
      throw new Refusal(Refusal.Reason.OUT_OF_DATE);
    }
    History history = ledger.history();
    int last = history.find(receipt.digestAfter()).orElseThrow().number();
    List<ChainedEntry<?>> added = history.entries().subList(receipt.firstNew() - 1, last);
    Cycle settled =
        ledger.report().cycles().stream()
            .filter(cycle -> cycle.result() != null && added.contains(cycle.result()))
            .findAny()
            .orElse(null);
    DonePage page =
        new DonePage(
            added.stream().map(words::entry).toList(),
            added.stream()
                .filter(each -> each.entry() instanceof Entry.Notice)
                .map(ChainedEntry::digest)
                .findAny()
                .orElse(null),
            settled == null ? null : Paper.advertisement(words, settled),
            next,
            receipt.again(),
            Effects.recorded(words, ledger.report(), settled, receipt.firstNew(), last));
    return Screen.alone("done", added.isEmpty() ? words.say("desk.done.nothing") : title, page);
  }

  private static String next(Receipt receipt, @Nullable Ledger ledger) {
    if (receipt.again() != null) {
      return "again";
    }
    if (ledger == null) {
      return "start";
    }
    return switch (receipt.task()) {
      case START, SETUP -> "cycle";
      case UNDO, RESTORE -> "home";
      default -> ledger.pending().isPresent() ? "pending" : "publish";
    };
  }
}
