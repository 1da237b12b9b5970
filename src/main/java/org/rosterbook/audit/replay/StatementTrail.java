package org.rosterbook.audit.replay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.rosterbook.audit.Finding.Basis;
import org.rosterbook.audit.Statement;
import org.rosterbook.audit.replay.StatedGaps.Question;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Staffing;

/**
 * All that has been stated of one cadre up to some moment, corrected or not, in order of time. It
 * tells which gaps went out of sight without an answer (specification, section 13, "Gaps").
 */
final class StatementTrail {
  /** A statement that gave concern about a gap, which no statement in use shows or answers. */
  record Lost(Question question, StatedGaps lastWord) {
    int size() {
      return lastWord.size(question);
    }
  }

  /** A history has no clock, so only a long silence in it can suggest that a date is far ahead. */
  static final int MOST_YEARS_APART = 5;

  final String cadre;
  private final List<StatedGaps> statements;
  private final Set<Question> asked;

  /** The entry that directly replaced each entry, by the number of the replaced entry. */
  private final Map<Integer, ChainedEntry<Staffing>> replacements;

  private StatementTrail(
      String cadre,
      List<StatedGaps> statements,
      Set<Question> asked,
      Map<Integer, ChainedEntry<Staffing>> replacements) {
    this.cadre = cadre;
    this.statements = statements;
    this.asked = asked;
    this.replacements = replacements;
  }

  /** Each cadre's trail to the end of the history. */
  static Collection<StatementTrail> ofEachCadre(List<Statement> inOrderOfTime) {
    Map<Integer, ChainedEntry<Staffing>> replacements = new HashMap<>();
    Map<String, StatementTrail> trails = new LinkedHashMap<>();
    for (Statement statement : inOrderOfTime) {
      Integer replaced = statement.entry().entry().replaces();
      if (replaced != null) {
        replacements.put(replaced, statement.entry());
      }
      StatementTrail trail =
          trails.computeIfAbsent(
              statement.cadre(),
              cadre ->
                  new StatementTrail(
                      cadre, new ArrayList<>(), new LinkedHashSet<>(), replacements));
      StatedGaps gaps = new StatedGaps(statement);
      trail.statements.add(gaps);
      trail.asked.addAll(gaps.given());
    }
    return trails.values();
  }

  StatementTrail before(Basis moment) {
    int count = 0;
    while (count < statements.size() && statements.get(count).basis.compareTo(moment) < 0) {
      count++;
    }
    return new StatementTrail(cadre, statements.subList(0, count), asked, replacements);
  }

  List<StatedGaps> all() {
    return statements;
  }

  List<StatedGaps> standing() {
    return statements.stream().filter(each -> each.statement.stands()).toList();
  }

  List<StatedGaps> setAside() {
    return statements.stream().filter(each -> !each.statement.stands()).toList();
  }

  Optional<StatedGaps> inUse() {
    return last(each -> each.statement.stands());
  }

  Optional<ChainedEntry<Staffing>> replacementOf(int entry) {
    return Optional.ofNullable(replacements.get(entry));
  }

  /** What is lost at the end of the history. A cadre's corrected name carries its gaps with it. */
  List<Lost> lostAtTheEnd(Collection<StatementTrail> everyCadre) {
    return lost(
        StatedGaps::shows,
        (each, question) -> everyCadre.stream().anyMatch(other -> other.tookOver(each, question)));
  }

  /** What is lost to a notice that adds these posts, by category. */
  List<Lost> lostToNotice(Map<String, Integer> added) {
    return lost(
        (each, question) ->
            question.gap().bearsOnNotices()
                && (each.shows(question) || each.hasSurplus(question, added)),
        (each, question) -> false);
  }

  /** In the order of the gaps, and then newest first. */
  private List<Lost> lost(
      BiPredicate<StatedGaps, Question> concerns,
      BiPredicate<StatedGaps, Question> carriedElsewhere) {
    Optional<StatedGaps> inUse = inUse();
    List<StatedGaps> setAside = setAside();
    List<Lost> lost = new ArrayList<>();
    for (Question question : asked) {
      Predicate<StatedGaps> ofConcern = each -> concerns.test(each, question);
      // Good news that was itself set aside answers nothing, but bad news needs an answer.
      Predicate<StatedGaps> isCandidate =
          each -> each.gives(question) && (each.statement.stands() || ofConcern.test(each));
      Predicate<StatedGaps> isWord =
          isCandidate
              .and(each -> !wasReplacedBy(isCandidate, each))
              .and(each -> !carriedElsewhere.test(each, question));
      last(isWord)
          .filter(ofConcern)
          .filter(word -> !inUse.equals(Optional.of(word)))
          // The waiting backlog carries on a figure that stands.
          .filter(word -> question.gap() != Gap.BACKLOG || !word.statement.stands())
          .ifPresent(word -> lost.add(new Lost(question, word)));
      for (StatedGaps word : setAside) {
        if (isWord.test(word)
            && next(word, isWord).filter(next -> !accountsFor(next, word, question)).isPresent()) {
          lost.add(new Lost(question, word));
        }
      }
    }
    lost.sort(
        Comparator.comparing((Lost each) -> each.question.gap())
            .thenComparing(each -> each.lastWord.basis, Comparator.reverseOrder()));
    return lost;
  }

  /**
   * The checks on posts, backlog and dates compare only statements that stand. So a statement that
   * was set aside needs a correction, or later figures that those checks would have let pass.
   */
  private static boolean accountsFor(StatedGaps next, StatedGaps setAside, Question question) {
    LocalDate then = setAside.basis.date();
    LocalDate now = next.basis.date();
    int rise =
        Gap.below(next.line(question).row().held(), setAside.line(question).row().held()).orElse(0);
    return now.equals(then)
        || (now.getYear() - then.getYear() <= MOST_YEARS_APART
            && setAside.size(question) - next.size(question) <= rise);
  }

  private Optional<StatedGaps> last(Predicate<StatedGaps> wanted) {
    for (int index = statements.size() - 1; index >= 0; index--) {
      if (wanted.test(statements.get(index))) {
        return Optional.of(statements.get(index));
      }
    }
    return Optional.empty();
  }

  private Optional<StatedGaps> next(StatedGaps after, Predicate<StatedGaps> wanted) {
    return statements.subList(statements.indexOf(after) + 1, statements.size()).stream()
        .filter(wanted)
        .findFirst();
  }

  /** Directly, or through a chain of replacements. */
  private boolean wasReplacedBy(Predicate<StatedGaps> wanted, StatedGaps replaced) {
    ChainedEntry<Staffing> next = replacements.get(replaced.basis.entry());
    for (; next != null; next = replacements.get(next.number())) {
      if (ofEntry(next.number())
          .filter(wanted)
          .filter(each -> !movedBehindAnother(each, replaced))
          .isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** An earlier date can hide a statement behind an older one, with no figure changed. */
  private boolean movedBehindAnother(StatedGaps replacement, StatedGaps replaced) {
    return standing().stream()
        .anyMatch(
            each ->
                each.basis.date().isAfter(replacement.basis.date())
                    && each.basis.date().isBefore(replaced.basis.date()));
  }

  /** Whether the entry that replaced another cadre's statement keeps its gap in sight here. */
  private boolean tookOver(StatedGaps replaced, Question question) {
    return replacementOf(replaced.basis.entry())
        .flatMap(replacement -> ofEntry(replacement.number()))
        .filter(own -> own.gives(question) && own.size(question) >= replaced.size(question))
        .filter(
            own ->
                replaced.statement.entry().entry().rows().stream()
                    .noneMatch(row -> row.cadre().equals(cadre)))
        .filter(
            own ->
                statements.stream()
                    .noneMatch(
                        each ->
                            each.basis.entry() < own.basis.entry()
                                && !each.basis.date().isBefore(own.basis.date())))
        .isPresent();
  }

  private Optional<StatedGaps> ofEntry(int entry) {
    return last(each -> each.basis.entry() == entry);
  }
}
