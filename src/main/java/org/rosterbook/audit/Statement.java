package org.rosterbook.audit;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Staffing;
import org.rosterbook.history.StaffRow;
import org.rosterbook.history.StaffTotals;
import org.rosterbook.method.Rules;

/**
 * What one staffing entry says of one cadre, and what follows from it (specification, section 10).
 * A figure is null where the statement does not tell it.
 *
 * @param rows the entry's rows for the cadre
 * @param rules the cadre's rules on the statement's date
 */
public record Statement(
    ChainedEntry<Staffing> entry, String cadre, List<StaffRow> rows, Rules rules, Status status) {
  public enum Status {
    /** The cadre's statement with the latest date. */
    LATEST,
    /** It stands for its own date, and the cadre has a statement with a later date. */
    EARLIER,
    /** A later entry replaced it, or states the same cadre on the same date. Leave it out. */
    CORRECTED
  }

  /**
   * A row, with what the rules make of it.
   *
   * @param reserved false only for the unreserved category and for the whole cadre
   * @param due the strength times the share, with the fraction dropped; null if the statement
   *     {@link #givesDue gives no due}, or if the rules give the row no share, as for PwBD
   */
  public record Line(StaffRow row, boolean reserved, @Nullable Integer due) {
    /** The posts due and not held by reservation. */
    public @Nullable Integer shortfall() {
      return dueLess(row.byReservation());
    }

    /** How many fewer people are in post than the due. */
    public @Nullable Integer belowDue() {
      return dueLess(row.filled());
    }

    private @Nullable Integer dueLess(@Nullable Integer held) {
      return !reserved || due == null || held == null ? null : Math.max(0, due - held);
    }
  }

  public LocalDate date() {
    return entry.entry().date();
  }

  public boolean stands() {
    return status != Status.CORRECTED;
  }

  /** In the order of the entry's rows. */
  public List<Line> lines() {
    return linesOf(rows.stream());
  }

  /** The categories and PwBD, and then each omitted category that has a due but no figures. */
  public List<Line> categoryLines() {
    Stream<String> unstated = givesDue() ? omitted().stream() : Stream.empty();
    return linesOf(
        Stream.concat(
            rows.stream().filter(row -> !row.wholeCadre()),
            unstated.map(id -> new StaffRow(cadre, id, null, null, null, null, null))));
  }

  /** The category's line among the {@link #categoryLines}. */
  public Optional<Line> line(String category) {
    return categoryLines().stream()
        .filter(line -> category.equals(line.row().category()))
        .findAny();
  }

  /** The strength times the category's share, with the fraction dropped. */
  public @Nullable Integer due(String category) {
    Integer strength = strength();
    return strength == null ? null : Due.of(rules.shares(), category, strength);
  }

  /** The category's posts held by reservation or, as the most that those can be, those filled. */
  public @Nullable Integer held(String category) {
    return row(category).map(StaffRow::held).orElse(null);
  }

  public @Nullable Integer heldByReservation(String category) {
    return row(category).map(StaffRow::byReservation).orElse(null);
  }

  public Optional<StaffRow> row(String category) {
    return rows.stream().filter(row -> category.equals(row.category())).findAny();
  }

  /** Whether any row is for a category. */
  public boolean byCategory() {
    return rows.stream().anyMatch(row -> row.category() != null);
  }

  /** The categories of the rules that have no row. */
  public List<String> omitted() {
    List<@Nullable String> stated = rows.stream().map(StaffRow::category).toList();
    return rules.shares().categories().stream().filter(id -> !stated.contains(id)).toList();
  }

  /** The cadre's sanctioned posts: as stated for the whole, or else the sum of every category's. */
  public @Nullable Integer strength() {
    for (StaffRow row : rows) {
      if (row.wholeCadre() && row.sanctioned() != null) {
        return row.sanctioned();
      }
    }
    return omitted().isEmpty()
        ? StaffTotals.sum(
            rows.stream().filter(StaffRow::addsToTotal).toList(), StaffRow::sanctioned)
        : null;
  }

  /** False if the strength is unknown, or so small that the categories take turns. */
  public boolean givesDue() {
    Integer strength = strength();
    return strength != null && Due.appliesTo(strength);
  }

  /** With no row for the whole cadre, these are the totals of the rows that are there. */
  public StaffTotals totals() {
    return StaffTotals.of(rows);
  }

  private List<Line> linesOf(Stream<StaffRow> shown) {
    Integer strength = strength();
    return shown.map(row -> lineOf(row, strength)).toList();
  }

  private Line lineOf(StaffRow row, @Nullable Integer strength) {
    String category = row.category();
    if (category == null) {
      return new Line(row, /* reserved= */ row.pwbd() != null, /* due= */ null);
    }
    Integer due = strength == null ? null : Due.of(rules.shares(), category, strength);
    return new Line(row, rules.isReserved(category), due);
  }
}
