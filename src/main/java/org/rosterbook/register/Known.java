package org.rosterbook.register;

import java.util.Collection;
import java.util.List;
import org.rosterbook.audit.Listing;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.method.Rules;

/** The categories and the names against which a table is read. */
public record Known(
    List<String> categories,
    String unreserved,
    Collection<Listing> departments,
    List<String> cadres) {

  public static Known in(Ledger ledger) {
    return new Known(
        ledger.categories(),
        ledger.rules(null).unreserved(),
        ledger.departments().values(),
        ledger.cadres());
  }

  /** With no history, no name is known. */
  public static Known in(Rules rules) {
    return new Known(rules.shares().categories(), rules.unreserved(), List.of(), List.of());
  }
}
