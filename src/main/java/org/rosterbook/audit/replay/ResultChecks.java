package org.rosterbook.audit.replay;

import static org.rosterbook.io.Text.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Check;
import org.rosterbook.audit.Check.Breach;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Subject;
import org.rosterbook.audit.Tally;
import org.rosterbook.history.Entry.ClaimedRow;
import org.rosterbook.history.Entry.ClaimedTable;
import org.rosterbook.method.Property;
import org.rosterbook.rounding.Shares;
import org.rosterbook.rounding.Table;

/**
 * Between the tables that a result claims and the tables that the checks work on (specification,
 * section 7).
 */
final class ResultChecks {
  private ResultChecks() {}

  static ClaimedTable claim(String cadre, Table table) {
    List<ClaimedRow> rows = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      rows.add(
          new ClaimedRow(
              table.departments().get(row), Arrays.stream(table.row(row)).boxed().toList()));
    }
    return new ClaimedTable(cadre, table.shares().categories(), List.copyOf(rows));
  }

  /** The claimed figures, if the claim has the cadre, the columns and the rows that it should. */
  static Optional<Table> read(
      ClaimedTable claim, String cadre, Table shape, String field, Objections objections) {
    Shares shares = shape.shares();
    if (!claim.cadre().equals(cadre)) {
      objections.expected(field + ".cadre", quote(cadre), quote(claim.cadre()));
    } else if (!claim.categories().equals(shares.categories())) {
      objections.expected(field + ".categories", shares.categories(), claim.categories());
    } else if (claim.rows().size() != shape.rows()) {
      objections.expected(field + ".rows", shape.rows() + " rows", claim.rows().size());
    } else {
      return figures(claim, shape, field, objections);
    }
    return Optional.empty();
  }

  /**
   * Objects to each breach of a promise, naming the cell and both numbers. Gives a finding for each
   * breach of what was never promised.
   */
  static List<Finding> judge(
      Allocation allocation,
      String cycle,
      String field,
      Departments directory,
      Objections objections) {
    List<Finding> findings = new ArrayList<>();
    for (Check check : allocation.checks()) {
      for (Breach breach : check.breaches()) {
        Subject subject = new Subject(allocation.cadre(), breach.department(), breach.category());
        if (check.promised()) {
          String where = Finding.where(cycle, subject, directory::name);
          objections.add(
              field + cell(allocation.cumulative(), breach),
              where + ": " + wording(check.property(), breach));
        } else {
          Tally tally = new Tally(breach.found(), breach.expected());
          findings.add(Findings.outsideQuota(objections.entry(), cycle, subject, tally));
        }
      }
    }
    return findings;
  }

  private static Optional<Table> figures(
      ClaimedTable claim, Table shape, String field, Objections objections) {
    SortedMap<String, int[]> figures = new TreeMap<>();
    int width = shape.shares().size();
    long total = 0;
    for (int index = 0; index < shape.rows(); index++) {
      ClaimedRow row = claim.rows().get(index);
      String rowField = field + ".rows[" + index + "].";
      if (!row.department().equals(shape.departments().get(index))) {
        objections.expected(
            rowField + "department", shape.departments().get(index), row.department());
        return Optional.empty();
      }
      if (row.cumulative().size() != width) {
        objections.expected(rowField + "cumulative", width + " counts", row.cumulative().size());
        return Optional.empty();
      }
      int[] counts = new int[width];
      for (int category = 0; category < width; category++) {
        counts[category] = row.cumulative().get(category);
        total += counts[category];
      }
      figures.put(row.department(), counts);
    }
    if (total > Integer.MAX_VALUE) {
      objections.expected(field + ".rows", shape.totalVacancies() + " posts in all", total);
      return Optional.empty();
    }
    return Optional.of(new Table(shape.shares(), figures));
  }

  private static String cell(Table table, Breach breach) {
    if (breach.department() == null) {
      return ".rows";
    }
    String row = ".rows[" + table.rowOf(breach.department()) + "].cumulative";
    return breach.category() == null
        ? row
        : row + "[" + table.shares().categories().indexOf(breach.category()) + "]";
  }

  private static String wording(Property property, Breach breach) {
    String against = breach.found() + " against an entitlement of " + breach.expected();
    return switch (property) {
      case ADDS_UP ->
          "the table does not add up, with %s posts for %s vacancies"
              .formatted(breach.found(), breach.expected());
      case MONOTONIC ->
          "not monotonic, falling from " + breach.expected() + " to " + breach.found();
      case DEPARTMENT_QUOTA -> "outside department quota, with " + against;
      case UNIVERSITY_QUOTA -> "outside university quota, with " + against;
      case CYCLE_QUOTA -> "this cycle's own posts are outside quota, with " + against;
      case REPLAY ->
          "the result records " + breach.found() + " where replay gives " + breach.expected();
    };
  }
}
