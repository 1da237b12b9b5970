package org.rosterbook.audit;

import static java.util.Objects.requireNonNull;
import static org.rosterbook.io.Text.quote;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Outcomes;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Result;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.history.Sources;
import org.rosterbook.io.BadInputException;
import org.rosterbook.method.Rules;
import org.rosterbook.seed.Secrets;
import org.rosterbook.seed.Sha256;
import org.rosterbook.witness.Cosignature;
import org.rosterbook.witness.DrawTiming;

/**
 * A notice and all that followed from it.
 *
 * @param number its place among all notices, from 1; cancelled cycles count, so no page moves
 * @param rules the rules of each cadre that the notice names or that has had a vacancy
 * @param order the departments' ids in the order in force
 * @param suggestions for each cadre that states totals, from the entries before the notice
 * @param newSources each replacement of the sources, oldest first
 * @param result null while the cycle awaits its draw, and then the next two lists are empty
 * @param advertisements with their corrigenda, oldest first
 * @param outcomes every outcome entry, corrected or not, in the order of the history
 * @param selections the rows of those entries that stand
 */
public record Cycle(
    int number,
    ChainedEntry<Notice> notice,
    Map<String, Rules> rules,
    List<String> order,
    List<Suggestion> suggestions,
    List<ChainedEntry<NewSources>> newSources,
    @Nullable ChainedEntry<Result> result,
    List<Allocation> allocations,
    List<Offer> offers,
    List<ChainedEntry<Withdrawal>> withdrawals,
    List<ChainedEntry<Advertisement>> advertisements,
    List<ChainedEntry<Outcomes>> outcomes,
    List<Selection> selections) {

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
  public ChainedEntry<?> sourcesEntry() {
    return newSources.isEmpty() ? notice : newSources.get(newSources.size() - 1);
  }

  /**
   * What cosignatures on this history show about the cycle's draw, which it must have.
   *
   * @param origin the site's, or null if it is not known
   */
  public DrawTiming timing(List<Cosignature> cosignatures, @Nullable String origin) {
    return DrawTiming.of(requireNonNull(sources()), sourcesEntry().number(), cosignatures, origin);
  }

  /** The posts of every kind that it offered, before any withdrawal. */
  public int postsOffered() {
    return offers.stream().mapToInt(offer -> offer.total().total()).sum();
  }

  /** The posts that it offered, less those withdrawn. */
  public int postsToFill() {
    return postsOffered()
        - withdrawals.stream()
            .flatMap(each -> each.entry().posts().stream())
            .mapToInt(Posts::count)
            .sum();
  }

  /** Refuses text that is about to be published and holds a secret committed to this draw. */
  public void requireNoSecretIn(String text, String place) {
    Sources sources = sources();
    if (sources == null || sources.commitments().isEmpty()) {
      return;
    }
    Matcher hex = Sha256.HEX.matcher(text.toLowerCase(Locale.ROOT));
    for (int from = 0; hex.find(from); from = hex.start() + 1) {
      String digest = Secrets.commitment(hex.group());
      for (Sources.Commitment commitment : sources.commitments()) {
        if (commitment.sha256().equals(digest)) {
          throw new BadInputException(
              place,
              "holds the secret of "
                  + quote(commitment.party())
                  + ", which must stay private until the draw");
        }
      }
    }
  }

  /** Whether the advertisement at this index names a cadre that an earlier one did. */
  public boolean isCorrigendum(int index) {
    Set<String> cadres = advertisements.get(index).entry().cadres();
    return advertisements.stream()
        .limit(index)
        .anyMatch(earlier -> !Collections.disjoint(earlier.entry().cadres(), cadres));
  }
}
