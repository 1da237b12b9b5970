package org.rosterbook.audit;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Staffing;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Rules;

/**
 * What one staffing entry says of one cadre, and what follows from it (specification, section 10).
 *
 * @param rules the cadre's rules on the statement's date
 */
public record Statement(ChainedEntry<Staffing> entry, String cadre, Rules rules, Status status) {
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
   * @param reserved false only for the unreserved category
   * @param due the strength times the share, with the fraction dropped; null if the statement
   *     {@link #givesDue gives no due}, or if the rules give the row no share, as for PwBD
   */
  public record Line(StaffRow row, boolean reserved, @Nullable Integer due) {
    /** The posts due and not held by reservation; null unless both figures are known. */
    public @Nullable Integer shortfall() {
      Integer held = row.byReservation();
      return !reserved || due == null || held == null ? null : Math.max(0, due - held);
    }

    /** The posts that stand empty. Unlike {@link StaffRow#vacant}, it is never below 0. */
    public int empty() {
      return Math.max(0, row.vacant());
    }
  }

  public LocalDate date() {
    return entry.entry().date();
  }

  /** In the order of the entry's rows. */
  public List<Line> lines() {
    return rows().stream().map(this::lineOf).toList();
  }

  public Optional<Line> line(String category) {
    return rows().stream()
        .filter(row -> category.equals(row.category()))
        .findAny()
        .map(this::lineOf);
  }

  /** The categories of the rules that have no row. */
  public List<String> omitted() {
    List<@Nullable String> stated = rows().stream().map(StaffRow::category).toList();
    return rules.shares().categories().stream().filter(id -> !stated.contains(id)).toList();
  }

  /** The cadre's sanctioned posts; null if a category is omitted. */
  public @Nullable Integer strength() {
    return omitted().isEmpty() ? sanctioned() : null;
  }

  /** False if the strength is unknown, or so small that the categories take turns. */
  public boolean givesDue() {
    Integer strength = strength();
    return strength != null && Due.appliesTo(strength);
  }

  /** The sanctioned posts of the rows that are there. */
  public int sanctioned() {
    return total(StaffRow::sanctioned);
  }

  /** The posts that stand empty. People beyond one category's posts fill none of another's. */
  public int empty() {
    return total(row -> lineOf(row).empty());
  }

  /** Those of the empty posts that are reserved, with any PwBD posts extra to the categories. */
  public int emptyReserved() {
    return total(row -> isReserved(row) ? lineOf(row).empty() : 0);
  }

  private int total(ToIntFunction<StaffRow> figure) {
    return rows().stream().filter(StaffRow::addsToTotal).mapToInt(figure).sum();
  }

  private List<StaffRow> rows() {
    return entry.entry().rows().stream().filter(row -> row.cadre().equals(cadre)).toList();
  }

  private boolean isReserved(StaffRow row) {
    return row.category() == null || rules.isReserved(row.category());
  }

  private Line lineOf(StaffRow row) {
    Integer strength = strength();
    String category = row.category();
    Integer due =
        strength == null || category == null ? null : Due.of(rules.shares(), category, strength);
    return new Line(row, isReserved(row), due);
  }
}
