package org.rosterbook.site.download;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.rosterbook.audit.BacklogLine;
import org.rosterbook.method.Method;

/**
 * A CSV file. Its typed list of columns is the components of its row's record, and each column's
 * meaning is in {@code site/columns.properties}.
 *
 * @param rows hands over each row in turn, so that a large file's rows are never all held
 * @param neededBy the methods under which it can have rows
 */
public record Dataset<R extends Record>(
    String id, Class<R> row, BiConsumer<Figures, Consumer<R>> rows, Predicate<Method> neededBy) {
  /** Every CSV file, in the order of the list of downloads. */
  public static final List<Dataset<?>> ALL =
      List.of(
          always("staffing", StaffingRows.StatedRow.class, StaffingRows::staffing),
          always("outcomes", StaffingRows.SelectionRow.class, StaffingRows::outcomes),
          always("backlog", BacklogLine.class, StaffingRows::backlog),
          always("allocations", PostRows.AllocationRow.class, PostRows::allocations),
          always("offers", PostRows.OfferRow.class, PostRows::offers),
          always("vacancies", PostRows.VacancyRow.class, PostRows::vacancies),
          always("other-posts", OtherPosts.class, PostRows::others),
          always("points", PostRows.PointRow.class, PostRows::points),
          new Dataset<>(
              "placings",
              PlacingRows.PlacedRow.class,
              PlacingRows::placings,
              Method::placesNearest),
          new Dataset<>(
              "worksheets",
              PlacingRows.WorksheetRow.class,
              PlacingRows::worksheets,
              Method::statesTotals),
          always("totals", PostRows.TotalRow.class, PostRows::totals),
          always("standings", PostRows.StandingRow.class, PostRows::standings),
          always("findings", RecordRows.FindingRow.class, RecordRows::findings),
          always("checks", RecordRows.CheckRow.class, RecordRows::checks),
          new Dataset<>(
              "tickets", TicketRows.TicketRow.class, TicketRows::tickets, TicketRows::existUnder),
          new Dataset<>(
              "ticket-outcomes",
              TicketRows.OutcomeRow.class,
              TicketRows::outcomes,
              TicketRows::existUnder),
          new Dataset<>("drift", OddsRows.DriftRow.class, OddsRows::drift, CycleOdds::appliesUnder),
          new Dataset<>("odds", OddsRows.ChanceRow.class, OddsRows::odds, CycleOdds::appliesUnder),
          always("comparison", ComparisonRows.GapsRow.class, ComparisonRows::gaps),
          always("comparison-posts", ComparisonRows.RangeRow.class, ComparisonRows::posts),
          always("left-out", ComparisonRows.LeftOutRow.class, ComparisonRows::leftOut),
          always("adversary", OddsRows.MoveRow.class, OddsRows::adversary),
          always("rules", RecordRows.ShareRow.class, RecordRows::rules),
          new Dataset<>(
              "book-columns", RecordRows.BookRow.class, RecordRows::bookColumns, Method::usesBook),
          new Dataset<>(
              "fixed-rosters",
              RecordRows.RosterRow.class,
              RecordRows::fixedRosters,
              Method::usesFixedRoster),
          new Dataset<>(
              "order", RecordRows.OrderRow.class, RecordRows::order, Method::poolsDepartments),
          always("entries", EntryRow.class, EntryRow::all));

  private static <R extends Record> Dataset<R> always(
      String id, Class<R> row, BiConsumer<Figures, Consumer<R>> rows) {
    return new Dataset<>(id, row, rows, method -> true);
  }

  /** The files that a history has: none that could only be empty under its methods. */
  public static List<Dataset<?>> under(List<StatedRules> rules) {
    return ALL.stream()
        .filter(
            dataset ->
                rules.stream().map(stated -> stated.rules().method()).anyMatch(dataset.neededBy))
        .toList();
  }

  public String path() {
    return "data/" + id + ".csv";
  }

  byte[] csv(Figures figures) {
    return Csv.of(row, sink -> rows.accept(figures, sink));
  }
}
