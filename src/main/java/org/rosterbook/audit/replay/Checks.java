package org.rosterbook.audit.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import org.rosterbook.audit.Check.Breach;
import org.rosterbook.audit.Tally;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Shares;
import org.rosterbook.rounding.Table;

/**
 * The paper's properties, tested on recorded figures with no help from the methods (specification,
 * section 7).
 */
public final class Checks {
  private Checks() {}

  /** Each row's total against that department's vacancies. */
  static List<Breach> addsUp(Table table, ToIntFunction<String> vacancies) {
    List<Breach> breaches = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      String department = table.departments().get(row);
      int announced = vacancies.applyAsInt(department);
      if (table.vacancies(row) != announced) {
        breaches.add(new Breach(department, null, table.vacancies(row), Fraction.of(announced)));
      }
    }
    return breaches;
  }

  public static List<Breach> monotonic(Table before, Table after) {
    return compare(before, after, (earlier, later) -> later >= earlier);
  }

  static List<Breach> equal(Table expected, Table found) {
    return compare(expected, found, Integer::equals);
  }

  public static List<Breach> departmentQuota(Table table) {
    List<Breach> breaches = new ArrayList<>();
    Shares shares = table.shares();
    for (int row = 0; row < table.rows(); row++) {
      for (int category = 0; category < shares.size(); category++) {
        if (Math.abs(table.scaledDeviation(row, category)) >= shares.denominator()) {
          breaches.add(cell(table, row, category, table.entitlement(row, category)));
        }
      }
    }
    return breaches;
  }

  public static List<Breach> universityQuota(Table table) {
    List<Breach> breaches = new ArrayList<>();
    for (int category = 0; category < table.shares().size(); category++) {
      Tally total = Tally.total(table, category);
      if (!total.isWithinQuota()) {
        String id = table.shares().categories().get(category);
        breaches.add(new Breach(null, id, total.posts(), total.entitlement()));
      }
    }
    return breaches;
  }

  /** The cells at which the reference's figure and the table's fail the test. */
  private static List<Breach> compare(
      Table reference, Table table, BiPredicate<Integer, Integer> holds) {
    List<Breach> breaches = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      int referenceRow = reference.rowOf(table.departments().get(row));
      for (int category = 0; category < table.shares().size(); category++) {
        int expected = referenceRow < 0 ? 0 : reference.posts(referenceRow, category);
        int found = table.posts(row, category);
        if (!holds.test(expected, found)) {
          breaches.add(cell(table, row, category, Fraction.of(expected)));
        }
      }
    }
    return breaches;
  }

  private static Breach cell(Table table, int row, int category, Fraction expected) {
    return new Breach(
        table.departments().get(row),
        table.shares().categories().get(category),
        table.posts(row, category),
        expected);
  }
}
