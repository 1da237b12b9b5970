package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Basis;
import org.rosterbook.audit.Statement;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.method.Rules;

/**
 * The rule against false comfort, at one cadre's notices (specification, section 13). A notice that
 * earlier figures bear on must not pass in silence because those figures are out of reach.
 */
final class UncheckedNotices {
  private final StatementTrail trail;
  private final List<Finding> findings = new ArrayList<>();

  private UncheckedNotices(StatementTrail trail) {
    this.trail = trail;
  }

  /** The statements include those that were corrected. */
  static List<Finding> findings(List<CycleLog> cycles, List<Statement> statements) {
    List<Finding> findings = new ArrayList<>();
    for (StatementTrail trail : StatementTrail.ofEachCadre(statements)) {
      UncheckedNotices checks = new UncheckedNotices(trail);
      checks.checkNotices(cycles);
      findings.addAll(checks.findings);
    }
    return findings;
  }

  private void checkNotices(List<CycleLog> cycles) {
    Optional<Basis> lastNotice = Optional.empty();
    for (CycleLog cycle : cycles) {
      Notice notice = cycle.notice.entry();
      boolean hasVacancies = notice.vacancies().stream().anyMatch(row -> isOwn(row.cadre()));
      if (notice.hasPostsIn(trail.cadre)) {
        checkNotice(cycle, hasVacancies ? lastNotice : Optional.empty());
        lastNotice = Optional.of(Basis.of(cycle.notice));
      }
    }
  }

  /** A statement from before {@code staleBefore} cannot be set beside this notice's new posts. */
  private void checkNotice(CycleLog cycle, Optional<Basis> staleBefore) {
    StatementTrail known = trail.before(Basis.of(cycle.notice));
    if (known.all().isEmpty()) {
      return;
    }
    Map<String, Integer> added = postsAdded(cycle);
    Rules rules = requireNonNull(cycle.rules.get(trail.cadre));
    SortedSet<Basis> restsOn = new TreeSet<>();
    known.lostToNotice(added).forEach(lost -> restsOn.add(lost.lastWord().basis));
    known
        .inUse()
        .ifPresent(
            inUse -> {
              boolean stale = staleBefore.filter(at -> inUse.basis.compareTo(at) < 0).isPresent();
              if (measuresOtherwise(inUse.statement, rules)
                  || (stale && bearsOnNewPosts(inUse, added))) {
                restsOn.add(inUse.basis);
              }
            });
    if (!restsOn.isEmpty()) {
      findings.add(
          Findings.noticeUnchecked(cycle.notice.number(), cycle.id(), trail.cadre)
              .restingOn(List.copyOf(restsOn)));
    }
  }

  /** All of a notice's posts in each category to which it gives a new post. */
  private Map<String, Integer> postsAdded(CycleLog cycle) {
    Map<String, Integer> posts = new HashMap<>();
    for (String category : requireNonNull(cycle.rules.get(trail.cadre)).shares().categories()) {
      posts.put(category, cycle.newPosts(trail.cadre, category));
    }
    posts.values().removeIf(count -> count == 0);
    cycle.notice.entry().carried().stream()
        .filter(row -> isOwn(row.cadre()))
        .forEach(row -> posts.computeIfPresent(row.category(), (id, count) -> count + row.count()));
    return posts;
  }

  private static boolean measuresOtherwise(Statement statement, Rules rules) {
    Rules own = statement.rules();
    return statement.givesDue()
        && !(own.shares().sameAs(rules.shares()) && own.unreserved().equals(rules.unreserved()));
  }

  private static boolean bearsOnNewPosts(StatedGaps stated, Map<String, Integer> added) {
    return stated.given().stream()
        .anyMatch(
            question ->
                stated.hasSurplus(question, added)
                    || (question.gap() == Gap.HELD
                        && stated.shows(question)
                        && stated.statement.rules().carriesForward(question.category())));
  }

  private boolean isOwn(String cadre) {
    return cadre.equals(trail.cadre);
  }
}
