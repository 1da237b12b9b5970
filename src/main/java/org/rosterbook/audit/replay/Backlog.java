package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.BacklogLine;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Basis;
import org.rosterbook.audit.Finding.Subject;
import org.rosterbook.audit.Statement;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Outcomes;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.history.StaffRow;

/**
 * The backlog that waits in each cadre and category, followed in order of date through statements,
 * outcomes and notices (see findings.md). Where the record leaves a doubt, it takes the lower
 * figure.
 */
final class Backlog {
  private record Event(Basis when, Runnable step) {}

  /** One cadre and category. */
  private static final class Waiting {
    int posts;
    boolean reserved;
    final List<Basis> restsOn = new ArrayList<>();

    /** The last statement that gave a figure for the backlog. */
    @Nullable Basis stated;

    /** The posts held, by the last statement that gave them. */
    @Nullable Integer held;

    void set(int figure, Basis basis) {
      if (posts == 0) {
        restsOn.clear();
      }
      posts = Math.max(0, figure);
      if (!restsOn.contains(basis)) {
        restsOn.add(basis);
      }
    }
  }

  /** By cadre, and then by category. */
  private final Map<String, Map<String, Waiting>> waiting = new LinkedHashMap<>();

  private final List<Finding> findings = new ArrayList<>();
  private final List<BacklogLine> lines = new ArrayList<>();

  private Backlog() {}

  /** Paragraph 6.3 of the central government's EWS memorandum of 31 January 2019. */
  static boolean lapses(String category) {
    return category.equalsIgnoreCase("EWS");
  }

  static Backlog follow(Collection<CycleLog> cycles, List<Statement> standing) {
    Backlog backlog = new Backlog();
    List<Event> events = new ArrayList<>();
    standing.forEach(
        each -> events.add(new Event(Basis.of(each.entry()), () -> backlog.state(each))));
    for (CycleLog cycle : cycles) {
      events.add(new Event(Basis.of(cycle.notice), () -> backlog.announce(cycle)));
      StandingRows<OutcomeRow> rows = new StandingRows<>();
      for (ChainedEntry<Outcomes> outcomes : cycle.outcomes.standing()) {
        events.add(new Event(Basis.of(outcomes), () -> backlog.select(cycle, outcomes, rows)));
      }
    }
    events.sort(Comparator.comparing(Event::when));
    events.forEach(event -> event.step.run());
    return backlog;
  }

  List<Finding> findings() {
    return findings;
  }

  List<BacklogLine> lines() {
    List<BacklogLine> all = new ArrayList<>(lines);
    waiting.forEach(
        (cadre, categories) ->
            categories.forEach(
                (category, account) -> {
                  if (account.reserved && !lapses(category) && account.posts > 0) {
                    all.add(new BacklogLine(/* cycle= */ null, cadre, category, account.posts, 0));
                  }
                }));
    return List.copyOf(all);
  }

  private void state(Statement statement) {
    Basis basis = Basis.of(statement.entry());
    for (Statement.Line line : statement.lines()) {
      StaffRow row = line.row();
      if (row.category() == null) {
        continue;
      }
      Waiting account = of(row.cadre(), row.category());
      account.reserved = line.reserved();
      Integer empty = row.empty();
      if (statement.rules().carriesForward(row.category())) {
        checkDrop(account, row, basis);
      }
      if (row.backlog() != null) {
        account.restsOn.clear();
        account.set(row.backlog(), basis);
        account.stated = basis;
      } else if (empty != null && empty < account.posts) {
        account.set(empty, basis);
      }
      if (row.held() != null) {
        account.held = row.held();
      }
    }
  }

  /** Only people who came into post can end a backlog, and they cannot be more than the posts. */
  private void checkDrop(Waiting account, StaffRow row, Basis basis) {
    int after =
        row.backlog() == null
            ? Math.min(account.posts, requireNonNullElse(row.empty(), account.posts))
            : row.backlog();
    int gained = Gap.below(row.held(), account.held).orElse(0);
    int open = requireNonNullElse(StaffingLog.openPosts(row), account.posts);
    int left = row.backlog() == null ? 0 : Math.min(account.posts - gained, open);
    if (after >= left) {
      left = Gap.below(account.posts, row.sanctioned()).orElse(0);
    }
    if (after < left) {
      Subject subject = Subject.of(row.cadre(), row.label());
      findings.add(
          Findings.backlogDropped(basis.entry(), subject, after, left).restingOn(account.restsOn));
    }
  }

  private void select(
      CycleLog cycle, ChainedEntry<Outcomes> outcomes, StandingRows<OutcomeRow> rows) {
    // An entry's rows are added up first, so that their order decides nothing.
    Map<Waiting, Integer> unfilled = new LinkedHashMap<>();
    Map<Waiting, Integer> decided = new HashMap<>();
    for (OutcomeRow row : outcomes.entry().rows()) {
      List<OutcomeRow> superseded = rows.put(row, row);
      if (row.category() != null) {
        Waiting account = of(row.cadre(), row.category());
        account.reserved = requireNonNull(cycle.rules.get(row.cadre())).isReserved(row.category());
        int unfilledBefore = superseded.stream().mapToInt(OutcomeRow::unfilled).sum();
        int decidedBefore = superseded.stream().mapToInt(OutcomeRow::total).sum();
        unfilled.merge(account, row.unfilled() - unfilledBefore, Integer::sum);
        decided.merge(account, row.total() - decidedBefore, Integer::sum);
      }
    }
    unfilled.forEach(
        (account, more) -> {
          int kept = account.posts;
          if (account.stated != null && account.stated.compareTo(Basis.of(cycle.notice)) > 0) {
            // A statement made while the cycle was open may have counted these posts already.
            kept = Math.max(0, kept - Math.max(0, requireNonNull(decided.get(account))));
          }
          if (more != 0 || kept != account.posts) {
            account.set(kept + more, Basis.of(outcomes));
          }
        });
  }

  private void announce(CycleLog cycle) {
    Notice notice = cycle.notice.entry();
    Set<String> cadres = new HashSet<>();
    notice.vacancies().forEach(row -> cadres.add(row.cadre()));
    notice.carried().forEach(row -> cadres.add(row.cadre()));
    cycle.rules.forEach(
        (cadre, rules) -> {
          for (String category : waiting.getOrDefault(cadre, Map.of()).keySet()) {
            if (cadres.contains(cadre) && rules.carriesForward(category)) {
              compare(cycle, cadre, category);
            }
          }
        });
  }

  private void compare(CycleLog cycle, String cadre, String category) {
    Waiting account = of(cadre, category);
    int listed =
        cycle.notice.entry().backlog().stream()
            .filter(row -> row.cadre().equals(cadre) && row.category().equals(category))
            .mapToInt(Posts::count)
            .sum();
    if (account.posts > 0) {
      lines.add(new BacklogLine(cycle.id(), cadre, category, account.posts, listed));
    }
    if (listed < account.posts) {
      Subject subject = Subject.of(cadre, category);
      findings.add(
          Findings.backlogNotAdvertised(
                  cycle.notice.number(), cycle.id(), subject, listed, account.posts)
              .restingOn(account.restsOn));
    }
    account.posts = Math.max(0, account.posts - listed);
  }

  private Waiting of(String cadre, String category) {
    return waiting
        .computeIfAbsent(cadre, absent -> new LinkedHashMap<>())
        .computeIfAbsent(category, absent -> new Waiting());
  }
}
