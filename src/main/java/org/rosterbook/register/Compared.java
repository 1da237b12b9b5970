package org.rosterbook.register;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Report;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Limits;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.odds.Comparison;

/**
 * What every method would do with a history's vacancies, or with those of some tables.
 *
 * @param departmentName from a department's id to its name
 * @param notes on how the tables were read
 */
public record Compared(
    List<Comparison> comparisons, UnaryOperator<String> departmentName, List<String> notes) {
  public static Compared ofHistory(Report report, String place) {
    return new Compared(
        atLeastOne(Comparison.of(report), place), id -> report.department(id).name(), List.of());
  }

  /**
   * Compares with no history.
   *
   * @param tables one for each cycle, oldest first
   * @param order a file of departments' names in order
   */
  public static Compared ofTables(
      List<TableSource> tables, RulesRequest asked, @Nullable Path order) {
    Rules rules = asked.overDefaults();
    Known known = Known.in(rules);
    NameMatcher names = tables.get(0).names(known);
    List<String> notes = new ArrayList<>();
    List<List<Vacancy>> cycles = new ArrayList<>();
    for (TableSource table : tables) {
      cycles.add(vacancies(table, known, names, notes));
    }
    List<Vacancy> all = cycles.stream().flatMap(List::stream).toList();
    String place = tables.get(0).name();
    Limits.requireSize(
        names.newcomers().size(),
        cycles.size(),
        all.stream().mapToLong(Vacancy::posts).sum(),
        place);
    TableFile listed = order == null ? null : TableFile.read(order);
    Comparator<Vacancy> inOrder =
        Vacancy.inOrder(DepartmentOrder.given(names, List.of(), listed, all));
    List<Comparison> comparisons = new ArrayList<>();
    for (String cadre : all.stream().map(Vacancy::cadre).distinct().toList()) {
      List<List<Vacancy>> own = new ArrayList<>();
      for (List<Vacancy> cycle : cycles) {
        own.add(cycle.stream().filter(each -> each.cadre().equals(cadre)).sorted(inOrder).toList());
      }
      comparisons.add(Comparison.of(cadre, rules, own));
    }
    return new Compared(atLeastOne(comparisons, place), names::departmentName, notes);
  }

  private static List<Vacancy> vacancies(
      TableSource source, Known known, NameMatcher names, List<String> notes) {
    List<String> categories = known.categories();
    MatchedTable table = source.read(known, names);
    table.table().notes().forEach(note -> notes.add(source.name() + ": " + note));
    List<Vacancy> vacancies = table.vacancies(cadre -> true);
    if (vacancies.stream().allMatch(each -> categories.containsAll(each.published().keySet()))) {
      return vacancies;
    }
    notes.add(
        source.name()
            + ": it has posts in categories outside the shares, so only its totals are used.");
    return table.vacancies(cadre -> false);
  }

  private static List<Comparison> atLeastOne(List<Comparison> comparisons, String place) {
    if (comparisons.isEmpty()) {
      throw new BadInputException(
          place, "expected a completed cycle with new posts to compare on, found none");
    }
    return comparisons;
  }
}
