package org.rosterbook.history.json;

import static org.rosterbook.io.Limits.NAME_LENGTH;
import static org.rosterbook.io.Limits.POSTS_IN_A_HISTORY;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.history.StaffRow;

/** Reads the rows of staffing and outcome entries (specification, sections 10 and 12). */
final class FigureRows {
  private FigureRows() {}

  static StaffRow staff(Field json) {
    Field category = json.get("category");
    StaffRow row =
        new StaffRow(
            json.get("cadre").text(NAME_LENGTH),
            category.optional(Field::category),
            pwbd(json, category, List.of(PwbdPlace.values())),
            json.get("sanctioned").optional(FigureRows::figure),
            json.get("filled").optional(FigureRows::figure),
            json.get("vacant").optional(FigureRows::figure),
            json.get("by-reservation").optional(FigureRows::figure),
            json.get("backlog").optional(FigureRows::figure));
    if (!row.hasFigure()) {
      json.refuse("expected at least one figure, found none");
    } else if (row.vacantAlone() != null && (row.sanctioned() != null || row.filled() != null)) {
      json.refuse("expected vacant only in a row with neither sanctioned nor filled");
    }
    return row;
  }

  static OutcomeRow outcome(Field json) {
    Field department = json.get("department");
    Field category = json.get("category");
    pwbd(json, category, List.of(PwbdPlace.EXTRA));
    if (!category.isPresent() && !json.value().has("pwbd")) {
      json.refuse("expected category or pwbd, found neither");
    }
    return new OutcomeRow(
        json.get("cadre").text(NAME_LENGTH),
        department.optional(Field::departmentId),
        category.optional(Field::category),
        figure(json.get("appointed")),
        figure(json.get("none-suitable")),
        figure(json.get("no-applicant")),
        figure(json.get("other")));
  }

  private static @Nullable PwbdPlace pwbd(Field row, Field category, List<PwbdPlace> allowed) {
    Field pwbd = row.get("pwbd");
    if (pwbd.isPresent() && category.isPresent()) {
      row.refuse("expected category or pwbd, found both");
    }
    if (!pwbd.isPresent()) {
      return null;
    }
    String id = pwbd.oneOf(allowed.stream().map(PwbdPlace::id).toList());
    return allowed.stream().filter(place -> place.id().equals(id)).findAny().orElse(null);
  }

  private static int figure(Field json) {
    return json.count(0, POSTS_IN_A_HISTORY);
  }
}
