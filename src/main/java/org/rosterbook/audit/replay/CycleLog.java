package org.rosterbook.audit.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Offer;
import org.rosterbook.audit.PostCounts;
import org.rosterbook.audit.Selection;
import org.rosterbook.audit.Suggestion;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Result;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.method.Rules;

/** A cycle while its entries are still being read. */
final class CycleLog {
  final int number;
  final ChainedEntry<Notice> notice;
  final Map<String, Rules> rules;
  final List<String> order;
  final List<Suggestion> suggestions;
  final List<ChainedEntry<NewSources>> newSources = new ArrayList<>();
  final List<ChainedEntry<Withdrawal>> withdrawals = new ArrayList<>();
  final List<ChainedEntry<Advertisement>> advertisements = new ArrayList<>();
  final OutcomeLog outcomes = new OutcomeLog();
  @Nullable ChainedEntry<Result> result;
  List<Allocation> allocations = List.of();

  CycleLog(
      int number,
      ChainedEntry<Notice> notice,
      Map<String, Rules> rules,
      List<String> order,
      List<Suggestion> suggestions) {
    this.number = number;
    this.notice = notice;
    this.rules = Collections.unmodifiableMap(rules);
    this.order = order;
    this.suggestions = suggestions;
  }

  String id() {
    return notice.entry().cycle();
  }

  /** The new posts that a cadre gave to a category, before any withdrawal. */
  int newPosts(String cadre, String category) {
    return allocations.stream()
        .filter(allocation -> allocation.cadre().equals(cadre))
        .mapToInt(allocation -> allocation.posts().totalPosts(category))
        .sum();
  }

  /**
   * A cadre's posts to fill that have no outcome, leaving out PwBD posts extra to the categories.
   */
  int awaitingOutcome(String cadre) {
    int posts =
        postsToFill().rows().stream()
            .filter(row -> row.cadre().equals(cadre))
            .mapToInt(Posts::count)
            .sum();
    return posts
        - selections().stream()
            .map(Selection::row)
            .filter(row -> row.cadre().equals(cadre) && row.category() != null)
            .mapToInt(OutcomeRow::total)
            .sum();
  }

  /** The posts that took roster points, less those withdrawn. */
  PostCounts newPostsLeft() {
    return PostCounts.newPostsLeft(allocations, withdrawals);
  }

  /** The new, backlog and replacement posts, less those withdrawn. */
  PostCounts postsToFill() {
    return newPostsLeft().add(notice.entry().carried());
  }

  /** The posts that can have an outcome: all that the cycle offers, less those withdrawn. */
  OutcomeLog.Room room() {
    return new OutcomeLog.Room(postsToFill(), notice.entry().pwbd());
  }

  Cycle snapshot() {
    return new Cycle(
        number,
        notice,
        rules,
        order,
        suggestions,
        List.copyOf(newSources),
        result,
        allocations,
        result == null ? List.of() : Offer.of(notice.entry(), rules, allocations),
        List.copyOf(withdrawals),
        List.copyOf(advertisements),
        outcomes.entries(),
        selections());
  }

  private List<Selection> selections() {
    return outcomes.isEmpty() ? List.of() : outcomes.selections(room());
  }
}
