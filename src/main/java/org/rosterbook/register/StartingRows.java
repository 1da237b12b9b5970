package org.rosterbook.register;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.PostCounts;
import org.rosterbook.audit.PostCounts.Cell;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Selection;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.intake.words.Measure;

/**
 * Tables from the record, header first, in which a clerk changes only what differs. The readers
 * take each one as it stands.
 */
public final class StartingRows {

  private static final String PWBD_EXTRA = "PwBD (extra)";

  private StartingRows() {}

  /** For a corrigendum: a completed cycle's posts as they now stand in print. */
  public static List<List<String>> advertisement(Report report, Cycle cycle) {
    List<Posts> posts = CyclePosts.asPrinted(cycle);
    List<String> categories =
        Stream.concat(
                cycle.offers().stream().flatMap(offer -> offer.categories().stream()),
                posts.stream().map(Posts::category))
            .distinct()
            .toList();
    PostCounts counts = new PostCounts().add(posts);
    Set<List<String>> rows = new LinkedHashSet<>();
    rows.add(row("department", "cadre", categories));
    for (Posts each : posts) {
      List<Integer> figures =
          categories.stream()
              .map(id -> counts.get(new Cell(each.cadre(), each.department(), id)))
              .toList();
      rows.add(row(report.department(each.department()).name(), each.cadre(), figures));
    }
    return List.copyOf(rows);
  }

  /**
   * A completed cycle's posts, each with the outcome on record or else as appointed. A table is by
   * department throughout or not at all, so an outcome for all departments is left out beside
   * others.
   */
  public static List<List<String>> outcomes(Report report, Cycle cycle) {
    List<OutcomeRow> stated = cycle.selections().stream().map(Selection::row).toList();
    List<OutcomeRow> outcomes = new ArrayList<>(stated);
    Stream.concat(
            CyclePosts.toFill(cycle).rows().stream()
                .map(
                    each ->
                        appointed(each.cadre(), each.department(), each.category(), each.count())),
            cycle.notice().entry().pwbd().stream()
                .map(
                    each ->
                        appointed(
                            each.cadre(), each.department(), /* category= */ null, each.extra())))
        .filter(open -> open.total() > 0 && stated.stream().noneMatch(row -> speaksOf(row, open)))
        .forEach(outcomes::add);
    boolean byDepartment = outcomes.stream().anyMatch(each -> each.department() != null);
    outcomes.removeIf(each -> byDepartment && each.department() == null);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row(
            byDepartment ? "department" : List.of(),
            "cadre",
            "category",
            Stream.of(Measure.APPOINTED, Measure.NONE_SUITABLE, Measure.NO_APPLICANT, Measure.OTHER)
                .map(Measure::word)
                .toList()));
    for (OutcomeRow each : outcomes) {
      rows.add(
          row(
              each.department() == null ? List.of() : report.department(each.department()).name(),
              each.cadre(),
              each.category() == null ? PWBD_EXTRA : each.category(),
              List.of(each.appointed(), each.noneSuitable(), each.noApplicant(), each.other())));
    }
    return rows;
  }

  /** For the next notice: the backlog that waits, as far as the record names its department. */
  public static List<Posts> waitingBacklog(Report report) {
    return new WaitingBacklog(report).byDepartment();
  }

  private static OutcomeRow appointed(
      String cadre, String department, @Nullable String category, int posts) {
    return new OutcomeRow(cadre, department, category, posts, 0, 0, 0);
  }

  private static boolean speaksOf(OutcomeRow stated, OutcomeRow posts) {
    return stated.cadre().equals(posts.cadre())
        && Objects.equals(stated.category(), posts.category())
        && (stated.department() == null || stated.department().equals(posts.department()));
  }

  /** A list among the cells gives a cell for each of its items. */
  private static List<String> row(Object... cells) {
    return Stream.of(cells)
        .flatMap(cell -> cell instanceof List<?> many ? many.stream() : Stream.of(cell))
        .map(String::valueOf)
        .toList();
  }
}
