package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Subject;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.method.Rules;
import org.rosterbook.rounding.Fraction;

/** Choices in a cadre's rules that decide its posts, and that nobody can check from the file. */
final class RuleChecks {
  /** Other categories have lawfully had a share in some cadres only. These have not. */
  static final List<String> SAME_IN_EVERY_CADRE = List.of("SC", "ST");

  private static final Pattern SUFFIX = Pattern.compile("[0-9_-].*");

  private RuleChecks() {}

  /**
   * The findings on a period's rules, at the notice of its first vacancy.
   *
   * @param inForce the general rules and every cadre's own
   */
  static List<Finding> atFirstVacancy(
      int entry, String cycle, String cadre, Rules rules, Collection<Rules> inForce) {
    List<Finding> findings = new ArrayList<>();
    if (rules.unreservedIsInDoubt()) {
      findings.add(Findings.unreservedInDoubt(entry, cycle, Subject.of(cadre, rules.unreserved())));
    } else {
      for (String category : openButReserved(rules)) {
        findings.add(Findings.openCategoryReserved(entry, cycle, Subject.of(cadre, category)));
      }
    }
    if (rules.reservesLittle()) {
      findings.add(Findings.lowReservation(entry, cycle, cadre, rules.reservedShare()));
    }
    for (String category : SAME_IN_EVERY_CADRE) {
      Fraction own = rules.shareOf(category);
      Fraction highest =
          inForce.stream()
              .map(each -> each.shareOf(category))
              .max(Comparator.naturalOrder())
              .orElse(own);
      if (own.compareTo(highest) < 0) {
        findings.add(
            Findings.shareLowered(entry, cycle, Subject.of(cadre, category), own, highest));
      }
    }
    if (rules.roster() != null && rules.roster().start() != 1) {
      findings.add(
          Findings.chosenStart(entry, cycle, Subject.ofCadre(cadre), rules.roster().start()));
    }
    return findings;
  }

  /** The choices that no first vacancy brings to light, at each notice in turn (section 13). */
  static List<Finding> atNotices(List<CycleLog> cycles) {
    List<Finding> findings = new ArrayList<>();
    Set<String> hadVacancies = new HashSet<>();
    for (CycleLog cycle : cycles) {
      int entry = cycle.notice.number();
      Map<String, Integer> vacancies = new HashMap<>();
      cycle
          .notice
          .entry()
          .vacancies()
          .forEach(row -> vacancies.merge(row.cadre(), row.posts(), Integer::sum));
      hadVacancies.addAll(vacancies.keySet());
      boolean hasLottery =
          vacancies.keySet().stream()
              .anyMatch(cadre -> requireNonNull(cycle.rules.get(cadre)).method().isLottery());
      Set<String> carried =
          cycle.notice.entry().carried().stream().map(Posts::cadre).collect(Collectors.toSet());
      cycle.rules.forEach(
          (cadre, rules) -> {
            Integer posts = vacancies.get(cadre);
            if (hasLottery && posts != null && !rules.method().isLottery()) {
              findings.add(Findings.cadreNotDrawn(entry, cycle.id(), cadre, posts));
            }
            if (carried.contains(cadre) && !hadVacancies.contains(cadre) && areInDoubt(rules)) {
              findings.add(Findings.rulesInDoubt(entry, cycle.id(), cadre));
            }
          });
    }
    return findings;
  }

  static boolean areInDoubt(Rules rules) {
    return rules.unreservedIsInDoubt()
        || rules.reservesLittle()
        || !openButReserved(rules).isEmpty();
  }

  /** Whether the id says that the posts are open to all, as General and UR-2 do but not GEN-EWS. */
  static boolean isOpen(String category) {
    return Rules.isUsuallyUnreserved(SUFFIX.matcher(category).replaceFirst(""))
        && !category.toUpperCase(Locale.ROOT).contains("EWS");
  }

  private static List<String> openButReserved(Rules rules) {
    return rules.shares().categories().stream()
        .filter(category -> rules.isReserved(category) && isOpen(category))
        .toList();
  }

  /** Whether a category goes from reserved to unreserved, or back. A new id for it does neither. */
  static boolean movesUnreserved(Rules before, Rules after) {
    return before.reserves(after.unreserved()) || after.reserves(before.unreserved());
  }
}
