package org.rosterbook.audit;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Result;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.history.Sources;
import org.rosterbook.method.Rules;

/**
 * A notice and all that followed from it.
 *
 * @param number from 1
 * @param rules the rules of each cadre that the notice names or that has had a vacancy
 * @param order the departments' ids in the order in force
 * @param newSources each replacement of the sources, oldest first
 * @param result null while the cycle awaits its draw, and then the next two lists are empty
 * @param advertisements the advertisement, then each corrigendum
 */
public record Cycle(
    int number,
    Placed<Notice> notice,
    Map<String, Rules> rules,
    List<String> order,
    List<Placed<NewSources>> newSources,
    @Nullable Placed<Result> result,
    List<Allocation> allocations,
    List<Offer> offers,
    List<Placed<Withdrawal>> withdrawals,
    List<Placed<Advertisement>> advertisements) {

  /** An entry with its number and its digest. */
  public record Placed<E extends Entry>(int number, String digest, E entry) {}

  public String id() {
    return notice.entry().cycle();
  }

  /** The sources in force; null if nothing is drawn. */
  public @Nullable Sources sources() {
    return newSources.isEmpty()
        ? notice.entry().sources()
        : newSources.get(newSources.size() - 1).entry().sources();
  }

  /** The entry that named the sources in force, whose digest goes into the seed. */
  public Placed<?> sourcesEntry() {
    return newSources.isEmpty() ? notice : newSources.get(newSources.size() - 1);
  }
}
