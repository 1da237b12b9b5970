package org.rosterbook.intake.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.intake.layout.Context;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Placeholder;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Label.Sum;
import org.rosterbook.io.Phrase;

/** The figures of a staffing statement that are for a whole cadre, and for no one category. */
final class WholeCadres {
  private WholeCadres() {}

  /**
   * The groups, with a group for each cadre whose totals tell more than its categories do. Other
   * totals are only checks, so that a full statement has no rows for whole cadres.
   */
  static List<FigureGroup> withTotalsAdopted(FigureTotals checked) {
    List<FigureGroup> groups = new ArrayList<>(checked.groups());
    if (groups.stream().anyMatch(group -> !group.scope().department().isEmpty())) {
      return groups;
    }
    for (List<Figure> totals : byCadre(checked).values()) {
      Figure first = totals.get(0);
      Optional<FigureGroup> stated =
          groups.stream()
              .filter(group -> group.isWholeCadre() && first.scope().covers(group.scope()))
              .findFirst();
      if (stated.isPresent() || totals.stream().anyMatch(checked::saysMore)) {
        FigureGroup whole = stated.orElseGet(() -> new FigureGroup(first));
        totals.forEach(whole::adopt);
        checked.context().attempt(whole::completeStaffing);
        if (stated.isEmpty()) {
          groups.add(firstOfCadre(groups, first), whole);
        }
      }
    }
    return groups;
  }

  private static int firstOfCadre(List<FigureGroup> groups, Figure total) {
    return (int) groups.stream().takeWhile(group -> !total.scope().covers(group.scope())).count();
  }

  /** A total that names no cadre is the cadre's above it only if every cadre has such a total. */
  private static Map<String, List<Figure>> byCadre(FigureTotals checked) {
    List<Label> cadres =
        checked.groups().stream()
            .map(group -> Label.NOTHING.withCadre(group.label().cadre()))
            .distinct()
            .toList();
    List<Figure> totals =
        checked.totals().stream()
            .filter(
                total -> !total.label().hasCategoryOrPwbd() && total.scope().department().isEmpty())
            .filter(total -> FigureGroup.STRENGTH.contains(total.label().measure()))
            .map(total -> cadres.size() == 1 ? total.withDefaults(cadres.get(0)) : total)
            .filter(total -> total.label().cadre() != null && checked.fitsItsScope(total))
            .filter(total -> cadres.size() < 2 || total.label().sum() != Sum.GRAND)
            .toList();
    boolean eachHasOne =
        checked.groups().stream()
            .allMatch(
                group -> totals.stream().anyMatch(total -> total.scope().covers(group.scope())));
    return totals.stream()
        .filter(total -> total.stated().label().cadre() != null || eachHasOne)
        .collect(
            Collectors.groupingBy(
                total -> total.scope().cadreKey(), LinkedHashMap::new, Collectors.toList()));
  }

  /** Requires each whole cadre to hold its categories, and its departments to be divided alike. */
  static void check(FigureTotals checked) {
    Context context = checked.context();
    Map<List<String>, List<FigureGroup>> units = new LinkedHashMap<>();
    checked
        .groups()
        .forEach(
            group -> units.computeIfAbsent(group.unit(), unused -> new ArrayList<>()).add(group));
    Map<String, Set<Boolean>> divisions = new HashMap<>();
    for (List<FigureGroup> unit : units.values()) {
      List<FigureGroup> parts =
          unit.stream()
              .filter(
                  group ->
                      !group.isWholeCadre() && checked.place(group.label()) != PwbdPlace.INSIDE)
              .toList();
      unit.stream()
          .filter(FigureGroup::isWholeCadre)
          .forEach(whole -> context.attempt(() -> whole.requireRoomFor(parts)));
      Set<Boolean> division =
          unit.stream().map(FigureGroup::isWholeCadre).collect(Collectors.toSet());
      Figure first = unit.get(0).first;
      if (!divisions
          .computeIfAbsent(first.scope().cadreKey(), unused -> division)
          .equals(division)) {
        context.ask(
            Doubt.inRow(first.row(), Phrase.message("tables.divided-unalike"))
                .offer(
                    Phrase.message("tables.if.lacks-category"),
                    Remedy.setSomeCell(Placeholder.CATEGORY)));
      }
    }
  }
}
