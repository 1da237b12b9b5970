package org.rosterbook.register;

import static org.rosterbook.io.Phrase.message;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.PwbdPosts;
import org.rosterbook.audit.Suggestion;
import org.rosterbook.audit.Worksheet;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.method.Placing;

/** What a registrar is told of a new notice beside its posts, in the terminal and at the desk. */
public final class NoticeFacts {

  private NoticeFacts() {}

  /**
   * The facts, a line each.
   *
   * @param ledger with the notice as its newest cycle
   */
  public static List<Phrase> of(Ledger ledger, NoticeRequest.Announced announced) {
    Cycle cycle = ledger.report().lastCycle().orElseThrow();
    List<Phrase> facts = new ArrayList<>();
    if (announced.table().hasUnusedCategories(ledger::rules)) {
      facts.add(message("office.notice.categories-unused"));
    }
    List<String> order = announced.decidingOrder(ledger);
    if (!order.isEmpty()) {
      facts.add(message("office.notice.order", String.join("; ", order)));
    }
    for (Suggestion suggestion : cycle.suggestions()) {
      facts.addAll(onTotals(suggestion, announced, ledger));
    }
    for (Allocation allocation : cycle.allocations()) {
      Placing placing = allocation.outcome().placing();
      if (placing != null && !placing.posts().isEmpty()) {
        facts.add(
            placing.moved() == 0
                ? message("office.notice.none-moved", allocation.cadre())
                : message(
                    "office.notice.moved",
                    allocation.cadre(),
                    placing.moved(),
                    placing.posts().size()));
      }
    }
    PwbdPosts pwbd = PwbdPosts.of(announced.notice());
    facts.add(message("office.notice.pwbd", pwbd.posts(), pwbd.vacancies(), pwbd.share()));
    return facts;
  }

  public static boolean beginsAWorksheet(Phrase fact) {
    return fact.parts().get(0) instanceof Phrase.Message first
        && first.key().equals("office.worksheet");
  }

  private static List<Phrase> onTotals(
      Suggestion suggestion, NoticeRequest.Announced announced, Ledger ledger) {
    Notice notice = announced.notice();
    String cadre = suggestion.cadre();
    String stated =
        NoticeTotals.spell(
            notice.totals().stream().filter(each -> each.cadre().equals(cadre)).toList());
    List<Phrase> facts = new ArrayList<>();
    if (suggestion instanceof Worksheet worksheet) {
      facts.addAll(WorksheetLines.of(worksheet));
      facts.add(
          worksheet.isFollowedBy(notice)
              ? message("office.notice.suggested-totals", cadre, stated, Input.TOTALS)
              : message("office.notice.other-totals", cadre, stated));
    } else {
      facts.add(message("office.notice.stated-totals", cadre, stated));
    }
    new NoticeTotals(notice, announced.table(), ledger)
        .printed(cadre)
        .filter(answer -> !answer.equals(Input.TOTALS.with(cadre + ":" + stated)))
        .ifPresent(answer -> facts.add(message("office.notice.printed-totals", answer)));
    return facts;
  }
}
