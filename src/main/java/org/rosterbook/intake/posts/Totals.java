package org.rosterbook.intake.posts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column;
import org.rosterbook.intake.layout.Context;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.RowRanges;
import org.rosterbook.intake.layout.TotalRows;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Part;
import org.rosterbook.io.Phrase;

/**
 * Checks total rows. A table seldom says which rows a total covers, so each usual span is tried:
 * since the last total, the department, the section, the cadre, and the whole table.
 */
final class Totals {
  /** A column, or one category of a worded column. Repeated headers give equal keys. */
  private record Tallied(String column, @Nullable String category) {}

  private record Printed(Tallied tallied, int column, long figure) {}

  private record Claim(GridRow line, Label label, List<Printed> figures, Tally nearest) {}

  private static final Tallied ALL_POSTS = new Tallied("", null);

  private static final class Tally {
    final Map<Tallied, Long> sums = new HashMap<>();
    int rows;

    void add(Map<Tallied, Long> row) {
      addTo(sums, row);
      rows++;
    }

    long of(Tallied tallied) {
      return sums.getOrDefault(tallied, 0L);
    }

    /** A row's only figure may also count the posts of all its columns. */
    boolean meets(List<Printed> figures) {
      return rows > 0
          && (figures.stream().allMatch(each -> each.figure() == of(each.tallied()))
              || (figures.size() == 1 && figures.get(0).figure() == of(ALL_POSTS)));
    }
  }

  private final Tally all = new Tally();
  private final Map<String, Tally> byCadre = new HashMap<>();
  private final List<Claim> unmet = new ArrayList<>();
  private final Set<Integer> checked = new TreeSet<>();
  private Tally sinceTotal = new Tally();
  private Tally section = new Tally();
  private Tally department = new Tally();
  private String lastDepartment = "";

  /** Adds a row, by what each of its cells says and by the posts that it gives in all. */
  void add(Map<Column, List<Part>> cells, String name, @Nullable String cadre, List<Part> parts) {
    Map<Tallied, Long> sums = new HashMap<>();
    cells.forEach((column, cell) -> addTo(sums, sumsOf(column, cell)));
    sums.put(ALL_POSTS, parts.stream().mapToLong(Part::posts).sum());
    if (!name.equals(lastDepartment)) {
      department = new Tally();
      lastDepartment = name;
    }
    List.of(all, sinceTotal, section, department).forEach(tally -> tally.add(sums));
    if (cadre != null) {
      byCadre.computeIfAbsent(cadre, unused -> new Tally()).add(sums);
    }
  }

  private static void addTo(Map<Tallied, Long> sums, Map<Tallied, Long> more) {
    more.forEach((tallied, figure) -> sums.merge(tallied, figure, Long::sum));
  }

  void startSection() {
    section = new Tally();
  }

  /** Whether the figures are the sums of two or more rows above. */
  boolean sumsRowsAbove(Map<Column, List<Part>> cells) {
    List<Printed> figures = printed(cells);
    return List.of(sinceTotal, all).stream()
        .anyMatch(tally -> tally.rows > 1 && tally.meets(figures));
  }

  void claim(GridRow line, Label label, Map<Column, List<Part>> cells) {
    claimFigures(line, label, printed(cells));
  }

  /** A total given in a sentence, as in "Total posts: 60". */
  void claimPosts(GridRow line, Label label, int posts) {
    claimFigures(line, label, List.of(new Printed(ALL_POSTS, line.filled().get(0), posts)));
  }

  private void claimFigures(GridRow line, Label label, List<Printed> figures) {
    if (figures.isEmpty()) {
      return;
    }
    checked.add(line.number());
    boolean partial = label.sum() != Label.Sum.GRAND;
    boolean named = line.cells().stream().anyMatch(cell -> cell.text().contains(lastDepartment));
    boolean small = partial && (sinceTotal.meets(figures) || (named && department.meets(figures)));
    if (!small && ((partial && section.meets(figures)) || all.meets(figures))) {
      startSection();
    } else if (!small) {
      unmet.add(new Claim(line, label, figures, partial && sinceTotal.rows > 0 ? sinceTotal : all));
    }
    sinceTotal = new Tally();
  }

  /** A total that the rows above it did not meet may stand above its rows, or sum one cadre. */
  void finish(Context context) {
    for (Claim claim : unmet) {
      Tally ofCadre = byCadre.getOrDefault(claim.label().cadre(), all);
      if (all.meets(claim.figures()) || ofCadre.meets(claim.figures())) {
        continue;
      }
      checked.remove(claim.line().number());
      Tally nearest = claim.label().cadre() == null ? claim.nearest() : ofCadre;
      for (Printed printed : claim.figures()) {
        if (printed.figure() != nearest.of(printed.tallied()) || nearest.rows == 0) {
          context.ask(mismatch(claim.line(), printed, nearest, context.corrections()));
        }
      }
    }
    if (!checked.isEmpty()) {
      String rows = RowRanges.inWords(checked.stream());
      context.note("The totals in " + rows + " agree with the other rows, and were not counted.");
    }
  }

  private static Doubt mismatch(GridRow row, Printed printed, Tally rows, Corrections corrections) {
    Tallied tallied = printed.tallied();
    Phrase cause =
        tallied.category() == null
            ? Phrase.message("tables.column-total", rows.of(tallied), printed.figure())
            : Phrase.message(
                "tables.category-total", tallied.category(), rows.of(tallied), printed.figure());
    long sum = rows.of(new Tallied(tallied.column(), null));
    return TotalRows.doubt(row, printed.column(), cause, corrections)
        .offerCell(
            Phrase.message("tables.if.total-wrong"),
            (tallied.equals(ALL_POSTS) ? "Total: " : "") + sum);
  }

  private static List<Printed> printed(Map<Column, List<Part>> cells) {
    Map<Tallied, Printed> figures = new LinkedHashMap<>();
    for (Column column : cells.keySet()) {
      sumsOf(column, cells.get(column))
          .forEach(
              (tallied, sum) -> figures.put(tallied, new Printed(tallied, column.index(), sum)));
    }
    return List.copyOf(figures.values());
  }

  /** A column with no heading is known by its letter. */
  private static String name(Column column) {
    return column.heading().isEmpty() ? column.letters() : column.heading();
  }

  private static Map<Tallied, Long> sumsOf(Column column, List<Part> parts) {
    Map<Tallied, Long> sums = new LinkedHashMap<>();
    sums.put(new Tallied(name(column), null), (long) Part.amount(parts));
    for (Part part : parts) {
      if (part.label().category() != null) {
        sums.merge(
            new Tallied(name(column), part.label().category()), (long) part.count(), Long::sum);
      }
    }
    return sums;
  }
}
