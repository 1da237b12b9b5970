package org.rosterbook.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle.Placed;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Result;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.method.Rules;

/** A cycle while its entries are still being read. */
final class CycleLog {
  final int number;
  final Placed<Notice> notice;
  final Map<String, Rules> rules;
  final List<String> order;
  final List<Placed<NewSources>> newSources = new ArrayList<>();
  final List<Placed<Withdrawal>> withdrawals = new ArrayList<>();
  final List<Placed<Advertisement>> advertisements = new ArrayList<>();
  @Nullable Placed<Result> result;
  List<Allocation> allocations = List.of();

  CycleLog(int number, Placed<Notice> notice, Map<String, Rules> rules, List<String> order) {
    this.number = number;
    this.notice = notice;
    this.rules = Collections.unmodifiableMap(rules);
    this.order = order;
  }

  String id() {
    return notice.entry().cycle();
  }

  /** The posts that took roster points. */
  Counts newPosts() {
    Counts counts = new Counts();
    allocations.forEach(allocation -> counts.add(allocation.cadre(), allocation.posts()));
    return counts;
  }

  Counts withdrawn() {
    Counts counts = new Counts();
    withdrawals.forEach(withdrawal -> counts.add(withdrawal.entry().posts(), 1));
    return counts;
  }

  Cycle snapshot() {
    return new Cycle(
        number,
        notice,
        rules,
        order,
        List.copyOf(newSources),
        result,
        allocations,
        result == null ? List.of() : Offer.of(notice.entry(), rules, allocations),
        List.copyOf(withdrawals),
        List.copyOf(advertisements));
  }
}
