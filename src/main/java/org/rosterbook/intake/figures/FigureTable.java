package org.rosterbook.intake.figures;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.history.StaffRow;
import org.rosterbook.history.StaffTotals;
import org.rosterbook.intake.words.Measure;

/**
 * A table of staffing or of outcomes, as it was read. Its names are not yet matched.
 *
 * @param statedDates the days that the table itself says it describes
 */
public record FigureTable(
    Topic topic, List<Row> rows, List<String> notes, List<LocalDate> statedDates) {

  /**
   * The figures of one cadre and category.
   *
   * @param place where the first of them stands
   * @param department null for staffing, and for outcomes of all departments together
   * @param category null for PwBD posts, and for a whole cadre
   * @param figures for staffing, those that are known; for outcomes, all four
   */
  public record Row(
      String place,
      String cadre,
      @Nullable String department,
      @Nullable String category,
      @Nullable PwbdPlace pwbd,
      Map<Measure, Integer> figures) {
    public int figure(Measure measure) {
      return figures.getOrDefault(measure, 0);
    }

    /** The row of a staffing statement, under the history's name for its cadre. */
    public StaffRow staffRow(String knownCadre) {
      return new StaffRow(
              knownCadre,
              category,
              pwbd,
              figures.get(Measure.SANCTIONED),
              figures.get(Measure.FILLED),
              figures.get(Measure.BY_RESERVATION),
              figures.get(Measure.BACKLOG))
          .withVacant(figures.get(Measure.VACANT));
    }

    /** The category as the plain table spells it, which is blank for a whole cadre. */
    public String label() {
      return pwbd == null
          ? Objects.toString(category, "")
          : PwbdPlace.LABEL + " (" + pwbd.id() + ")";
    }
  }

  /** The table with a note on each day that it states, other than the day that is recorded. */
  public FigureTable recordedFor(LocalDate date) {
    List<String> all = new ArrayList<>(notes);
    for (LocalDate stated : statedDates) {
      if (!stated.equals(date)) {
        String clash =
            "The table says that it is as on " + stated + ", but the entry is dated " + date;
        all.add(clash + ". The entry's date should be the day that the figures describe.");
      }
    }
    return new FigureTable(topic, rows, List.copyOf(all), statedDates);
  }

  /** The table's sums, as the pages will give them. A sum that is not known is absent. */
  public Map<Measure, Integer> totals() {
    Map<Measure, Integer> totals = new EnumMap<>(Measure.class);
    if (topic == Topic.OUTCOME) {
      rows.stream()
          .filter(row -> row.pwbd() != PwbdPlace.INSIDE)
          .forEach(
              row ->
                  row.figures()
                      .forEach((measure, figure) -> totals.merge(measure, figure, Integer::sum)));
      return totals;
    }
    StaffTotals staff =
        StaffTotals.of(rows.stream().map(row -> row.staffRow(row.cadre())).toList());
    totals.compute(Measure.SANCTIONED, (measure, absent) -> staff.sanctioned());
    totals.compute(Measure.FILLED, (measure, absent) -> staff.filled());
    totals.compute(Measure.VACANT, (measure, absent) -> staff.vacant());
    return totals;
  }

  /** The plain table: its header, and then its rows. */
  public List<List<String>> plain() {
    boolean departments = rows.stream().anyMatch(row -> row.department() != null);
    List<Measure> measures =
        topic.measures().stream()
            .filter(measure -> rows.stream().anyMatch(row -> row.figures().containsKey(measure)))
            .toList();
    List<List<String>> records = new ArrayList<>();
    records.add(
        line(
            "cadre",
            departments ? "department" : null,
            "category",
            measures.stream().map(Measure::word)));
    for (Row row : rows) {
      records.add(
          line(
              row.cadre(),
              departments ? Objects.toString(row.department(), "") : null,
              row.label(),
              measures.stream().map(measure -> Objects.toString(row.figures().get(measure), ""))));
    }
    return records;
  }

  private static List<String> line(
      String cadre, @Nullable String department, String category, Stream<String> figures) {
    return Stream.of(Stream.of(cadre), Stream.ofNullable(department), Stream.of(category), figures)
        .flatMap(cells -> cells)
        .toList();
  }
}
