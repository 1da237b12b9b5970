package org.rosterbook.history;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of a staffing statement. It is for one category, or for persons with benchmark disabilities
 * (PwBD), or with neither for the whole cadre. A figure is null where the statement does not give
 * it.
 *
 * @param filled the people in post, who may be more than the posts
 * @param vacantAlone the vacant posts, only where neither the sanctioned nor the filled are known
 * @param byReservation the people in post who were appointed by reservation
 * @param backlog the reserved posts that earlier recruitment left unfilled
 */
@JsonPropertyOrder({"cadre", "category", "pwbd", "sanctioned", "filled", "vacant"})
public record StaffRow(
    String cadre,
    @Nullable String category,
    @Nullable PwbdPlace pwbd,
    @Nullable Integer sanctioned,
    @Nullable Integer filled,
    @JsonProperty("vacant") @Nullable Integer vacantAlone,
    @JsonProperty("by-reservation") @Nullable Integer byReservation,
    @Nullable Integer backlog) {

  /** A row that does not give its vacant posts alone. */
  public StaffRow(
      String cadre,
      @Nullable String category,
      @Nullable PwbdPlace pwbd,
      @Nullable Integer sanctioned,
      @Nullable Integer filled,
      @Nullable Integer byReservation,
      @Nullable Integer backlog) {
    this(cadre, category, pwbd, sanctioned, filled, null, byReservation, backlog);
  }

  /**
   * The row with a table's vacant posts. Any two of sanctioned, filled and vacant are kept as the
   * first two, so that a row has one spelling. Where all three are given, the caller checks them.
   */
  public StaffRow withVacant(@Nullable Integer vacant) {
    if (vacant == null || (sanctioned != null && filled != null)) {
      return this;
    }
    if (sanctioned != null) {
      return new StaffRow(
          cadre, category, pwbd, sanctioned, sanctioned - vacant, byReservation, backlog);
    }
    if (filled != null) {
      return new StaffRow(cadre, category, pwbd, filled + vacant, filled, byReservation, backlog);
    }
    return new StaffRow(cadre, category, pwbd, null, null, vacant, byReservation, backlog);
  }

  /** Whether the row counts all of its cadre's posts, with those of the other rows. */
  public boolean wholeCadre() {
    return category == null && pwbd == null;
  }

  /** The category's id, or "PwBD", or for the whole cadre an empty string. */
  public String label() {
    if (category != null) {
      return category;
    }
    return pwbd == null ? "" : PwbdPlace.LABEL;
  }

  /** Sanctioned less filled. It is below 0 where there are more people than posts. */
  public @Nullable Integer vacant() {
    if (sanctioned == null || filled == null) {
      return vacantAlone;
    }
    return sanctioned - filled;
  }

  /** The posts that stand empty. Unlike {@link #vacant}, it is never below 0. */
  public @Nullable Integer empty() {
    Integer vacant = vacant();
    return vacant == null ? null : Math.max(0, vacant);
  }

  /** The posts held by reservation or, as the most that those can be, the posts filled. */
  public @Nullable Integer held() {
    return byReservation == null ? filled : byReservation;
  }

  /** Whether the row is a part of its cadre that no other part counts. */
  public boolean addsToTotal() {
    return !wholeCadre() && pwbd != PwbdPlace.INSIDE;
  }

  /** A history holds no row without a figure. */
  public boolean hasFigure() {
    return Stream.of(sanctioned, filled, vacantAlone, byReservation, backlog)
        .anyMatch(Objects::nonNull);
  }

  /** The first format that can hold this row. */
  public int formatNeeded() {
    return wholeCadre() || sanctioned == null || filled == null ? 3 : 2;
  }
}
