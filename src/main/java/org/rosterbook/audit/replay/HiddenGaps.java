package org.rosterbook.audit.replay;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.rosterbook.audit.Due;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Basis;
import org.rosterbook.audit.Finding.Subject;
import org.rosterbook.audit.Statement;
import org.rosterbook.audit.replay.StatedGaps.Question;
import org.rosterbook.audit.replay.StatementTrail.Lost;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Rules;
import org.rosterbook.rounding.Fraction;

/**
 * The rule against false comfort, for one cadre (specification, section 13). A gap may end because
 * the posts were filled or the figures corrected. Whatever else puts it out of sight is a finding:
 * leaving its figures out, or moving what it is measured by, which is a share, the posts or a date.
 */
final class HiddenGaps {
  /** A shorter silence casts doubt on a date, once older figures are recorded after it. */
  private static final int MOST_YEARS_APART_OUT_OF_TURN = 2;

  private record Cut(int posts, Basis since) {}

  private final StatementTrail trail;
  private final List<CycleLog> cycles;
  private final List<Finding> findings = new ArrayList<>();

  private HiddenGaps(StatementTrail trail, List<CycleLog> cycles) {
    this.trail = trail;
    this.cycles = cycles;
  }

  /** The statements include those that were corrected. */
  static List<Finding> findings(
      List<CycleLog> cycles, List<Statement> statements, RulesInForce rules) {
    List<Finding> findings = new ArrayList<>();
    Collection<StatementTrail> trails = StatementTrail.ofEachCadre(statements);
    for (StatementTrail trail : trails) {
      HiddenGaps checks = new HiddenGaps(trail, cycles);
      checks.checkStillKnown(trails);
      checks.checkShares(rules);
      checks.checkPosts();
      checks.checkDates();
      findings.addAll(checks.findings);
    }
    return findings;
  }

  private void checkStillKnown(Collection<StatementTrail> everyCadre) {
    Map<String, Lost> largest = new LinkedHashMap<>();
    for (Lost lost : trail.lostAtTheEnd(everyCadre)) {
      largest.merge(
          lost.question().category(), lost, BinaryOperator.maxBy(comparingInt(Lost::size)));
    }
    int latest = trail.inUse().map(each -> each.basis.entry()).orElse(0);
    largest.forEach(
        (category, lost) -> {
          Basis word = lost.lastWord().basis;
          int replacement = trail.replacementOf(word.entry()).map(ChainedEntry::number).orElse(0);
          add(
              Findings.noLongerKnown(Math.max(latest, replacement), subject(category), lost.size()),
              word);
        });
  }

  /**
   * Shares rightly change over the years, so an older statement is compared only with those that it
   * may have corrected.
   */
  private void checkShares(RulesInForce rules) {
    List<StatedGaps> setAside = trail.setAside();
    for (StatedGaps stated : trail.standing()) {
      Map<String, Fraction> highest = new LinkedHashMap<>();
      if (stated.statement.status() == Statement.Status.LATEST) {
        raise(highest, rules.of(trail.cadre));
        trail.all().forEach(each -> raise(highest, each.statement.rules()));
        cycles.stream()
            .flatMap(cycle -> Stream.ofNullable(cycle.rules.get(trail.cadre)))
            .forEach(each -> raise(highest, each));
        rules
            .replacedBy(null)
            .forEach(each -> raise(highest, each, RuleChecks.SAME_IN_EVERY_CADRE));
      } else {
        setAside.stream()
            .filter(each -> each.basis.entry() < stated.basis.entry())
            .forEach(each -> raise(highest, each.statement.rules()));
      }
      if (!highest.isEmpty() && stated.statement.givesDue()) {
        compareShares(stated, highest);
      }
    }
  }

  private void compareShares(StatedGaps stated, Map<String, Fraction> highestShares) {
    Statement statement = stated.statement;
    int strength = requireNonNull(statement.strength());
    highestShares.forEach(
        (category, highest) -> {
          Fraction own =
              statement.rules().reserves(category)
                  ? statement.rules().shareOf(category)
                  : Fraction.ZERO;
          int due = Due.of(highest, strength);
          boolean met = statement.row(category).filter(row -> meets(row, due)).isPresent();
          if (due > Due.of(own, strength) && !met) {
            add(
                Findings.lowerShareUsed(stated.basis.entry(), subject(category), own, highest),
                stated.basis);
          }
        });
  }

  private static boolean meets(StaffRow row, int due) {
    Integer unsanctioned = Gap.SANCTIONED.in(row, due);
    Integer unheld = Gap.HELD.in(row, due);
    return unheld != null && unheld == 0 && (unsanctioned == null || unsanctioned == 0);
  }

  /** Raises each category's highest share to what these rules reserve for it. */
  private static void raise(Map<String, Fraction> highest, Rules rules) {
    raise(highest, rules, rules.shares().categories());
  }

  private static void raise(Map<String, Fraction> highest, Rules rules, List<String> categories) {
    for (String category : categories) {
      if (rules.reserves(category) && !RuleChecks.isOpen(category)) {
        highest.merge(category, rules.shareOf(category), BinaryOperator.maxBy(Fraction::compareTo));
      }
    }
  }

  private void checkPosts() {
    Map<Question, StatedGaps> lastToGive = new HashMap<>();
    for (StatedGaps now : trail.standing()) {
      Map<String, Cut> largest = new LinkedHashMap<>();
      for (Question question : now.given()) {
        StatedGaps before = lastToGive.put(question, now);
        if (before != null && before.shows(question)) {
          Cut cut = new Cut(cut(question, before, now), before.basis);
          if (cut.posts >= Gap.BEYOND_ROUNDING || (cut.posts > 0 && !now.shows(question))) {
            largest.merge(question.category(), cut, BinaryOperator.maxBy(comparingInt(Cut::posts)));
          }
        }
      }
      largest.forEach(
          (category, cut) ->
              add(
                  Findings.postsReduced(now.basis.entry(), subject(category), cut.posts),
                  cut.since));
    }
  }

  /** How much wider a gap would be now, had the sanctioned posts stayed as they were before. */
  private static int cut(Question question, StatedGaps before, StatedGaps now) {
    StaffRow row = now.line(question).row();
    Integer uncut =
        switch (question.gap()) {
          case VACANT ->
              Gap.below(before.line(question).row().sanctioned(), row.filled()).orElse(null);
          case SANCTIONED, HELD, RESERVATION ->
              question
                  .gap()
                  .in(
                      row,
                      Due.of(
                          now.statement.rules().shareOf(question.category()),
                          requireNonNull(before.statement.strength())));
          case BACKLOG -> null;
        };
    return uncut == null ? 0 : uncut - now.size(question);
  }

  private void checkDates() {
    List<StatedGaps> standing = trail.standing();
    int noticeYear =
        cycles.isEmpty() ? 0 : cycles.get(cycles.size() - 1).notice.entry().date().getYear();
    boolean hidesAGap = false;
    for (int index = 1; index < standing.size(); index++) {
      Basis older = standing.get(index - 1).basis;
      Basis newer = standing.get(index).basis;
      hidesAGap |= showsMore(standing.get(index - 1), standing.get(standing.size() - 1));
      int years = newer.date().getYear() - Math.max(noticeYear, older.date().getYear());
      boolean inTurn = older.entry() < newer.entry();
      if (hidesAGap
          && years > (inTurn ? StatementTrail.MOST_YEARS_APART : MOST_YEARS_APART_OUT_OF_TURN)) {
        add(Findings.statementDatedAhead(newer.entry(), trail.cadre, years), older);
      }
    }
  }

  private static boolean showsMore(StatedGaps older, StatedGaps latest) {
    return older.given().stream()
        .anyMatch(
            question ->
                older.size(question) > (latest.gives(question) ? latest.size(question) : 0));
  }

  private Subject subject(String category) {
    return Subject.of(trail.cadre, category);
  }

  private void add(Finding finding, Basis restsOn) {
    findings.add(finding.restingOn(List.of(restsOn)));
  }
}
