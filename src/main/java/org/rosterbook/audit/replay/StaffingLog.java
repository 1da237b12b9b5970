package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Statement;
import org.rosterbook.audit.Statement.Status;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Staffing;
import org.rosterbook.history.StaffRow;
import org.rosterbook.history.StaffTotals;
import org.rosterbook.method.Rules;

/** The staffing entries so far, and what each must satisfy (specification, section 10). */
final class StaffingLog {
  /** An entry, with the rows and the rules of each cadre that it names. */
  private record Stated(
      ChainedEntry<Staffing> chained, Map<String, List<StaffRow>> rows, Map<String, Rules> rules) {
    LocalDate date() {
      return chained.entry().date();
    }
  }

  /** A figure in which the parts of a cadre cannot be more than the whole. */
  private record Summed(String field, Function<StaffRow, @Nullable Integer> figure) {}

  private static final List<Summed> SUMMED =
      List.of(
          new Summed("sanctioned", StaffRow::sanctioned),
          new Summed("filled", StaffRow::filled),
          new Summed("by-reservation", StaffRow::byReservation),
          new Summed("backlog", StaffRow::backlog));

  private final RulesInForce rules;
  private final RowRules rows;
  private final ReplacedEntries replaced = new ReplacedEntries("a staffing entry");
  private final List<Stated> entries = new ArrayList<>();

  StaffingLog(RulesInForce rules, RowRules rows) {
    this.rules = rules;
    this.rows = rows;
  }

  void add(ChainedEntry<Staffing> chained, Objections objections) {
    Staffing staffing = chained.entry();
    replaced.admit(chained.number(), staffing.replaces(), objections);
    Map<String, Rules> inForce = new LinkedHashMap<>();
    Map<String, List<StaffRow>> byCadre = new LinkedHashMap<>();
    Set<List<?>> seen = new HashSet<>();
    for (int index = 0; index < staffing.rows().size(); index++) {
      StaffRow row = staffing.rows().get(index);
      String field = "rows[" + index + "].";
      rows.admitCadre(row.cadre(), field + "cadre", objections);
      inForce.computeIfAbsent(row.cadre(), cadre -> rules.on(staffing.date(), cadre));
      byCadre.computeIfAbsent(row.cadre(), cadre -> new ArrayList<>()).add(row);
      if (!seen.add(Arrays.asList(row.cadre(), row.category(), row.wholeCadre()))) {
        objections.expected(field + "category", "each row once", name(row) + " again");
      }
      if (row.category() != null && !rules.categories().contains(row.category())) {
        objections.expected(
            field + "category", "one of " + String.join(", ", rules.categories()), row.category());
      }
      checkFigures(row, field, objections);
    }
    byCadre.replaceAll((cadre, own) -> List.copyOf(own));
    if (objections.isEmpty()) {
      checkWholeCadres(staffing.rows(), byCadre, objections);
    }
    entries.add(new Stated(chained, byCadre, inForce));
    rules.markUsed();
  }

  /** By date, then by entry, and then in the order of the entry's cadres. */
  List<Statement> statements() {
    List<Stated> byDate = entries.stream().sorted(Comparator.comparing(Stated::date)).toList();
    Map<List<?>, Integer> lastOfItsDay = new HashMap<>();
    Map<String, Integer> latest = new HashMap<>();
    for (Stated stated : byDate) {
      if (replaced.stands(stated.chained.number())) {
        for (String cadre : stated.rules.keySet()) {
          lastOfItsDay.put(List.of(cadre, stated.date()), stated.chained.number());
          latest.put(cadre, stated.chained.number());
        }
      }
    }
    List<Statement> statements = new ArrayList<>();
    for (Stated stated : byDate) {
      Integer number = stated.chained.number();
      stated.rules.forEach(
          (cadre, inForce) -> {
            Status status = Status.CORRECTED;
            if (number.equals(lastOfItsDay.get(List.of(cadre, stated.date())))) {
              status = number.equals(latest.get(cadre)) ? Status.LATEST : Status.EARLIER;
            }
            List<StaffRow> own = requireNonNull(stated.rows.get(cadre));
            statements.add(new Statement(stated.chained, cadre, own, inForce, status));
          });
    }
    return List.copyOf(statements);
  }

  /** The most that a row's backlog can be; null if the row does not show it. */
  static @Nullable Integer openPosts(StaffRow row) {
    // Someone appointed on merit is in post, and yet leaves the reserved post open.
    if (row.sanctioned() != null) {
      return Math.max(0, row.sanctioned() - requireNonNullElse(row.held(), 0));
    }
    return row.byReservation() == null ? row.vacantAlone() : null;
  }

  private static void checkFigures(StaffRow row, String field, Objections objections) {
    Integer byReservation = row.byReservation();
    if (byReservation != null && row.filled() != null && byReservation > row.filled()) {
      objections.expected(
          field + "by-reservation",
          "at most the " + row.filled() + " filled posts of " + name(row),
          byReservation + " filled by reservation");
    }
    Integer open = openPosts(row);
    if (row.backlog() != null && open != null && row.backlog() > open) {
      objections.expected(
          field + "backlog",
          "at most the " + open + " open posts of " + name(row),
          "a backlog of " + row.backlog());
    }
  }

  private static void checkWholeCadres(
      List<StaffRow> rows, Map<String, List<StaffRow>> byCadre, Objections objections) {
    for (StaffRow whole : rows.stream().filter(StaffRow::wholeCadre).toList()) {
      List<StaffRow> parts =
          requireNonNull(byCadre.get(whole.cadre())).stream()
              .filter(StaffRow::addsToTotal)
              .toList();
      for (Summed summed : SUMMED) {
        Integer stated = summed.figure.apply(whole);
        int sum = StaffTotals.sumOfKnown(parts, summed.figure);
        if (stated != null && stated < sum) {
          objections.expected(
              "rows[" + rows.indexOf(whole) + "]." + summed.field,
              "at least the " + sum + " that the categories of " + whole.cadre() + " add up to",
              stated);
        }
      }
    }
  }

  private static String name(StaffRow row) {
    return (row.wholeCadre() ? "the whole cadre" : row.label()) + " (" + row.cadre() + ")";
  }
}
