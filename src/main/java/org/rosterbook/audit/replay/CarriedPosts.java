package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.PostCounts;
import org.rosterbook.audit.PostCounts.Cell;
import org.rosterbook.audit.Standing;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.method.Rules;

/**
 * Posts that outlive their cycle: opening balances, backlog, replacements and withdrawals
 * (specification, section 3, "Other entries").
 */
final class CarriedPosts {
  private final Accounts accounts;
  private final List<ChainedEntry<OpeningBalance>> balances = new ArrayList<>();
  private final PostCounts opening = new PostCounts();
  private final List<Withdrawn> withdrawn = new ArrayList<>();

  CarriedPosts(Accounts accounts) {
    this.accounts = accounts;
  }

  void open(ChainedEntry<OpeningBalance> balance) {
    balances.add(balance);
    opening.add(balance.entry().posts());
  }

  List<ChainedEntry<OpeningBalance>> balances() {
    return balances;
  }

  /** Matches a notice's backlog and replacement posts with posts given before it. */
  List<Finding> match(Notice notice, int entry) {
    List<Finding> findings = new ArrayList<>();
    PostCounts claimed = new PostCounts().add(notice.carried());
    PostCounts backlog = new PostCounts().add(notice.backlog());
    for (Cell cell : claimed.cells()) {
      int given =
          opening.get(cell)
              + accounts
                  .of(cell.cadre())
                  .map(account -> account.given(cell.department(), cell.category()))
                  .orElse(0);
      // A withdrawn post was never held, so it can come back as backlog but cannot be replaced.
      int unfilled = withdrawnFrom(cell).stream().mapToInt(each -> each.outstanding).sum();
      int accounted = given - Math.max(0, unfilled - backlog.get(cell));
      if (claimed.get(cell) > accounted) {
        findings.add(
            Findings.unmatchedPosts(
                entry, notice.cycle(), cell.subject(), claimed.get(cell), accounted));
      }
    }
    notice.backlog().forEach(this::makeGood);
    return findings;
  }

  void withdraw(Withdrawal withdrawal, CycleLog cycle, Objections objections) {
    PostCounts remaining = cycle.newPostsLeft();
    for (int index = 0; index < withdrawal.posts().size(); index++) {
      Posts row = withdrawal.posts().get(index);
      int left = remaining.get(Cell.of(row));
      if (row.count() > left) {
        String posts =
            "%s new %s posts left to %s (%s)"
                .formatted(left, row.category(), row.department(), row.cadre());
        objections.expected(
            "posts[" + index + "].count", "at most the " + posts + " in this cycle", row.count());
      } else {
        withdrawn.add(
            new Withdrawn(
                objections.entry(),
                cycle.number,
                withdrawal,
                row,
                requireNonNull(cycle.rules.get(row.cadre()))));
      }
    }
  }

  List<Finding> withdrawalFindings() {
    return withdrawn.stream()
        .filter(each -> each.rules.isReserved(each.row.category()))
        .map(
            each ->
                Findings.reservedPostWithdrawn(
                    each.entry, each.withdrawal, each.row, each.outstanding))
        .toList();
  }

  List<Standing.Lost> lost(String cadre) {
    return withdrawn.stream()
        .filter(each -> each.row.cadre().equals(cadre) && each.outstanding > 0)
        .map(each -> new Standing.Lost(Cell.of(each.row), each.outstanding, each.cycle))
        .toList();
  }

  /** A withdrawn post is owed until it is advertised again as backlog, the oldest first. */
  private void makeGood(Posts backlog) {
    int left = backlog.count();
    for (Withdrawn each : withdrawnFrom(Cell.of(backlog))) {
      int restored = Math.min(left, each.outstanding);
      each.outstanding -= restored;
      left -= restored;
    }
  }

  private List<Withdrawn> withdrawnFrom(Cell cell) {
    return withdrawn.stream().filter(each -> Cell.of(each.row).equals(cell)).toList();
  }

  private static final class Withdrawn {
    final int entry;
    final int cycle;
    final Withdrawal withdrawal;
    final Posts row;
    final Rules rules;
    int outstanding;

    Withdrawn(int entry, int cycle, Withdrawal withdrawal, Posts row, Rules rules) {
      this.entry = entry;
      this.cycle = cycle;
      this.withdrawal = withdrawal;
      this.row = row;
      this.rules = rules;
      this.outstanding = row.count();
    }
  }
}
