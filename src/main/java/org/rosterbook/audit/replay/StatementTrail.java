package org.rosterbook.audit.replay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.rosterbook.audit.Finding.Basis;
import org.rosterbook.audit.Statement;
import org.rosterbook.audit.replay.StatedGaps.Question;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Staffing;
import org.rosterbook.history.StaffRow;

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

  /** The entry that directly replaced each entry, by the number of the replaced entry. */
  private final Map<Integer, ChainedEntry<Staffing>> replacements;

  private StatementTrail(
      String cadre,
      List<StatedGaps> statements,
      Map<Integer, ChainedEntry<Staffing>> replacements) {
    this.cadre = cadre;
    this.statements = statements;
    this.replacements = replacements;
  }

  /** Each cadre's trail to the end of the history. */
  static Map<String, StatementTrail> byCadre(List<Statement> inOrderOfTime) {
    Map<Integer, ChainedEntry<Staffing>> replacements = new HashMap<>();
    Map<String, StatementTrail> trails = new LinkedHashMap<>();
    for (Statement statement : inOrderOfTime) {
      Integer replaced = statement.entry().entry().replaces();
      if (replaced != null) {
        replacements.put(replaced, statement.entry());
      }
      trails
          .computeIfAbsent(
              statement.cadre(),
              cadre -> new StatementTrail(cadre, new ArrayList<>(), replacements))
          .statements
          .add(new StatedGaps(statement));
    }
    return trails;
  }

  StatementTrail before(Basis moment) {
    return new StatementTrail(
        cadre,
        statements.stream().takeWhile(each -> each.basis.compareTo(moment) < 0).toList(),
        replacements);
  }

  List<StatedGaps> all() {
    return statements;
  }

  List<StatedGaps> standing() {
    return statements.stream().filter(each -> each.statement.stands()).toList();
  }

  Optional<StatedGaps> inUse() {
    return standing().stream().reduce((older, newer) -> newer);
  }

  Optional<ChainedEntry<Staffing>> replacementOf(int entry) {
    return Optional.ofNullable(replacements.get(entry));
  }

  /** What is lost at the end of the history. A cadre's corrected name carries its gaps with it. */
  List<Lost> lostAtTheEnd() {
    return lost((each, question) -> each.shows(question) && !wasRenamed(each));
  }

  /** What is lost to a notice that adds these posts, by category. */
  List<Lost> lostToNotice(Map<String, Integer> added) {
    return lost(
        (each, question) ->
            question.gap().bearsOnNotices()
                && (each.shows(question) || each.hasSurplus(question, added)));
  }

  /** In the order of the gaps, and then newest first. */
  private List<Lost> lost(BiPredicate<StatedGaps, Question> concerns) {
    Optional<StatedGaps> inUse = inUse();
    Set<Question> asked = new LinkedHashSet<>();
    statements.forEach(each -> asked.addAll(each.given()));
    List<Lost> lost = new ArrayList<>();
    for (Question question : asked) {
      List<StatedGaps> words = words(question, concerns);
      for (int index = words.size() - 1; index >= 0; index--) {
        StatedGaps word = words.get(index);
        boolean stands = word.statement.stands();
        // The waiting backlog carries on a figure that stands.
        boolean inSight =
            index == words.size() - 1
                ? inUse.equals(Optional.of(word)) || (stands && question.gap() == Gap.BACKLOG)
                : stands || accountsFor(words.get(index + 1), word, question);
        if (!inSight && concerns.test(word, question)) {
          lost.add(new Lost(question, word));
        }
      }
    }
    lost.sort(Comparator.comparing(each -> each.question.gap()));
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

  /** Good news that was itself set aside answers nothing, but bad news needs an answer. */
  private List<StatedGaps> words(Question question, BiPredicate<StatedGaps, Question> concerns) {
    List<StatedGaps> candidates =
        statements.stream()
            .filter(each -> each.gives(question))
            .filter(each -> each.statement.stands() || concerns.test(each, question))
            .toList();
    Set<Integer> entries =
        candidates.stream().map(each -> each.basis.entry()).collect(Collectors.toSet());
    return candidates.stream()
        .filter(each -> !wasReplacedByOneOf(entries, each.basis.entry()))
        .toList();
  }

  private boolean wasReplacedByOneOf(Set<Integer> entries, int entry) {
    ChainedEntry<Staffing> next = replacements.get(entry);
    while (next != null && !entries.contains(next.number())) {
      next = replacements.get(next.number());
    }
    return next != null;
  }

  private boolean wasRenamed(StatedGaps candidate) {
    ChainedEntry<Staffing> replacement = replacements.get(candidate.basis.entry());
    if (replacement == null) {
      return false;
    }
    Map<String, Set<StaffRow>> before = namelessRows(candidate.statement.entry().entry());
    Map<String, Set<StaffRow>> after = namelessRows(replacement.entry());
    after.keySet().removeAll(before.keySet());
    return after.containsValue(before.get(cadre));
  }

  /** Each cadre's rows, with the cadre's name taken out. */
  private static Map<String, Set<StaffRow>> namelessRows(Staffing entry) {
    return entry.rows().stream()
        .collect(
            Collectors.groupingBy(
                StaffRow::cadre,
                HashMap::new,
                Collectors.mapping(row -> row.inCadre(""), Collectors.toSet())));
  }
}
